import { toIso } from "../common/days.ts";
import { type Measures, measure } from "../core/measures/measures.ts";
import { weightedReturns } from "../core/returns.ts";
import { sum } from "../core/statistics.ts";
import type { Request } from "../request/request.ts";
import { note, warn } from "../sample/findings.ts";
import { latestCloses } from "../sample/later-prices.ts";
import { type Panel, takeSample } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { type Fit, fitRule, heldWeights, type Optimised, ruleNotes, suggestWorkingCap } from "./fit.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import type { StockMeasures } from "./stock-measures.ts";
import { measureStocks } from "./stock-measures.ts";

export interface PortfolioResult extends BaseResult {
  stocks: Record<string, StockMeasures>;
  weights: Record<string, number>;
  measures: Measures;
  /** `measures` here are of the optimum's own returns, so that they compare like for like. */
  optimum: Optimised & { measures: Measures | null };
  /** For holdings given in lots: what they are worth. */
  valuation?: { date: string; value: number };
}

export interface PortfolioOutcome extends Outcome<PortfolioResult> {
  panel: Panel;
  fit: Fit;
}

/** How did my own holdings do, beside the optimum of the same stocks? */
export async function portfolio(request: Request, context: StudyContext): Promise<PortfolioOutcome> {
  const { unit, amounts } = request.holdings ?? { unit: "percent", amounts: {} };
  const inLots = unit === "lots";
  const sample = await takeSample(request, context, { monthsAfter: inLots ? Number.POSITIVE_INFINITY : 0 });
  const { panel, scope } = sample;

  const latest = inLots ? latestCloses(sample, panel.symbols) : undefined;
  const values = panel.symbols.map(
    (symbol, i) => amounts[symbol] * (latest ? latest.closes[i] * scope.market.exchange.sharesPerLot : 1),
  );
  const total = sum(values);
  const weights = values.map((value) => value / total);

  const fit = fitRule(panel, request.options);
  const findings = [
    latest?.findings,
    panel.symbols.length < Object.keys(amounts).length && warn("warn-rescaled"),
    note("note-constant-weights"),
    suggestWorkingCap(fit, request),
    ruleNotes(request.options),
  ];
  const measuresOf = (held: number[]) => measure(weightedReturns(held, panel.returns), panel.market, panel.riskFree);
  const fields = {
    stocks: measureStocks(panel),
    weights: heldWeights(panel.symbols, weights),
    measures: measuresOf(weights),
    optimum: { ...fit.optimised, measures: fit.weights && measuresOf(fit.weights) },
    valuation: latest && { date: toIso(latest.day), value: total },
  };
  return { ...outcomeOf(sample, fields, findings), fit };
}
