import type { Day } from "../common/days.ts";
import { type Frequency, PERIODS_PER_YEAR, toIso } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import type { Note } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import { displayName } from "../common/symbols.ts";
import type { Measures } from "../core/measures/measures.ts";
import { measure } from "../core/measures/measures.ts";
import type { Found } from "../data/market.ts";
import type { Listing } from "../data/reference/reference.ts";
import { formatRequest } from "../request/format.ts";
import type { Request } from "../request/request.ts";
import { namedSymbols } from "../request/request.ts";
import type { Suggestion } from "../request/suggestion.ts";
import type { Use } from "../sample/doubts.ts";
import { doubtFindings } from "../sample/doubts.ts";
import type { ExclusionReason } from "../sample/exclusion.ts";
import type { Findings } from "../sample/findings.ts";
import { byKind, note } from "../sample/findings.ts";
import type { Denominated } from "../sample/foreign.ts";
import { foreignOf } from "../sample/foreign.ts";
import { rateName } from "../sample/risk-free.ts";
import type { RollingSample } from "../sample/rolling.ts";
import type { Sample } from "../sample/sample.ts";
import { columnOf } from "../sample/stocks.ts";
import { thinTradingFindings } from "../sample/thin-trading.ts";

/** The fields that every study's result has. Dates are ISO; `from` and `to` are the period after any cut. */
export interface BaseResult extends Denominated {
  command: string;
  demo: boolean;
  period: { base: string; end: string; frequency: Frequency; observations: number; from: string; to: string };
  riskFree: number;
  marketName: string;
  market: Measures;
  excluded: Record<string, ExclusionReason>;
  /** The series that came from a user's file, and its name. */
  files: Record<string, string>;
  warnings: Note[];
  notes: Note[];
  /** The suggestions, as commands. */
  offers: { command: string; label?: Note }[];
}

/** What a study gives: `result` is the plain answer, and any further fields are the workings that a report needs. */
export interface Outcome<Result> {
  /** With its dates fixed. */
  request: Request;
  result: Result;
  suggestions?: Suggestion[];
  /** The earliest day from which these stocks could be backtested. */
  testableFrom?: Day;
  /** What the reference knows of a stock. */
  listingOf?(symbol: string): Listing | undefined;
}

export function filesUsed(found: Iterable<[string, Found<unknown>]>): Record<string, string> {
  const named = [...found].map(([symbol, { file, folder }]) => [displayName(symbol), file?.name ?? folder]);
  return Object.fromEntries(named.filter(([, name]) => name !== undefined));
}

/** Which prices a result rests on, beyond its sample's own window. */
export interface Reliance {
  /** The stocks that its figures are of, such as its holdings. By default, all of the sample's. */
  shown?: readonly string[];
  /** Those whose thin trading matters, with the days to judge it on. By default, the shown and the named ones. */
  traded?: readonly Use[];
  /** In place of every stock over the sample's window. */
  uses?: readonly Use[];
  /** Prices after the window. */
  later?: readonly Use[];
}

/** These stocks over the sample's window. */
export function overWindow({ panel: { days } }: Sample | RollingSample, symbols: Iterable<string>): Use[] {
  return [...new Set(symbols)].map((symbol) => ({ symbol, from: days[0], to: days[days.length - 1] }));
}

function priceDoubts(sample: Sample | RollingSample, reliance: Reliance): Findings {
  const { scope, stocks, panel } = sample;
  const all = [...stocks.keys()];
  const { shown = all, uses = overWindow(sample, all), later = [] } = reliance;
  const { traded = overWindow(sample, [...shown, ...namedSymbols(scope.request.sides[0])]) } = reliance;
  const range = {
    from: Math.min(panel.days[0], ...uses.slice(0, 1).map(({ from }) => from)),
    to: Math.max(panel.days[panel.days.length - 1], ...later.map(({ to }) => to)),
  };
  return [doubtFindings(sample, range, [...uses, ...later], new Set(shown)), thinTradingFindings(sample, traded)];
}

/** Joins a study's own fields and findings to those of its sample. */
export function outcomeOf<From extends Sample | RollingSample, Fields>(
  sample: From,
  fields: Fields,
  findings?: Findings,
  reliance: Reliance = {},
): Outcome<BaseResult & Fields> & Pick<From, "panel"> {
  const { scope, stocks, panel } = sample;
  const { request, market, range } = scope;
  const { days, frequency, riskFree } = panel;
  const observations = days.length - 1;
  const unadjusted = [...stocks.values()].every(({ series }) => series.adjusted === series.close);
  const description = note("note-sample", {
    count: observations,
    frequency: { term: `frequency-${frequency}` },
    base: dateValue(days[0]),
    price: unadjusted && columnOf(scope) === "adjusted" ? "given" : columnOf(scope),
    origin: request.options.rf !== undefined ? "typed" : market.exchange === HOME ? "bank" : "abroad",
    name: rateName(market.exchange),
    rate: { percent: riskFree * PERIODS_PER_YEAR[frequency], digits: 2 },
  });
  const { warnings, notes, suggestions } = byKind([
    description,
    sample.findings,
    priceDoubts(sample, reliance),
    findings,
  ]);
  const [base, end, from, to] = [days[0], days[observations], Math.max(range.from, days[0] + 1), range.to].map(toIso);
  const result = {
    command: formatRequest(request),
    demo: market.demo,
    currency: market.exchange.currency,
    ...foreignOf(scope, "loaded" in sample ? sample.loaded : stocks),
    period: { base, end, frequency, observations, from, to },
    riskFree,
    marketName: scope.marketName,
    market: measure(panel.market, panel.market, riskFree),
    excluded: sample.excluded,
    files: filesUsed([...scope.loaded, ...stocks]),
    warnings,
    notes,
    offers: suggestions.map(({ request: other, ...rest }) => ({ command: formatRequest(other), ...rest })),
    ...fields,
  };
  return {
    request: sample.request,
    result,
    suggestions,
    panel,
    listingOf: (symbol) => market.reference.listings.get(symbol),
  };
}
