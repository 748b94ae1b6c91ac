import { moments, type Numbers } from "../statistics.ts";

/** One series under the single-index model, per period. */
export interface Estimate {
  mean: number;
  variance: number;
  alpha: number;
  beta: number;
  residualVariance: number;
}

/**
 * @example estimate([0.04, -0.02, 0.01], [0.02, -0.01, 0.02]).beta // 1.5
 */
export function estimate(returns: Numbers, market: Numbers): Estimate {
  const {
    meanX: average,
    meanY: marketMean,
    varianceX: variance,
    varianceY: marketVariance,
    covariance,
  } = moments(returns, market);
  if (!(marketVariance > 0)) throw new RangeError("estimate needs a market that varies");
  const beta = covariance / marketVariance;
  return {
    mean: average,
    variance,
    alpha: average - beta * marketMean,
    beta,
    residualVariance: Math.max(0, variance - beta * beta * marketVariance),
  };
}

/**
 * Blume's adjustment: betas drift towards 1.
 * @example blumeBeta(1.6) // 1.4
 */
export function blumeBeta(beta: number): number {
  return (2 * beta + 1) / 3;
}
