import { firstDayOf, fromIso, lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { type Measures, measure } from "../../core/measures/measures.ts";
import { DEBT_SPREAD, STATUTORY_TAX_RATE } from "../../core/measures/value-added.ts";
import type { YearRange } from "../../core/measures/year-range.ts";
import { DEFAULT_PREMIUM } from "../../core/measures/year-range.ts";
import { simpleReturns } from "../../core/returns.ts";
import { simulate } from "../../core/simulate.ts";
import { sum } from "../../core/statistics.ts";
import type { Found } from "../../data/market.ts";
import type { Statement } from "../../data/statement.ts";
import { type Request, withRange } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { loadAccounts } from "../../sample/accounts.ts";
import type { Findings } from "../../sample/findings.ts";
import { naming, note, warn } from "../../sample/findings.ts";
import { rateName } from "../../sample/risk-free.ts";
import { type Panel, pricesOf, type Sample, takeSample } from "../../sample/sample.ts";
import type { StudyContext } from "../../sample/scope.ts";
import { heldWeights } from "../fit.ts";
import type { Outcome } from "../result.ts";
import { type BaseResult, filesUsed, outcomeOf } from "../result.ts";
import { rangeAfter, rangeNote } from "../year-ahead.ts";
import { FACTORS, type Factor, statementInForce } from "./factors.ts";
import {
  type Candidate,
  type Formation,
  formationDays,
  formPortfolios,
  sortsOnce,
  weighsEqually,
} from "./formations.ts";

const TIERS = ["high", "medium", "low"] as const;
export type Tier = (typeof TIERS)[number];
const FEWEST_RANKED = 3;

export interface TierPortfolio {
  measures: Measures;
  range: YearRange;
  /** `values` are the measure that the members were ranked by. */
  rebalances: Record<string, { weights: Record<string, number>; values: Record<string, number> }>;
}

/** A measure is null when, on some date, fewer than three stocks have it. */
export interface FundamentalResult extends BaseResult, Record<Factor, Record<Tier, TierPortfolio> | null> {
  /** By measure and date, the stocks that lacked an input. */
  satOut: Record<Factor, Record<string, string[]>>;
  statementFiles: Record<string, string>;
}

export interface FundamentalOutcome extends Outcome<FundamentalResult> {
  panel: Panel;
  formations: Formation[];
  /** Each portfolio's value on the panel's days, from 1. */
  tracks: { factor: Factor; tier: Tier; measures: Measures; range: YearRange; values: Float64Array }[];
}

function tierOf(ranked: Candidate[], tier: Tier): Candidate[] {
  const third = Math.round(ranked.length / 3);
  return tier === "high" ? ranked.slice(0, third) : tier === "low" ? ranked.slice(-third) : ranked.slice(third, -third);
}

/** Says which date lacks statements, and suggests the longest run of months in which enough stocks have one. */
function statementsMissing(
  { scope, stocks }: Sample,
  statements: Map<string, Found<Statement[]>>,
  day: number,
): Problem {
  const { request, range, available } = scope;
  const all = [...statements.values()].map(({ value }) => value);
  if (stocks.size < FEWEST_RANKED)
    return new Problem("fundamental-too-few", { count: stocks.size, least: FEWEST_RANKED });
  const usable = (month: number) =>
    all.filter((own) => {
      const statement = statementInForce(own, lastDayOf(month));
      return statement && statement.netIncome !== null;
    }).length;
  const months = Array.from(
    { length: monthOf(available.to) - monthOf(available.from) + 1 },
    (_, i) => monthOf(available.from) + i,
  );
  const counts = months.map(usable);
  const enough = Math.max(FEWEST_RANKED, Math.max(...counts) / 2);
  const first = counts.findIndex((count) => count >= enough);
  if (first < 0) return new Problem("statements-none");

  const ends = counts.findIndex((count, i) => i > first && count < enough);
  const last = ends < 0 ? available.to : lastDayOf(months[ends] - 1);
  // A month on, so that a weekly base also falls after the statements became public.
  const from = firstDayOf(months[first] + 2);
  const own = { from: Math.max(from, range.from), to: Math.min(last, range.to) };
  const period = own.to - own.from > 180 ? own : { from, to: last };
  const years = all.flat().map(({ fiscalYearEnd }) => fromIso(fiscalYearEnd));
  const year = (date: number) => toIso(date).slice(0, 4);
  const values = {
    date: { date: toIso(day) },
    needed: year(firstDayOf(monthOf(day) - 15)),
    first: year(Math.min(...years)),
    last: year(Math.max(...years)),
  };
  return new RequestProblem("statements-missing", values, [withRange(request, period)]);
}

/** By date, the stocks that lacked an input for the measure. */
function satOutOf({ stocks }: Sample, formations: Formation[], factor: Factor): Record<string, string[]> {
  const absent = (ranked: Candidate[]) =>
    [...stocks.keys()].filter((symbol) => !ranked.some((one) => one.symbol === symbol));
  return Object.fromEntries(formations.map(({ day, ranked }) => [toIso(day), absent(ranked[factor])]));
}

function satOutNotes({ scope }: Sample, factor: Factor, byDate: Record<string, string[]>): Findings {
  const dates = Object.keys(byDate);
  const symbols = [...new Set(Object.values(byDate).flat())];
  const exempt = symbols.filter(
    (symbol) => factor === "eva" && scope.market.reference.listings.get(symbol)?.sector === "finance",
  );
  const names = symbols
    .filter((symbol) => !exempt.includes(symbol))
    .map((symbol) => {
      const years = dates.filter((date) => byDate[date].includes(symbol)).map((date) => date.slice(0, 4));
      return years.length === dates.length ? symbol : `${symbol} (${[...new Set(years)].join(" ")})`;
    });
  return [
    naming(note, "note-no-eva", exempt),
    names.length > 0 && note("note-sat-out", { factor: factor.toUpperCase(), symbols: { list: names } }),
  ];
}

/** How did portfolios of high, medium and low ROA, ROE and EVA do? */
export async function fundamental(request: Request, context: StudyContext): Promise<FundamentalOutcome> {
  const sample = await takeSample(request, context);
  const { scope, panel } = sample;
  const dates = formationDays(sample);
  const accounts = await loadAccounts(sample, sortsOnce(request) ? scope.range.to : dates[dates.length - 1]);
  const { statements } = accounts;
  const formations = formPortfolios(sample, accounts, dates);
  const lacking = (factor: Factor) => formations.find(({ ranked }) => ranked[factor].length < FEWEST_RANKED);
  const unformed = lacking("roa");
  if (unformed && FACTORS.every(lacking)) throw statementsMissing(sample, statements, unformed.day);

  const days = [...new Set([...panel.days, ...dates])].sort((a, b) => a - b);
  const sampled = new Set(panel.days);
  const prices = memoised((symbol: string) => pricesOf(sample, symbol, days));
  const tracks: FundamentalOutcome["tracks"] = [];

  function follow(factor: Factor, tier: Tier): TierPortfolio {
    const rebalances = formations.map(({ day, ranked }) => {
      const members = tierOf(ranked[factor], tier);
      const total = sum(members.map(({ marketValue }) => marketValue));
      const weights = heldWeights(
        members.map(({ symbol }) => symbol),
        members.map(({ marketValue }) => marketValue / total),
      );
      return { day, weights, values: Object.fromEntries(members.map(({ symbol, value }) => [symbol, value])) };
    });
    const targets = new Map(rebalances.map(({ day, weights }) => [day, weights]));
    const values = simulate({ days, targets, prices, fees: { buy: 0, sell: 0 } }).values.filter((_, i) =>
      sampled.has(days[i]),
    );
    const measures = measure(simpleReturns(values), panel.market, panel.riskFree);

    const range = rangeAfter(simpleReturns(values), panel, panel.rates[panel.rates.length - 1], request.options);
    tracks.push({ factor, tier, measures, range, values });
    return {
      measures,
      range,
      rebalances: Object.fromEntries(rebalances.map(({ day, ...rest }) => [toIso(day), rest])),
    };
  }

  const byFactor = <Value>(of: (factor: Factor) => Value) => ({ roa: of("roa"), roe: of("roe"), eva: of("eva") });
  const portfolios = byFactor((factor) =>
    lacking(factor)
      ? null
      : { high: follow(factor, "high"), medium: follow(factor, "medium"), low: follow(factor, "low") },
  );
  const satOut = byFactor((factor) => satOutOf(sample, formations, factor));
  const findings = [
    accounts.findings,
    FACTORS.map((factor) => {
      const short = lacking(factor);
      return short && warn("warn-factor-lacking", { factor: factor.toUpperCase(), date: dateValue(short.day) });
    }),
    sortsOnce(request) ? warn("warn-looks-ahead") : note("note-formations"),
    weighsEqually(sample, accounts) && warn("warn-no-shares"),
    FACTORS.map((factor) => satOutNotes(sample, factor, satOut[factor])),
    rangeNote(request.options),
    note("note-eva", {
      name: rateName(context.market.exchange),
      premium: { percent: request.options.premium ?? DEFAULT_PREMIUM },
      tax: { percent: STATUTORY_TAX_RATE, digits: 0 },
      spread: { percent: DEBT_SPREAD, digits: 0 },
    }),
  ];
  return {
    ...outcomeOf(sample, { ...portfolios, satOut, statementFiles: filesUsed(statements) }, findings),
    tracks,
    formations,
  };
}
