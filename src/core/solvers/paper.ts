import { type Model, type Optimum, precision, type Security } from "../risk/single-index.ts";
import { weightsAtCutoff } from "../solvers/cutoff.ts";

/**
 * The papers' σei²: var(R) plus β²·var(M), where the model has minus.
 * @example paperResidualVariance(0.006, 1, 0.002) // 0.008
 */
export function paperResidualVariance(variance: number, beta: number, marketVariance: number): number {
  return variance + beta * beta * marketVariance;
}

/** The papers' Ci: each stock alone, where the textbook accumulates down the ranking. */
export function paperCutoffRate(security: Security, { marketVariance, riskFree }: Model): number {
  const weight = marketVariance * security.beta * precision(security, marketVariance);
  return ((security.mean - riskFree) * weight) / (1 + security.beta * weight);
}

/** The papers' C*: the largest Ci among the positive betas, or 0 if there are none. */
export function paperCutoff(model: Model): number {
  const rates = model.securities.filter(({ beta }) => beta > 0).map((security) => paperCutoffRate(security, model));
  return rates.length > 0 ? Math.max(...rates) : 0;
}

/**
 * The variant of the cut-off that many Indonesian papers use, which is not optimal: C* is the largest Ci, and only
 * positive betas take part. The model's residual variances should come from `paperResidualVariance`.
 * @example paperPortfolio(model).weights // [0.606, 0.394]
 */
export function paperPortfolio(model: Model): Optimum | null {
  if (!model.securities.some(({ beta, mean }) => beta > 0 && mean > model.riskFree)) return null;
  const leftOut = { mean: model.riskFree, beta: 0, residualVariance: 1 };
  const securities = model.securities.map((security) => (security.beta > 0 ? security : leftOut));
  return weightsAtCutoff({ ...model, securities }, paperCutoff(model));
}
