import { type Model, type Optimum, precision } from "../risk/single-index.ts";
import { findRoot } from "./root.ts";

export const beatsRiskFree = ({ securities, riskFree }: Model) => securities.some(({ mean }) => mean > riskFree);

/** zi = max(0, ei − βi·C)/σei², scaled to add up to 1. Null when every z is zero. */
export function weightsAtCutoff({ securities, marketVariance, riskFree }: Model, cutoff: number): Optimum | null {
  const weights: number[] = [];
  let total = 0;
  for (const security of securities) {
    const margin = security.mean - riskFree - security.beta * cutoff;
    const z = margin > 0 ? margin * precision(security, marketVariance) : 0;
    weights.push(z);
    total += z;
  }
  if (!(total > 0)) return null;
  for (let i = 0; i < weights.length; i++) weights[i] /= total;
  return { weights, cutoff };
}

/**
 * The long-only weights with the highest Sharpe ratio, by Elton, Gruber and Padberg's cut-off.
 * Null when no mean beats the risk-free rate.
 *
 * C solves C = var(M)·Σ βi·zi(C). That is monotone and piecewise linear for betas of any sign,
 * where the textbook's ranking by excess return to beta holds for positive ones only.
 * @example optimalPortfolio(model) // { weights: [0.6, 0.4], cutoff: 0.01 }
 */
export function optimalPortfolio(model: Model): Optimum | null {
  const { securities, marketVariance, riskFree } = model;
  if (!beatsRiskFree(model)) return null;
  const cutoff = findRoot(
    (trial) => {
      let sumA = 0;
      let sumB = 0;
      for (const security of securities) {
        const excess = security.mean - riskFree;
        if (excess <= security.beta * trial) continue;
        const weight = security.beta * precision(security, marketVariance);
        sumA += excess * weight;
        sumB += security.beta * weight;
      }
      const slope = 1 + marketVariance * sumB;
      return [trial * slope - marketVariance * sumA, slope];
    },
    0,
    1,
    0,
  );
  return weightsAtCutoff(model, cutoff);
}
