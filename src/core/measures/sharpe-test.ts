import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import type { Numbers } from "../statistics.ts";
import { moments, ratio } from "../statistics.ts";

/**
 * The chance of two Sharpe ratios at least this far apart by luck alone: Jobson and Korkie's two-sided test, with
 * Memmel's correction. Null if either series never varies.
 * @example sharpeDifferencePValue([0.03, -0.01, 0.02, 0.04], [0.01, -0.02, 0.02, 0], 0) // 0.141
 */
export function sharpeDifferencePValue(first: Numbers, second: Numbers, riskFree: number): number | null {
  const { meanX, meanY, varianceX, varianceY, covariance } = moments(first, second);
  const [a, b] = [ratio(meanX - riskFree, Math.sqrt(varianceX)), ratio(meanY - riskFree, Math.sqrt(varianceY))];
  if (a === null || b === null) return null;
  const rho = Math.min(1, covariance / Math.sqrt(varianceX * varianceY));
  const variance = (2 - 2 * rho + (a * a + b * b) / 2 - a * b * rho * rho) / first.length;
  // The same series twice leaves only rounding noise above and below the line.
  return Math.abs(a - b) < 1e-9 ? 1 : 2 * normalCdf(-Math.abs(a - b) / Math.sqrt(variance), 0, 1);
}

/**
 * Holm's adjustment for making several tests at once.
 * @example holmAdjusted([0.01, 0.04, 0.03]) // [0.03, 0.06, 0.06]
 */
export function holmAdjusted(pValues: readonly number[]): number[] {
  const sorted = [...pValues].sort((a, b) => a - b);
  return pValues.map((p) =>
    Math.min(1, Math.max(...sorted.map((other, rank) => (other <= p ? other * (sorted.length - rank) : 0)))),
  );
}
