import { PERIODS_PER_YEAR, toIso } from "../common/days.ts";
import { type Measures, measure } from "../core/measures/measures.ts";
import type { YearRange } from "../core/measures/year-range.ts";
import { weightedReturns } from "../core/returns.ts";
import { mean } from "../core/statistics.ts";
import { type Request, withOptions } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Sample } from "../sample/sample.ts";
import { type Panel, type Returns, requireMovement, takeSample } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { withMoreReturns } from "../sample/window.ts";
import { type Fit, fitRule, type Optimised } from "./fit.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import { ruleFindings, suggestWayOut } from "./rule-findings.ts";
import type { StockMeasures } from "./stock-measures.ts";
import { measureStocks } from "./stock-measures.ts";
import { checkWork, needsOfPairs } from "./workload.ts";
import { rangeNote, rangeOfWeights } from "./year-ahead.ts";

const FEWEST_IN_A_REGIME = 6;

export interface Regime extends Optimised {
  observations: number;
  /** The sample dates in this regime. */
  dates: string[];
  riskFree: number;
  market: Measures;
  stocks: Record<string, StockMeasures>;
  /** How these weights did in the other regime's periods. */
  inOtherRegime: Measures | null;
  /** From the risk of these weights over the whole period, since nobody knows the next regime. */
  range: YearRange | null;
}

export interface RegimeResult extends BaseResult {
  /** A period is bullish when the market's return is above this. */
  threshold: number;
  bull: Regime;
  bear: Regime;
}

export interface RegimeOutcome extends Outcome<RegimeResult> {
  panel: Panel;
  fits: { bull: Fit; bear: Fit };
}

function subset(panel: Panel, keep: (period: number) => boolean): Returns & { dates: string[] } {
  const pick = (values: Float64Array) => values.filter((_, i) => keep(i));
  return {
    symbols: panel.symbols,
    sectorOf: panel.sectorOf,
    returns: panel.returns.map(pick),
    market: pick(panel.market),
    riskFree: mean(pick(panel.rates)) / PERIODS_PER_YEAR[panel.frequency],
    dates: [...panel.days.subarray(1).filter((_, i) => keep(i))].map(toIso),
  };
}

function describe(
  sample: Sample,
  own: Returns & { dates: string[] },
  other: Returns,
  { weights, optimised }: Fit,
): Regime {
  return {
    observations: own.market.length,
    dates: own.dates,
    riskFree: own.riskFree,
    market: measure(own.market, own.market, own.riskFree),
    stocks: measureStocks(own),
    ...optimised,
    range: rangeOfWeights(sample, optimised.weights),
    inOtherRegime: weights && measure(weightedReturns(weights, other.returns), other.market, other.riskFree),
  };
}

/** What was best in bullish and in bearish periods? */
export async function regime(request: Request, context: StudyContext): Promise<RegimeOutcome> {
  const sample = await takeSample(request, context, needsOfPairs(request, context.market));
  const { panel, scope } = sample;
  const average = mean(panel.market);
  const threshold = request.options.split === "zero" ? 0 : average;
  const bull = subset(panel, (i) => panel.market[i] > threshold);
  const bear = subset(panel, (i) => panel.market[i] <= threshold);

  if (Math.min(bull.market.length, bear.market.length) < FEWEST_IN_A_REGIME) {
    const ways = withMoreReturns(scope, panel.frequency, 3 * panel.market.length);
    const aboveMean = panel.market.filter((value) => value > average).length;
    if (Math.min(aboveMean, panel.market.length - aboveMean) >= FEWEST_IN_A_REGIME)
      ways.push(withOptions(request, { split: undefined }));
    const values = { bull: bull.market.length, bear: bear.market.length, least: FEWEST_IN_A_REGIME };
    throw new RequestProblem("regime-too-few", values, ways);
  }
  for (const { market } of [bull, bear]) requireMovement(market);

  checkWork(scope, [[panel, request.options]], 2);
  const fits = { bull: fitRule(bull, request.options), bear: fitRule(bear, request.options) };
  const fields = {
    threshold,
    bull: describe(sample, bull, bear, fits.bull),
    bear: describe(sample, bear, bull, fits.bear),
  };
  const shown = Object.values(fits).flatMap(({ optimised }) => Object.keys(optimised.weights));
  const findings = [
    Object.values(fits).map((fit) => suggestWayOut(fit, sample)),
    ruleFindings(sample, request.options, [fits.bull.optimised, fits.bear.optimised]),
    shown.length > 0 && rangeNote(request.options),
  ];
  return { ...outcomeOf(sample, fields, findings, { shown }), fits };
}
