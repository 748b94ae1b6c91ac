import { type Numbers, ratio } from "../statistics.ts";
import { singleIndexRisk } from "./risk-model.ts";

export interface Security {
  mean: number;
  beta: number;
  residualVariance: number;
}

/**
 * The single-index model: cov(i, j) = βi·βj·marketVariance, plus the residual variance where i = j.
 * @example
 * const securities = [{ mean: 0.03, beta: 1, residualVariance: 0.004 }, { mean: 0.02, beta: 0.5, residualVariance: 0.004 }];
 * const model = { securities, marketVariance: 0.002, riskFree: 0.005 };
 */
export interface Model {
  securities: readonly Security[];
  marketVariance: number;
  riskFree: number;
}

/** Long-only weights that add up to 1, in the order of the model's securities. */
export interface Optimum {
  weights: number[];
  /** C: a stock is held when its excess return is above β·C. */
  cutoff: number;
}

export interface PortfolioFigures {
  mean: number;
  stdev: number;
  beta: number;
  sharpe: number | null;
  treynor: number | null;
  jensen: number;
}

/**
 * 1/σe². A series that is a multiple of the market has no residual, so the variance has a floor,
 * far below any real stock's.
 */
export function precision(security: Security, marketVariance: number): number {
  return 1 / Math.max(security.residualVariance, marketVariance * 1e-9);
}

/**
 * A portfolio's figures per period. Its risk is the single-index model's, unless another is given.
 * @example portfolioFigures(model, [0.5, 0.5], 0.01).stdev // 0.0559
 */
export function portfolioFigures(
  model: Model,
  weights: Numbers,
  marketMean: number,
  risk = singleIndexRisk(model),
): PortfolioFigures {
  let mean = 0;
  let beta = 0;
  model.securities.forEach((security, i) => {
    mean += weights[i] * security.mean;
    beta += weights[i] * security.beta;
  });
  const stdev = Math.sqrt(risk.variance(weights));
  const excess = mean - model.riskFree;
  const jensen = excess - beta * (marketMean - model.riskFree);
  return { mean, stdev, beta, sharpe: ratio(excess, stdev), treynor: ratio(excess, beta), jensen };
}
