import { type Day, endOfPeriod, indexOnOrBefore } from "../common/days.ts";
import type { Series } from "./series.ts";

export type Column = "adjusted" | "close";

/** Beyond any date, and within 32 bits. */
const FAR = 2 ** 30;

/** A backtest spends most of its time here, so this takes one type of each argument and never reads out of bounds. */
function fill(prices: Float64Array, days: Int32Array, values: Float64Array, limits: Int32Array): void {
  if (limits.length === 0) return;
  let row = indexOnOrBefore(days, limits[0]);
  while (row > 0 && !(values[row] > 0)) row--;
  row = Math.max(0, row);
  let price = Number.NaN;
  for (let i = 0, rows = days.length; i < limits.length; i++) {
    for (const limit = limits[i]; row < rows && days[row] <= limit; row++) if (values[row] > 0) price = values[row];
    prices[i] = price;
  }
}

/** The last valid price on or before each of the ascending days; NaN before the first. */
export function pricesOn(
  series: Series,
  column: Column,
  days: ArrayLike<Day>,
  prices: Float64Array = new Float64Array(days.length),
): Float64Array {
  const { frequency } = series;
  // A weekly or monthly row may be dated on a holiday after its period's last trading day.
  const limits =
    frequency === "daily" && days instanceof Int32Array
      ? days
      : Int32Array.from(days, (day) => Math.max(-FAR, Math.min(FAR, endOfPeriod(day, frequency))));
  fill(prices, series.days, series[column], limits);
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
