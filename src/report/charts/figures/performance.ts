import type { Frequency } from "../../../common/days.ts";
import type { PortfolioFigures } from "../../../core/risk/single-index.ts";
import type { Locale } from "../../locale.ts";
import { perYear } from "../../yearly.ts";
import type { Strip } from "../drawing/frame.ts";
import { type BarColumn, type BarRow, barTable } from "../plots/bars.ts";

export interface Performer extends BarRow {
  figures: Pick<PortfolioFigures, "mean" | "stdev" | "sharpe"> | null;
}

/** Return, risk and Sharpe per year, a row for each portfolio. */
export function performanceBars(rows: readonly Performer[], frequency: Frequency, locale: Locale): Strip {
  const { rate, root } = perYear(frequency);
  const columns: BarColumn[] = [
    { head: locale.text("chart-return"), values: rows.map((row) => rate(row.figures?.mean)), format: locale.percent },
    { head: locale.text("chart-risk"), values: rows.map((row) => root(row.figures?.stdev)), format: locale.percent },
    { head: "Sharpe", values: rows.map((row) => root(row.figures?.sharpe)), format: locale.decimal },
  ];
  return barTable(rows, columns, "own");
}
