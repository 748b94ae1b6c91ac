import type { Day } from "../../common/days.ts";
import { toIso } from "../../common/days.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { isForeign } from "../../common/symbols.ts";
import { byDate, inLots, symbolsOf } from "../../common/trade.ts";
import { holdingsReply } from "../../report/replies/holdings.ts";
import { quote } from "../../request/parse.ts";
import { periodPattern, readPeriod } from "../../request/period.ts";
import type { Request } from "../../request/request.ts";
import { plainRequest } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { DAY_PATTERN, readDay } from "../../request/trades/read-day.ts";
import { readPiece } from "../../request/trades/read-trades.ts";
import type { HoldingsOutcome } from "../../studies/holdings/holdings.ts";
import { holdingsOn } from "../../studies/holdings/holdings.ts";
import { type Chat, HOLDINGS_LIST } from "../chat.ts";
import { onOneScreen } from "../one-screen.ts";
import { pageButton } from "../page/button.ts";
import type { Action, Reply } from "../reply.ts";
import { button, captionOf, inRows } from "../reply.ts";
import { readLedger } from "../stored/ledger.ts";
import { nothingRecorded, pricesFor, requirePrivate, todayOf } from "./own-record.ts";

/** A day, or the end of a month or a year, but no later than today. */
export function dayAsked(text: string, today: Day): Day {
  const words = text
    .replace(/^(?:(?:on|at|as of|end of|per|pada|akhir|tanggal|tahun|saya|aku) ?\b)+/i, "")
    .trim()
    .toLowerCase();
  if (words === "") return today;
  return readPiece(words, (piece) => {
    if (DAY_PATTERN.exec(piece)?.[0] === piece) return Math.min(today, readDay(piece, today));
    const period = new RegExp(`^(?:${periodPattern(piece)})$`).test(piece) ? readPeriod(piece) : undefined;
    if (period?.kind !== "range")
      throw new RequestProblem("holdings-usage", { quote: quote(text) }, [plainRequest("holdings")]);
    return Math.min(today, period.to);
  });
}

export async function holdingsOf(chat: Chat, day: Day): Promise<HoldingsOutcome> {
  requirePrivate(chat);
  const { trades } = readLedger(chat.store);
  if (trades.length === 0) throw nothingRecorded();
  const symbols = symbolsOf(trades.filter((trade) => trade.day <= day));
  if (symbols.length === 0)
    throw new RequestProblem("holdings-before-first", { date: dateValue(byDate(trades)[0].day) }, [
      plainRequest("holdings"),
    ]);
  return holdingsOn(trades, await pricesFor(chat, symbols, day), day);
}

export async function showHoldings(chat: Chat, text: string, action?: Action): Promise<Reply> {
  const { locale } = chat;
  const today = todayOf(chat);
  const day = dayAsked(text, today);
  const outcome = await holdingsOf(chat, day);
  const { result, history } = outcome;
  const name = `bobot-holdings-${result.date}`;
  const caption = (words: string) => captionOf(words, result.demo, locale);
  const hasChart = history.days.length > 1;
  if (action === "chart" && hasChart) {
    const chart = (await import("../../report/charts/holdings.ts")).holdingsChart(outcome, locale);
    return { attachments: [{ name: `${name}.png`, caption: caption(chart.caption), svg: chart.svg }] };
  }
  if (action === "excel") {
    const bytes = (await import("../../report/workbook/holdings.ts")).holdingsWorkbook(outcome, locale);
    return { attachments: [{ name: `${name}.xlsx`, caption: caption(locale.text("holdings-book-caption")), bytes }] };
  }
  const same = plainRequest("holdings", toIso(day));
  const { message, showAll } = onOneScreen(chat, holdingsReply(outcome, locale), same, action);
  const isHolding = day === today && Object.keys(result.positions).length > 0;
  const buttons = [
    ...showAll,
    hasChart && button(locale.text("button-chart"), "chart", same),
    isHolding && button(locale.text("button-own-risk"), "run", plainRequest("risk", HOLDINGS_LIST)),
    day === today && !showAll.length && pageButton(chat, plainRequest("holdings")),
    button(locale.text("button-excel"), "excel", same),
    button(locale.text("button-trades"), "run", plainRequest("trades")),
    isHolding && button(locale.text("button-weekly"), "run", plainRequest("digest", "weekly")),
  ];
  return {
    message,
    buttons: inRows(
      buttons.flatMap((one) => one || []),
      3,
    ),
    result,
  };
}

/** The request on the user's positions: in lots or, if some have odd shares, in weights. */
export async function onOwnPositions(chat: Chat, request: Request): Promise<Request> {
  const { result, unpriced } = await holdingsOf(chat, todayOf(chat));
  const positions = Object.entries(result.positions);
  if (positions.length === unpriced.length) throw new Problem("holdings-unpriced", { symbols: { list: unpriced } });
  const isWhole = positions.every(
    ([symbol, { shares }]) => isForeign(symbol) || Number.isInteger(inLots(symbol, shares)),
  );
  const amounts = Object.fromEntries(
    positions.map(([symbol, { shares, value }]) => [symbol, isWhole ? inLots(symbol, shares) : value / result.value]),
  );
  const sides = [{ ...request.sides[0], lists: [], symbols: Object.keys(amounts) }];
  const options = result.foreign ? { currency: result.currency, ...request.options } : request.options;
  return { ...request, sides, options, holdings: { unit: isWhole ? "lots" : "percent", amounts } };
}
