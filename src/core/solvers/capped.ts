import { type Model, type Optimum, portfolioFigures } from "../risk/single-index.ts";
import { optimalPortfolio } from "./cutoff.ts";
import { frontierSolver } from "./quadratic.ts";
import { findRoot } from "./root.ts";

export function capIsFeasible(count: number, cap: number): boolean {
  return count * cap >= 1 - 1e-12;
}

/** The highest excess return that weights of at most `cap` can have. */
export function bestCappedExcess({ securities, riskFree }: Model, cap: number): number {
  const means = Float64Array.from(securities, (security) => security.mean).sort();
  let left = 1;
  let excess = 0;
  for (let i = means.length - 1; i >= 0 && left > 0; i--) {
    excess += Math.min(cap, left) * (means[i] - riskFree);
    left -= cap;
  }
  return excess;
}

/**
 * The weights with the highest Sharpe ratio when none may exceed `cap`: the exact optimum, not a clip and rescale.
 * Null when the cap cannot be met, or when nothing within it beats the risk-free rate.
 * @example cappedPortfolio(model, 0.55).weights // [0.55, 0.45]
 */
export function cappedPortfolio(model: Model, cap: number): Optimum | null {
  const count = model.securities.length;
  const free = capIsFeasible(count, cap) ? optimalPortfolio(model) : null;
  if (free === null || free.weights.every((weight) => weight <= cap)) return free;
  if (!(bestCappedExcess(model, cap) > 0)) return null;

  if (count * cap <= 1 + 1e-12) {
    const weights = model.securities.map(() => 1 / count);
    const { mean, stdev, beta } = portfolioFigures(model, weights, 0);
    return { weights, cutoff: (model.marketVariance * beta * (mean - model.riskFree)) / stdev ** 2 };
  }

  // The Sharpe ratio peaks where the risk tolerance equals variance / excess return.
  const solve = frontierSolver(model, cap);
  const { mean, stdev } = portfolioFigures(model, free.weights, 0);
  const guess = stdev ** 2 / (mean - model.riskFree);
  const gap = (t: number) => {
    const { excess, variance, excessSlope } = solve(t);
    return [t * excess - variance, excess - t * excessSlope] as const;
  };
  const tolerance = findRoot(gap, guess, guess, stdev ** 2 * 1e-13, 0);
  const { weights, exposure } = solve(tolerance);
  return { weights: Array.from(weights), cutoff: exposure / tolerance };
}
