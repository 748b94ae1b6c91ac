import { endOfPeriod, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Series } from "../../data/series.ts";
import { addressOf } from "../sheet.ts";
import type { Dating, Timeline } from "./timeline.ts";

/** A symbol's prices by record. `adjusted` is the same array when there is one column. */
export interface Prices {
  column: number;
  close: Float64Array;
  adjusted: Float64Array;
  volume?: Float64Array;
}

/** Keeps one priced row for each day, week or month. Undefined if there is none. */
export function toSeries(dating: Dating, timeline: Timeline, prices: Prices): Series | undefined {
  const { records, days, remarks } = dating;
  const { order, closingDays, frequency } = timeline;
  const { close, adjusted } = prices;
  const isPriced = (index: number) => close[index] > 0 || adjusted[index] > 0;
  const address = (index: number) => addressOf(records.sheet, records.rows[index], prices.column);
  const last = order.findLastIndex(isPriced);
  const kept: number[] = [];
  let period = Number.NaN;

  for (let at = 0; at <= last; at++) {
    const index = order[at];
    if (!isPriced(index)) continue;
    const end = endOfPeriod(closingDays[at], frequency);
    if (end !== period) {
      kept.push(at);
      period = end;
      continue;
    }
    const earlier = order[kept[kept.length - 1]];
    const isSamePrice = Object.is(close[index], close[earlier]) && Object.is(adjusted[index], adjusted[earlier]);
    if (isSamePrice && days[index] === days[earlier]) continue;
    const values = { cell: address(index), otherCell: address(earlier), date: { date: toIso(days[index]) } };
    if (at < last) throw new Problem(frequency === "daily" ? "file-two-prices" : "file-two-in-period", values);
    remarks.add("file-last-row-repeated", { date: values.date });
    kept[kept.length - 1] = at;
  }
  if (kept.length === 0) return undefined;

  const pick = (values: Float64Array) => new Float64Array(kept.map((at) => values[order[at]]));
  const own = pick(close);
  const ownAdjusted = adjusted === close ? own : pick(adjusted);
  // A column that is empty for this symbol is no column at all.
  const [hasClose, hasAdjusted] = [own, ownAdjusted].map((values) => values.some((price) => price > 0));
  const volume = frequency === "daily" && prices.volume ? new Float32Array(pick(prices.volume)) : undefined;
  return {
    ...(volume?.some((shares) => shares > 0) && { volume }),
    days: new Int32Array(kept.map((at) => closingDays[at])),
    close: hasClose ? own : ownAdjusted,
    adjusted: hasAdjusted ? ownAdjusted : own,
    frequency,
  };
}
