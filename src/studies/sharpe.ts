import { jensenPValue } from "../core/measures.ts";
import type { Request } from "../request/request.ts";
import type { Basis } from "./steps/basis.ts";
import type { StudyContext } from "./steps/context.ts";
import { measureStocks, type StockMeasures } from "./steps/fit.ts";
import { type Panel, takeSample } from "./steps/sample.ts";
import { openScope } from "./steps/scope.ts";

export interface SharpeResult extends Basis {
  stocks: Record<string, StockMeasures & { jensenP: number | null }>;
  rankedBy: "sharpe" | "treynor" | "jensen";
  /** Best first. By Treynor, those with an unreliable one come last, unranked. */
  ranking: string[];
}

export interface SharpeOutcome {
  request: Request;
  result: SharpeResult;
  panel: Panel;
}

/** How did these stocks do for their risk? */
export async function sharpe(request: Request, context: StudyContext): Promise<SharpeOutcome> {
  const sample = await takeSample(await openScope(request, context), { ownLife: true });
  const { panel, basis } = sample;
  const stocks: SharpeResult["stocks"] = {};
  for (const [symbol, measures] of Object.entries(measureStocks(panel))) {
    const { jensenT } = measures;
    stocks[symbol] = { ...measures, jensenP: jensenT === null ? null : jensenPValue(jensenT, panel.market.length) };
  }
  const rankedBy = request.command === "sharpe" || request.command === "jensen" ? request.command : "treynor";
  const score = (symbol: string) =>
    (rankedBy === "treynor" && !stocks[symbol].treynorReliable ? null : stocks[symbol][rankedBy]) ?? -Number.MAX_VALUE;
  const ranking = panel.symbols.toSorted((a, b) => score(b) - score(a));
  return { request: sample.request, result: { ...basis, stocks, rankedBy, ranking }, panel };
}
