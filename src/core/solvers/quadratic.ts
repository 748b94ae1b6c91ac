import { type Model, precision } from "../risk/single-index.ts";
import { findRoot, type Tangent } from "./root.ts";

/** A point on the efficient frontier. */
export interface FrontierPoint {
  /** Shared between calls: copy it to keep it. */
  weights: Float64Array;
  excess: number;
  variance: number;
  /** How fast the excess return rises with the risk tolerance here. */
  excessSlope: number;
  /** c = var(M)·βp. */
  exposure: number;
}

/**
 * Returns a function that, for a risk tolerance t, minimises ½·variance − t·excess return over weights that add up
 * to 1 and lie between 0 and `cap`. Under a single index the solution is wi = clip((t·ei − βi·c + λ)/σei², 0, cap),
 * so it takes two nested one-dimensional searches and no matrix: λ makes the weights add up, and c = var(M)·βp.
 * Needs `cap` times the number of securities to be at least 1.
 */
export function frontierSolver(model: Model, cap: number): (tolerance: number) => FrontierPoint {
  const { securities, marketVariance, riskFree } = model;
  const count = securities.length;
  const excesses = new Float64Array(count);
  const betas = new Float64Array(count);
  const precisions = new Float64Array(count);
  const weights = new Float64Array(count);
  securities.forEach((security, i) => {
    excesses[i] = security.mean - riskFree;
    betas[i] = security.beta;
    precisions[i] = precision(security, marketVariance);
  });
  // Each search starts where the last one ended.
  let exposure = 0;
  let budgetPrice = 0;

  function fill(t: number, c: number, lambda: number): Tangent {
    let total = 0;
    let slope = 0;
    for (let i = 0; i < count; i++) {
      const wanted = (t * excesses[i] - betas[i] * c + lambda) * precisions[i];
      const weight = Math.min(cap, Math.max(0, wanted));
      if (weight === wanted) slope += precisions[i];
      weights[i] = weight;
      total += weight;
    }
    return [total - 1, slope];
  }

  /** The precision-weighted covariance of x and y over the weights at neither bound. */
  function freeCovariance(x: Float64Array, y: Float64Array): number {
    let total = 0;
    let sumX = 0;
    let sumY = 0;
    let sumXY = 0;
    for (let i = 0; i < count; i++) {
      if (weights[i] === 0 || weights[i] === cap) continue;
      total += precisions[i];
      sumX += precisions[i] * x[i];
      sumY += precisions[i] * y[i];
      sumXY += precisions[i] * x[i] * y[i];
    }
    return total === 0 ? 0 : sumXY - (sumX * sumY) / total;
  }

  function weighted(values: Float64Array): number {
    let total = 0;
    for (let i = 0; i < count; i++) total += weights[i] * values[i];
    return total;
  }

  return (t) => {
    let stiffness = 1;
    exposure = findRoot(
      (c) => {
        budgetPrice = findRoot((lambda) => fill(t, c, lambda), budgetPrice, marketVariance / 16, 1e-14);
        stiffness = 1 + marketVariance * freeCovariance(betas, betas);
        return [c - marketVariance * weighted(betas), stiffness];
      },
      exposure,
      marketVariance,
      marketVariance * 1e-13,
    );
    let variance = marketVariance * weighted(betas) ** 2;
    for (let i = 0; i < count; i++) variance += weights[i] ** 2 / precisions[i];
    const excessSlope =
      freeCovariance(excesses, excesses) - (marketVariance * freeCovariance(excesses, betas) ** 2) / stiffness;
    return { weights, excess: weighted(excesses), variance, excessSlope, exposure };
  };
}
