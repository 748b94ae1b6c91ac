import { lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { weightedReturns } from "../../core/returns.ts";
import type { Use } from "../../sample/doubts.ts";
import type { Findings } from "../../sample/findings.ts";
import { pricesAfter, stalledWhileHeld } from "../../sample/later-prices.ts";
import type { Sample } from "../../sample/sample.ts";

export const MONTHS_AFTERWARDS = 12;

/** Total returns from the last sample date to `end`. */
export interface Afterwards {
  end: string;
  portfolio: number;
  market: number;
  /** False when the prices run out before twelve months have passed. */
  complete: boolean;
}

/** Values that start at 1 on the last sample date. */
export interface Path {
  days: Int32Array;
  portfolio: Float64Array;
  market: Float64Array;
}

/** Holds the weights, without costs, for twelve months or as long as there are prices. */
export function holdAfterwards(
  sample: Sample,
  weights: Record<string, number>,
): { afterwards: Afterwards; path: Path; findings: Findings; uses: Use[] } | undefined {
  const { symbols: all, days: sampled } = sample.panel;
  const symbols = all.filter((symbol) => weights[symbol] > 0);
  const horizon = lastDayOf(monthOf(sampled[sampled.length - 1]) + MONTHS_AFTERWARDS);
  const later = symbols.length > 0 ? pricesAfter(sample, symbols, horizon) : undefined;
  if (!later) return undefined;
  const { days, market } = later;
  const portfolio = weightedReturns(
    symbols.map((symbol) => weights[symbol]),
    later.stocks,
  );
  const last = days.length - 1;
  const complete = days[last] > horizon - 7;
  return {
    afterwards: { end: toIso(days[last]), portfolio: portfolio[last] - 1, market: market[last] - 1, complete },
    path: { days, portfolio, market },
    uses: symbols.map((symbol) => ({ symbol, from: days[0], to: days[last] })),
    findings: stalledWhileHeld(sample, [{ symbols, from: days[0], to: days[last] }]),
  };
}
