import type { Day } from "../common/days.ts";
import { firstDayOf, monthOf, toIso } from "../common/days.ts";
import { sum } from "../core/statistics.ts";
import { lastPriced, priceOn } from "../data/prices.ts";
import { lastDay } from "../data/series.ts";
import type { Quote } from "./latest.ts";
import type { Stock } from "./stock.ts";

export interface PriceSummary {
  date: string;
  close: number;
  /** Changes of the close: in a day, in a month, and since the last year's end. Null without a price then. */
  change: number | null;
  month: number | null;
  yearToDate: number | null;
  /** The closes of the last twelve months. */
  low: number;
  high: number;
  /** The last twelve months' dividends over the close. Null for an index, or where there is no list of them. */
  dividendYield: number | null;
  /** The last close in the symbol's own currency, if that is not the result's. */
  native?: { close: number; currency: string; date: string };
}

export function summarise({ series, native, rate, currency }: Stock, { doubt }: Quote, day: Day): PriceSummary {
  // A converted series goes on to home's last day, though the symbol may not have closed since the day before.
  const date = lastPriced(series, "close", lastPriced(native, "close", doubt?.isPassedOver ? doubt.day - 1 : day));
  const close = priceOn(series, "close", date);
  const since = (then: Day) => {
    const before = priceOn(series, "close", then);
    return before > 0 && series.days[0] <= then ? close / before - 1 : null;
  };
  const inYear = (other: Day) => other > date - 365 && other <= date;
  const closes = series.close.filter((price, row) => price > 0 && inYear(series.days[row]));
  const monthAgo = Math.min(
    firstDayOf(monthOf(date) - 1) + date - firstDayOf(monthOf(date)),
    firstDayOf(monthOf(date)) - 1,
  );
  const dividends = series.events?.dividends.filter(([paid]) => inYear(paid)).map(([, amount]) => amount);
  // Home's holidays must not stretch a foreign day.
  const dayBefore = lastPriced(native, "close", lastPriced(native, "close", date) - 1);
  const ownBefore = priceOn(native, "close", dayBefore) * (rate?.on([dayBefore])[0] ?? 1);
  const closedOn = doubt ? lastPriced(native, "close", date) : lastDay(native);
  return {
    date: toIso(date),
    close,
    change: series.frequency === "daily" && ownBefore > 0 ? close / ownBefore - 1 : null,
    month: since(monthAgo),
    yearToDate: since(firstDayOf(12 * Math.floor(monthOf(date) / 12)) - 1),
    low: Math.min(close, ...closes),
    high: Math.max(close, ...closes),
    dividendYield: dividends ? sum(dividends) / close : null,
    ...(rate && { native: { close: priceOn(native, "close", closedOn), currency, date: toIso(closedOn) } }),
  };
}
