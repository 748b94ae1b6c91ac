import { sum } from "../../../core/statistics.ts";
import type { Locale } from "../../locale.ts";
import type { Strip } from "../drawing/frame.ts";
import { COLOUR } from "../drawing/theme.ts";
import { type BarRow, barTable } from "../plots/bars.ts";

export interface Holdings {
  head?: string;
  colour: string;
  weights: Record<string, number>;
}

const MOST_ROWS = 16;

/** Portfolios side by side, a row for each stock. A long one shows the largest holdings and the rest as one. */
export function weightBars(
  portfolios: readonly Holdings[],
  locale: Locale,
  scales: "shared" | "own" = "shared",
): Strip {
  const largestFirst = portfolios.map(({ weights }) => Object.keys(weights).sort((a, b) => weights[b] - weights[a]));
  const symbols = [...new Set(largestFirst.flat())];
  // By rank rather than by weight, so that a concentrated portfolio does not crowd out a spread one.
  const bestRank = (symbol: string) =>
    Math.min(...largestFirst.map((own) => own.indexOf(symbol)).filter((i) => i >= 0));
  const cut = symbols.length > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS;
  const rest = symbols.toSorted((a, b) => bestRank(a) - bestRank(b)).slice(cut);
  const shown = symbols.filter((symbol) => !rest.includes(symbol));

  const rows: BarRow[] = shown.map((name) => ({ name }));
  if (rest.length > 0) {
    rows.push({ name: locale.text("chart-the-rest", { count: rest.length }), colour: COLOUR.grey, remainder: true });
  }
  const groups = [...shown.map((symbol) => [symbol]), rest].slice(0, rows.length);
  const columns = portfolios.map(({ head, colour, weights }) => ({
    head,
    colour,
    values: groups.map((group) => sum(group.map((symbol) => weights[symbol] ?? 0)) || null),
    format: (weight: number | null) => locale.percent(weight),
  }));
  return barTable(rows, columns, scales);
}
