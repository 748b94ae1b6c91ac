import { type Measures, measure } from "../core/measures/measures.ts";
import type { YearRange } from "../core/measures/year-range.ts";
import { weightedReturns } from "../core/returns.ts";
import type { Request } from "../request/request.ts";
import { note } from "../sample/findings.ts";
import type { Panel } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { type Fit, fitRule, heldWeights, type Optimised } from "./fit.ts";
import type { Valuation } from "./own-weights.ts";
import { takeOwnWeights } from "./own-weights.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import { ruleFindings, suggestWayOut } from "./rule-findings.ts";
import type { StockMeasures } from "./stock-measures.ts";
import { measureStocks } from "./stock-measures.ts";
import { checkWork, needsOfPairs } from "./workload.ts";
import { rangeNote, rangeOfWeights } from "./year-ahead.ts";

export interface PortfolioResult extends BaseResult {
  stocks: Record<string, StockMeasures>;
  weights: Record<string, number>;
  measures: Measures;
  range: YearRange | null;
  /** `measures` here are of the optimum's own returns, so that they compare like for like. */
  optimum: Optimised & { measures: Measures | null; range: YearRange | null };
  valuation?: Valuation;
}

export interface PortfolioOutcome extends Outcome<PortfolioResult> {
  panel: Panel;
  fit: Fit;
}

/** How did my own holdings do, beside the optimum of the same stocks? */
export async function portfolio(request: Request, context: StudyContext): Promise<PortfolioOutcome> {
  const { sample, weights, valuation, later, ...own } = await takeOwnWeights(
    request,
    context,
    needsOfPairs(request, context.market),
  );
  const { panel } = sample;
  checkWork(sample.scope, [[panel, request.options]]);
  const fit = fitRule(panel, request.options);
  const findings = [
    own.findings,
    note("note-constant-weights"),
    suggestWayOut(fit, sample),
    ruleFindings(sample, request.options, [fit.optimised]),
    rangeNote(request.options),
  ];
  const measuresOf = (held: number[]) => measure(weightedReturns(held, panel.returns), panel.market, panel.riskFree);
  const fields = {
    stocks: measureStocks(panel),
    weights: heldWeights(panel.symbols, weights),
    measures: measuresOf(weights),
    range: rangeOfWeights(sample, heldWeights(panel.symbols, weights)),
    optimum: {
      ...fit.optimised,
      measures: fit.weights && measuresOf(fit.weights),
      range: rangeOfWeights(sample, fit.optimised.weights),
    },
    valuation,
  };
  return { ...outcomeOf(sample, fields, findings, { later }), fit };
}
