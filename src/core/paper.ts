import { weightsAtCutoff } from "./cutoff.ts";
import { type Model, type Optimum, precision, type Security } from "./model.ts";

/** The papers' σei²: var(R) plus β²·var(M), where the model has minus. */
export function paperResidualVariance(variance: number, beta: number, marketVariance: number): number {
  return variance + beta * beta * marketVariance;
}

/** The papers' Ci: each stock alone, where the textbook accumulates down the ranking. */
export function paperCutoffRate(security: Security, { marketVariance, riskFree }: Model): number {
  const weight = marketVariance * security.beta * precision(security, marketVariance);
  return ((security.mean - riskFree) * weight) / (1 + security.beta * weight);
}

/**
 * The variant of the cut-off that many Indonesian papers use, which is not optimal: C* is the largest Ci, and only
 * positive betas take part. The model's residual variances should come from `paperResidualVariance`.
 */
export function paperPortfolio(model: Model): Optimum | null {
  const takingPart = model.securities.filter((security) => security.beta > 0);
  if (!takingPart.some((security) => security.mean > model.riskFree)) return null;
  const cutoff = Math.max(...takingPart.map((security) => paperCutoffRate(security, model)));
  const leftOut = { mean: model.riskFree, beta: 0, residualVariance: 1 };
  const securities = model.securities.map((security) => (security.beta > 0 ? security : leftOut));
  return weightsAtCutoff({ ...model, securities }, cutoff);
}
