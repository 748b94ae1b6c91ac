import type { Numbers } from "../statistics.ts";
import { mean, sampleVariance } from "../statistics.ts";
import type { Estimate } from "./estimate.ts";
import { blumeBeta, estimate } from "./estimate.ts";
import type { RiskModel } from "./risk-model.ts";
import type { Model } from "./single-index.ts";
import { singleIndexRisk } from "./single-index.ts";

/** Returns on common dates. */
export interface ReturnSeries {
  /** One array for each stock. */
  returns: readonly Numbers[];
  market: Numbers;
  /** Per period. */
  riskFree: number;
}

/** All that a rule may know of the stocks. */
export interface Estimates extends Model {
  /** `rawBeta` is the regression's, where `beta` may have been adjusted. */
  securities: readonly (Estimate & { rawBeta: number })[];
  marketMean: number;
  risk: RiskModel;
}

export function estimateAll({ returns, market, riskFree }: ReturnSeries, { blume = false } = {}): Estimates {
  const securities = returns.map((series) => {
    const own = estimate(series, market);
    return { ...own, rawBeta: own.beta, beta: blume ? blumeBeta(own.beta) : own.beta };
  });
  const model = { securities, marketVariance: sampleVariance(market), riskFree };
  return { ...model, marketMean: mean(market), risk: singleIndexRisk(model) };
}

/** The estimates of some of the stocks, which stay as they are. */
export function estimatesAmong(whole: Estimates, positions: readonly number[]): Estimates {
  return { ...whole, securities: positions.map((i) => whole.securities[i]), risk: whole.risk.among(positions) };
}
