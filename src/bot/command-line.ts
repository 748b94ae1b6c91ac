import { STUDIES, type StudyName } from "../request/request.ts";
import { normalise } from "../request/words.ts";

export const CHAT_COMMANDS = ["save", "lists", "settings", "forget", "name", "start", "help"] as const;
export type CommandName = StudyName | (typeof CHAT_COMMANDS)[number];

const OTHER_NAMES: Partial<Record<CommandName, string>> = {
  optimal: "optimize optimise optimum optimasi bobot",
  screen: "saring",
  regime: "rezim",
  compare: "bandingkan banding",
  backtest: "uji",
  portfolio: "portofolio porto",
  members: "anggota member",
  save: "simpan",
  lists: "daftar list files",
  settings: "pengaturan setelan setting",
  forget: "lupakan",
  name: "nama",
  start: "mulai",
  help: "bantuan",
};

/** Every word that names a command. */
export const COMMAND_WORDS: ReadonlyMap<string, CommandName> = new Map(
  [...STUDIES, ...CHAT_COMMANDS].flatMap((name) =>
    [name, ...(OTHER_NAMES[name]?.split(" ") ?? [])].map((word) => [word, name] as const),
  ),
);

export const isStudy = (name: string | undefined): name is StudyName => STUDIES.some((study) => study === name);

export interface CommandLine {
  /** As typed, without the slash. */
  word: string;
  /** Undefined when the word is none of ours. */
  name?: CommandName;
  /** The bot named after `@`, in lower case. */
  addressee?: string;
  rest: string;
}

/** Splits `/Optimal@bot LQ45`. grammY's own matching minds letter case and skips edits and captions. */
export function readCommandLine(text: string): CommandLine | undefined {
  const match = /^\/ ?(\w*)(?:@(\w+))?(.*)$/s.exec(normalise(text));
  if (!match) return undefined;
  const [, word, addressee, rest] = match;
  return { word, name: COMMAND_WORDS.get(word.toLowerCase()), addressee: addressee?.toLowerCase(), rest: rest.trim() };
}
