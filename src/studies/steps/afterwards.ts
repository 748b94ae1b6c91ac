import { type Day, lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { weightedReturns } from "../../core/returns.ts";
import type { Calendar } from "../../data/calendar.ts";
import { hasJump, judgedDays, longestFreeze } from "../../data/exclusion.ts";
import { type Column, pricesOn } from "../../data/prices.ts";
import { lastDay, type Series } from "../../data/series.ts";
import type { Remarks } from "./context.ts";
import { equalWeighted, type Sample } from "./sample.ts";
import { columnOf } from "./stocks.ts";

export const MONTHS_AFTERWARDS = 12;
/** A month without a change is a suspension, not a quiet spell. */
const STALLED_DAYS = 20;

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

/** Collects holdings whose prices went wrong while they were held, which no rule could have left out beforehand. */
export class HoldingFaults {
  readonly #stalled = new Set<string>();
  readonly #jumped = new Set<string>();

  inspect(symbol: string, series: Series, column: Column, calendar: Calendar, from: Day, to: Day): void {
    const prices = pricesOn(series, column, judgedDays(series, calendar, from, to));
    const stalled = series.frequency === "daily" ? longestFreeze(prices) >= STALLED_DAYS : lastDay(series) < to - 7;
    if (stalled) this.#stalled.add(symbol);
    if (series.frequency === "daily" && hasJump(prices)) this.#jumped.add(symbol);
  }

  report(remarks: Remarks): void {
    if (this.#stalled.size > 0) remarks.warn("warn-stalled", { symbols: { list: [...this.#stalled] } });
    if (this.#jumped.size > 0) remarks.warn("warn-jumped", { symbols: { list: [...this.#jumped] } });
  }
}

/** Holds the weights, without costs, for twelve months or as long as there are prices. */
export function holdAfterwards(
  sample: Sample,
  weights: Record<string, number>,
): { afterwards: Afterwards; path: Path } | undefined {
  const { scope, stocks, panel } = sample;
  const { calendar, benchmark, remarks } = scope;
  const held = [...stocks].filter(([symbol]) => weights[symbol] > 0);
  if (held.length === 0) return undefined;
  const start = panel.days[panel.days.length - 1];
  const horizon = lastDayOf(monthOf(start) + MONTHS_AFTERWARDS);
  const priced = Math.min(
    scope.available.to,
    Math.max(...held.map(([, stock]) => lastDay(stock.series) + (stock.series.frequency === "daily" ? 0 : 3))),
    ...(benchmark ? held : [...stocks]).map(([, stock]) => stock.knownThrough),
  );
  const days = calendar.between(start, Math.min(horizon, priced));
  if (days.length < 2) return undefined;

  const grown = (series: Series, column = columnOf(scope)) => {
    const prices = pricesOn(series, column, days);
    return prices.map((price) => price / prices[0]);
  };
  const portfolio = weightedReturns(
    held.map(([symbol]) => weights[symbol]),
    held.map(([, stock]) => grown(stock.series)),
  );
  const market = benchmark
    ? grown(benchmark, "close")
    : equalWeighted([...stocks.values()].map((stock) => grown(stock.series)));

  const last = days.length - 1;
  const faults = new HoldingFaults();
  for (const [symbol, { series }] of held) faults.inspect(symbol, series, columnOf(scope), calendar, start, days[last]);
  faults.report(remarks);
  const complete = days[last] > horizon - 7;
  return {
    afterwards: { end: toIso(days[last]), portfolio: portfolio[last] - 1, market: market[last] - 1, complete },
    path: { days, portfolio, market },
  };
}
