import { type Day, endOfPeriod, weekdayOnOrBefore } from "../common/days.ts";
import { lastDay, type Series } from "./series.ts";

/** A copy of a price may have been rounded. */
const TOLERANCE = 0.001;
/** So few rows say nothing of their frequency. */
const FEWEST_TELLING_ROWS = 3;

const hasOneColumn = (part: Series) => part.adjusted === part.close;
const agree = (a: number, b: number) => Object.is(a, b) || Math.abs(a / b - 1) <= TOLERANCE;

/** Growth from 100 starts afresh in each part, so each is scaled to go on from the one before. */
function chained(parts: readonly Series[]): Series[] {
  let level = parts[0].close[0];
  return parts.map((part) => {
    const close = part.close.map((value) => (value / part.close[0]) * level);
    level = close[close.length - 1];
    return { ...part, close, adjusted: close };
  });
}

/**
 * Joins the parts of one symbol's history, such as a sheet or a file for each year. Gives instead the first day on which
 * they disagree, or undefined if they are not of one kind.
 */
export function joinSeries(unordered: readonly Series[]): Series | { disagreeOn: Day } | undefined {
  if (unordered.length === 1) return unordered[0];
  const model = unordered.reduce((a, b) => (b.days.length > a.days.length ? b : a));
  const { frequency, isFromReturns } = model;
  const isAlike = (part: Series) =>
    (part.frequency === frequency || part.days.length < FEWEST_TELLING_ROWS) &&
    hasOneColumn(part) === hasOneColumn(model) &&
    part.isFromReturns === isFromReturns;
  const periodOf = (day: Day) => endOfPeriod(day, frequency);
  const parts = unordered.toSorted((a, b) => a.days[0] - b.days[0]);
  const isUnbroken = parts.every(
    (part, i) => i === 0 || Math.abs(periodOf(part.days[0]) - periodOf(lastDay(parts[i - 1]))) <= 4,
  );
  if (!parts.every(isAlike) || (isFromReturns && !isUnbroken)) return undefined;

  const all = (isFromReturns ? chained(parts) : parts)
    .flatMap(({ days, close, adjusted, volume, frequency: own }, i) =>
      Array.from(own === frequency ? days : days.map((day) => weekdayOnOrBefore(periodOf(day))), (day, at) => ({
        day,
        close: close[at],
        adjusted: adjusted[at],
        volume: volume?.[at] ?? 0,
      })).slice(isFromReturns && i > 0 ? 1 : 0),
    )
    .sort((a, b) => a.day - b.day);
  const isRepeated = (at: number) => at + 1 < all.length && periodOf(all[at + 1].day) === periodOf(all[at].day);
  const conflict = all.find(
    (row, at) => isRepeated(at) && !(agree(row.close, all[at + 1].close) && agree(row.adjusted, all[at + 1].adjusted)),
  );
  if (conflict) return { disagreeOn: conflict.day };
  const rows = all.filter((_, at) => !isRepeated(at));
  const close = Float64Array.from(rows, (row) => row.close);
  return {
    days: Int32Array.from(rows, (row) => row.day),
    close,
    adjusted: hasOneColumn(model) ? close : Float64Array.from(rows, (row) => row.adjusted),
    frequency,
    ...(parts.every((part) => part.volume) && { volume: Float32Array.from(rows, (row) => row.volume) }),
    ...(isFromReturns && { isFromReturns }),
  };
}

/** The parts as one series, if they make one. */
export function joinedIfAble(parts: readonly Series[]): Series | undefined {
  const joined = parts.length > 0 ? joinSeries(parts) : undefined;
  return joined && "days" in joined ? joined : undefined;
}
