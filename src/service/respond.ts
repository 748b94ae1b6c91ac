import { takeSetAside } from "../common/documents.ts";
import { Problem } from "../common/problem.ts";
import { quote } from "../request/parse.ts";
import type { Chat } from "./chat.ts";
import type { CommandLine } from "./command-line.ts";
import { readCommandLine } from "./command-line.ts";
import { forget } from "./forget.ts";
import { help, start, unknownCommand } from "./help.ts";
import { save, showLists } from "./lists.ts";
import { offerPage } from "./page/button.ts";
import type { Action, Press, Reply } from "./reply.ts";
import { refusal } from "./reply.ts";
import { understand } from "./sentences.ts";
import { changeSettings, settings } from "./settings.ts";
import { isStudy } from "./studies.ts";
import { answerStudy } from "./study.ts";
import { nameFile } from "./uploads.ts";

const MAY_BE_TRADE = /lot|lembar|lbr|share|all|semua|unit|[ck]oin|\d ?(?:gr|oz)|b(?:ought|eli|uy)|s(?:old|ell)|jual/i;
const ASKS_FOR_OWN =
  /^(?:(?:cek|lihat|gimana|bagaimana|show|how (?:is|are)) )?(?:my (?:holdings|portfolio)|holdings|porto(?:folio)?(?: saya| aku|ku)?)(?: doing| gimana| bagaimana)? ?\??$/i;

async function tradeSentence(chat: Chat, text: string): Promise<Reply | undefined> {
  const mayBe = MAY_BE_TRADE.test(text) && /bought|buy|beli|sold|sell|jual|avg|average|rata/i.test(text);
  return mayBe ? (await import("./holdings/commands.ts")).answerTradeSentence(chat, text) : undefined;
}

async function carryOut(chat: Chat, line: CommandLine, action?: Action): Promise<Reply> {
  const { name, rest } = line;
  chat.host.log("command", { name: name ?? "unknown", action });
  if (line.word.toLowerCase() === "porto" && chat.isPrivate) {
    const own =
      rest === ""
        ? carryOut(chat, { ...line, word: "holdings", name: "holdings" })
        : await tradeSentence(chat, `porto ${rest}`);
    if (own) return own;
  }
  if (isStudy(name)) return answerStudy(chat, name, rest, action);
  if (chat.caller.isInline) return {};
  switch (name) {
    case "start":
      // Anything else after `/start` is a deep link's payload.
      if (rest.startsWith("lang=")) await changeSettings(chat, rest);
      return start(chat);
    case "help":
      return help(chat, rest);
    case "app":
      return offerPage(chat, rest);
    case "save":
      return save(chat, rest);
    case "lists":
      return showLists(chat);
    case "settings":
      return settings(chat, rest);
    case "forget":
      return forget(chat, rest);
    case "setindex":
      return (await import("./set-index.ts")).setIndex(chat, rest);
    case "name":
      return nameFile(chat, rest);
    case undefined:
      throw unknownCommand(line);
    default:
      return (await import("./holdings/commands.ts")).HOLDINGS_COMMANDS[name](chat, rest, action);
  }
}

/** The work's reply or, if it meets a Problem, the reply that explains it. */
export async function orRefusal(chat: Chat, work: () => Promise<Reply>): Promise<Reply> {
  const reply: Reply = await work().catch((error) => {
    if (!(error instanceof Problem)) throw error;
    chat.host.log("refused", { code: error.note.code });
    return refusal(error, chat.locale);
  });
  if (chat.caller.isInline) return reply;
  const notices = takeSetAside(chat.store).map((key) =>
    chat.locale.text("stored-damaged", { path: chat.store.pathOf?.(key) ?? key }),
  );
  return { ...reply, notices: [...(reply.notices ?? []), ...notices] };
}

export const respondToCommand = (chat: Chat, line: CommandLine, action?: Action) =>
  orRefusal(chat, () => carryOut(chat, line, action));

/** Answers what someone typed, with or without a slash. */
export function respondToText(chat: Chat, text: string): Promise<Reply> {
  return orRefusal(chat, async () => {
    const typed = readCommandLine(text);
    if (typed) return carryOut(chat, typed);
    if (chat.held.length > 0 && ASKS_FOR_OWN.test(text.trim()))
      return carryOut(chat, { word: "holdings", name: "holdings", rest: "" });
    const trade = await tradeSentence(chat, text);
    if (trade) return trade;
    const understood = understand(chat, text);
    if ("reply" in understood) return understood.reply;
    const { line, passedOver = [] } = understood;
    const reply = await carryOut(chat, line);
    const words = { list: passedOver.map((word) => `“${quote(word)}”`) };
    return passedOver.length > 0 ? { ...reply, notices: [chat.locale.text("passed-over", { words })] } : reply;
  });
}

export async function respondToPress(chat: Chat, { action, command, lists }: Press): Promise<Reply> {
  const line = readCommandLine(command);
  chat.pressedLists = lists;
  return line ? respondToCommand(chat, line, chat.caller.isInline && action !== "all" ? "fill" : action) : {};
}
