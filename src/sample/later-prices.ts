import type { DateRange, Day } from "../common/days.ts";
import { pricesOn } from "../data/prices.ts";
import type { Series } from "../data/series.ts";
import { lastDay } from "../data/series.ts";
import { judgedDays, longestFreeze } from "./exclusion.ts";
import type { Findings } from "./findings.ts";
import { naming, warn } from "./findings.ts";
import type { Sample } from "./sample.ts";
import { equalWeighted } from "./sample.ts";
import type { Stock } from "./stock.ts";
import { columnOf } from "./stocks.ts";

/** A month without a change is a suspension, not just a quiet stretch. */
const STALLED_DAYS = 20;

/** Values that start at 1 on the last sample date. */
export interface LaterPrices {
  days: Int32Array;
  /** One array for each symbol asked for. */
  stocks: Float64Array[];
  market: Float64Array;
}

/** How some stocks and the market went on after the sample, to `horizon` or as far as there are prices. */
export function pricesAfter(
  { scope, stocks, panel }: Sample,
  symbols: readonly string[],
  horizon: Day,
): LaterPrices | undefined {
  const { calendar, benchmark } = scope;
  const held = symbols.flatMap((symbol) => stocks.get(symbol) ?? []);
  const priced = Math.min(
    scope.available.to,
    Math.max(...held.map(({ native }) => lastDay(native) + (native.frequency === "daily" ? 0 : 3))),
    ...(benchmark ? held : [...stocks.values()]).map((stock) => stock.knownThrough),
  );
  const days = calendar.between(panel.days[panel.days.length - 1], Math.min(horizon, priced));
  if (days.length < 2) return undefined;
  const grown = (series: Series, column = columnOf(scope)) => {
    const prices = pricesOn(series, column, days);
    return prices.map((price) => price / prices[0]);
  };
  const market = benchmark
    ? grown(benchmark.series, "close")
    : equalWeighted([...stocks.values()].map((stock) => grown(stock.series)));
  return { days, stocks: held.map((stock) => grown(stock.series)), market };
}

/** Names holdings that stopped trading while they were held, which no rule could have foreseen. */
export function stalledWhileHeld(
  { scope, stocks }: Pick<Sample, "scope" | "stocks">,
  periods: readonly (DateRange & { symbols: readonly string[] })[],
): Findings {
  const stalled = new Set<string>();
  for (const { symbols, from, to } of periods) {
    for (const symbol of symbols) {
      const series = (stocks.get(symbol) as Stock).native;
      const prices = pricesOn(series, columnOf(scope), judgedDays(series, scope.calendar, from, to));
      const isDaily = series.frequency === "daily";
      if (isDaily ? longestFreeze(prices) >= STALLED_DAYS : lastDay(series) < to - 7) stalled.add(symbol);
    }
  }
  return naming(warn, "warn-stalled", [...stalled]);
}
