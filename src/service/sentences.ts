import { Problem } from "../common/problem.ts";
import { distinct } from "../request/format.ts";
import { parse, quote } from "../request/parse.ts";
import type { Request } from "../request/request.ts";
import { plainRequest } from "../request/request.ts";
import { isOrdinary } from "../request/sentence/ordinary-words.ts";
import { intentPhrases } from "../request/sentence/phrases.ts";
import type { Draft } from "../request/sentence/question.ts";
import { readAnswer, readSentence } from "../request/sentence/read-sentence.ts";
import { RequestProblem, suggestionsOf } from "../request/suggestion.ts";
import type { Vocabulary } from "../request/vocabulary.ts";
import { FILLERS, normalise } from "../request/words.ts";
import type { Chat } from "./chat.ts";
import type { CommandLine, CommandName } from "./command-line.ts";
import { COMMAND_WORDS, readCommandLine } from "./command-line.ts";
import type { Reply } from "./reply.ts";
import { commandButtons } from "./reply.ts";
import { readQuestion } from "./stored/question.ts";
import { isStudy } from "./studies.ts";
import { RESERVED } from "./vocabulary.ts";

const lineOf = ([name, rest]: Draft): CommandLine => ({
  word: name,
  name: name as CommandName,
  rest: rest.replace(/\s+/g, " ").trim(),
});

/** A command's own word and then its own grammar needs no more reading, unless an everyday word would be taken for a ticker. */
function commandWithoutSlash(text: string, vocabulary: Vocabulary): CommandLine | undefined {
  const [word, ...words] = normalise(text).split(" ");
  const name = RESERVED.has(word.toLowerCase()) ? COMMAND_WORDS.get(word.toLowerCase()) : undefined;
  const line = { word, name, rest: words.join(" ") };
  // Nothing stored is changed by a word that may just be conversation.
  if (name === "help" || name === "lists" || name === "start")
    return words.length === 0 || (name === "help" && words.length === 1) ? line : undefined;
  if (!isStudy(name) || (name === "portfolio" && !line.rest.includes(":"))) return undefined;
  const isEveryday = (one: string) =>
    one !== one.toUpperCase() &&
    (intentPhrases().has(one.toLowerCase()) || (isOrdinary(one.toLowerCase()) && !FILLERS.has(one.toLowerCase())));
  if (words.some(isEveryday)) return undefined;
  try {
    const { sides } = parse(name, line.rest, vocabulary);
    return name === "compare" && sides.length === 1 ? undefined : line;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** The command that text without a slash plainly asks for, if nothing in it is in doubt. */
export function impliedCommand(text: string, vocabulary: Vocabulary): CommandLine | undefined {
  const plain = commandWithoutSlash(text, vocabulary);
  const reading = plain ? undefined : readSentence(text, vocabulary, []);
  return plain ?? (reading?.kind === "command" ? lineOf(reading.draft) : undefined);
}

/** A draft as a button's request: itself or, if it has a further mistake, the first way to mend that. */
function requestOf([command, text]: Draft, vocabulary: Vocabulary): Request | undefined {
  if (!isStudy(command)) return plainRequest(command, text || undefined);
  try {
    return parse(command, text, vocabulary);
  } catch (error) {
    if (error instanceof Problem) return suggestionsOf(error)[0]?.request;
    throw error;
  }
}

/** The waiting command, completed by this text, if that answers its question. */
function answerToQuestion({ store, host, vocabulary }: Chat, text: string): CommandLine | undefined {
  const question = readQuestion(store, host.now());
  const answer = question && readAnswer(text, question.asked, vocabulary);
  return answer ? readCommandLine(`${question.command} ${question.asked === "side" ? "vs " : ""}${answer}`) : undefined;
}

/** What to do with a message without a slash: a command to run, or a reply that stands in its place. */
export function understand(chat: Chat, text: string): { line: CommandLine; passedOver?: string[] } | { reply: Reply } {
  const { vocabulary, locale } = chat;
  const answered = answerToQuestion(chat, text);
  const line = answered ?? commandWithoutSlash(text, vocabulary);
  if (line) return { line };
  const reading = readSentence(text, vocabulary, chat.indices);
  if (!reading) {
    const instead = ["optimal", "sharpe", "help"].map((command) => plainRequest(command));
    throw text.trim() === ""
      ? new RequestProblem("not-text", {}, instead)
      : new RequestProblem("not-understood", { quote: quote(normalise(text)) }, instead);
  }
  if (reading.kind === "command") return { line: lineOf(reading.draft), passedOver: reading.passedOver };
  const requests = distinct(reading.drafts.flatMap((draft) => requestOf(draft, vocabulary) ?? []));
  if (reading.kind === "question") throw new RequestProblem(reading.note.code, reading.note.values, requests);
  return { reply: { message: { blocks: [[locale.note(reading.note)]] }, buttons: commandButtons(requests) } };
}
