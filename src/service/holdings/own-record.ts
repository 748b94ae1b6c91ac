import { HOME } from "../../common/exchanges.ts";
import type { Value } from "../../common/note.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { locked } from "../../common/store.ts";
import type { Trade } from "../../common/trade.ts";
import { checkTradeCount, symbolsOf } from "../../common/trade.ts";
import { localDay } from "../../data/clock.ts";
import type { Locale } from "../../report/locale.ts";
import { sizeNote } from "../../report/replies/trades.ts";
import { plainRequest, requestOn, withOptions } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { type HeldPrices, loadHeldPrices } from "../../sample/held-prices.ts";
import type { Needs } from "../../sample/scope.ts";
import { checkShares } from "../../studies/holdings/history.ts";
import type { Chat } from "../chat.ts";
import { button } from "../reply.ts";
import { contextFor } from "../run-study.ts";
import type { Ledger } from "../stored/ledger.ts";
import { readLedger, writeLedger } from "../stored/ledger.ts";

export function requirePrivate(chat: Chat): void {
  if (!chat.isPrivate) throw new Problem("holdings-private");
}

export const nothingRecorded = () =>
  new RequestProblem("holdings-none", {}, [plainRequest("help", "holdings"), plainRequest("portfolio")]);

export const holdingsButton = (locale: Locale) =>
  button(locale.text("button-holdings"), "run", plainRequest("holdings"));

export const todayOf = ({ host }: Chat) => localDay(HOME, host.now());

/** Yahoo's prices and not a file's, which list no splits. */
export function pricesFor(
  chat: Chat,
  symbols: readonly string[],
  day = todayOf(chat),
  needs?: Needs,
): Promise<HeldPrices> {
  const most = chat.host.limits.maxSymbols;
  if (symbols.length > most) throw new Problem("holdings-too-many-stocks", { most, count: symbols.length });
  const request = withOptions(requestOn("price", { symbols: [...symbols] }), { source: "yahoo" });
  return loadHeldPrices(contextFor(chat, request), symbols, day, needs);
}

/** Throws if the record would be too long, or would hold fewer than no shares on some day. Gives the stocks held. */
export function checkRecord(trades: readonly Trade[], prices: Pick<HeldPrices, "splitFactor">): string[] {
  checkTradeCount(trades);

  const { held, short } = checkShares(trades, prices);
  if (!short) return [...held.keys()];
  const { symbol, day, shares } = short.trade;
  const size = (count: number): Value => ({ notes: [sizeNote(symbol, count)] });
  throw new RequestProblem(
    "trade-oversold",
    { symbol, date: dateValue(day), held: size(short.held), sold: size(-shares) },
    [plainRequest("trades", symbol)],
  );
}

/** Changes the record as it stands now. The prices, which give the splits, must be of all its stocks. */
export function changeRecord(
  { store }: Chat,
  prices: Pick<HeldPrices, "splitFactor">,
  change: (ledger: Ledger) => Ledger,
): Ledger {
  return locked(store, () => {
    const changed = change(readLedger(store));
    writeLedger(store, changed, checkRecord(changed.trades, prices));
    return changed;
  });
}

const NO_SPLITS = { splitFactor: () => 1 };

/** The splits that bear on these trades. Only a stock with a sale needs any. */
export async function splitsFor(chat: Chat, trades: readonly Trade[]): Promise<Pick<HeldPrices, "splitFactor">> {
  const sold = symbolsOf(trades.filter(({ shares }) => shares < 0));
  return sold.length > 0 ? pricesFor(chat, sold) : NO_SPLITS;
}
