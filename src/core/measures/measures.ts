import { estimate } from "../risk/estimate.ts";
import { moments, type Numbers, ratio } from "../statistics.ts";

/** One series against the market, per period and as fractions. An undefined figure is null. */
export interface Measures {
  mean: number;
  stdev: number;
  alpha: number;
  beta: number;
  residualVariance: number;
  sharpe: number | null;
  treynor: number | null;
  jensen: number;
  differential: number;
  m2: number | null;
  sortino: number | null;
  jensenT: number | null;
  sharpeLow: number | null;
  sharpeHigh: number | null;
  /** The largest fall from a peak, as a positive fraction. */
  maxDrawdown: number;
  totalReturn: number;
}

/** Dividing by a beta of 0.1 or less says little, so such a Treynor index is flagged and not ranked. */
export function isTreynorReliable({ beta }: { beta: number }): boolean {
  return beta > 0.1;
}

const TWO_SIDED_95 = 1.959964;

/**
 * @example measure([0.04, -0.02, 0.01], [0.02, -0.01, 0.02], 0.004).sharpe // 0.2
 */
export function measure(returns: Numbers, market: Numbers, riskFree: number): Measures {
  const count = returns.length;
  const { mean: average, variance, alpha, beta, residualVariance } = estimate(returns, market);
  const stdev = Math.sqrt(variance);
  const excess = average - riskFree;
  const { meanX: marketMean, varianceX: marketVariance } = moments(market, market);
  const marketExcess = marketMean - riskFree;
  const marketStdev = Math.sqrt(marketVariance);

  const sharpe = ratio(excess, stdev);
  const margin = TWO_SIDED_95 * Math.sqrt((1 + (sharpe ?? 0) ** 2 / 2) / count);
  const jensen = excess - beta * marketExcess;
  const errorVariance = (residualVariance * (count - 1)) / (count - 2);
  const jensenError = Math.sqrt(errorVariance * (1 / count + marketExcess ** 2 / ((count - 1) * marketVariance)));
  const fitsExactly = count <= 2 || residualVariance <= variance * 1e-12;

  let shortfall = 0;
  let value = 1;
  let peak = 1;
  let maxDrawdown = 0;
  for (let i = 0; i < count; i++) {
    shortfall += Math.min(returns[i] - riskFree, 0) ** 2;
    value *= 1 + returns[i];
    peak = Math.max(peak, value);
    maxDrawdown = Math.max(maxDrawdown, 1 - value / peak);
  }

  return {
    mean: average,
    stdev,
    alpha,
    beta,
    residualVariance,
    sharpe,
    treynor: ratio(excess, beta),
    jensen,
    differential: excess - (stdev / marketStdev) * marketExcess,
    m2: sharpe === null ? null : riskFree + sharpe * marketStdev,
    sortino: ratio(excess, Math.sqrt(shortfall / count)),
    jensenT: fitsExactly ? null : ratio(jensen, jensenError),
    sharpeLow: sharpe === null ? null : sharpe - margin,
    sharpeHigh: sharpe === null ? null : sharpe + margin,
    maxDrawdown,
    totalReturn: value - 1,
  };
}
