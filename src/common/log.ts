/** One structured event. Fields are names, codes and counts: never a token, nor anything that someone typed. */
export type Log = (event: string, fields?: Record<string, string | number | boolean | undefined>) => void;

export function jsonLog(write: (line: string) => void): Log {
  return (event, fields) => write(JSON.stringify({ event, ...fields }));
}

/** An error's kind and where it arose. Its message is left out, since that may quote a URL or a user's text. */
export function describeError(error: unknown): { error: string; at?: string } {
  if (!(error instanceof Error)) return { error: typeof error };
  const frames = (error.stack ?? "").replace(error.message, "").match(/(?<=^\s+at (?:async )?)[\w.#<>]+(?= \()/gm);
  return { error: error.name, at: frames?.slice(0, 4).join(" < ") };
}
