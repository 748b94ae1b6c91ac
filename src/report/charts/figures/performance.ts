import type { Frequency } from "../../../common/days.ts";
import type { PortfolioFigures } from "../../../core/model.ts";
import type { Writer } from "../../language.ts";
import { perYear } from "../../yearly.ts";
import type { Block } from "../drawing/frame.ts";
import { type BarColumn, type BarRow, barTable } from "../plots/bars.ts";

export interface Performer extends BarRow {
  figures: Pick<PortfolioFigures, "mean" | "stdev" | "sharpe"> | null;
}

/** Return, risk and Sharpe per year, a row for each portfolio. */
export function performanceBars(rows: readonly Performer[], frequency: Frequency, writer: Writer): Block {
  const { rate, root } = perYear(frequency);
  const columns: BarColumn[] = [
    { head: writer.text("chart-return"), values: rows.map((row) => rate(row.figures?.mean)), format: writer.percent },
    { head: writer.text("chart-risk"), values: rows.map((row) => root(row.figures?.stdev)), format: writer.percent },
    { head: "Sharpe", values: rows.map((row) => root(row.figures?.sharpe)), format: writer.decimal },
  ];
  return barTable(rows, columns, "own");
}
