import type { Day } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { isForeign } from "../../common/symbols.ts";
import { gramsIn } from "../../common/well-known.ts";
import type { TypedTrade } from "../../request/trades/read-trades.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";

/** A price this far from the close is more likely a slip: lots for shares, or a lost thousand. */
export const isFarFrom = (price: number, close: number) => Math.abs(price / close - 1) > 0.25;
/** An average price may be years old, so only a lost thousand or a lot's price is doubted. */
const FARTHEST_AVERAGE = 50;
const RECENT = 7;

export const timesApart = (a: number, b: number) => Math.max(a / b, b / a);

/** The currency of a price that was typed for something foreign: rupiah if it says so, or is nearer to that close. */
export function currencyOfPrice(
  prices: HeldPrices,
  symbol: string,
  day: Day,
  price?: number,
  isInRupiah?: boolean,
): string {
  const own = prices.stocks.get(symbol)?.currency ?? HOME.currency;
  const distance = (currency: string) => timesApart(price ?? 1, prices.quotedClose(symbol, day, currency));
  const isNearer = price !== undefined && distance(HOME.currency) < Math.min(distance(own), 5);
  return isInRupiah || isNearer ? HOME.currency : own;
}

/** A price that lies near the close, and that a doubtful one may have stood for. */
interface Meant {
  price: number;
  currency: string;
}

/** A lost or added zero, a lot's price, pence for pounds, the other currency, or the total that was paid. */
function likelyPrices(typed: TypedTrade, { price, currency }: Meant, day: Day, prices: HeldPrices): Meant[] {
  const own = prices.stocks.get(typed.symbol)?.currency ?? currency;
  const each = price / (typed.isInGrams ? gramsIn(typed.shares) : typed.shares);
  const readings = [
    ...[1000, 0.01, 10, 0.1, 0.001].map((factor) => ({ price: price * factor, currency })),
    { price, currency: own },
    ...[own, HOME.currency].map((one) => ({ price: each, currency: one })),
  ].map((one) => ({ ...one, price: Number(one.price.toPrecision(12)) }));
  const near = readings.filter((one) => !isFarFrom(one.price, prices.quotedClose(typed.symbol, day, one.currency)));
  return [...new Map(near.map((one) => [`${one.currency} ${one.price}`, one])).values()];
}

export type PriceCheck = { price: number; currency: string; close: number } & (
  | { doubt?: undefined }
  | { doubt: "needed" }
  | { doubt: "far"; meant: Meant[] }
);

/** The typed price, or else the day's close, and any doubt about it. */
export function checkPrice(typed: TypedTrade, day: Day, undated: boolean, prices?: HeldPrices): PriceCheck {
  const { symbol, isAverage } = typed;
  const isAbroad = prices !== undefined && isForeign(symbol);
  const currency = isAbroad
    ? currencyOfPrice(prices, symbol, day, typed.price, typed.isInRupiah || (typed.isInGrams && !typed.price))
    : HOME.currency;
  const isQuoted = prices && (undated || day - prices.lastDayUpTo(day) <= RECENT || isAbroad);
  const exact = isQuoted ? prices.quotedClose(symbol, day, currency) : Number.NaN;
  const close = isAbroad ? Number(exact.toPrecision(7)) : Math.round(exact);
  const known = { price: typed.price ?? close, currency, close };
  if (typed.price === undefined) {
    // Yahoo folds rights issues into earlier closes, which are then no prices that anyone paid.
    const wasPaid = isAbroad ? close > 0 : Math.abs(exact - close) < 0.02;
    const isSound = wasPaid && prices?.hasClose(symbol, day) && prices.quote(symbol, day)?.doubt?.day !== day;
    return isSound ? known : { ...known, doubt: "needed" };
  }
  const { price } = known;
  if (!prices || !(isAverage ? timesApart(price, exact) > FARTHEST_AVERAGE : isFarFrom(price, exact))) return known;
  return { ...known, doubt: "far", meant: likelyPrices(typed, known, day, prices) };
}
