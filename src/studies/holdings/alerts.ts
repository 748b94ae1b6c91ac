import type { Day } from "../../common/days.ts";
import { displayName } from "../../common/exchanges.ts";
import type { Note } from "../../common/note.ts";
import { dateValue } from "../../common/note.ts";
import type { Trade } from "../../common/trade.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { widestDrift } from "./digest.ts";
import { holdingsOn } from "./holdings.ts";

/** `level` is a price in the shares of the day `since`, or else a fraction. Only later closes count. */
export type Alert = { level: number; since: Day } & (
  | { kind: "below" | "above" | "move"; symbol: string }
  | { kind: "drift" }
);

/** A close of that very day, which is neither in doubt nor the first after a split. */
function isSound(prices: HeldPrices, symbol: string, day: Day): boolean {
  const quote = prices.quote(symbol, day);
  const splits = prices.events(symbol).splits.some(([exDate]) => exDate === day);
  return quote !== undefined && !quote.doubt && !splits && prices.hasClose(symbol, day);
}

/** What to tell the user, if the close of `day` sets the alert off. */
export function checkAlert(
  alert: Alert,
  prices: HeldPrices,
  day: Day,
  own: { trades: readonly Trade[]; target?: Record<string, number> },
): Note | undefined {
  if (day <= alert.since) return undefined;
  const date = dateValue(day);
  if (alert.kind === "drift") {
    if (!own.target || !own.trades.some((trade) => trade.day <= day)) return undefined;
    const { result } = holdingsOn(own.trades, prices, day);
    const drift = widestDrift(result, own.target);
    const isDoubtful = (symbol: string) =>
      prices.quote(symbol, day)?.doubt || prices.events(symbol).splits.some(([exDate]) => exDate === day);
    if (!drift || Math.abs(drift.weight - drift.target) < alert.level || Object.keys(result.positions).some(isDoubtful))
      return undefined;
    const values = { symbol: drift.symbol, weight: { percent: drift.weight }, target: { percent: drift.target }, date };
    return { code: "alert-drifted", values };
  }
  const { symbol, kind } = alert;
  if (!isSound(prices, symbol, day)) return undefined;
  const [before, close] = prices.closes(symbol, [prices.lastDayUpTo(day - 1), day]);
  const shown = { symbol: displayName(symbol), date, close: { decimal: close, digits: 0 } };
  if (kind === "move") {
    const change = close / before - 1;
    return Math.abs(change) >= alert.level - 1e-12
      ? { code: "alert-moved", values: { ...shown, change: { change } } }
      : undefined;
  }
  const level = alert.level / prices.splitFactor(symbol, alert.since);
  const hasPassed = kind === "below" ? close < level : close > level;
  return hasPassed
    ? { code: "alert-passed", values: { ...shown, kind, level: { decimal: level, digits: 0 } } }
    : undefined;
}
