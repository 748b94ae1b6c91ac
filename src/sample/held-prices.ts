import type { Day } from "../common/days.ts";
import { indexOnOrBefore } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import { Problem } from "../common/problem.ts";
import { exchangeOf } from "../common/symbols.ts";
import { lastPriced, priceOn, pricesOn } from "../data/prices.ts";
import type { CorporateActions } from "../data/series.ts";
import { requestOn, withOptions } from "../request/request.ts";
import type { ExchangeRate } from "./currency.ts";
import { loadExchangeRates } from "./currency.ts";
import type { Findings } from "./findings.ts";
import { naming, warn } from "./findings.ts";
import type { Quote } from "./latest.ts";
import { latestDay, quoteOf } from "./latest.ts";
import type { Needs, Scope, StudyContext } from "./scope.ts";
import { openScope } from "./scope.ts";
import type { Stock } from "./stock.ts";
import { loadStocks } from "./stocks.ts";

/** The plain closes of some stocks in rupiah, with their dividends and splits, for following shares that someone holds. */
export class HeldPrices {
  readonly scope: Scope;
  readonly loaded: Map<string, Stock>;
  readonly stocks: Map<string, Stock>;
  readonly findings: Findings;
  readonly #rates: ReadonlyMap<string, ExchangeRate>;

  constructor(scope: Scope, stocks: Map<string, Stock>, rates: ReadonlyMap<string, ExchangeRate>, findings: Findings) {
    this.scope = scope;
    this.#rates = rates;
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
    return this.stocks.get(symbol)?.series.events ?? { dividends: [], splits: [] };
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

  /** What one unit of a currency was worth in rupiah on that day. */
  rateOn(currency = HOME.currency, day: Day): number {
    const rate = currency === HOME.currency ? 1 : this.#rates.get(currency)?.on([day])[0];
    if (!rate) throw new Problem("no-exchange-rate", { currency });
    return rate;
  }

  /** The close as it was quoted on that day, in rupiah or in another currency. */
  quotedClose(symbol: string, day: Day, currency?: string): number {
    const stock = this.stocks.get(symbol);
    if (!stock) return Number.NaN;
    const close = priceOn(stock.native, "close", day) * this.splitFactor(symbol, day);
    return currency === stock.currency
      ? close
      : (close * this.rateOn(stock.currency, day)) / this.rateOn(currency, day);
  }

  hasClose(symbol: string, day: Day): boolean {
    const series = this.stocks.get(symbol)?.native;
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
export async function loadHeldPrices(
  context: StudyContext,
  symbols: readonly string[],
  day: Day,
  needs?: Needs,
): Promise<HeldPrices> {
  const to = Math.min(day, context.market.today);
  const period = { kind: "range", from: to - LOOKBACK, to } as const;
  const request = withOptions(requestOn("price", { symbols: [...symbols], period }), {
    price: "close",
    currency: HOME.currency,
  });
  const scope = await openScope(request, context, needs).catch((error) => {
    const isEarly = error instanceof Problem && error.note.code === "period-outside";
    throw isEarly ? new Problem(error.note.code, error.note.values) : error;
  });
  const { stocks, findings } = await loadStocks(scope, symbols, true);
  // A stock without prices stands at its cost, which still has to be turned into rupiah.
  const unpriced = symbols.filter((symbol) => !stocks.has(symbol)).map((symbol) => exchangeOf(symbol).currency);
  const { rates } = await loadExchangeRates(scope, unpriced);
  for (const { currency, rate } of stocks.values()) if (rate) rates.set(currency, rate);
  return new HeldPrices(scope, stocks, rates, findings);
}
