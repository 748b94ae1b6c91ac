import { toIso } from "../common/days.ts";
import type { Measures } from "../core/measures/measures.ts";
import { measure } from "../core/measures/measures.ts";
import { riskShares, tracking } from "../core/measures/risk-shares.ts";
import type { TailRisk } from "../core/measures/tail-risk.ts";
import { tailRisk } from "../core/measures/tail-risk.ts";
import type { YearRange } from "../core/measures/year-range.ts";
import { weightedReturns } from "../core/returns.ts";
import { correlationMatrix } from "../core/risk/covariance.ts";
import type { Request } from "../request/request.ts";
import { note, suggest, warn } from "../sample/findings.ts";
import type { Panel } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { withMoreReturns } from "../sample/window.ts";
import { heldWeights } from "./fit.ts";
import type { Valuation } from "./own-weights.ts";
import { takeOwnWeights } from "./own-weights.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import { needsOfPairs } from "./workload.ts";
import { rangeNote, rangeOfWeights } from "./year-ahead.ts";

const DEFAULT_LEVEL = 0.95;
/** With fewer returns than this beyond the value at risk, the historical figures are little more than the worst of them. */
const FEWEST_IN_TAIL = 5;

export interface RiskResult extends BaseResult {
  weights: Record<string, number>;
  measures: Measures;
  level: number;
  tail: TailRisk;
  /** The period with the lowest return. */
  worst: { date: string; change: number };
  trackingError: number;
  informationRatio: number | null;
  riskShares: Record<string, number | null>;
  correlations: Record<string, Record<string, number>>;
  range: YearRange | null;
  valuation?: Valuation;
  /** What the measured holdings are worth, from their lots or from `capital=`, and the tail in that money. */
  value?: number;
  losses?: TailRisk;
}

export interface RiskOutcome extends Outcome<RiskResult> {
  panel: Panel;
}

/** How much did these holdings lose in a bad period, and where did the risk come from? */
export async function risk(request: Request, context: StudyContext): Promise<RiskOutcome> {
  const { level = DEFAULT_LEVEL, capital } = request.options;
  const needs = needsOfPairs(request, context.market, true);
  const { sample, weights, valuation, later, ...own } = await takeOwnWeights(request, context, needs);
  const { panel, scope } = sample;
  const { symbols } = panel;
  needs.admit?.(symbols.length);
  const bySymbol = <Value>(values: ArrayLike<Value>) =>
    Object.fromEntries(symbols.map((symbol, i) => [symbol, values[i]]));
  const returns = weightedReturns(weights, panel.returns);
  const tail = tailRisk(returns, level);
  const worst = returns.reduce((at, change, t) => (change < returns[at] ? t : at), 0);
  const value = own.value ?? capital;
  const held = heldWeights(symbols, weights);
  const fields = {
    weights: held,
    measures: measure(returns, panel.market, panel.riskFree),
    level,
    tail,
    worst: { date: toIso(panel.days[worst + 1]), change: returns[worst] },
    ...tracking(returns, panel.market),
    riskShares: bySymbol<number | null>(riskShares(weights, panel.returns) ?? symbols.map(() => null)),
    correlations: bySymbol(correlationMatrix(panel.returns).map(bySymbol)),
    range: rangeOfWeights(sample, held),
    valuation,
    value,
    losses:
      value === undefined
        ? undefined
        : (Object.fromEntries(Object.entries(tail).map(([name, loss]) => [name, loss * value])) as unknown as TailRisk),
  };

  const needed = Math.ceil(FEWEST_IN_TAIL / (1 - level) - 1e-6);
  const [more] = returns.length < needed ? withMoreReturns(scope, panel.frequency, needed) : [];
  const findings = [
    own.findings,
    returns.length < needed &&
      warn("warn-thin-tail", { returns: returns.length, count: Math.ceil((1 - level) * returns.length - 1e-6) }),
    more && suggest(more, "offer-more-returns"),
    own.value !== undefined && capital !== undefined && warn("warn-capital-unused"),
    note(request.holdings ? "note-risk-weights" : "note-risk-equal"),
    note("note-tail"),
    rangeNote(request.options),
  ];
  return outcomeOf(sample, fields, findings, { later });
}
