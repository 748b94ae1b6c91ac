import { coarser, type Day, type Frequency, PERIODS_PER_YEAR, weekdayOnOrBefore } from "../common/days.ts";
import { nearest } from "../common/nearest.ts";
import type { Note } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { americanSymbol, displayName, isMarketIndex } from "../common/symbols.ts";
import { WELL_KNOWN } from "../common/well-known.ts";
import { sum } from "../core/statistics.ts";
import { closeOf } from "../data/clock.ts";
import type { Found } from "../data/market.ts";
import { exchangeIn } from "../data/market.ts";
import type { Column } from "../data/prices.ts";
import { isKnownTicker, knownTickers } from "../data/reference/reference.ts";
import type { Series } from "../data/series.ts";
import { namedSymbols, withSymbolReplaced } from "../request/request.ts";
import type { Calendar } from "./calendar.ts";
import type { CheckedSeries } from "./checks/check-series.ts";
import { checkSeries } from "./checks/check-series.ts";
import { converted, loadExchangeRates } from "./currency.ts";
import { departureFindings } from "./departures.ts";
import { EXCLUSION_REASONS, type ExclusionReason, exclusionOf } from "./exclusion.ts";
import { naming, suggest, warn } from "./findings.ts";
import { tradedValue } from "./liquidity.ts";
import { requireLoaded } from "./load.ts";
import { otherReadings } from "./other-readings.ts";
import { naturalFrequency } from "./period.ts";
import type { Scope } from "./scope.ts";
import { firstDayOfRow } from "./scope.ts";
import type { Stock } from "./stock.ts";

export const columnOf = (scope: Scope): Column => scope.request.options.price ?? "adjusted";

/** Waits until the host has memory for the symbols, aligned once for each scope. */
export async function reserveMemory(scopes: readonly Scope[], symbols: readonly string[]): Promise<void> {
  const dates = scopes.map(
    ({ request, range }) =>
      ((range.to - range.from) / 365) * PERIODS_PER_YEAR[request.options.freq ?? naturalFrequency(range)],
  );
  await scopes[0].market.reserve?.(symbols, symbols.length * sum(dates));
}

export async function loadStocks(
  scope: Scope,
  symbols: readonly string[],
  inFull = scope.request.options.liquid !== undefined,
) {
  await reserveMemory([scope], symbols);
  const { market, range, through, calendar } = scope;
  const needed = calendar.between(range.from, range.to).at(-1) ?? range.from;
  const { found, findings } = requireLoaded(await market.source.prices(symbols, range, through, inFull), needed, scope);
  const priced = [...found].filter(([, { value }]) => value.days.length > 0);
  const currencyOf = (symbol: string, { value }: Found<Series>) =>
    value.currency ?? exchangeIn(market, symbol).currency;
  const exchangeRates = await loadExchangeRates(
    scope,
    priced.map(([symbol, one]) => currencyOf(symbol, one)),
  );
  const stocks = new Map<string, Stock>();
  for (const [symbol, one] of priced) {
    const [exchange, currency] = [exchangeIn(market, symbol), currencyOf(symbol, one)];
    const value = withBaseOnTradingDay(one.value, scope.tradingDays);
    const own = { ...one, value, exchange, currency, rate: exchangeRates.rates.get(currency) };
    // A market that closes later than home has not yet closed today, and its last close stands.
    if (exchange !== market.exchange && !one.oldBecause && one.knownThrough >= weekdayOnOrBefore(market.today - 1))
      own.knownThrough = Math.max(one.knownThrough, market.today);
    stocks.set(symbol, atHome(scope, own, checkSeries(symbol, own.value, scope.tradingDays, exchange)));
  }
  return { stocks, findings: [findings, exchangeRates.findings, otherReadings(scope, symbols, stocks)] };
}

/** A table of returns does not date its base, and the weekday before its first row may have been a holiday. */
function withBaseOnTradingDay(series: Series, tradingDays: Calendar): Series {
  if (!series.isFromReturns || series.frequency !== "daily") return series;
  return { ...series, days: series.days.with(0, firstDayOfRow(series.days[0], tradingDays)) };
}

/** A stock with these checked prices, converted if they are in another currency. */
export function atHome(
  { market, tradingDays, needs }: Scope,
  stock: Omit<Stock, keyof CheckedSeries | "native">,
  checked: CheckedSeries,
): Stock {
  const { exchange, rate } = stock;
  const lag = needs.asAtHomeClose && closeOf(exchange, market.today) > closeOf(market.exchange, market.today) ? 1 : 0;
  const series = rate || lag ? converted(checked.series, rate, tradingDays, lag) : checked.series;
  return { ...stock, ...checked, series, native: checked.series };
}

/** The finest frequency that every series has. */
export function resolutionOf(scope: Scope, stocks: ReadonlyMap<string, Stock>): Frequency {
  const resolutions = new Set([
    scope.calendar.resolution,
    ...[...stocks.values()].map((stock) => stock.series.frequency),
  ]);
  // A week's last day is seldom a month's, so the two cannot be read on the same dates.
  if (resolutions.has("weekly") && resolutions.has("monthly")) throw new Problem("weekly-with-monthly");
  return [...resolutions].reduce(coarser);
}

export function whyLeftOut(scope: Scope, stock: Stock | undefined, base: Day, end: Day): ExclusionReason | undefined {
  if (!stock) return "no-data";
  const judged = (series: Series) => exclusionOf(series, columnOf(scope), scope.calendar, base, end);
  // The exchange rate may begin later than the stock, or have a jump of its own.
  const reason = judged(stock.unrepaired) ?? (stock.rate && judged(stock.series));
  if (reason) return reason;
  // Never carry a price past the day its copy was fetched.
  if (stock.oldBecause === "withdrawn" && stock.knownThrough < end) return "not-trading";
  const { liquid } = scope.request.options;
  return liquid !== undefined && (tradedValue(stock.series, scope.tradingDays, end) ?? liquid) < liquid
    ? "illiquid"
    : undefined;
}

/** One note for each reason, naming its stocks. */
export function exclusionNotes(excluded: Iterable<readonly [string, ExclusionReason]>): Note[] {
  const entries = [...excluded];
  return EXCLUSION_REASONS.flatMap((reason) => {
    const symbols = entries.filter((entry) => entry[1] === reason).map(([symbol]) => displayName(symbol));
    return symbols.length > 0
      ? { code: `left-out-${reason}` as const, values: { symbols: { list: symbols, most: 60 } } }
      : [];
  });
}

/** The typed symbols that neither the source nor the reference knows, with what they may have been meant for. */
export function unknownSymbols({ request, market, range }: Scope, stocks: ReadonlyMap<string, Stock>) {
  const [side] = request.sides;
  const symbols = namedSymbols(side).filter(
    (symbol) =>
      !stocks.has(symbol) &&
      !isKnownTicker(market.reference, symbol) &&
      !isMarketIndex(symbol) &&
      !side.removed.includes(symbol),
  );
  const corrections = symbols.slice(0, 2).map((typed) => {
    const meant = nearest(typed, [...knownTickers(market.reference), ...(typed.length > 3 ? WELL_KNOWN.keys() : [])]);
    const instead = (symbol: string) => withSymbolReplaced(request, typed, symbol);
    const mayBeAmerican = market.online && side.local?.includes(typed) && request.holdings?.unit !== "lots";
    return [
      meant !== undefined &&
        meant !== typed &&
        side.symbols.includes(typed) &&
        suggest(instead(meant), "offer-meant", { meant, typed }),
      mayBeAmerican && suggest(instead(americanSymbol(typed)), "offer-meant", { meant: americanSymbol(typed), typed }),
    ];
  });

  return {
    symbols,
    findings: [
      naming(warn, "warn-unknown-symbols", symbols),
      corrections,
      departureFindings(request, market, range.to, stocks),
    ],
  };
}
