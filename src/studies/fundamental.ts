import { firstDayOf, fromIso, lastDayOf, monthOf, toIso } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { type Measures, measure } from "../core/measures.ts";
import { simpleReturns } from "../core/returns.ts";
import { sum } from "../core/statistics.ts";
import { DEBT_SPREAD, STATUTORY_TAX_RATE } from "../core/value-added.ts";
import type { Found } from "../data/market.ts";
import { pricesOn } from "../data/prices.ts";
import type { Statement } from "../data/statement.ts";
import { type Request, withPeriod } from "../request/request.ts";
import { type Basis, filesUsed } from "./steps/basis.ts";
import { offer, type StudyContext } from "./steps/context.ts";
import { DEFAULT_PREMIUM, FACTORS, type Factor, statementInForce } from "./steps/factors.ts";
import { heldWeights } from "./steps/fit.ts";
import { type Candidate, type Formation, rankStocks } from "./steps/formations.ts";
import { requireLoaded } from "./steps/load.ts";
import { type Panel, type Sample, takeSample } from "./steps/sample.ts";
import { openScope } from "./steps/scope.ts";
import { columnOf, type Stock } from "./steps/stocks.ts";
import { memoised, walk } from "./steps/walk.ts";

const TIERS = ["high", "medium", "low"] as const;
export type Tier = (typeof TIERS)[number];
const FEWEST_RANKED = 3;

export interface TierPortfolio {
  measures: Measures;
  /** `values` are the measure that the members were ranked by. */
  rebalances: Record<string, { weights: Record<string, number>; values: Record<string, number> }>;
}

/** A measure is null when, on some date, fewer than three stocks have it. */
export interface FundamentalResult extends Basis, Record<Factor, Record<Tier, TierPortfolio> | null> {
  /** By measure and date, the stocks that lacked an input. */
  satOut: Record<Factor, Record<string, string[]>>;
  statementFiles: Record<string, string>;
}

export interface FundamentalOutcome {
  request: Request;
  result: FundamentalResult;
  panel: Panel;
  /** Each portfolio's value on the panel's days, from 1. */
  tracks: { factor: Factor; tier: Tier; measures: Measures; values: Float64Array }[];
}

function tierOf(ranked: Candidate[], tier: Tier): Candidate[] {
  const third = Math.round(ranked.length / 3);
  return tier === "high" ? ranked.slice(0, third) : tier === "low" ? ranked.slice(-third) : ranked.slice(third, -third);
}

/** Says which date lacks statements, and offers the longest run of months in which enough stocks have one. */
function statementsMissing(
  { scope, stocks }: Sample,
  statements: Map<string, Found<Statement[]>>,
  day: number,
): Problem {
  const { request, span, available } = scope;
  const all = [...statements.values()].map(({ value }) => value);
  if (stocks.size < FEWEST_RANKED)
    return new Problem("fundamental-too-few", { count: stocks.size, least: FEWEST_RANKED });
  const usable = (month: number) =>
    all.filter((own) => {
      const statement = statementInForce(own, lastDayOf(month));
      return statement?.shares && statement.netIncome !== null;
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
  const own = { from: Math.max(from, span.from), to: Math.min(last, span.to) };
  const period = own.to - own.from > 180 ? own : { from, to: last };
  const years = all.flat().map(({ fiscalYearEnd }) => fromIso(fiscalYearEnd));
  const year = (date: number) => toIso(date).slice(0, 4);
  const values = {
    date: { date: toIso(day) },
    needed: year(firstDayOf(monthOf(day) - 15)),
    first: year(Math.min(...years)),
    last: year(Math.max(...years)),
  };
  return new Problem("statements-missing", values, {
    offers: [offer(withPeriod(request, { kind: "range", ...period }))],
  });
}

function remarkOnFormations({ scope, stocks }: Sample, formations: Formation[]): FundamentalResult["satOut"] {
  const { remarks, request } = scope;
  const satOut: FundamentalResult["satOut"] = { roa: {}, roe: {}, eva: {} };
  if (request.options.method === "paper") remarks.warn("warn-looks-ahead");
  else remarks.note("note-formations");
  for (const factor of FACTORS) {
    const years = new Map<string, string[]>();
    for (const { day, ranked } of formations) {
      const present = new Set(ranked[factor].map(({ symbol }) => symbol));
      const absent = [...stocks.keys()].filter((symbol) => !present.has(symbol));
      satOut[factor][toIso(day)] = absent;
      for (const symbol of absent) years.set(symbol, [...(years.get(symbol) ?? []), toIso(day).slice(0, 4)]);
    }
    const isExempt = (symbol: string) => factor === "eva" && scope.market.listings().get(symbol)?.sector === "finance";
    const exempt = [...years.keys()].filter(isExempt);
    if (exempt.length > 0) remarks.note("note-no-eva", { symbols: { list: exempt } });
    const names = [...years]
      .filter(([symbol]) => !isExempt(symbol))
      .map(([symbol, when]) =>
        when.length === formations.length ? symbol : `${symbol} (${[...new Set(when)].join(" ")})`,
      );
    if (names.length > 0) remarks.note("note-sat-out", { factor: factor.toUpperCase(), symbols: { list: names } });
  }
  remarks.note("note-eva", {
    premium: { percent: request.options.premium ?? DEFAULT_PREMIUM },
    tax: { percent: STATUTORY_TAX_RATE, digits: 0 },
    spread: { percent: DEBT_SPREAD, digits: 0 },
  });
  return satOut;
}

/** How did portfolios of high, medium and low ROA, ROE and EVA do? */
export async function fundamental(request: Request, context: StudyContext): Promise<FundamentalOutcome> {
  const sample = await takeSample(await openScope(request, context));
  const { scope, stocks, panel } = sample;
  const lookups = await scope.market.source.statements([...stocks.keys()], scope.span.to);
  const statements = requireLoaded(lookups, scope.span.to - 365, scope);
  const formations = await rankStocks(sample, statements);
  const lacking = (factor: Factor) => formations.find(({ ranked }) => ranked[factor].length < FEWEST_RANKED);
  const unformed = lacking("roa");
  if (unformed && FACTORS.every(lacking)) throw statementsMissing(sample, statements, unformed.day);

  const days = [...new Set([...panel.days, ...formations.map(({ day }) => day)])].sort((a, b) => a - b);
  const sampled = new Set(panel.days);
  const prices = memoised((symbol) => pricesOn((stocks.get(symbol) as Stock).series, columnOf(scope), days));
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
    const values = walk({ days, targets, prices, fees: { buy: 0, sell: 0 } }).values.filter((_, i) =>
      sampled.has(days[i]),
    );
    const measures = measure(simpleReturns(values), panel.market, panel.riskFree);
    tracks.push({ factor, tier, measures, values });
    return { measures, rebalances: Object.fromEntries(rebalances.map(({ day, ...rest }) => [toIso(day), rest])) };
  }

  function tiers(factor: Factor): FundamentalResult[Factor] {
    const short = lacking(factor);
    if (!short) return { high: follow(factor, "high"), medium: follow(factor, "medium"), low: follow(factor, "low") };
    scope.remarks.warn("warn-factor-lacking", { factor: factor.toUpperCase(), date: { date: toIso(short.day) } });
    return null;
  }

  const portfolios = { roa: tiers("roa"), roe: tiers("roe"), eva: tiers("eva") };
  const satOut = remarkOnFormations(sample, formations);
  const result = { ...sample.basis, ...portfolios, satOut, statementFiles: filesUsed(statements) };
  return { request: sample.request, result, panel, tracks };
}
