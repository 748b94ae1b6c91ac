import { type Frequency, PERIODS_PER_YEAR, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { measure } from "../../core/measures.ts";
import { simpleReturns, weightedReturns } from "../../core/returns.ts";
import { mean, sampleVariance } from "../../core/statistics.ts";
import { FINEST_FIRST } from "../../data/calendar.ts";
import type { ExclusionReason } from "../../data/exclusion.ts";
import { firstPriced, pricesOn } from "../../data/prices.ts";
import { displayName } from "../../data/series.ts";
import { type Request, withOptions } from "../../request/request.ts";
import { type Basis, basisOf, pinned, remarkOnPrices } from "./basis.ts";
import { offer } from "./context.ts";
import { annualRates } from "./risk-free.ts";
import type { Scope } from "./scope.ts";
import { namedSymbols, selectStocks } from "./selection.ts";
import { columnOf, exclusionNotes, flagUnknownSymbols, loadStocks, type Stock, whyLeftOut } from "./stocks.ts";
import { chooseFrequency, countReturns, FEWEST_RETURNS, fitToStocks, sampleDays, withPeriodFrom } from "./window.ts";

/** Returns on common dates: all that the model needs. */
export interface Returns {
  symbols: string[];
  /** One array for each symbol. */
  returns: Float64Array[];
  market: Float64Array;
  /** Per period. */
  riskFree: number;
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
  stocks: Map<string, Stock>;
  panel: Panel;
  basis: Basis;
  /** The request with its dates fixed. */
  request: Request;
}

export function equalWeighted(returns: readonly Float64Array[]): Float64Array {
  return weightedReturns(new Float64Array(returns.length).fill(1 / returns.length), returns);
}

export function requireMovement(market: Float64Array): Float64Array {
  if (!(sampleVariance(market) > 1e-20)) throw new Problem("market-flat");
  return market;
}

/** A lone stock that was listed after the base is measured from its first sample date. */
function overOwnLife(scope: Scope, symbol: string, stock: Stock, frequency: Frequency): [Scope, Frequency] {
  const first = firstPriced(stock.series, columnOf(scope));
  const life = { ...scope, earliest: first };
  const finest = FINEST_FIRST.indexOf(scope.request.options.freq ?? scope.calendar.grain);
  const candidates = FINEST_FIRST.slice(finest, FINEST_FIRST.indexOf(frequency) + 1);
  const enough = candidates.findLast((candidate) => countReturns(life, life.span, candidate) >= FEWEST_RETURNS);
  if (!enough) return [scope, frequency];
  scope.remarks.warn("warn-own-life", { symbol: displayName(symbol), date: { date: toIso(first) } });
  return [life, enough];
}

function remarkOnExclusions(scope: Scope, stocks: Map<string, Stock>, excluded: Map<string, ExclusionReason>): void {
  const { remarks, request } = scope;
  const unknown = flagUnknownSymbols(scope, stocks);
  const named = new Set(namedSymbols(request.sides[0]));
  const typed = [...excluded].filter(([symbol]) => named.has(symbol) && !unknown.includes(symbol));
  remarks.warnings.push(...exclusionNotes(typed));
  remarks.notes.push(...exclusionNotes([...excluded].filter(([symbol]) => !named.has(symbol))));

  const late = typed.flatMap(([symbol, reason]) => {
    const stock = stocks.get(symbol);
    return stock && reason === "late-listing" ? { symbol, first: firstPriced(stock.series, columnOf(scope)) } : [];
  });
  const latest = late.sort((a, b) => b.first - a.first)[0];
  const including = latest && withPeriodFrom(scope, latest.first);
  if (including) remarks.offer(including, "offer-including", { symbol: latest.symbol });
}

/** Loads the scope's stocks, leaves out those that cannot be used, and aligns the rest. */
export async function takeSample(
  opened: Scope,
  rules: { frequency?: Frequency; ownLife?: boolean } = {},
): Promise<Sample> {
  const { request, market, remarks } = opened;
  const { symbols: selected } = selectStocks(request, market, opened.span, remarks);
  const loaded = await loadStocks(opened, selected);
  let scope = fitToStocks(opened, loaded);
  let frequency = chooseFrequency(scope, rules.frequency);
  let days = sampleDays(scope, frequency);
  const fixed = pinned(scope, days, frequency);
  const asAsked = scope;

  const alone = rules.ownLife && selected.length === 1 ? loaded.get(selected[0]) : undefined;
  if (alone && firstPriced(alone.series, columnOf(scope)) > days[0]) {
    [scope, frequency] = overOwnLife(scope, selected[0], alone, frequency);
    days = sampleDays(scope, frequency);
  }

  const stocks = new Map<string, Stock>();
  const excluded = new Map<string, ExclusionReason>();
  for (const symbol of selected) {
    const stock = loaded.get(symbol);
    const reason = whyLeftOut(scope, stock, days[0], days[days.length - 1]);
    if (reason) excluded.set(symbol, reason);
    else if (stock) stocks.set(symbol, stock);
  }
  remarkOnExclusions(scope, loaded, excluded);
  if (stocks.size === 0) {
    const details = [...remarks.warnings, ...remarks.notes.filter((note) => note.code.startsWith("left-out"))];
    throw new Problem("all-left-out", {}, { details, offers: remarks.offers });
  }
  if (!scope.benchmark && stocks.size < 2) {
    const offers = scope.indices.size > 0 ? [offer(withOptions(request, { market: undefined }))] : [];
    throw new Problem("equal-needs-two", {}, { offers });
  }

  const prices = [...stocks.values()].map((stock) => pricesOn(stock.series, columnOf(scope), days));
  const returns = prices.map(simpleReturns);
  const marketPrices = scope.benchmark && pricesOn(scope.benchmark, "close", days);
  const marketReturns = requireMovement(marketPrices ? simpleReturns(marketPrices) : equalWeighted(returns));
  const rates = await annualRates(scope, days.subarray(1));
  const riskFree = mean(rates) / PERIODS_PER_YEAR[frequency];
  const symbols = [...stocks.keys()].map(displayName);

  remarkOnPrices(asAsked, stocks, days);
  const figures = { days, frequency, riskFree, market: measure(marketReturns, marketReturns, riskFree) };
  return {
    scope,
    stocks,
    request: fixed,
    panel: { frequency, days, symbols, prices, returns, marketPrices, market: marketReturns, rates, riskFree },
    basis: basisOf(scope, stocks, figures, Object.fromEntries(excluded)),
  };
}
