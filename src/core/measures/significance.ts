import studentCdf from "@stdlib/stats-base-dists-t-cdf";

/**
 * The chance of a Jensen's alpha at least this far from zero by luck alone (two-sided).
 * @example jensenPValue(2.1, 36) // 0.0432
 */
export function jensenPValue(jensenT: number, observations: number): number {
  return 2 * studentCdf(-Math.abs(jensenT), observations - 2);
}
