import type { Measures } from "../../../core/measures/measures.ts";
import type { PortfolioFigures } from "../../../core/risk/single-index.ts";
import type { BaseResult } from "../../../studies/result.ts";
import type { SharpeResult } from "../../../studies/sharpe.ts";
import type { Locale } from "../../locale.ts";
import { SERIES_COLOURS } from "../drawing/theme.ts";

/** Any result that measures its stocks, with or without a ranking or a portfolio of them. */
export interface Measured extends BaseResult, Partial<Pick<SharpeResult, "ranking" | "rankedBy">> {
  stocks: Record<string, Measures>;
  weights?: Record<string, number>;
  portfolio?: PortfolioFigures | null;
}

const INDEX_NAMES = { sharpe: "Sharpe", treynor: "Treynor", jensen: "Jensen" };

/** As many of the best stocks as there are colours, by the result's ranking or else by Sharpe. A label if that is not all. */
export function leadersOf(result: Measured, locale: Locale): { leaders: string[]; label?: string } {
  const sharpeOf = (symbol: string) => result.stocks[symbol].sharpe ?? -Number.MAX_VALUE;
  const ranking = result.ranking ?? Object.keys(result.stocks).sort((a, b) => sharpeOf(b) - sharpeOf(a));
  const stocks = ranking.filter((symbol) => symbol !== result.marketName);
  const leaders = stocks.slice(0, SERIES_COLOURS.length);
  if (leaders.length === stocks.length) return { leaders };
  const values = { count: leaders.length, total: stocks.length, index: INDEX_NAMES[result.rankedBy ?? "sharpe"] };
  return { leaders, label: locale.text("chart-best-only", values) };
}
