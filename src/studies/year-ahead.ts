import type { Day } from "../common/days.ts";
import { PERIODS_PER_YEAR } from "../common/days.ts";
import type { YearRange } from "../core/measures/year-range.ts";
import { DEFAULT_PREMIUM, LEAST_YEARLY_RISK, yearRange } from "../core/measures/year-range.ts";
import { weightedReturns } from "../core/returns.ts";
import { estimate } from "../core/risk/estimate.ts";
import type { Numbers } from "../core/statistics.ts";
import { sum } from "../core/statistics.ts";
import type { Options } from "../request/request.ts";
import type { Use } from "../sample/doubts.ts";
import { note } from "../sample/findings.ts";
import type { Quote } from "../sample/latest.ts";
import { recentReturns } from "../sample/latest.ts";
import type { Panel, Sample } from "../sample/sample.ts";

/** The 80% range for the twelve months after these returns. `rate` is the yearly risk-free rate at their end. */
export function rangeAfter(
  returns: Numbers,
  { market, frequency }: Pick<Panel, "market" | "frequency">,
  rate: number,
  { premium }: Options,
): YearRange {
  const { variance, beta } = estimate(returns, market);
  return yearRange({ stdev: Math.sqrt(variance * PERIODS_PER_YEAR[frequency]), beta }, rate, premium);
}

/** The range of a portfolio of the sample's stocks. Null if there is no portfolio. */
export function rangeOfWeights({ panel, scope }: Sample, weights: Record<string, number>): YearRange | null {
  if (Object.keys(weights).length === 0) return null;
  const returns = weightedReturns(
    panel.symbols.map((symbol) => weights[symbol] ?? 0),
    panel.returns,
  );
  return rangeAfter(returns, panel, panel.rates[panel.rates.length - 1], scope.request.options);
}

/** The range in money, as a loss or gain, for the twelve months after the latest close. `values` follow the quotes. */
export async function rangeOfLots(
  sample: Sample,
  quotes: readonly Quote[],
  values: readonly number[],
  day: Day,
): Promise<{ range: YearRange | null; uses: Use[] }> {
  const recent = await recentReturns(
    sample,
    quotes.filter((_, i) => values[i] > 0),
    day,
  );
  const total = sum(values);
  if (!recent || total === 0) return { range: null, uses: [] };
  const weights = values.filter((value) => value > 0).map((value) => value / total);
  const { low, high } = rangeAfter(
    weightedReturns(weights, recent.returns),
    recent,
    recent.rate,
    sample.scope.request.options,
  );
  return { range: { low: low * total, high: high * total }, uses: recent.uses };
}

export const rangeNote = ({ premium = DEFAULT_PREMIUM }: Options) =>
  note("note-range", { premium: { percent: premium }, floor: { percent: LEAST_YEARLY_RISK, digits: 0 } });
