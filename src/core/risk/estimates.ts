import type { Numbers } from "../statistics.ts";
import { mean, sampleVariance } from "../statistics.ts";
import { constantCorrelationRisk, covarianceMatrix, shrunkRisk } from "./covariance.ts";
import type { Estimate } from "./estimate.ts";
import { blumeBeta, estimate } from "./estimate.ts";
import type { RiskModel } from "./risk-model.ts";
import { matrixRisk, singleIndexRisk } from "./risk-model.ts";
import type { Model } from "./single-index.ts";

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

export type ModelName = "index" | "correlation" | "markowitz" | "shrunk";

const RISK_MODELS: Record<ModelName, (series: ReturnSeries, index: Model) => RiskModel> = {
  index: (_, index) => singleIndexRisk(index),
  correlation: ({ returns }) => constantCorrelationRisk(returns),
  markowitz: ({ returns }) => matrixRisk(covarianceMatrix(returns)),
  shrunk: ({ returns, market }) => shrunkRisk(returns, market),
};

/**
 * Estimates the stocks under one of the risk models, ready for any rule.
 * @example
 * const series = { returns: [[0.04, -0.02, 0.01], [0.01, 0.03, 0.02]], market: [0.02, -0.01, 0.02], riskFree: 0.004 };
 * estimateAll(series, { model: "markowitz" }).risk.variances()
 * // [0.0009, 0.0001]
 */
export function estimateAll(
  series: ReturnSeries,
  { model = "index", blume = false }: { model?: ModelName; blume?: boolean } = {},
): Estimates {
  const { returns, market, riskFree } = series;
  const securities = returns.map((series) => {
    const own = estimate(series, market);
    return { ...own, rawBeta: own.beta, beta: blume ? blumeBeta(own.beta) : own.beta };
  });
  const index = { securities, marketVariance: sampleVariance(market), riskFree };
  return { ...index, marketMean: mean(market), risk: RISK_MODELS[model](series, index) };
}

/** The estimates of some of the stocks, which stay as they are. */
export function estimatesAmong(whole: Estimates, positions: readonly number[]): Estimates {
  return { ...whole, securities: positions.map((i) => whole.securities[i]), risk: whole.risk.among(positions) };
}
