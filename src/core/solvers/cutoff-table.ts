import { type Model, precision } from "../risk/single-index.ts";
import { ratio } from "../statistics.ts";
import { paperCutoffRate } from "./paper.ts";

export interface CutoffRow {
  /** The security's position in the model. */
  index: number;
  /** Excess return to beta. Null at a beta of zero. */
  erb: number | null;
  /** Null for a stock outside the running sums. */
  ci: number | null;
  z: number;
}

/**
 * The worked table behind a cut-off. Held stocks come first, so one line divides it. Those held with β ≤ 0 lead,
 * since ERB cannot rank them; positive betas follow by falling ERB, as in the textbook; the other β ≤ 0 close it.
 * With the exact method, the last held row's Ci is C*.
 * @example cutoffTable(model, optimalPortfolio(model).cutoff).map((row) => row.erb) // [0.03, 0.025]
 */
export function cutoffTable(model: Model, cutoff: number, method: "exact" | "paper" = "exact"): CutoffRow[] {
  const { securities, marketVariance, riskFree } = model;
  const rows = securities.map((security, index) => {
    const excess = security.mean - riskFree;
    const takesPart = method === "exact" || security.beta > 0;
    const z = takesPart ? Math.max(0, excess - security.beta * cutoff) * precision(security, marketVariance) : 0;
    const erb = ratio(excess, security.beta);
    const band = security.beta > 0 && erb !== null ? 1 : z > 0 ? 0 : 2;
    return { index, security, excess, erb, z, band };
  });
  rows.sort((a, b) => a.band - b.band || (a.band === 1 ? (b.erb ?? 0) - (a.erb ?? 0) : b.excess - a.excess));

  let sumA = 0;
  let sumB = 0;
  return rows.map(({ index, security, excess, erb, z, band }) => {
    if (band === 2) return { index, erb, ci: null, z };
    if (method === "paper") return { index, erb, ci: paperCutoffRate(security, model), z };
    const weight = security.beta * precision(security, marketVariance);
    sumA += excess * weight;
    sumB += security.beta * weight;
    return { index, erb, ci: (marketVariance * sumA) / (1 + marketVariance * sumB), z };
  });
}
