import { weightedReturns } from "../returns.ts";
import type { Numbers } from "../statistics.ts";
import { mean, ratio, sampleCovariance, sampleVariance } from "../statistics.ts";

/**
 * Each holding's share of the portfolio's sample variance. They add up to 1, and a hedge's is negative. Null if it has none.
 * @example riskShares([0.5, 0.5], [[1, 2, 3], [2, 4, 9]]) // [0.214, 0.786]
 */
export function riskShares(weights: readonly number[], returns: readonly Numbers[]): number[] | null {
  const portfolio = weightedReturns(weights, returns);
  const variance = sampleVariance(portfolio);
  return variance > 1e-20 ? returns.map((own, i) => (weights[i] * sampleCovariance(own, portfolio)) / variance) : null;
}

/**
 * How far a series strays from the market, and its mean lead for that.
 * @example tracking([0.03, 0.01, 0.02], [0.01, 0.01, 0.01]) // { trackingError: 0.01, informationRatio: 1 }
 */
export function tracking(
  returns: Numbers,
  market: Numbers,
): { trackingError: number; informationRatio: number | null } {
  const leads = Float64Array.from(returns, (value, t) => value - market[t]);
  const trackingError = Math.sqrt(sampleVariance(leads));
  return { trackingError, informationRatio: ratio(mean(leads), trackingError) };
}
