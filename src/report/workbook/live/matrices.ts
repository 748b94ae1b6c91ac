import { correlationMatrix } from "../../../core/risk/covariance.ts";
import { matrixOf } from "../../../core/risk/risk-model.ts";
import { MOST_PAIRED } from "../../../request/rules.ts";
import type { Fit } from "../../../studies/fit.ts";
import type { Locale } from "../../locale.ts";
import { bold, cell, matrixSheet, paragraphs } from "../parts/table.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import { columnLetters } from "../xlsx/sheet.ts";
import type { Layout } from "./layout.ts";

/** Stocks² × returns, up to which a spreadsheet recalculates the matrices without a long wait. */
const MOST_LIVE_PAIRS = 3e6;

/** Where the mean correlation stands, under its matrix. */
export const meanCorrelationCell = ({ data }: Fit, locale: Locale) =>
  `'${locale.text("book-sheet-correlation")}'!$B$${data.symbols.length + 3}`;

export const matricesAreLive = ({ data }: Fit) => data.symbols.length ** 2 * data.market.length <= MOST_LIVE_PAIRS;

/** The correlations and covariances behind a model other than the single index. `all` are the workbook's stocks. */
export function matrixSheets(layout: Layout, all: readonly string[], fit: Fit, locale: Locale): Sheet[] {
  const { data, options, estimates } = fit;
  const { symbols } = data;
  const { model = "index" } = options;
  const count = symbols.length;
  // A comparison lets go of returns that are too many to show.
  if (model === "index" || count === 0 || count > MOST_PAIRED || data.returns.length === 0) return [];
  const stocks = symbols.map((symbol) => all.indexOf(symbol));
  const pair = (i: number, j: number) => `${layout.returns.range(stocks[i])},${layout.returns.range(stocks[j])}`;
  const own = (key: "stdev" | "beta", i: number) => layout.estimates.cell(key, stocks[i]);
  const ifLive = (formula: (i: number, j: number) => string) => (matricesAreLive(fit) ? formula : undefined);

  const correlations = correlationMatrix(data.returns);
  const block = `B2:${columnLetters(count)}${count + 1}`;
  const rho = cell(
    estimates.risk.parameter,
    "ratio",
    count > 1 ? `(SUM(${block})-${count})/${count * (count - 1)}` : undefined,
  );
  const name = locale.text("book-sheet-correlation");
  const correlation = matrixSheet(name, symbols, "ratio", (i, j) => correlations[i][j], {
    formula: ifLive((i, j) => (i === j ? "1" : `IFERROR(CORREL(${pair(i, j)}),0)`)),
    below: model === "correlation" ? [[], [cell("ρ"), rho].map(bold)] : [],
  });
  if (model === "correlation") return [correlation];

  const matrix = matrixOf(estimates.risk);
  const delta = estimates.risk.parameter ?? 0;
  const sampled = (i: number, j: number) =>
    `'${name}'!${columnLetters(j + 1)}${i + 2}*${own("stdev", i)}*${own("stdev", j)}`;
  const covariance = matrixSheet(locale.text("book-sheet-covariance"), symbols, "variance", (i, j) => matrix[i][j], {
    formula: ifLive((i, j) =>
      delta === 0 || i === j
        ? sampled(i, j)
        : `${delta}*${own("beta", i)}*${own("beta", j)}*${layout.marketVariance}+(1-${delta})*${sampled(i, j)}`,
    ),
    below: paragraphs([locale.text("book-note-covariance", { model, value: { decimal: delta, digits: 4 } })]),
  });
  return [covariance, correlation];
}
