import { weekdayOf, weekdayOnOrBefore } from "../../common/days.ts";
import { exchangeOf } from "../../common/exchanges.ts";
import { nearest } from "../../common/nearest.ts";
import type { Code, Values } from "../../common/note.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { locked } from "../../common/store.ts";
import type { Trade } from "../../common/trade.ts";
import { checkTradeCount, symbolsOf } from "../../common/trade.ts";
import { warning } from "../../report/replies/parts.ts";
import { priceValue, tradeLine } from "../../report/replies/trades.ts";
import { formatRequest } from "../../request/format.ts";
import { plainRequest } from "../../request/request.ts";
import type { Suggestion } from "../../request/suggestion.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import type { Entry, TypedTrade } from "../../request/trades/read-trades.ts";
import { entryRequest, readEntry } from "../../request/trades/read-trades.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { checkShares } from "../../studies/holdings/history.ts";
import type { Chat } from "../chat.ts";
import type { Action, Reply } from "../reply.ts";
import { button } from "../reply.ts";
import type { Ledger, RecordedTrade } from "../stored/ledger.ts";
import { fingerprint, heldSymbols, readLedger, withChange, writeLedger } from "../stored/ledger.ts";
import { changeRecord, checkRecord, holdingsButton, pricesFor, requirePrivate, todayOf } from "./own-record.ts";

/** A price this far from the close is more likely a slip: lots for shares, or a lost thousand. */
export const isFarFrom = (price: number, close: number) => Math.abs(price / close - 1) > 0.25;
/** An average price may be years old, so only a lost thousand or a lot's price is doubted. */
const FARTHEST_AVERAGE = 50;
const RECENT = 7;

const offer = (entry: Entry, code: Code, values?: Values): Suggestion => ({
  request: entryRequest(entry),
  label: { code, values },
});

/** The entry's trade at that place, with all filled in. Throws a question, with its answers, if something is in doubt. */
function complete(
  chat: Chat,
  entry: Entry,
  at: number,
  prices: HeldPrices | undefined,
  earlier: readonly Trade[],
): Trade {
  const typed = entry.trades[at];
  const { symbol, isAverage, day = todayOf(chat) } = typed;
  const undated = isAverage && typed.day === undefined;
  const changed = (change: Partial<TypedTrade>) => ({
    ...entry,
    trades: entry.trades.with(at, { ...typed, ...change }),
  });
  const asTyped = offer({ ...changed(undated ? {} : { day }), isSure: true }, "trade-keep");
  const date = dateValue(day);
  if (day > todayOf(chat)) throw new Problem("trade-future", { date });

  const calendar = prices?.scope.tradingDays;
  if (calendar && day < calendar.range.from)
    throw new Problem("trade-too-early", { date: dateValue(calendar.range.from) });
  const isKnown = calendar?.resolution === "daily" && day <= calendar.range.to;
  const isClosed = isKnown
    ? calendar.between(day, day).length === 0 && !prices?.hasClose(symbol, day)
    : weekdayOf(day) > 4;
  if (isClosed && !undated && !entry.isSure) {
    const before = (isKnown ? calendar.between(day - 30, day).at(-1) : undefined) ?? weekdayOnOrBefore(day);
    throw new RequestProblem("trade-closed", { date }, [
      offer(changed({ day: before }), "trade-use-day", { date: dateValue(before) }),
    ]);
  }
  if (prices && !prices.stocks.has(symbol) && !chat.vocabulary.isTicker(symbol) && !entry.isSure) {
    const meant = nearest(symbol, chat.vocabulary.tickers());
    const mended = meant ? [offer(changed({ symbol: meant }), "offer-meant", { meant, typed: symbol })] : [];
    throw new RequestProblem("trade-unknown", { symbol }, [...mended, ...(typed.price ? [asTyped] : [])]);
  }

  const isQuoted = prices && (undated || day - prices.lastDayUpTo(day) <= RECENT);
  const close = isQuoted ? prices.quotedClose(symbol, day) : Number.NaN;
  const price = typed.price ?? Math.round(close);
  // Yahoo folds rights issues into earlier closes, which are then no prices that anyone paid.
  const isExact =
    Math.abs(close - price) < 0.02 && prices?.hasClose(symbol, day) && prices.quote(symbol, day)?.doubt?.day !== day;
  if (typed.price === undefined && !isExact) {
    const example = formatRequest(entryRequest({ kind: entry.kind, trades: [{ ...typed, price: price || 1000 }] }));
    throw new Problem("trade-price-needed", { symbol, date, example });
  }
  const isDoubtful = isAverage ? Math.max(price / close, close / price) > FARTHEST_AVERAGE : isFarFrom(price, close);
  if (isDoubtful && !entry.isSure) {
    const meant = [price * 1000, price / 100, price * 10, price / 10].filter((one) => !isFarFrom(one, close));
    const mended = meant.map((one) =>
      offer(changed({ price: one }), "trade-use-price", { price: { decimal: one, digits: 0 } }),
    );
    const values = { symbol, date, price: priceValue(price), close: priceValue(Math.round(close)) };
    throw new RequestProblem("trade-price-far", values, [...mended, asTyped]);
  }

  const fees = typed.fees ?? (isAverage ? { buy: 0, sell: 0 } : (chat.profile.fees ?? exchangeOf(symbol).fees));
  if (entry.kind === "bought")
    return { day, symbol, shares: typed.shares, price, fee: fees.buy, ...(undated && { undated }) };
  const held = () => {
    const own = earlier.filter((trade) => trade.symbol === symbol && trade.day <= day);
    return prices ? (checkShares(own, prices).held.get(symbol) ?? 0) / prices.splitFactor(symbol, day) : 0;
  };
  const shares = typed.shares === Infinity ? Math.floor(held() + 1e-6) : typed.shares;
  if (shares === 0) throw new RequestProblem("trade-none-held", { symbol, date }, [plainRequest("holdings")]);
  return { day, symbol, shares: -shares, price, fee: fees.sell };
}

/** Records the entry or, unless it `isConfirmed`, shows it with a button that will. */
export async function recordEntry(chat: Chat, typed: Entry, isConfirmed: boolean): Promise<Reply> {
  requirePrivate(chat);
  const { locale, store, caller } = chat;
  const ref =
    typed.ref ?? (caller.messageId === undefined ? `t${crypto.randomUUID().slice(0, 8)}` : `m${caller.messageId}`);
  const entry = { ...typed, ref };
  const { trades: before } = readLedger(store);
  const named = entry.trades.map(({ symbol }) => symbol);
  const all = [...new Set([...symbolsOf(before), ...named])];

  // A purchase with its price needs nothing from Yahoo but a check, and is not lost for want of that.
  const prices = await pricesFor(chat, all).catch((error) => {
    const isComplete = entry.kind === "bought" && entry.trades.every(({ price }) => price !== undefined);
    if (!(error instanceof Problem && error.kind === "upstream" && isComplete)) throw error;
    return undefined;
  });

  const replacedIn = (trades: readonly RecordedTrade[]) => trades.filter((trade) => trade.ref === ref);

  const replaced = replacedIn(before);
  const others = before.filter((trade) => !replaced.includes(trade));
  const trades = entry.trades.map((_, at) => complete(chat, entry, at, prices, others));
  const remarks = [
    entry.trades.some(({ price }) => price === undefined) && locale.text("trade-at-close"),
    trades.some(({ undated }) => undated) && locale.text("trade-undated"),
    trades.some(({ symbol }) => !prices?.stocks.has(symbol)) && warning(locale.text("trade-unchecked")),
  ];
  const shown = (code: Code) => ({
    blocks: [[{ bold: locale.text(code) }, ...trades.map((trade) => tradeLine(trade, locale))], remarks],
  });
  const onward = holdingsButton(locale);
  if (fingerprint(replaced) === fingerprint(trades)) return { message: shown("trade-already"), buttons: [[onward]] };

  if (!isConfirmed) {
    if (prices) checkRecord([...others, ...trades], prices);
    const settled = entry.trades.map((one, i) => ({
      ...one,
      price: trades[i].price,
      day: trades[i].undated ? undefined : trades[i].day,
    }));
    const confirm = button(locale.text("button-record"), "run", entryRequest({ ...entry, trades: settled }));
    return { message: shown("trade-confirm"), buttons: [[confirm]] };
  }
  const added = trades.map((trade) => ({ ...trade, ref }));
  const change = (ledger: Ledger) => withChange(ledger, added, replacedIn(ledger.trades));
  const { changes } = prices ? changeRecord(chat, prices, change) : addUnchecked(chat, change, named);
  const ids = changes[changes.length - 1].added;
  const remove = button(locale.text("button-delete"), "run", plainRequest("trades", `delete ${ids.join(" ")}`));
  return { message: shown(replaced.length > 0 ? "trade-corrected" : "trade-recorded"), buttons: [[onward, remove]] };
}

/** Without the splits no count of shares can be checked, so nothing may be taken out. */
function addUnchecked({ store }: Chat, change: (ledger: Ledger) => Ledger, symbols: readonly string[]): Ledger {
  return locked(store, () => {
    const ledger = change(readLedger(store));
    checkTradeCount(ledger.trades);

    if (ledger.changes.at(-1)?.removed.length) throw new Problem("trade-needs-prices", {}, { kind: "upstream" });
    writeLedger(store, ledger, [...new Set([...heldSymbols(store), ...symbols])]);
    return ledger;
  });
}

/** `/bought` and `/sold`. A forwarded command is someone else's words, and so is confirmed first. */
export function record(chat: Chat, kind: Entry["kind"], text: string, action?: Action): Promise<Reply> {
  requirePrivate(chat);
  const entry = readEntry(kind, text, chat.vocabulary);
  return recordEntry(chat, action ? entry : { ...entry, ref: undefined }, !chat.caller.isForwarded);
}
