import { fromIso, toIso } from "../../src/common/days.ts";
import { pricesOn } from "../../src/data/prices.ts";
import { simulatedSeries } from "./yahoo.js";

/**
 * A wide CSV of simulated prices. `columns` maps each heading to the symbol whose adjusted prices it holds,
 * and `keep` thins the days.
 */
export function wideCsv(columns, from, to, keep = () => true) {
  const all = simulatedSeries("^JKSE").days;
  const days = [...all].filter((day, i) => day >= fromIso(from) && day <= fromIso(to) && keep(day, all[i + 1]));
  const prices = Object.values(columns).map((symbol) => pricesOn(simulatedSeries(symbol), "adjusted", days));
  const rows = days.map((day, i) => [toIso(day), ...prices.map((column) => column[i])]);
  return [["Date", ...Object.keys(columns)], ...rows].map((row) => row.join(",")).join("\n");
}

export const monthEnds = (day, next) => toIso(day).slice(0, 7) !== toIso(next).slice(0, 7);
