import type { Numbers } from "./statistics.ts";

/**
 * One fewer than the prices.
 * @example simpleReturns([100, 110, 99]) // [0.1, -0.1]
 */
export function simpleReturns(prices: Numbers): Float64Array {
  const returns = new Float64Array(prices.length - 1);
  for (let i = 0; i < returns.length; i++) returns[i] = prices[i + 1] / prices[i] - 1;
  return returns;
}

/**
 * The returns of a portfolio that is brought back to `weights` every period.
 * @example weightedReturns([0.5, 0.5], [[0.1, 0], [0.3, -0.1]]) // [0.2, -0.05]
 */
export function weightedReturns(weights: Numbers, returns: readonly Numbers[]): Float64Array {
  const combined = new Float64Array(returns[0].length);
  for (let stock = 0; stock < weights.length; stock++) {
    if (weights[stock] === 0) continue;
    for (let i = 0; i < combined.length; i++) combined[i] += weights[stock] * returns[stock][i];
  }
  return combined;
}

/** What 1 grows to: one more than the returns, starting at 1. */
export function growth(returns: Numbers): number[] {
  const values = [1];
  for (let i = 0; i < returns.length; i++) values.push(values[i] * (1 + returns[i]));
  return values;
}

export function compoundAnnualReturn(totalReturn: number, years: number): number {
  return (1 + totalReturn) ** (1 / years) - 1;
}
