import { toIso } from "../common/days.ts";
import { memoised } from "../common/memo.ts";
import { type Measures, measure } from "../core/measures/measures.ts";
import type { Fees } from "../core/rebalance.ts";
import { compoundAnnualReturn, growth, simpleReturns, weightedReturns } from "../core/returns.ts";
import type { NoPortfolio } from "../core/rules/rule.ts";
import { simulate } from "../core/simulate.ts";
import { mean, sum } from "../core/statistics.ts";
import type { Request } from "../request/request.ts";
import { ruleOf } from "../request/rules.ts";
import type { Findings } from "../sample/findings.ts";
import { note, warn } from "../sample/findings.ts";
import { stalledWhileHeld } from "../sample/later-prices.ts";
import type { RollingSample } from "../sample/rolling.ts";
import { takeRollingSample } from "../sample/rolling.ts";
import { pricesOf } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import type { Fit } from "./fit.ts";
import { fitRule, ruleNotes, suggestWorkingCap } from "./fit.ts";
import type { Outcome, Reliance } from "./result.ts";
import { type BaseResult, outcomeOf } from "./result.ts";
import { rangeAfter, rangeNote } from "./year-ahead.ts";

export const DEFAULT_WINDOW = 36;
const DEFAULT_REBALANCE = 6;

export interface Track extends Measures {
  /** Compounded. */
  annualReturn: number;
  /** The share of the portfolio replaced in a year, the first purchase aside. */
  turnover: number;
}

type ByTrack<Value> = Record<"strategy" | "equalWeight" | "market", Value>;

export interface BacktestResult extends BaseResult, ByTrack<Track> {
  market: Track;
  window: number;
  rebalanceMonths: number;
  /** Per month, like the measures. */
  promisedSharpe: number | null;
  /** Beside a published variant: what the exact optimum promised. */
  exactPromisedSharpe?: number | null;
  rebalances: Record<
    string,
    { weights: Record<string, number>; sharpe: number | null; eligible: number; why?: NoPortfolio }
  >;
  /** Where the year after each rebalance fell against its 80% range, for the years inside the period. */
  rangeRecord: { inside: number; below: number; above: number };
  years: Record<string, ByTrack<number>>;
  /** Members for which the source has no prices. */
  missing: string[];
}

export interface BacktestOutcome extends Outcome<BacktestResult> {
  days: Int32Array;
  /** On `days`, from 1. */
  values: ByTrack<Float64Array>;
}

function yearlyReturns(days: Int32Array, values: ByTrack<Float64Array>): BacktestResult["years"] {
  const years: BacktestResult["years"] = {};
  const labels = Array.from(days, (day) => toIso(day).slice(0, 4));
  let start = 0;
  for (let i = 1; i < days.length; i++) {
    if (labels[i] === labels[i + 1]) continue;
    const change = (track: Float64Array) => track[i] / track[start] - 1;
    years[labels[i]] = {
      strategy: change(values.strategy),
      equalWeight: change(values.equalWeight),
      market: change(values.market),
    };
    start = i;
  }
  return years;
}

/** Takes on each set of weights on its rebalance date, and lets it drift until the next. */
function follow(sample: RollingSample, weights: Record<string, number>[], fees: Fees) {
  const { panel, rebalances, cashReturns } = sample;
  const targets = new Map(rebalances.map(({ day }, i) => [day, weights[i]]));
  const prices = memoised((symbol: string) => pricesOf(sample, symbol, panel.days));
  const { values, turnovers } = simulate({ days: panel.days, prices, fees, cashReturns, targets });
  return { values, track: trackOf(sample, simpleReturns(values), turnovers) };
}

function trackOf({ panel }: RollingSample, returns: Float64Array, turnovers: number[] = []): Track {
  const measures = measure(returns, panel.market, panel.riskFree);
  const annualReturn = compoundAnnualReturn(measures.totalReturn, returns.length / 12);
  return { ...measures, annualReturn, turnover: (sum(turnovers.slice(1)) * 12) / returns.length };
}

/** The mean of the figures that there are. */
function meanOf(figures: (number | null | undefined)[]): number | null {
  const known = figures.flatMap((figure) => figure ?? []);
  return known.length > 0 ? mean(known) : null;
}

function rangeRecordOf(sample: RollingSample, fits: (Fit | undefined)[]): BacktestResult["rangeRecord"] {
  const { rebalances, panel, scope } = sample;
  const record = { inside: 0, below: 0, above: 0 };
  rebalances.forEach(({ day, rate }, i) => {
    const [fit, end] = [fits[i], panel.days[panel.days.indexOf(day) + 12]];
    if (!fit?.weights || end === undefined) return;
    const { low, high } = rangeAfter(
      weightedReturns(fit.weights, fit.data.returns),
      { ...fit.data, frequency: "monthly" },
      rate,
      scope.request.options,
    );
    const gains = Object.entries(fit.optimised.weights).map(
      ([symbol, weight]) => weight * simpleReturns(pricesOf(sample, symbol, [day, end]))[0],
    );
    record[sum(gains) < low ? "below" : sum(gains) > high ? "above" : "inside"]++;
  });
  return record;
}

/** Every eligible stock is held in equal weights, from its window's start to the next rebalance. */
function relianceOf({ rebalances, panel }: RollingSample, fits: (Fit | undefined)[]): Reliance {
  const end = (i: number) => rebalances[i + 1]?.day ?? panel.days[panel.days.length - 1];
  const traded = rebalances.flatMap(({ base, day }, i) =>
    Object.keys(fits[i]?.optimised.weights ?? {}).map((symbol) => ({ symbol, from: base, to: day })),
  );
  const uses = rebalances.flatMap(({ base, eligible }, i) =>
    eligible.map((symbol) => ({ symbol, from: base, to: end(i) })),
  );
  return { shown: traded.map(({ symbol }) => symbol), traded, uses };
}

/** `fits` follow the rebalances, and a date with too few stocks has none. */
function backtestFindings(sample: RollingSample, fits: (Fit | undefined)[], fees: Fees): Findings {
  const { scope, rebalances, panel } = sample;
  const held = rebalances.map(({ day }, i) => ({
    symbols: Object.keys(fits[i]?.optimised.weights ?? {}),
    from: day,
    to: rebalances[i + 1]?.day ?? panel.days[panel.days.length - 1],
  }));
  const inCash = fits.filter((fit) => !fit?.weights);
  const [smallest] = inCash.flatMap((fit) => fit ?? []).sort((a, b) => a.data.symbols.length - b.data.symbols.length);
  return [
    stalledWhileHeld(sample, held),
    inCash.length > 0 && warn("warn-cash", { count: inCash.length, total: fits.length }),
    smallest && suggestWorkingCap(smallest, scope.request),
    note("note-backtest-fees", { entry: { percent: fees.buy, digits: 2 }, exit: { percent: fees.sell, digits: 2 } }),
    !scope.benchmark && note("note-backtest-equal-market"),
    ruleNotes(scope.request.options),
    rangeNote(scope.request.options),
  ];
}

/** Would following the model have worked? Each choice uses only what was known on its date. */
export async function backtest(request: Request, context: StudyContext): Promise<BacktestOutcome> {
  const { options } = request;
  const { window = DEFAULT_WINDOW, rebalance = DEFAULT_REBALANCE, fees = context.market.exchange.fees } = options;
  const sample = await takeRollingSample(request, context, window, rebalance);
  const { rebalances, panel } = sample;
  const fits = rebalances.map(({ data }) => data && fitRule(data, options));
  const chosen = fits.map((fit) => fit?.optimised);
  const equal = rebalances.map(({ eligible }) =>
    Object.fromEntries(eligible.map((symbol) => [symbol, 1 / eligible.length])),
  );
  const strategy = follow(
    sample,
    chosen.map((one) => one?.weights ?? {}),
    fees,
  );
  const equalWeight = follow(sample, equal, fees);
  const values = {
    strategy: strategy.values,
    equalWeight: equalWeight.values,
    market: Float64Array.from(growth(panel.market)),
  };
  const fields = {
    window,
    rebalanceMonths: rebalance,
    strategy: strategy.track,
    equalWeight: equalWeight.track,
    market: trackOf(sample, panel.market),
    promisedSharpe: meanOf(chosen.map((one) => one?.portfolio?.sharpe)),
    exactPromisedSharpe: ruleOf(options).isVariant ? meanOf(chosen.map((one) => one?.exactSharpe)) : undefined,
    rebalances: Object.fromEntries(
      rebalances.map(({ day, eligible }, i) => {
        const { weights = {}, portfolio, why } = chosen[i] ?? {};
        return [toIso(day), { weights, sharpe: portfolio?.sharpe ?? null, eligible: eligible.length, why }];
      }),
    ),
    rangeRecord: rangeRecordOf(sample, fits),
    years: yearlyReturns(panel.days, values),
    missing: sample.missing,
  };
  return {
    ...outcomeOf(sample, fields, backtestFindings(sample, fits, fees), relianceOf(sample, fits)),
    days: panel.days,
    values,
  };
}
