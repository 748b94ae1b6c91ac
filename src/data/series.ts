import type { Day, Frequency } from "../common/days.ts";

/** Ex-dates with their amounts, oldest first: a dividend per share, or a split's new shares for one. */
export interface CorporateActions {
  dividends: [day: Day, amount: number][];
  splits: [day: Day, ratio: number][];
}

/** One symbol's prices. Days ascend without repeats, and a price that is not valid is NaN. */
export interface Series {
  days: Int32Array;
  close: Float64Array;
  /** The dividend-adjusted close. The very same array as `close` when the source has one price column. */
  adjusted: Float64Array;
  /** A weekly or monthly row is dated at the end of its week or month. */
  frequency: Frequency;
  /** Shares traded on each day, if the source says. */
  volume?: Float32Array;
  /** Absent if the source has no list, which is not the same as an empty one. */
  events?: CorporateActions;
  /** The closes are what 100 grew to by a table of returns, and were never anyone's prices. */
  isFromReturns?: true;
  /** What Yahoo calls a foreign symbol, and the currency of its prices: pounds, and never pence. */
  name?: string;
  currency?: string;
}

export interface PriceRow {
  day: Day;
  close: number | null;
  adjusted?: number | null;
  volume?: number | null;
}

const validOrNaN = (price: number | null | undefined) =>
  typeof price === "number" && price > 0 && Number.isFinite(price) ? price : Number.NaN;

/** Orders the rows, keeps the later of two for one day, and drops those with no valid price. */
export function toSeries(rows: readonly PriceRow[], frequency: Frequency = "daily"): Series {
  const kept = rows
    .filter((row) => validOrNaN(row.close) > 0 || validOrNaN(row.adjusted) > 0)
    .sort((a, b) => a.day - b.day)
    .filter((row, index, sorted) => row.day !== sorted[index + 1]?.day);
  const close = Float64Array.from(kept, (row) => validOrNaN(row.close));
  const hasAdjusted = kept.some((row) => validOrNaN(row.adjusted) > 0);
  return {
    days: Int32Array.from(kept, (row) => row.day),
    close,
    adjusted: hasAdjusted ? Float64Array.from(kept, (row) => validOrNaN(row.adjusted)) : close,
    frequency,
    ...(kept.some((row) => (row.volume ?? 0) > 0) && { volume: Float32Array.from(kept, (row) => row.volume ?? 0) }),
  };
}

export function lastDay(series: Series): Day {
  return series.days[series.days.length - 1];
}

export function keepRows(series: Series, keep: (row: number) => boolean): Series {
  const close = series.close.filter((_, row) => keep(row));
  const adjusted = series.adjusted === series.close ? close : series.adjusted.filter((_, row) => keep(row));
  const volume = series.volume?.filter((_, row) => keep(row));
  return { ...series, days: series.days.filter((_, row) => keep(row)), close, adjusted, volume };
}
