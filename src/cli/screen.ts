import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import type { Locale } from "../report/locale.ts";
import { type Message, plainText, renderHtml } from "../report/message.ts";
import { problemReply } from "../report/replies/problem.ts";

const CLEAR_LINE = "\r\x1b[K";
const STYLES: Record<string, string> = { b: "1", "/b": "22", i: "2", "/i": "22" };
let progressShown = false;

/** Writes Telegram's HTML as terminal text. Control characters from a file's name or cells never reach the terminal. */
function show(stream: NodeJS.WriteStream, html: string): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
  const safe = html.replace(/[^\P{Cc}\n]/gu, " ").replace("</blockquote>", "\n");
  const styled =
    stream.isTTY && !process.env.NO_COLOR ? safe.replace(/<(\/?[bi])>/g, (_, tag) => `\x1b[${STYLES[tag]}m`) : safe;
  stream.write(`${plainText(styled)}\n`);
}

export function showMessage(stream: NodeJS.WriteStream, message: Message, locale: Locale): void {
  show(stream, renderHtml(message, locale.text("notes-cut")));
}

export function showLines(stream: NodeJS.WriteStream, ...lines: string[]): void {
  show(stream, renderHtml({ blocks: [lines] }, ""));
}

/** Explains a Problem, or apologises for anything else. Gives the exit status. */
export function showError(error: unknown, locale: Locale): number {
  if (error instanceof Problem) {
    showMessage(process.stderr, problemReply(error, locale), locale);
    return error.kind === "input" ? 2 : 1;
  }
  // Never the error itself, which may hold the token.
  showLines(process.stderr, JSON.stringify({ event: "failed", ...describeError(error) }), locale.text("apology"));
  return 1;
}

/** One line that rewrites itself on a terminal. */
export function showProgress(text: string): void {
  progressShown = process.stderr.isTTY === true;
  process.stderr.write(progressShown ? CLEAR_LINE + text : `${text}\n`);
}
