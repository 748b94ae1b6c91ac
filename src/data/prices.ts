import { type Day, endOfPeriod, indexOnOrBefore } from "../common/days.ts";
import type { Series } from "./series.ts";

export type Column = "adjusted" | "close";

/** The last valid price on or before each of the ascending days; NaN before the first. */
export function pricesOn(
  series: Series,
  column: Column,
  days: ArrayLike<Day>,
  prices: Float64Array = new Float64Array(days.length),
): Float64Array {
  const { days: own, frequency } = series;
  const values = series[column];
  let row = indexOnOrBefore(own, days[0]);
  for (let i = 0; i < days.length; i++) {
    // A weekly or monthly row may be dated on a holiday after its period's last trading day.
    const limit = frequency === "daily" ? days[i] : endOfPeriod(days[i], frequency);
    while (row + 1 < own.length && own[row + 1] <= limit) row++;
    let valid = row;
    while (valid >= 0 && !(values[valid] > 0)) valid--;
    prices[i] = valid < 0 ? Number.NaN : values[valid];
  }
  return prices;
}

export function priceOn(series: Series, column: Column, day: Day): number {
  return pricesOn(series, column, [day])[0];
}

/** The first trading day that the series can have a price on: for a week or month, its start. Infinity if none. */
export function firstPriced(series: Series, column: Column): Day {
  const row = series[column].findIndex((price) => price > 0);
  if (row < 0) return Number.POSITIVE_INFINITY;
  let first = series.days[row];
  while (endOfPeriod(first - 1, series.frequency) >= first) first--;
  return first;
}

/** The day of the price that stands on `day`. */
export function lastPriced(series: Series, column: Column, day: Day): Day {
  let row = indexOnOrBefore(series.days, endOfPeriod(day, series.frequency));
  while (row > 0 && !(series[column][row] > 0)) row--;
  return series.days[row];
}
