import { type Numbers, ratio } from "./statistics.ts";

export interface Security {
  mean: number;
  beta: number;
  residualVariance: number;
}

/** The single-index model: cov(i, j) = βi·βj·marketVariance, plus the residual variance where i = j. */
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

export function portfolioFigures(model: Model, weights: Numbers, marketMean: number): PortfolioFigures {
  let mean = 0;
  let beta = 0;
  let residualVariance = 0;
  model.securities.forEach((security, i) => {
    mean += weights[i] * security.mean;
    beta += weights[i] * security.beta;
    residualVariance += weights[i] ** 2 * security.residualVariance;
  });
  const stdev = Math.sqrt(beta * beta * model.marketVariance + residualVariance);
  const excess = mean - model.riskFree;
  const jensen = excess - beta * (marketMean - model.riskFree);
  return { mean, stdev, beta, sharpe: ratio(excess, stdev), treynor: ratio(excess, beta), jensen };
}
