import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import { findRoot } from "../solvers/root.ts";
import type { Numbers } from "../statistics.ts";
import { mean, sampleVariance, sum } from "../statistics.ts";

/** Losses in one period, as positive fractions. "Cvar" is the expected shortfall: the mean loss beyond the value at risk. */
export interface TailRisk {
  historicalVar: number;
  historicalCvar: number;
  normalVar: number;
  normalCvar: number;
}

const density = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/**
 * Value at risk and expected shortfall, from the returns as they were and from a normal curve fitted to them.
 * @example tailRisk([-0.1, -0.02, 0, 0.03, 0.05], 0.75).historicalVar // 0.02
 */
export function tailRisk(returns: Numbers, level = 0.95): TailRisk {
  if (!(level > 0 && level < 1)) throw new RangeError("The level must be between 0 and 1");
  const [average, stdev] = [mean(returns), Math.sqrt(sampleVariance(returns))];
  const sorted = Float64Array.from(returns).sort();
  const share = 1 - level;
  // As Excel's PERCENTILE.INC.
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  const inTail = share * sorted.length;
  const z = findRoot((x) => [normalCdf(x, 0, 1) - level, density(x)], 0, 1, 1e-16);
  return {
    historicalVar: -(below + (place % 1) * (above - below)),
    historicalCvar: -sum(sorted.map((value, j) => Math.max(0, Math.min(1, inTail - j)) * value)) / inTail,
    normalVar: z * stdev - average,
    normalCvar: (stdev * density(z)) / share - average,
  };
}
