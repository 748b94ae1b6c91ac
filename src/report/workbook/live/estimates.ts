import type { Code, Value } from "../../../common/note.ts";
import type { Measures } from "../../../core/measures/measures.ts";
import { blumeBeta } from "../../../core/risk/estimate.ts";
import { paperResidualVariance } from "../../../core/solvers/paper.ts";
import type { OptimalOutcome } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { type Column, paragraphs, tableSheet } from "../parts/table.ts";
import type { Format, Sheet } from "../xlsx/sheet.ts";
import { quotient } from "./grid.ts";
import type { KeyOf, Layout } from "./layout.ts";

type Key = KeyOf<"estimates">;

export function estimatesSheet(
  layout: Layout,
  outcome: OptimalOutcome,
  weightCell: (symbol: string) => string | undefined,
  locale: Locale,
): Sheet {
  const { panel, result } = outcome;
  const { estimates: grid, returns, riskFree, marketMean, marketVariance } = layout;

  /** `own` names the cells of the formula's own row, and `series` is that stock's returns. */
  const column = (
    head: Code,
    format: Format,
    value: (measures: Measures) => number | null,
    formula: (own: (key: Key) => string, series: string) => string,
  ): Column<string> => ({
    head: locale.text(head),
    format,
    value: (symbol) => value(result.stocks[symbol]),
    formula: (_, stock) => formula((key) => grid.at(key, stock), returns.range(stock)),
  });

  // biome-ignore format: a column to a line reads as the table it is
  const columns: Record<Key, Column<string>> = {
    symbol: { head: locale.text("column-stock"), value: (symbol) => symbol },
    mean: column("book-mean", "finePercent", ({ mean }) => mean,
      (_, series) => `AVERAGE(${series})`),
    variance: column("book-variance", "variance", ({ stdev }) => stdev ** 2,
      (_, series) => `VAR(${series})`),
    stdev: column("book-stdev", "finePercent", ({ stdev }) => stdev,
      (own) => `SQRT(${own("variance")})`),
    beta: column("book-beta", "ratio", ({ beta }) => beta,
      (_, series) => `SLOPE(${series},${returns.range("market")})`),
    alpha: column("book-alpha", "finePercent", ({ alpha }) => alpha,
      (own) => `${own("mean")}-${own("beta")}*${marketMean}`),
    residual: column("book-residual", "variance", ({ residualVariance }) => residualVariance,
      (own) => `MAX(0,${own("variance")}-${own("beta")}^2*${marketVariance})`),
    blumeBeta: column("book-blume-beta", "ratio", ({ beta }) => blumeBeta(beta),
      (own) => `(2*${own("beta")}+1)/3`),
    paperResidual: column("book-paper-residual", "variance",
      ({ stdev, beta }) => paperResidualVariance(stdev ** 2, beta, outcome.fit.estimates.marketVariance),
      (own) => `${own("variance")}+${own("beta")}^2*${marketVariance}`),
    sharpe: column("book-sharpe", "ratio", ({ sharpe }) => sharpe,
      (own) => quotient(`(${own("mean")}-${riskFree})`, own("stdev"))),
    treynor: column("book-treynor", "finePercent", ({ treynor }) => treynor,
      (own) => quotient(`(${own("mean")}-${riskFree})`, own("beta"))),
    jensen: column("book-jensen", "finePercent", ({ jensen }) => jensen,
      (own) => `${own("mean")}-${riskFree}-${own("beta")}*(${marketMean}-${riskFree})`),
    weight: {
      head: locale.text("column-weight"),
      format: "percent",
      value: (symbol) => result.weights[symbol] ?? 0,
      formula: weightCell,
    },
  };
  const frequency: Value = { term: `frequency-${panel.frequency}` };
  return tableSheet(
    grid.name,
    grid.keys.map((key) => columns[key]),
    panel.symbols,
    {
      below: paragraphs([locale.text("book-note-estimates", { count: panel.market.length, frequency })]),
    },
  );
}
