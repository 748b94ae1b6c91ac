import type { Frequency } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import { symbolsOf } from "../../common/trade.ts";
import { lastFinishedDay } from "../../data/clock.ts";
import { digestReply } from "../../report/replies/digest.ts";
import { parse, quote } from "../../request/parse.ts";
import { plainRequest, withOptions } from "../../request/request.ts";
import { RequestProblem, withSuggestions } from "../../request/suggestion.ts";
import { sameName } from "../../request/words.ts";
import { selectStocks } from "../../sample/selection.ts";
import type { DigestResult } from "../../studies/holdings/digest.ts";
import { digestOf } from "../../studies/holdings/digest.ts";
import { type Chat, HOLDINGS_WORDS } from "../chat.ts";
import { withSettledSymbols } from "../home-market.ts";
import type { Reply } from "../reply.ts";
import { button, inRows } from "../reply.ts";
import { contextFor, loadIndices } from "../run-study.ts";
import { heldSymbols, readLedger } from "../stored/ledger.ts";
import { changeSchedule, readSchedule } from "../stored/schedule.ts";
import { nothingRecorded, pricesFor, requirePrivate } from "./own-record.ts";
import { OFF, subscribe, terminalRemark } from "./subscribe.ts";

const FREQUENCIES = new Map(
  Object.entries({ daily: "daily harian", weekly: "weekly mingguan", monthly: "monthly bulanan" }).flatMap(
    ([every, words]) => words.split(" ").map((word) => [word, every as Frequency] as const),
  ),
);
const NOW = ["now", "sekarang"];

/** The digest on these stocks as typed or, with none, on the chat's holdings. */
export async function makeDigest(chat: Chat, stocks: string, every: Frequency): Promise<DigestResult> {
  const pricesOf = (symbols: string[]) => pricesFor(chat, symbols, undefined, { asAtHomeClose: true });
  if (stocks === "") {
    requirePrivate(chat);
    const [ledger, held] = [readLedger(chat.store), heldSymbols(chat.store)];
    if (held.length === 0) throw nothingRecorded();
    return digestOf(await pricesOf(symbolsOf(ledger.trades)), held, every, ledger);
  }
  const request = withOptions(await withSettledSymbols(chat, parse("price", stocks, chat.vocabulary)), {
    members: "end",
  });
  await loadIndices(chat, request);
  const { market } = contextFor(chat, request);
  const { symbols } = selectStocks(request, market, { from: market.today, to: market.today });
  return digestOf(await pricesOf(symbols), symbols, every);
}

export const stopDigest = ({ locale }: Chat) =>
  button(locale.text("button-stop-digest"), "run", plainRequest("digest", "off"));

function digestChoices(chat: Chat, stocks: string): Reply {
  const { locale } = chat;
  const current = readSchedule(chat.store)?.digest;
  const about = stocks || current?.stocks || (heldSymbols(chat.store).length > 0 ? "" : chat.indices[0]);
  const choices = (["daily", "weekly", "monthly", "now"] as const).map((word) =>
    button(locale.text(`digest-choice-${word}`), "run", plainRequest("digest", `${word} ${about}`.trim())),
  );
  const subject = (text: string) => text || locale.text("digest-own");
  const blocks = [
    [current && locale.text("digest-on", { every: current.every, subject: quote(subject(current.stocks)) })],
    [locale.text("digest-ask", { subject: quote(subject(about)) })],
  ];
  return { message: { blocks }, buttons: [...inRows(choices, 2), ...(current ? [[stopDigest(chat)]] : [])] };
}

export async function digest(chat: Chat, text: string): Promise<Reply> {
  const { locale, store, caller, host } = chat;
  if (OFF.test(text)) {
    await caller.requireAdmin?.();
    changeSchedule(store, (schedule) => ({ ...schedule, digest: undefined }));
    return { message: { blocks: [[locale.text("digest-off")]] } };
  }
  const words = text.split(" ");
  const every = words.map((word) => FREQUENCIES.get(word.toLowerCase())).find(Boolean);
  const isNow = words.some((word) => NOW.includes(word.toLowerCase()));
  const rest = words
    .filter((word) => !FREQUENCIES.has(word.toLowerCase()) && !NOW.includes(word.toLowerCase()))
    .join(" ");
  const isOwn = HOLDINGS_WORDS.includes(rest.toLowerCase()) && !chat.lists.some(({ name }) => sameName(name, rest));
  const current = readSchedule(store)?.digest;
  const stocks = isOwn ? "" : rest || (isNow && current?.stocks) || "";
  if (!every && !isNow) return digestChoices(chat, stocks);
  if (!isNow) await caller.requireAdmin?.();
  const frequency = every ?? current?.every ?? "weekly";
  if (stocks === "" && heldSymbols(store).length === 0) {
    const instead = plainRequest("digest", `${isNow ? "now" : frequency} ${chat.indices[0]}`);
    throw new RequestProblem("digest-needs-stocks", {}, [instead]);
  }
  const result = await makeDigest(chat, stocks, frequency).catch((error) => {
    if (!(error instanceof Problem)) throw error;
    throw withSuggestions(error, (one) =>
      one.request.command === "price"
        ? { ...one, request: { ...one.request, command: "digest", argument: isNow ? "now" : frequency } }
        : one,
    );
  });
  const message = digestReply(result, stocks, locale);
  if (isNow) return { message, result };
  const since = lastFinishedDay(HOME, host.now());
  subscribe(chat, (schedule) => ({ ...schedule, digest: { every: frequency, stocks, since } }));
  const said = locale.text("digest-on", { every: frequency, subject: quote(stocks || locale.text("digest-own")) });
  return {
    message: { ...message, blocks: [[said, terminalRemark(chat)], ...message.blocks] },
    buttons: [[stopDigest(chat)]],
  };
}
