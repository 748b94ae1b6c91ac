import { weightedReturns } from "../../../core/returns.ts";
import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { type DayColumn, returnColumns, seriesColumn } from "../parts/series.ts";
import { bold, cell, tableSheet } from "../parts/table.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import type { Layout } from "./layout.ts";

export function returnsSheet(layout: Layout, { panel, result }: OptimalOutcome, locale: Locale): Sheet {
  const { returns: grid, prices, estimates } = layout;
  const plain = returnColumns(panel, result.marketName, locale);
  const weights = panel.symbols.map((symbol) => result.weights[symbol] ?? 0);
  const last = weights.length - 1;

  const live = (column: DayColumn, formula: (row: number) => string): DayColumn => ({
    ...column,
    formula: (_, row) => formula(row),
  });
  const change = (key: number | "market") => (row: number) => `${prices.cell(key, row + 1)}/${prices.cell(key, row)}-1`;
  const stocksIn = (row: number) => `${grid.at(0, row)}:${grid.at(last, row)}`;
  // SUMPRODUCT needs the weights lying the same way as a period's returns, so they have a row under the table.
  const weightsRow = `${grid.fixed(0, grid.count + 1)}:${grid.fixed(last, grid.count + 1)}`;
  const portfolio = seriesColumn(locale.text("column-portfolio"), weightedReturns(weights, panel.returns), "percent");

  const columns = [
    plain.date,
    live(plain.rate, (row) => `${prices.cell("rate", row + 1)}/${layout.periods}`),
    live(plain.market, prices.has("market") ? change("market") : (row) => `AVERAGE(${stocksIn(row)})`),
    live(portfolio, (row) => `SUMPRODUCT(${stocksIn(row)},${weightsRow})`),
    ...plain.stocks.map((column, stock) => live(column, change(stock))),
  ];
  const below = grid.keys.map((key) =>
    typeof key === "number"
      ? cell(weights[key], "percent", estimates.cell("weight", key))
      : cell(key === "date" ? locale.text("column-weight") : null),
  );
  return tableSheet(grid.name, columns, panel.days.subarray(1), { below: [[], below.map(bold)] });
}
