import type { Day } from "../../common/days.ts";
import type { Note, Value } from "../../common/note.ts";
import { dateValue } from "../../common/note.ts";
import { displayName, isForeign } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { widestDrift } from "./digest.ts";
import { holdingsOn } from "./holdings.ts";

/** `level` is a price in the shares of the day `since`, or else a fraction. Only later closes count. */
export type Alert = { level: number; since: Day } & (
  | { kind: "below" | "above" | "move"; symbol: string /** Given for what is foreign. */; currency?: string }
  | { kind: "drift" }
);

type Own = { trades: readonly Trade[]; target?: Record<string, number> };

/** Alerts are checked after Jakarta's close on weekdays, by when a coin has closed up to three times. */
const LOOKBACK = 5;

const isDoubtful = (prices: HeldPrices, symbol: string, day: Day) =>
  prices.quote(symbol, day)?.doubt !== undefined || prices.events(symbol).splits.some(([exDate]) => exDate === day);

function checkDrift(level: number, prices: HeldPrices, day: Day, { trades, target }: Own): Note | undefined {
  if (!target || !trades.some((trade) => trade.day <= day)) return undefined;
  const { result } = holdingsOn(trades, prices, day);
  const drift = widestDrift(result, target);
  if (!drift || Math.abs(drift.weight - drift.target) < level) return undefined;
  if (Object.keys(result.positions).some((symbol) => isDoubtful(prices, symbol, day))) return undefined;
  const values = { symbol: drift.symbol, weight: { percent: drift.weight }, target: { percent: drift.target } };
  return { code: "alert-drifted", values: { ...values, date: dateValue(day) } };
}

function checkClose(alert: Exclude<Alert, { kind: "drift" }>, prices: HeldPrices, day: Day): Note | undefined {
  const { symbol, kind, currency } = alert;
  if (day <= alert.since || !prices.hasClose(symbol, day) || isDoubtful(prices, symbol, day)) return undefined;
  const closeOn = (date: Day) => prices.quotedClose(symbol, date, currency) / prices.splitFactor(symbol, date);
  const priced = (price: number): Value => (currency ? { price, currency } : { decimal: price, digits: 0 });
  const close = closeOn(day);
  const shown = { symbol: displayName(symbol), date: dateValue(day), close: priced(close) };
  if (kind === "move") {
    const change = close / closeOn(day - 1) - 1;
    return Math.abs(change) >= alert.level - 1e-12
      ? { code: "alert-moved", values: { ...shown, change: { change } } }
      : undefined;
  }
  const level = alert.level / prices.splitFactor(symbol, alert.since);
  const hasPassed = kind === "below" ? close < level : close > level;
  return hasPassed ? { code: "alert-passed", values: { ...shown, kind, level: priced(level) } } : undefined;
}

/** What to tell the user, if the close of `day` sets the alert off. A foreign symbol goes by its own recent closes. */
export function checkAlert(alert: Alert, prices: HeldPrices, day: Day, own: Own): Note | undefined {
  if (alert.kind !== "drift" && isForeign(alert.symbol)) {
    const days = Array.from({ length: LOOKBACK + 1 }, (_, i) => day - LOOKBACK + i);
    return days.map((one) => checkClose(alert, prices, one)).find(Boolean);
  }
  if (prices.lastDayUpTo(day) !== day || day <= alert.since) return undefined;
  return alert.kind === "drift" ? checkDrift(alert.level, prices, day, own) : checkClose(alert, prices, day);
}
