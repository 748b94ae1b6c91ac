import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import { mean, type Numbers, sampleVariance } from "../statistics.ts";

export interface Normality {
  /** Kolmogorov-Smirnov's D. Null for a series that never varies. */
  ksDistance: number | null;
  /** Accurate below 0.1 only. */
  pValue: number | null;
  normal: boolean;
}

/** Dallal and Wilkinson's approximation (The American Statistician, 1986). */
function lillieforsPValue(distance: number, count: number): number {
  const n = Math.min(count, 100);
  const d = distance * (count / n) ** 0.49;
  const exponent =
    -7.01256 * d * d * (n + 2.78019) +
    2.99587 * d * Math.sqrt(n + 2.78019) -
    0.122119 +
    0.974598 / Math.sqrt(n) +
    1.67997 / n;
  return Math.min(1, Math.exp(exponent));
}

/**
 * Lilliefors' test at 5%: Kolmogorov-Smirnov, corrected for the mean and deviation being estimated.
 * @example lilliefors([1, 2, 3, 4, 100]).normal // false
 */
export function lilliefors(values: Numbers): Normality {
  const center = mean(values);
  const spread = Math.sqrt(sampleVariance(values));
  if (spread < 1e-14) return { ksDistance: null, pValue: null, normal: false };
  const sorted = Float64Array.from(values).sort();
  let distance = 0;
  for (let i = 0; i < sorted.length; i++) {
    const expected = normalCdf(sorted[i], center, spread);
    distance = Math.max(distance, (i + 1) / sorted.length - expected, expected - i / sorted.length);
  }
  const pValue = lillieforsPValue(distance, sorted.length);
  return { ksDistance: distance, pValue, normal: pValue > 0.05 };
}
