import type { Day } from "../common/days.ts";
import { FINEST_FIRST, type Frequency, PERIODS_PER_YEAR } from "../common/days.ts";
import type { Code } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import type { Sector } from "../common/sectors.ts";
import { displayName } from "../common/symbols.ts";
import { simpleReturns, weightedReturns } from "../core/returns.ts";
import type { ReturnSeries } from "../core/risk/estimates.ts";
import { mean, sampleVariance } from "../core/statistics.ts";
import { firstPriced, pricesOn } from "../data/prices.ts";
import { namedSymbols, type Request, withOptions } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { departureNote } from "./departures.ts";
import type { ExclusionReason } from "./exclusion.ts";
import type { Findings } from "./findings.ts";
import { byKind, suggest, warn } from "./findings.ts";
import { priceFindings } from "./price-findings.ts";
import { annualRates } from "./risk-free.ts";
import type { Needs, Scope, StudyContext } from "./scope.ts";
import { openScope } from "./scope.ts";
import { selectStocks } from "./selection.ts";
import type { Stock } from "./stock.ts";
import { columnOf, exclusionNotes, loadStocks, unknownSymbols, whyLeftOut } from "./stocks.ts";
import {
  chooseFrequency,
  countReturns,
  FEWEST_RETURNS,
  fitToStocks,
  sampleDays,
  withFixedDates,
  withPeriodFrom,
} from "./window.ts";

/** Returns on common dates: all that the model needs. */
export interface Returns extends ReturnSeries {
  symbols: string[];
  returns: Float64Array[];
  market: Float64Array;
  sectorOf(symbol: string): Sector | undefined;
}

/** The aligned prices behind a result, for its charts and workbook. */
export interface Panel extends Returns {
  frequency: Frequency;
  /** The base, then the sample dates. */
  days: Int32Array;
  /** On `days`, one array for each symbol. */
  prices: Float64Array[];
  /** On `days`. None for `market=equal`. */
  marketPrices?: Float64Array;
  /** The annual risk-free rate of each return. */
  rates: Float64Array;
}

export interface Sample {
  scope: Scope;
  /** Those that can be used. */
  stocks: Map<string, Stock>;
  /** Those that have prices at all, used or not. */
  loaded: Map<string, Stock>;
  panel: Panel;
  excluded: Record<string, ExclusionReason>;
  findings: Findings;
  /** The request with its dates fixed. */
  request: Request;
}

export const sectorsOf =
  ({ market }: Scope) =>
  (symbol: string) =>
    market.reference.listings.get(symbol)?.sector;

export function equalWeighted(returns: readonly Float64Array[]): Float64Array {
  return weightedReturns(new Float64Array(returns.length).fill(1 / returns.length), returns);
}

export function requireMovement(market: Float64Array): Float64Array {
  if (!(sampleVariance(market) > 1e-20)) throw new Problem("market-flat");
  return market;
}

/** A symbol's prices on the ascending days, in the column that the request uses unless another is given. */
export function pricesOf(
  { scope, stocks }: Pick<Sample, "scope" | "stocks">,
  symbol: string,
  days: ArrayLike<Day>,
  column = columnOf(scope),
) {
  return pricesOn((stocks.get(symbol) as Stock).series, column, days);
}

/** The scope and frequency that measure a stock from its first sample date, if it has enough returns from there. */
function overOwnLife(
  scope: Scope,
  first: Day,
  frequency: Frequency,
): { scope: Scope; frequency: Frequency } | undefined {
  const life = { ...scope, earliest: first };
  const finest = FINEST_FIRST.indexOf(scope.request.options.freq ?? scope.calendar.resolution);
  const candidates = FINEST_FIRST.slice(finest, FINEST_FIRST.indexOf(frequency) + 1);
  const enough = candidates.findLast((candidate) => countReturns(life, life.range, candidate) >= FEWEST_RETURNS);
  return enough && { scope: life, frequency: enough };
}

/** A stock that was asked for by name gets a warning, and a period that would include it; any other gets a note. */
function exclusionFindings(scope: Scope, loaded: Map<string, Stock>, excluded: Map<string, ExclusionReason>): Findings {
  const unknown = unknownSymbols(scope, loaded);
  const named = new Set(namedSymbols(scope.request.sides[0]));
  const typed = [...excluded].filter(([symbol]) => named.has(symbol) && !unknown.symbols.includes(symbol));
  const late = typed.flatMap(([symbol, reason]) => {
    const stock = loaded.get(symbol);
    return stock && reason === "late-listing" ? { symbol, first: firstPriced(stock.series, columnOf(scope)) } : [];
  });
  const latest = late.sort((a, b) => b.first - a.first)[0];
  const including = latest && withPeriodFrom(scope, latest.first);
  return [
    unknown.findings,
    exclusionNotes(typed).map((warning) => ({ warning })),
    exclusionNotes([...excluded].filter(([symbol]) => !named.has(symbol))).map((one) => ({ note: one })),
    [...excluded.keys()].map((symbol) => {
      const said = !named.has(symbol) && departureNote(scope.market.reference, symbol);
      return said && { note: said };
    }),
    including && suggest(including, "offer-including", { symbol: latest.symbol }),
  ];
}

/** The refusal of a sample with no stocks, which still says what was found. */
export function nothingLeft(code: Code, findings: Findings): Problem {
  const { warnings, notes, suggestions } = byKind(findings);
  const details = [...warnings, ...notes.filter((one) => /^(left-out|departed)/.test(one.code))];
  return new RequestProblem(code, {}, suggestions, { details });
}

async function align(scope: Scope, stocks: Map<string, Stock>, days: Int32Array, frequency: Frequency) {
  const prices = [...stocks.values()].map((stock) => pricesOn(stock.series, columnOf(scope), days));
  const returns = prices.map(simpleReturns);
  const marketPrices = scope.benchmark && pricesOn(scope.benchmark.series, "close", days);
  const market = requireMovement(marketPrices ? simpleReturns(marketPrices) : equalWeighted(returns));
  const { rates, findings } = await annualRates(scope, days.subarray(1));
  const riskFree = mean(rates) / PERIODS_PER_YEAR[frequency];
  const symbols = [...stocks.keys()].map(displayName);
  return {
    panel: {
      frequency,
      days,
      symbols,
      prices,
      returns,
      marketPrices,
      market,
      rates,
      riskFree,
      sectorOf: sectorsOf(scope),
    },
    findings,
  };
}

/** Chooses the scope's stocks, loads them, leaves out those that cannot be used, and aligns and checks the rest. */
export async function sampleOf(opened: Scope, preferred?: Frequency): Promise<Sample> {
  const { request, market } = opened;
  const selection = selectStocks(request, market, opened.range);
  const loaded = await loadStocks(opened, selection.symbols);
  const whole = fitToStocks(opened, loaded.stocks);
  const usual = chooseFrequency(whole, preferred);
  const usualDays = sampleDays(whole, usual);

  const [lone] = selection.symbols;
  const alone = opened.needs.ownLife && selection.symbols.length === 1 ? loaded.stocks.get(lone) : undefined;
  const first = alone ? firstPriced(alone.series, columnOf(whole)) : usualDays[0];
  const life = first > usualDays[0] ? overOwnLife(whole, first, usual) : undefined;
  const { scope, frequency } = life ?? { scope: whole, frequency: usual };
  const days = sampleDays(scope, frequency);

  const stocks = new Map<string, Stock>();
  const excluded = new Map<string, ExclusionReason>();
  for (const symbol of selection.symbols) {
    const stock = loaded.stocks.get(symbol);
    const reason = whyLeftOut(scope, stock, days[0], days[days.length - 1]);
    if (reason) excluded.set(symbol, reason);
    else if (stock) stocks.set(symbol, stock);
  }
  const findings = [
    opened.findings,
    selection.findings,
    loaded.findings,
    life && warn("warn-own-life", { symbol: displayName(lone), date: dateValue(first) }),
    exclusionFindings(scope, loaded.stocks, excluded),
    market.isMixed &&
      frequency === "daily" && [
        warn("warn-mixed-daily"),
        countReturns(scope, scope.range, "weekly") >= FEWEST_RETURNS &&
          suggest(withOptions(request, { freq: "weekly" })),
      ],
  ];
  if (stocks.size === 0) throw nothingLeft("all-left-out", findings);
  if (!scope.benchmark && stocks.size < 2) {
    throw new RequestProblem(
      "equal-needs-two",
      {},
      scope.loaded.size > 0 ? [withOptions(request, { market: undefined })] : [],
    );
  }

  const aligned = await align(scope, stocks, days, frequency);
  return {
    scope,
    stocks,
    loaded: loaded.stocks,
    request: withFixedDates(whole, usualDays, usual),
    panel: aligned.panel,
    excluded: Object.fromEntries(excluded),
    findings: [findings, aligned.findings, priceFindings(whole, stocks, days)],
  };
}

/** A request's one checked panel. */
export async function takeSample(request: Request, context: StudyContext, needs?: Needs): Promise<Sample> {
  return sampleOf(await openScope(request, context, needs));
}
