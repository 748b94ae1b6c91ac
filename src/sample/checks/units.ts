import type { Series } from "../../data/series.ts";
import type { Checked, Fault } from "./fault.ts";

/** Pence to the pound, and fils to the dinar. */
const PARTS = [100, 1000];
const TOLERANCE = 1.25;

/** Each row's unit, as a multiple of the one that most rows have. Undefined if they all have the same. */
function unitsOf(prices: Float64Array): number[] | undefined {
  const units: number[] = [];
  let [unit, last] = [1, Number.NaN];
  for (const price of prices) {
    const size = Math.max(price / last, last / price);
    const parts = size > 50 ? PARTS.find((one) => size > one / TOLERANCE && size < one * TOLERANCE) : undefined;
    if (parts) unit = Number((price > last ? unit * parts : unit / parts).toPrecision(1));
    if (price > 0) last = price;
    units.push(unit);
  }
  const counts = new Map<number, number>();
  for (const one of units) counts.set(one, (counts.get(one) ?? 0) + 1);
  if (counts.size < 2) return undefined;
  const [[usual]] = [...counts].sort(([, a], [, b]) => b - a);
  return units.map((one) => one / usual);
}

/** Yahoo gives stretches of some series in pounds and the rest in pence. This brings them to one unit. */
export function checkUnits(series: Series): Checked {
  const faults = new Map<number, Fault>();
  function levelled(prices: Float64Array): Float64Array {
    const units = unitsOf(prices);
    for (const [row, unit] of units?.entries() ?? [])
      if (row > 0 && unit !== units?.[row - 1]) faults.set(row, { kind: "unit", day: series.days[row] });
    return units ? prices.map((price, row) => price / units[row]) : prices;
  }
  const close = levelled(series.close);
  const adjusted = series.adjusted === series.close ? close : levelled(series.adjusted);
  return faults.size > 0
    ? { series: { ...series, close, adjusted }, faults: [...faults.values()] }
    : { series, faults: [] };
}
