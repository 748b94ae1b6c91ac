import { type Day, indexOnOrBefore } from "../common/days.ts";
import { rememberingLast } from "../common/memo.ts";
import { type Column, firstPriced, lastPriced, pricesOn } from "../data/prices.ts";
import type { Series } from "../data/series.ts";
import type { Calendar } from "./calendar.ts";

export const EXCLUSION_REASONS = ["no-data", "late-listing", "not-trading", "price-jump", "illiquid"] as const;
export type ExclusionReason = (typeof EXCLUSION_REASONS)[number];

const FROZEN_TRADING_DAYS = 60;
/** The same stretch in calendar days, for series with no daily rows to count. */
const FROZEN_CALENDAR_DAYS = 88;

/** The most changes in a row that are zero. */
export function longestFreeze(prices: Float64Array): number {
  let longest = 0;
  let run = 0;
  for (let i = 1; i < prices.length; i++) {
    run = prices[i] === prices[i - 1] ? run + 1 : 0;
    if (run > longest) longest = run;
  }
  return longest;
}

/** Whether the price more than doubles, or more than halves, in one step. */
export function hasJump(prices: Float64Array): boolean {
  for (let i = 1; i < prices.length; i++) {
    if (prices[i] > 2 * prices[i - 1] || prices[i] < prices[i - 1] / 2) return true;
  }
  return false;
}

/** The days to judge a series on: a weekly or monthly calendar cannot show a daily series' day-to-day moves. */
export function judgedDays(series: Series, calendar: Calendar, from: Day, to: Day): Int32Array {
  if (series.frequency !== "daily" || calendar.resolution === "daily") return calendar.between(from, to);
  return series.days.subarray(Math.max(0, indexOnOrBefore(series.days, from)), indexOnOrBefore(series.days, to) + 1);
}

/** Reused for every stock: over the whole exchange, arrays of their own would be 20 MB of garbage. */
let scratch = new Float64Array();

function judge(series: Series, column: Column, calendar: Calendar, base: Day, end: Day): ExclusionReason | undefined {
  const first = firstPriced(series, column);
  if (first === Number.POSITIVE_INFINITY) return "no-data";
  if (first > base) return "late-listing";
  const days = judgedDays(series, calendar, base, end);
  if (scratch.length < days.length) scratch = new Float64Array(days.length);
  const closes = pricesOn(series, "close", days, scratch.subarray(0, days.length));
  const freeze = longestFreeze(closes);
  if (freeze >= days.length - 1) return "not-trading";
  const ended = end - lastPriced(series, column, end) >= FROZEN_CALENDAR_DAYS;
  if (series.frequency !== "daily") return ended ? "not-trading" : undefined;
  if (freeze >= FROZEN_TRADING_DAYS || (ended && calendar.resolution !== "daily")) return "not-trading";
  const inUse = series[column] === series.close ? closes : pricesOn(series, column, days, closes);
  return hasJump(inUse) ? "price-jump" : undefined;
}

/** Why a cleaned series cannot be used from `base` to `end`, by the first rule that fits. */
export const exclusionOf = rememberingLast(judge);
