import { Problem } from "../../common/problem.ts";
import { parse } from "../../request/parse.ts";
import type { Request } from "../../request/request.ts";
import { hasStocks } from "../../request/request.ts";
import { sameName } from "../../request/words.ts";
import { type Chat, HOLDINGS_LIST, HOLDINGS_WORDS } from "../chat.ts";
import { STUDIES } from "../studies.ts";
import { nothingRecorded, requirePrivate } from "./own-record.ts";

const OWN = new RegExp(`(?<=^|[ ,])(?:${HOLDINGS_WORDS.join("|")})(?=$|[ ,])`, "gi");

/** Parses a study's command, in which `holdings` is the user's stocks. A study of amounts takes theirs if none are typed. */
export async function parseWithHoldings(chat: Chat, command: string, text: string): Promise<Request> {
  const isOwn = (word: string) => !chat.lists.some(({ name }) => sameName(name, word));
  const { held, vocabulary } = chat;
  if (held.length === 0) {
    try {
      return parse(command, text, vocabulary);
    } catch (error) {
      if (!(error instanceof Problem && text.match(OWN)?.some(isOwn))) throw error;
      requirePrivate(chat);
      throw nothingRecorded();
    }
  }
  const syntax = STUDIES[command];
  if (syntax.takesHoldings && !text.includes(":")) {
    const rest = text.replace(OWN, (word) => (isOwn(word) ? "" : word));
    const request = parse(command, rest, {
      ...vocabulary,
      studies: { ...STUDIES, [command]: { ...syntax, takesPlainStocks: true } },
    });
    if (!hasStocks(request.sides[0])) return (await import("./show-holdings.ts")).onOwnPositions(chat, request);
  }
  const named = text.replace(OWN, (word) => (isOwn(word) && isOwn(HOLDINGS_LIST) ? HOLDINGS_LIST : word));
  return parse(command, named, vocabulary);
}
