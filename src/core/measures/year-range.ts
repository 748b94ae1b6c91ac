/** Total returns over twelve months. One year in ten is expected below `low`, and one in ten above `high`. */
export interface YearRange {
  low: number;
  high: number;
}

export const DEFAULT_PREMIUM = 0.07;
/** Near IHSG's long-run risk, because an optimiser fits risk too low. */
export const LEAST_YEARLY_RISK = 0.15;
const NINETIETH_PERCENTILE = 1.2815516;

/**
 * An 80% range for the coming year, from a portfolio's yearly risk and its beta. Its past mean plays no part, since
 * that says next to nothing of the next year. `riskFree` and `premium` are yearly.
 * @example yearRange({ stdev: 0.25, beta: 1 }, 0.06) // { low: -0.199, high: 0.521 }
 */
export function yearRange(
  { stdev, beta }: { stdev: number; beta: number },
  riskFree: number,
  premium = DEFAULT_PREMIUM,
): YearRange {
  const risk = Math.max(stdev, LEAST_YEARLY_RISK);
  const centre = riskFree + beta * premium - risk ** 2 / 2;
  return {
    low: Math.expm1(centre - NINETIETH_PERCENTILE * risk),
    high: Math.expm1(centre + NINETIETH_PERCENTILE * risk),
  };
}
