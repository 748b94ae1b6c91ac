import { Problem } from "../common/problem.ts";
import { guessCommand, quote } from "../request/parse.ts";
import type { Vocabulary } from "../request/request.ts";
import { normalise } from "../request/words.ts";
import type { Action } from "./chat/buttons.ts";
import { COMMAND_WORDS, type CommandLine, isStudy, readCommandLine } from "./command-line.ts";
import { help, start, unknownCommand } from "./features/help.ts";
import { forget, save, showLists } from "./features/lists.ts";
import { changeSettings, settings } from "./features/settings.ts";
import { answerStudy } from "./features/study.ts";
import { nameFile } from "./features/uploads.ts";
import type { Turn } from "./turn.ts";

const GREETING = /^(hi|hai|hey|hello|halo|hallo|pagi|siang|malam|selamat|assalamualaikum|tes|test)[!.,]*$/i;

/** The command that text without a slash plainly asks for: `BBCA`, `LQ45 2023`, `optimal JII`, `help`. */
export function impliedCommand(text: string, vocabulary: Vocabulary): CommandLine | undefined {
  const plain = normalise(text);
  const [word, ...rest] = plain.split(" ");
  // HALO is also a ticker, when it is typed as one.
  if (GREETING.test(word) && word !== "HALO") return { word, name: "start", rest: "" };
  const named = COMMAND_WORDS.get(word.toLowerCase());
  // Nothing stored is changed by a word that may just be conversation.
  if (isStudy(named) || named === "help" || named === "start" || named === "lists")
    return { word, name: named, rest: rest.join(" ") };
  const name = guessCommand(plain, vocabulary);
  return name && { word: name, name, rest: plain };
}

export function notUnderstood(text: string): Problem {
  const offers = ["/optimal", "/sharpe", "/help"].map((command) => ({ command }));
  return text.trim() === ""
    ? new Problem("not-text", {}, { offers })
    : new Problem("not-understood", { quote: quote(normalise(text)) }, { offers });
}

/** Carries out one command, typed or pressed. */
export async function dispatch(turn: Turn, line: CommandLine, action?: Action): Promise<void> {
  const { name, rest } = line;
  turn.parts.log("command", { name: name ?? "unknown", action });
  if (isStudy(name)) return answerStudy(turn, name, rest, action);
  if (!turn.ctx.chat) return;
  switch (name) {
    case "start":
      // Anything else after `/start` is a deep link's payload.
      if (rest.startsWith("lang=")) await changeSettings(turn, rest);
      return start(turn);
    case "help":
      return help(turn, rest);
    case "save":
      return save(turn, rest);
    case "lists":
      return showLists(turn);
    case "settings":
      return settings(turn, rest);
    case "forget":
      return forget(turn, rest);
    case "name": {
      const waiting = readCommandLine((await nameFile(turn, rest)) ?? "");
      return waiting && dispatch(turn, waiting);
    }
    case undefined:
      throw unknownCommand(line);
  }
}
