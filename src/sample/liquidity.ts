import type { Day } from "../common/days.ts";
import { indexOnOrBefore } from "../common/days.ts";
import { rememberingLast } from "../common/memo.ts";
import { median } from "../core/statistics.ts";
import { pricesOn } from "../data/prices.ts";
import type { Series } from "../data/series.ts";
import type { Calendar } from "./calendar.ts";
import { judgedDays } from "./exclusion.ts";

const TRADING_DAYS = 60;

/**
 * The median of close × volume over the 60 trading days that end on `day`, in which a day without a row counts as 0.
 * Undefined without daily volumes.
 */
export const tradedValue = rememberingLast(({ days, close, volume }: Series, calendar: Calendar, day: Day) => {
  if (!volume) return undefined;
  const known = calendar.resolution === "daily" ? calendar.days : days;
  const end = indexOnOrBefore(known, day) + 1;
  const values = Array.from(known.subarray(Math.max(0, end - TRADING_DAYS), end), (tradingDay) => {
    const row = indexOnOrBefore(days, tradingDay);
    return (days[row] === tradingDay && close[row] * volume[row]) || 0;
  });
  return values.length > 0 ? median(values) : undefined;
});

/** The share of the range's trading days on which the close did not change. A coarser series cannot show it. */
export const unchangedShare = rememberingLast((series: Series, calendar: Calendar, from: Day, to: Day) => {
  if (series.frequency !== "daily") return 0;
  const closes = pricesOn(series, "close", judgedDays(series, calendar, from, to));
  let count = 0;
  for (let i = 1; i < closes.length; i++) if (closes[i] === closes[i - 1]) count++;
  return count / Math.max(1, closes.length - 1);
});
