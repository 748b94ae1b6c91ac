import type { Day } from "../../common/days.ts";
import type { Series } from "../../data/series.ts";
import { keepRows } from "../../data/series.ts";

/** Something wrong with a series on one day. */
export type Fault = { day: Day } & (
  | { kind: "bad-tick" /** The later day that showed it to be wrong. */; shownOn: Day }
  | { kind: "split"; ratio: number }
  | { kind: "unit" }
  | { kind: "missed-dividend" | "large-dividend"; share: number }
  | { kind: "move"; change: number; isSlight: boolean }
  | { kind: "adjusted-step"; change: number }
);

/** A series with what could be repaired in it repaired, and all that was found. */
export interface Checked {
  series: Series;
  faults: Fault[];
}

/** Multiplies the prices before that row. The arrays must be the caller's own copies. */
export function scaleBefore(prices: Float64Array, row: number, factor: number): void {
  for (let earlier = 0; earlier < row; earlier++) prices[earlier] *= factor;
}

/** The first of the next `closes` valid closes after `row` that is within `tolerance` of `level`, or -1. */
export function comebackAfter(
  close: Float64Array,
  row: number,
  level: number,
  tolerance: number,
  closes: number,
): number {
  for (let next = row + 1, seen = 0; next < close.length && seen < closes; next++) {
    if (Math.abs(close[next] - level) <= tolerance * level) return next;
    if (close[next] > 0) seen++;
  }
  return -1;
}

/** The series without the rows of its bad ticks. */
export function withoutTicks(series: Series, faults: readonly Fault[]): Series {
  const bad = new Set(faults.flatMap(({ kind, day }) => (kind === "bad-tick" ? day : [])));
  return bad.size > 0 ? keepRows(series, (row) => !bad.has(series.days[row])) : series;
}
