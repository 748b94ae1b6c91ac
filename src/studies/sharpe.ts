import { jensenPValue } from "../core/measures/significance.ts";
import type { Request } from "../request/request.ts";
import { namedSymbols } from "../request/request.ts";
import { type Panel, takeSample } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf, overWindow } from "./result.ts";
import type { StockMeasures } from "./stock-measures.ts";
import { measureStocks } from "./stock-measures.ts";

const LEADERS = 5;

export interface SharpeResult extends BaseResult {
  stocks: Record<string, StockMeasures & { jensenP: number | null }>;
  rankedBy: "sharpe" | "treynor" | "jensen";
  /** Best first. By Treynor, those with an unreliable one come last, unranked. */
  ranking: string[];
}

export interface SharpeOutcome extends Outcome<SharpeResult> {
  panel: Panel;
}

/** How did these stocks do for their risk? */
export async function rankStocks(
  request: Request,
  context: StudyContext,
  rankedBy: SharpeResult["rankedBy"],
): Promise<SharpeOutcome> {
  const sample = await takeSample(request, context, { ownLife: true });
  const { panel } = sample;
  const stocks: SharpeResult["stocks"] = {};
  for (const [symbol, measures] of Object.entries(measureStocks(panel))) {
    const { jensenT } = measures;
    stocks[symbol] = { ...measures, jensenP: jensenT === null ? null : jensenPValue(jensenT, panel.market.length) };
  }

  const score = (symbol: string) =>
    (rankedBy === "treynor" && !stocks[symbol].treynorReliable ? null : stocks[symbol][rankedBy]) ?? -Number.MAX_VALUE;
  const ranking = panel.symbols.toSorted((a, b) => score(b) - score(a));
  // A stock that hardly trades looks calm, and so tends to lead a ranking.
  const traded = overWindow(sample, [...namedSymbols(request.sides[0]), ...ranking.slice(0, LEADERS)]);
  return outcomeOf(sample, { stocks, rankedBy, ranking }, [], { traded });
}
