import { memoised } from "../common/memo.ts";
import type { Measures } from "../core/measures/measures.ts";
import { measure } from "../core/measures/measures.ts";
import { sharpeDifferencePValue } from "../core/measures/sharpe-test.ts";
import { compoundAnnualReturn, simpleReturns } from "../core/returns.ts";
import { simulate } from "../core/simulate.ts";
import { mean, sum } from "../core/statistics.ts";
import type { Options, Request } from "../request/request.ts";
import { isDense } from "../request/rules.ts";
import type { Findings } from "../sample/findings.ts";
import { note } from "../sample/findings.ts";
import { feesIn, quotedFees } from "../sample/foreign.ts";
import { stalledWhileHeld } from "../sample/later-prices.ts";
import type { RollingSample } from "../sample/rolling.ts";
import { DEFAULT_WINDOW, takeRollingSample } from "../sample/rolling.ts";
import { pricesOf } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import type { Optimised } from "./fit.ts";
import { effortFor, estimatesFor, fitRule } from "./fit.ts";
import type { Reliance } from "./result.ts";
import { checkWork, needsOfPairs } from "./workload.ts";

const DEFAULT_REBALANCE = 6;

export interface Track extends Measures {
  /** Compounded. */
  annualReturn: number;
  /** The share of the portfolio replaced in a year, the first purchase aside. */
  turnover: number;
}

/** One rule, followed through a rolling sample. */
export interface Walk {
  /** One for each rebalance. A date with too few stocks has none. */
  choices: (Optimised | undefined)[];
  /** On the sample's days, from 1. */
  values: Float64Array;
  track: Track;
  /** Means over the rebalances, per month. */
  promisedSharpe: number | null;
  promisedStdev: number | null;
}

/** The rolling sample of a request, and its settings with their defaults. */
export async function startWalk(request: Request, context: StudyContext, rules: readonly Options[]) {
  const { window = DEFAULT_WINDOW, rebalance = DEFAULT_REBALANCE } = request.options;
  const needs = needsOfPairs(request, context.market, rules.some(isDense));
  const sample = await takeRollingSample(request, context, window, rebalance, needs);
  checkWork(
    sample.scope,
    sample.rebalances.flatMap(({ data }) => (data ? rules.map((rule) => [data, rule] as const) : [])),
  );
  return { sample, settings: { window, rebalanceMonths: rebalance } };
}

export function trackOf({ panel }: RollingSample, returns: Float64Array, turnovers: number[] = []): Track {
  const measures = measure(returns, panel.market, panel.riskFree);
  const annualReturn = compoundAnnualReturn(measures.totalReturn, returns.length / 12);
  return { ...measures, annualReturn, turnover: (sum(turnovers.slice(1)) * 12) / returns.length };
}

/** The mean of the figures that there are. */
export function meanOf(figures: (number | null | undefined)[]): number | null {
  const known = figures.flatMap((figure) => figure ?? []);
  return known.length > 0 ? mean(known) : null;
}

/** Takes on each choice on its rebalance date, and lets it drift until the next. */
function follow(sample: RollingSample, prices: (symbol: string) => Float64Array, choices: Walk["choices"]): Walk {
  const { panel, rebalances, cashReturns } = sample;
  const targets = new Map(rebalances.map(({ day }, i) => [day, choices[i]?.weights ?? {}]));
  const fees = (symbol: string) => feesIn(sample.scope, symbol);
  const { values, turnovers } = simulate({ days: panel.days, prices, fees, cashReturns, targets });
  return {
    choices,
    values,
    track: trackOf(sample, simpleReturns(values), turnovers),
    promisedSharpe: meanOf(choices.map((one) => one?.portfolio?.sharpe)),
    promisedStdev: meanOf(choices.map((one) => one?.portfolio?.stdev)),
  };
}

/** Follows each rule. A date's estimates serve all the rules of one model, and are let go before the next date's are made. */
export function walkForward(sample: RollingSample, rules: readonly Options[]): Walk[] {
  const { rebalances, panel } = sample;
  const byDate = rebalances.map(({ data, eligible }) => {
    if (!data) return rules.map((rule) => (rule.goal === "equal" ? equalWithoutMarket(eligible) : undefined));
    const estimatesOf = memoised((model: Options["model"]) => estimatesFor(data, { ...rules[0], model }));
    return rules.map((rule) => fitRule(data, rule, estimatesOf(rule.model), effortFor(rebalances.length)).optimised);
  });
  const prices = memoised((symbol: string) => pricesOf(sample, symbol, panel.days));
  return rules.map((_, i) =>
    follow(
      sample,
      prices,
      byDate.map((choices) => choices[i]),
    ),
  );
}

/** A lone stock cannot be its own market, so it has no estimates, but it can be held. */
function equalWithoutMarket(eligible: readonly string[]): Optimised {
  return { weights: Object.fromEntries(eligible.map((symbol) => [symbol, 1 / eligible.length])), portfolio: null };
}

/** The chance that luck alone sets the two Sharpe ratios so far apart. */
export const chanceOfLuck = ({ panel }: RollingSample, one: Walk, other: Walk) =>
  sharpeDifferencePValue(simpleReturns(one.values), simpleReturns(other.values), panel.riskFree);

const heldOn = (walks: readonly Walk[], rebalance: number) => [
  ...new Set(walks.flatMap(({ choices }) => Object.keys(choices[rebalance]?.weights ?? {}))),
];
const endOf = ({ rebalances, panel }: RollingSample, i: number) =>
  rebalances[i + 1]?.day ?? panel.days[panel.days.length - 1];

/** Every eligible stock is held in equal weights, from its window's start to the next rebalance. */
export function relianceOf(sample: RollingSample, walks: readonly Walk[]): Reliance {
  const { rebalances } = sample;
  const traded = rebalances.flatMap(({ base, day }, i) =>
    heldOn(walks, i).map((symbol) => ({ symbol, from: base, to: day })),
  );
  const uses = rebalances.flatMap(({ base, eligible }, i) =>
    eligible.map((symbol) => ({ symbol, from: base, to: endOf(sample, i) })),
  );
  return { shown: traded.map(({ symbol }) => symbol), traded, uses };
}

export function walkFindings(sample: RollingSample, walks: readonly Walk[]): Findings {
  const { fees, findings } = quotedFees(sample.scope, [...sample.stocks.keys()]);
  const held = sample.rebalances.map(({ day }, i) => ({ symbols: heldOn(walks, i), from: day, to: endOf(sample, i) }));
  return [
    stalledWhileHeld(sample, held),
    note("note-backtest-fees", { entry: { percent: fees.buy, digits: 2 }, exit: { percent: fees.sell, digits: 2 } }),
    findings,
    !sample.scope.benchmark && note("note-backtest-equal-market"),
  ];
}

export const datesInCash = ({ choices }: Walk) =>
  [...choices.keys()].filter((i) => Object.keys(choices[i]?.weights ?? {}).length === 0);
