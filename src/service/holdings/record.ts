import { weekdayOf, weekdayOnOrBefore } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { nearest } from "../../common/nearest.ts";
import type { Code, Values } from "../../common/note.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { locked } from "../../common/store.ts";
import { exchangeOf, isForeign, isFractional, isGold } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { checkTradeCount, isShareCount, symbolsOf, tidyShares } from "../../common/trade.ts";
import { GRAMS_PER_OUNCE, TWINS } from "../../common/well-known.ts";
import { namesLine } from "../../report/abroad.ts";
import { warning } from "../../report/replies/parts.ts";
import { priceValue, tradeLine } from "../../report/replies/trades.ts";
import { formatRequest } from "../../request/format.ts";
import { plainRequest } from "../../request/request.ts";
import type { Suggestion } from "../../request/suggestion.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import type { Entry, TypedTrade } from "../../request/trades/read-trades.ts";
import { entryRequest, readEntry } from "../../request/trades/read-trades.ts";
import { foreignOf } from "../../sample/foreign.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { checkShares } from "../../studies/holdings/history.ts";
import type { Chat } from "../chat.ts";
import { settledSymbols } from "../home-market.ts";
import type { Action, Reply } from "../reply.ts";
import { button } from "../reply.ts";
import type { Ledger, RecordedTrade } from "../stored/ledger.ts";
import { fingerprint, heldSymbols, readLedger, withChange, writeLedger } from "../stored/ledger.ts";
import { changeRecord, checkRecord, holdingsButton, pricesFor, requirePrivate, todayOf } from "./own-record.ts";
import { checkPrice } from "./trade-price.ts";

const offer = (entry: Entry, code: Code, values?: Values): Suggestion => ({
  request: entryRequest(entry),
  label: { code, values },
});

const mayBeLocal = ({ vocabulary }: Chat, symbol: string) =>
  vocabulary.isLocal(symbol) || (symbol.length === 4 && !isForeign(symbol));

/** The entry with its American symbols marked. One that was typed in lots, or is in the record as it is, is Jakarta's. */
async function withSettledEntry(chat: Chat, entry: Entry, recorded: readonly string[]): Promise<Entry> {
  const open = entry.trades
    .filter(({ symbol, isInLots }) => !recorded.includes(symbol) && !isInLots)
    .map(({ symbol }) => symbol);
  const settled = await settledSymbols(chat, open);
  return {
    ...entry,
    trades: entry.trades.map((trade) => ({ ...trade, symbol: settled[open.indexOf(trade.symbol)] ?? trade.symbol })),
  };
}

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
  if (isClosed && !undated && !entry.isSure && !isForeign(symbol)) {
    const before = (isKnown ? calendar.between(day - 30, day).at(-1) : undefined) ?? weekdayOnOrBefore(day);
    throw new RequestProblem("trade-closed", { date }, [
      offer(changed({ day: before }), "trade-use-day", { date: dateValue(before) }),
    ]);
  }
  // Only a new listing in Jakarta can be taken on trust.
  const mayBeNew = mayBeLocal(chat, symbol) && isShareCount(symbol, Math.min(typed.shares, 1e12));
  if (prices && !prices.stocks.has(symbol) && !chat.vocabulary.isLocal(symbol) && !(entry.isSure && mayBeNew)) {
    const meant = nearest(symbol, chat.vocabulary.tickers());
    const mended = meant ? [offer(changed({ symbol: meant }), "offer-meant", { meant, typed: symbol })] : [];
    throw new RequestProblem("trade-unknown", { symbol }, [...mended, ...(typed.price && mayBeNew ? [asTyped] : [])]);
  }

  if (typed.shares < Infinity && !isShareCount(symbol, typed.shares))
    throw new Problem("trade-unreadable", { quote: String(typed.shares) });

  const checked = checkPrice(typed, day, undated === true, prices);
  const { price, currency, close } = checked;
  const priced = (figure: number, its = currency) =>
    priceValue(typed.isInGrams ? figure / GRAMS_PER_OUNCE : figure, isForeign(symbol) ? its : undefined);
  if (checked.doubt === "needed") {
    const example = () => (typed.isInGrams ? Math.round(price / GRAMS_PER_OUNCE) * GRAMS_PER_OUNCE : price) || 1000;
    const command = formatRequest(
      entryRequest({
        kind: entry.kind,
        trades: [{ ...typed, price: example(), isInRupiah: isForeign(symbol) && currency === HOME.currency }],
      }),
    );
    throw new Problem("trade-price-needed", { symbol, date, example: command });
  }
  if (checked.doubt === "far" && !entry.isSure) {
    const mended = checked.meant.map((one) =>
      offer(
        changed({ price: one.price, isInRupiah: isForeign(symbol) && one.currency === HOME.currency }),
        "trade-use-price",
        { price: priced(one.price, one.currency) },
      ),
    );
    const twin = TWINS.get(symbol);
    const twins =
      twin && !isGold(twin) ? [offer(changed({ symbol: twin }), "offer-meant", { meant: twin, typed: symbol })] : [];
    const unit = typed.isInGrams ? "gram" : isFractional(exchangeOf(symbol)) ? "unit" : "share";
    const values = { symbol, date, unit, price: priced(price), close: priced(close) };
    throw new RequestProblem("trade-price-far", values, [...mended, ...twins, asTyped]);
  }

  const usualFees = (!isForeign(symbol) && chat.profile.fees) || exchangeOf(symbol).fees;
  const fees = typed.fees ?? (isAverage ? { buy: 0, sell: 0 } : usualFees);
  const paid = { day, symbol, price, ...(currency !== HOME.currency && { currency }) };
  if (entry.kind === "bought") return { ...paid, shares: typed.shares, fee: fees.buy, ...(undated && { undated }) };
  const held = () => {
    const own = earlier.filter((trade) => trade.symbol === symbol && trade.day <= day);
    return prices ? (checkShares(own, prices).held.get(symbol) ?? 0) / prices.splitFactor(symbol, day) : 0;
  };
  const all = () => (isForeign(symbol) ? tidyShares(symbol, held()) : Math.floor(held() + 1e-6));
  const shares = typed.shares === Infinity ? all() : typed.shares;
  if (shares === 0) throw new RequestProblem("trade-none-held", { symbol, date }, [plainRequest("holdings")]);
  return { ...paid, shares: -shares, fee: fees.sell };
}

/** Records the entry or, unless it `isConfirmed`, shows it with a button that will. */
export async function recordEntry(chat: Chat, typed: Entry, isConfirmed: boolean): Promise<Reply> {
  requirePrivate(chat);
  const { locale, store, caller } = chat;
  const ref =
    typed.ref ?? (caller.messageId === undefined ? `t${crypto.randomUUID().slice(0, 8)}` : `m${caller.messageId}`);
  const { trades: before } = readLedger(store);
  const entry = await withSettledEntry(chat, { ...typed, ref }, symbolsOf(before));
  const named = entry.trades.map(({ symbol }) => symbol);
  const all = [...new Set([...symbolsOf(before), ...named])];

  // A purchase with its price needs nothing from Yahoo but a check, and is not lost for want of that.
  const prices = await pricesFor(chat, all).catch((error) => {
    const isComplete =
      entry.kind === "bought" &&
      entry.trades.every(
        ({ symbol, price, shares }) => price !== undefined && mayBeLocal(chat, symbol) && Number.isInteger(shares),
      );
    if (!(error instanceof Problem && error.kind === "upstream" && isComplete)) throw error;
    return undefined;
  });

  const replacedIn = (trades: readonly RecordedTrade[]) => trades.filter((trade) => trade.ref === ref);

  const replaced = replacedIn(before);
  const others = before.filter((trade) => !replaced.includes(trade));
  const trades = entry.trades.map((_, at) => complete(chat, entry, at, prices, others));
  const abroad = prices ? foreignOf(prices.scope, prices.stocks, named) : {};
  // A symbol that turned out to be American may be a slip, so it is shown before it is recorded.
  const isSurprising = named.some(
    (symbol, i) => symbol !== typed.trades[i].symbol && !symbolsOf(before).includes(symbol),
  );
  const remarks = [
    namesLine(abroad, locale),
    entry.trades.some(({ price }) => price === undefined) && locale.text("trade-at-close"),
    trades.some(({ undated }) => undated) && locale.text("trade-undated"),
    trades.some(({ symbol }) => !prices?.stocks.has(symbol)) && warning(locale.text("trade-unchecked")),
  ];
  const shown = (code: Code) => ({
    blocks: [[{ bold: locale.text(code) }, ...trades.map((trade) => tradeLine(trade, locale))], remarks],
  });
  const onward = holdingsButton(locale);
  if (fingerprint(replaced) === fingerprint(trades)) return { message: shown("trade-already"), buttons: [[onward]] };

  if (!isConfirmed || isSurprising) {
    if (prices) checkRecord([...others, ...trades], prices);
    const settled = entry.trades.map((one, i) => ({
      ...one,
      price: trades[i].price,
      isInRupiah: isForeign(one.symbol) && !trades[i].currency,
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
