import type { Day } from "../common/days.ts";
import { indexOnOrBefore } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { lastPriced, pricesOn } from "../data/prices.ts";
import type { CorporateActions } from "../data/series.ts";
import { requestOn, withOptions } from "../request/request.ts";
import type { Findings } from "./findings.ts";
import { naming, warn } from "./findings.ts";
import type { Quote } from "./latest.ts";
import { latestDay, quoteOf } from "./latest.ts";
import type { Scope, StudyContext } from "./scope.ts";
import { openScope } from "./scope.ts";
import type { Stock } from "./stocks.ts";
import { loadStocks } from "./stocks.ts";

/** The plain closes of some stocks, with their dividends and splits, for following shares that someone holds. */
export class HeldPrices {
  readonly scope: Scope;
  readonly loaded: Map<string, Stock>;
  readonly stocks: Map<string, Stock>;
  readonly findings: Findings;

  constructor(scope: Scope, stocks: Map<string, Stock>, findings: Findings) {
    this.scope = scope;
    this.loaded = this.stocks = stocks;
    const unlisted = [...stocks].flatMap(([symbol, { value }]) => (value.events || scope.market.demo ? [] : symbol));
    this.findings = [scope.findings, findings, naming(warn, "holdings-no-events", unlisted)];
  }

  /** The last trading day up to `day` for which all the stocks are known. */
  lastDayUpTo(day: Day): Day {
    const { days } = this.scope.tradingDays;
    return days[Math.max(0, indexOnOrBefore(days, Math.min(day, latestDay(this, [...this.stocks.keys()]))))];
  }

  events(symbol: string): CorporateActions {
    return this.stocks.get(symbol)?.value.events ?? { dividends: [], splits: [] };
  }

  /** How many of the latest shares one share of that day has become. Closes and dividends are of the latest shares. */
  splitFactor(symbol: string, day: Day): number {
    return this.events(symbol).splits.reduce((factor, [exDate, ratio]) => (exDate > day ? factor * ratio : factor), 1);
  }

  /** Adjusted for splits, and NaN where there is none. */
  closes(symbol: string, days: ArrayLike<Day>): Float64Array {
    const series = this.stocks.get(symbol)?.series;
    return series ? pricesOn(series, "close", days) : new Float64Array(days.length).fill(Number.NaN);
  }

  marketCloses(days: ArrayLike<Day>): Float64Array {
    const series = this.scope.benchmark?.series;
    return series ? pricesOn(series, "close", days) : new Float64Array(days.length).fill(Number.NaN);
  }

  /** The close as it was quoted on that day. */
  quotedClose(symbol: string, day: Day): number {
    return this.closes(symbol, [day])[0] * this.splitFactor(symbol, day);
  }

  hasClose(symbol: string, day: Day): boolean {
    const series = this.stocks.get(symbol)?.series;
    return series !== undefined && lastPriced(series, "close", day) === day;
  }

  /** Undefined for a stock that has no close up to that day. */
  quote(symbol: string, day: Day): Quote | undefined {
    const quote = this.stocks.has(symbol) ? quoteOf(this, symbol, day) : undefined;
    return quote && quote.close > 0 ? quote : undefined;
  }
}

/** Far enough back to meet the market's prices, however old those are. */
const LOOKBACK = 3660;

/** Prices that are good up to `day`. */
export async function loadHeldPrices(context: StudyContext, symbols: readonly string[], day: Day): Promise<HeldPrices> {
  const to = Math.min(day, context.market.today);
  const period = { kind: "range", from: to - LOOKBACK, to } as const;
  const request = withOptions(requestOn("price", { symbols: [...symbols], period }), { price: "close" });
  const scope = await openScope(request, context).catch((error) => {
    const isEarly = error instanceof Problem && error.note.code === "period-outside";
    throw isEarly ? new Problem(error.note.code, error.note.values) : error;
  });
  const { stocks, findings } = await loadStocks(scope, symbols, true);
  return new HeldPrices(scope, stocks, findings);
}
