import type { Problem } from "../common/problem.ts";
import type { Writer } from "../report/language.ts";
import { type Message, plainText, renderHtml } from "../report/message.ts";
import { problemReply } from "../report/replies/problem.ts";

const CLEAR_LINE = "\r\x1b[K";
const STYLES: Record<string, string> = { b: "1", "/b": "22", i: "2", "/i": "22" };
let progressShown = false;

/** Writes Telegram's HTML as terminal text. Control characters from a file's name or cells never reach the terminal. */
export function show(stream: NodeJS.WriteStream, html: string): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
  const safe = html.replace(/[^\P{Cc}\n]/gu, " ").replace("</blockquote>", "\n");
  const styled =
    stream.isTTY && !process.env.NO_COLOR ? safe.replace(/<(\/?[bi])>/g, (_, tag) => `\x1b[${STYLES[tag]}m`) : safe;
  stream.write(`${plainText(styled)}\n`);
}

export function showMessage(stream: NodeJS.WriteStream, message: Message, writer: Writer): void {
  show(stream, renderHtml(message, writer.text("notes-cut")));
}

export function showLines(stream: NodeJS.WriteStream, ...lines: string[]): void {
  show(stream, renderHtml({ blocks: [lines] }, ""));
}

export function showProblem(problem: Problem, writer: Writer): void {
  showMessage(process.stderr, problemReply(problem, writer), writer);
}

/** One line that rewrites itself on a terminal. */
export function showProgress(text: string): void {
  progressShown = process.stderr.isTTY === true;
  process.stderr.write(progressShown ? CLEAR_LINE + text : `${text}\n`);
}
