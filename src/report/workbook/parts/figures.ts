import type { Frequency } from "../../../common/days.ts";
import type { Code } from "../../../common/note.ts";
import type { PortfolioFigures } from "../../../core/risk/single-index.ts";
import type { Locale } from "../../locale.ts";
import { perYear } from "../../yearly.ts";
import type { Format, Row } from "../xlsx/sheet.ts";
import { cell, headRow } from "./table.ts";

export interface Figures extends PortfolioFigures {
  realisedStdev?: number;
}

/** How a figure grows with the number of periods; none stays as it is. */
export type Growth = "rate" | "root" | undefined;

interface Figure {
  key: keyof Figures;
  label: Code;
  format: Format;
  growth: Growth;
}

export const FIGURES: readonly Figure[] = [
  { key: "mean", label: "book-mean-return", format: "percent", growth: "rate" },
  { key: "stdev", label: "row-risk", format: "percent", growth: "root" },
  { key: "realisedStdev", label: "book-realised-risk", format: "percent", growth: "root" },
  { key: "beta", label: "book-beta", format: "ratio", growth: undefined },
  { key: "sharpe", label: "book-sharpe", format: "ratio", growth: "root" },
  { key: "treynor", label: "book-treynor", format: "percent", growth: "rate" },
  { key: "jensen", label: "book-jensen", format: "percent", growth: "rate" },
];

/** Per year at a frequency; with none, per period as it is. */
export function scaled(figure: number | null | undefined, growth: Growth, frequency?: Frequency) {
  return growth && frequency ? perYear(frequency)[growth](figure) : figure;
}

export interface FigureColumn {
  head: string;
  figures: Figures | null;
  frequency?: Frequency;
  formula?(key: keyof Figures): string;
}

/** Return, risk, beta and the three indices, a column for each portfolio. */
export function figureRows(corner: string, columns: readonly FigureColumn[], locale: Locale): Row[] {
  const shown = FIGURES.filter(({ key }) =>
    columns.some(({ figures, formula }) => formula || (figures && key in figures)),
  );
  const rows = shown.map(({ key, label, format, growth }) => [
    cell(locale.text(label)),
    ...columns.map(({ figures, frequency, formula }) =>
      cell(scaled(figures?.[key], growth, frequency), format, formula?.(key)),
    ),
  ]);
  return [[], headRow([corner, ...columns.map(({ head }) => head)]), ...rows];
}

/** Several sets of weights side by side, the most held stock first. */
export function weightRows(columns: readonly [head: string, weights: Record<string, number>][], locale: Locale): Row[] {
  const total = (symbol: string) => columns.reduce((sum, [, weights]) => sum + (weights[symbol] ?? 0), 0);
  const symbols = [...new Set(columns.flatMap(([, weights]) => Object.keys(weights)))];
  const rows = symbols
    .sort((a, b) => total(b) - total(a))
    .map((symbol) => [cell(symbol), ...columns.map(([, weights]) => cell(weights[symbol], "percent"))]);
  const heads = [locale.text("column-weight"), ...columns.map(([head]) => head)];
  return rows.length > 0 ? [[], headRow(heads), ...rows] : [];
}
