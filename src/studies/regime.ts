import { PERIODS_PER_YEAR, toIso } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { type Measures, measure } from "../core/measures.ts";
import { weightedReturns } from "../core/returns.ts";
import { mean } from "../core/statistics.ts";
import { type Request, withOptions } from "../request/request.ts";
import { noteModel } from "./optimal.ts";
import type { Basis } from "./steps/basis.ts";
import { offer, type StudyContext } from "./steps/context.ts";
import { type Fit, fitModel, measureStocks, type Optimised, offerWorkingCap, type StockMeasures } from "./steps/fit.ts";
import { type Panel, type Returns, requireMovement, takeSample } from "./steps/sample.ts";
import { openScope } from "./steps/scope.ts";
import { withMoreReturns } from "./steps/window.ts";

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
}

export interface RegimeResult extends Basis {
  /** A period is bullish when the market's return is above this. */
  threshold: number;
  bull: Regime;
  bear: Regime;
}

export interface RegimeOutcome {
  request: Request;
  result: RegimeResult;
  panel: Panel;
  fits: { bull: Fit; bear: Fit };
}

function subset(panel: Panel, keep: (period: number) => boolean): Returns & { dates: string[] } {
  const pick = (values: Float64Array) => values.filter((_, i) => keep(i));
  return {
    symbols: panel.symbols,
    returns: panel.returns.map(pick),
    market: pick(panel.market),
    riskFree: mean(pick(panel.rates)) / PERIODS_PER_YEAR[panel.frequency],
    dates: [...panel.days.subarray(1).filter((_, i) => keep(i))].map(toIso),
  };
}

function describe(own: Returns & { dates: string[] }, other: Returns, { optimum, optimised }: Fit): Regime {
  return {
    observations: own.market.length,
    dates: own.dates,
    riskFree: own.riskFree,
    market: measure(own.market, own.market, own.riskFree),
    stocks: measureStocks(own),
    ...optimised,
    inOtherRegime: optimum && measure(weightedReturns(optimum.weights, other.returns), other.market, other.riskFree),
  };
}

/** What was best in bullish and in bearish periods? */
export async function regime(request: Request, context: StudyContext): Promise<RegimeOutcome> {
  const sample = await takeSample(await openScope(request, context));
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
    throw new Problem("regime-too-few", values, { offers: ways.map((way) => offer(way)) });
  }
  for (const { market } of [bull, bear]) requireMovement(market);

  const fits = { bull: fitModel(bull, request.options), bear: fitModel(bear, request.options) };
  for (const found of Object.values(fits)) offerWorkingCap(found, request, scope.remarks);
  noteModel(sample);
  const result = {
    ...sample.basis,
    threshold,
    bull: describe(bull, bear, fits.bull),
    bear: describe(bear, bull, fits.bear),
  };
  return { request: sample.request, result, panel, fits };
}
