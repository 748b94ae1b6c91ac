import type { CutoffWorkings } from "../../../core/rules/rule.ts";
import { sum } from "../../../core/statistics.ts";
import { isConstrained } from "../../../request/request.ts";
import { MOST_PAIRED } from "../../../request/rules.ts";
import type { Fit } from "../../../studies/fit.ts";
import type { Locale } from "../../locale.ts";
import type { Column } from "../parts/table.ts";
import { bold, cell, paragraphs, tableSheet } from "../parts/table.ts";
import type { Cell, Format } from "../xlsx/sheet.ts";
import { Grid } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { meanCorrelationCell } from "./matrices.ts";

const KEYS = ["symbol", "excess", "stdev", "ers", "rank", "sum", "ck", "z", "weight"] as const;
type Key = (typeof KEYS)[number];

/** Constant correlation's ranking table, and the cell of each stock's weight in it. No formula depends on the rows' order. */
export function correlationRanking(
  layout: Layout,
  all: readonly string[],
  fit: Fit,
  { model, rows: table }: CutoffWorkings,
  locale: Locale,
) {
  const grid = new Grid(locale.text("book-sheet-cutoff"), KEYS, table.length);
  const rho = model.marketVariance;
  const rhoCell = fit.data.symbols.length > MOST_PAIRED ? String(rho) : meanCorrelationCell(fit, locale);
  const totalZ = sum(table.map(({ z }) => z));
  const rows = table.map(({ index, erb, z }) => {
    const { mean, beta: stdev } = model.securities[index];
    const above = table.flatMap((other) => ((other.erb ?? 0) >= (erb ?? 0) ? (other.erb ?? 0) : []));
    const ck = (rho * sum(above)) / (1 - rho + above.length * rho);
    const symbol = fit.data.symbols[index];
    return {
      symbol,
      excess: mean - model.riskFree,
      stdev,
      ers: erb,
      rank: above.length,
      sum: sum(above),
      ck,
      z,
      weight: z > 0 ? z / totalZ : 0,
    };
  });
  const [total, cutoff] = [grid.fixed("z", grid.count), grid.fixed("ck", grid.count + 1)];

  const column = (
    key: Key,
    head: string,
    format: Format,
    formula: (own: (key: Key) => string, stock: number) => string,
  ): Column<(typeof rows)[number]> => ({
    head,
    format,
    value: (row) => row[key],
    formula: ({ symbol }, row) => formula((other) => grid.at(other, row), all.indexOf(symbol)),
  });
  // biome-ignore format: a column to a line reads as the table it is
  const columns = [
    { head: locale.text("column-stock"), value: ({ symbol }: { symbol: string }) => symbol },
    column("excess", "E(R) − Rf", "fine", (_, stock) => `${layout.estimates.cell("mean", stock)}-${layout.riskFree}`),
    column("stdev", "σ", "fine", (_, stock) => layout.estimates.cell("stdev", stock)),
    column("ers", "ERS", "ratio", (own) => `${own("excess")}/${own("stdev")}`),
    column("rank", "k", "whole", (own) => `SUMPRODUCT(--(${grid.all("ers")}>=${own("ers")}))`),
    column("sum", "ΣERS", "ratio", (own) => `SUMPRODUCT((${grid.all("ers")}>=${own("ers")})*${grid.all("ers")})`),
    column("ck", "Ck", "ratio", (own) => `${rhoCell}/(1-${rhoCell}+${own("rank")}*${rhoCell})*${own("sum")}`),
    column("z", "Zi", "ratio", (own) => `MAX(0,${own("ers")}-${cutoff})/(MAX(1-${rhoCell},1E-9)*${own("stdev")})`),
    column("weight", locale.text(isConstrained(fit.options) ? "book-uncapped" : "column-weight"), "percent",
      (own) => `IF(${total}>0,${own("z")}/${total},0)`),
  ];
  const rowOf = (cells: Partial<Record<Key, Cell>>) => KEYS.map((key) => bold(cells[key] ?? cell(null)));
  const below = [
    rowOf({
      symbol: cell(locale.text("book-total")),
      z: cell(totalZ, "ratio", `SUM(${grid.all("z")})`),
      weight: cell(Number(totalZ > 0), "percent", `SUM(${grid.all("weight")})`),
    }),
    rowOf({ symbol: cell("C*"), ck: cell(Math.max(...rows.map(({ ck }) => ck)), "ratio", `MAX(${grid.all("ck")})`) }),
    ...paragraphs([
      locale.text("book-note-correlation"),
      isConstrained(fit.options) && locale.text("book-note-capped"),
    ]),
  ];
  return {
    sheet: tableSheet(grid.name, columns, rows, { below, ruled: rows.findLastIndex(({ z }) => z > 0) }),
    weightCell(symbol: string): string | undefined {
      const row = rows.findIndex((one) => one.symbol === symbol);
      return row < 0 || isConstrained(fit.options) ? undefined : grid.cell("weight", row);
    },
  };
}
