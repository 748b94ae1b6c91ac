import type { Series } from "../../data/series.ts";
import type { Checked, Fault } from "./fault.ts";
import { comebackAfter, withoutTicks } from "./fault.ts";

/** Drops closes that more than double or halve, and are back within 25% in five closes. */
export function dropBadTicks(series: Series): Checked {
  const { days, close } = series;
  const faults: Fault[] = [];
  let kept = Number.NaN;
  for (let row = 0; series.frequency === "daily" && row < close.length; row++) {
    const comeback = close[row] > 2 * kept || close[row] < kept / 2 ? comebackAfter(close, row, kept, 0.25, 5) : -1;
    if (comeback >= 0) faults.push({ kind: "bad-tick", day: days[row], shownOn: days[comeback] });
    else if (close[row] > 0) kept = close[row];
  }
  return { series: withoutTicks(series, faults), faults };
}
