import { type Day, indexOnOrBefore } from "../common/days.ts";
import { memoised } from "../common/memo.ts";
import type { Series } from "../data/series.ts";

export interface Cleaned {
  series: Series;
  /** Each dropped row, and the later day whose close showed it to be wrong. */
  dropped: { day: Day; shownOn: Day }[];
}

const CLOSES_AHEAD = 5;

/** The row, among the next five closes, where the price is back within 25% of `kept`; else -1. */
function comebackAfter(close: Float64Array, row: number, kept: number): number {
  for (let next = row + 1, seen = 0; next < close.length && seen < CLOSES_AHEAD; next++) {
    if (Math.abs(close[next] - kept) <= 0.25 * kept) return next;
    if (close[next] > 0) seen++;
  }
  return -1;
}

function keepRows(series: Series, keep: (row: number) => boolean): Series {
  const close = series.close.filter((_, row) => keep(row));
  const adjusted = series.adjusted === series.close ? close : series.adjusted.filter((_, row) => keep(row));
  return { ...series, days: series.days.filter((_, row) => keep(row)), close, adjusted };
}

function dropBadTicks(series: Series): Cleaned {
  const { days, close } = series;
  const dropped: Cleaned["dropped"] = [];
  let kept = Number.NaN;
  for (let row = 0; series.frequency === "daily" && row < close.length; row++) {
    const comeback = close[row] > 2 * kept || close[row] < kept / 2 ? comebackAfter(close, row, kept) : -1;
    if (comeback >= 0) dropped.push({ day: days[row], shownOn: days[comeback] });
    else if (close[row] > 0) kept = close[row];
  }
  if (dropped.length === 0) return { series, dropped };
  const bad = new Set(dropped.map((tick) => tick.day));
  return { series: keepRows(series, (row) => !bad.has(days[row])), dropped };
}

/** Drops closes that more than double or halve and then come back. */
export const withoutBadTicks = memoised(dropBadTicks, new WeakMap());

/** The series as it could have been cleaned on `day`: the rule looks ahead, and a backtest must not. */
export function cleanedAsOf(series: Series, day: Day): Series {
  const whole = withoutBadTicks(series);
  if (!whole.dropped.some((tick) => tick.day <= day && tick.shownOn > day)) return whole.series;
  const last = indexOnOrBefore(series.days, day);
  return dropBadTicks(keepRows(series, (row) => row <= last)).series;
}
