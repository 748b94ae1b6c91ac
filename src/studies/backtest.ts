import { toIso } from "../common/days.ts";
import { growth, simpleReturns, weightedReturns } from "../core/returns.ts";
import type { NoPortfolio } from "../core/rules/rule.ts";
import { sum } from "../core/statistics.ts";
import type { Request } from "../request/request.ts";
import { isVariant } from "../request/rules.ts";
import type { Findings } from "../sample/findings.ts";
import { warn } from "../sample/findings.ts";
import type { RollingSample } from "../sample/rolling.ts";
import { pricesOf } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { fitRule } from "./fit.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import { ruleFindings, suggestWayOut } from "./rule-findings.ts";
import type { Track, Walk } from "./walk-forward.ts";
import {
  chanceOfLuck,
  datesInCash,
  meanOf,
  relianceOf,
  startWalk,
  trackOf,
  walkFindings,
  walkForward,
} from "./walk-forward.ts";
import { rangeAfter, rangeNote } from "./year-ahead.ts";

type ByTrack<Value> = Record<"strategy" | "equalWeight" | "market", Value>;

export interface BacktestResult extends BaseResult, ByTrack<Track> {
  market: Track;
  window: number;
  rebalanceMonths: number;
  /** Per month, like the measures. */
  promisedSharpe: number | null;
  promisedStdev: number | null;
  /** The chance that luck alone sets the strategy's Sharpe ratio so far from the equal weights'. */
  p: number | null;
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

function rangeRecordOf(sample: RollingSample, { choices }: Walk): BacktestResult["rangeRecord"] {
  const { rebalances, panel, scope } = sample;
  const record = { inside: 0, below: 0, above: 0 };
  rebalances.forEach(({ day, rate, data }, i) => {
    const [choice, end] = [choices[i], panel.days[panel.days.indexOf(day) + 12]];
    if (!data || !choice?.portfolio || end === undefined) return;
    const returns = weightedReturns(
      data.symbols.map((symbol) => choice.weights[symbol] ?? 0),
      data.returns,
    );
    const { low, high } = rangeAfter(returns, { ...data, frequency: "monthly" }, rate, scope.request.options);
    const gains = Object.entries(choice.weights).map(
      ([symbol, weight]) => weight * simpleReturns(pricesOf(sample, symbol, [day, end]))[0],
    );
    record[sum(gains) < low ? "below" : sum(gains) > high ? "above" : "inside"]++;
  });
  return record;
}

/** The way out is found on the date with the fewest stocks, where a cap is hardest to meet. */
function cashFindings(sample: RollingSample, walk: Walk): Findings {
  const inCash = datesInCash(walk);
  const [smallest] = inCash
    .flatMap((i) => sample.rebalances[i].data ?? [])
    .sort((a, b) => a.symbols.length - b.symbols.length);
  return [
    inCash.length > 0 && warn("warn-cash", { count: inCash.length, total: walk.choices.length }),
    smallest && suggestWayOut(fitRule(smallest, sample.scope.request.options), sample),
  ];
}

/** Would following the model have worked? Each choice uses only what was known on its date. */
export async function backtest(request: Request, context: StudyContext): Promise<BacktestOutcome> {
  const { options } = request;
  const { sample, settings } = await startWalk(request, context, [options]);
  const { rebalances, panel } = sample;
  const [strategy, equalWeight] = walkForward(sample, [options, { goal: "equal" }]);
  const values = {
    strategy: strategy.values,
    equalWeight: equalWeight.values,
    market: Float64Array.from(growth(panel.market)),
  };
  const fields = {
    ...settings,
    strategy: strategy.track,
    equalWeight: equalWeight.track,
    market: trackOf(sample, panel.market),
    promisedSharpe: strategy.promisedSharpe,
    promisedStdev: strategy.promisedStdev,
    exactPromisedSharpe: isVariant(options) ? meanOf(strategy.choices.map((one) => one?.exactSharpe)) : undefined,
    p: chanceOfLuck(sample, strategy, equalWeight),
    rebalances: Object.fromEntries(
      rebalances.map(({ day, eligible }, i) => {
        const { weights = {}, portfolio, why } = strategy.choices[i] ?? {};
        return [toIso(day), { weights, sharpe: portfolio?.sharpe ?? null, eligible: eligible.length, why }];
      }),
    ),
    rangeRecord: rangeRecordOf(sample, strategy),
    years: yearlyReturns(panel.days, values),
    missing: sample.missing,
  };
  const findings = [
    walkFindings(sample, [strategy]),
    cashFindings(sample, strategy),
    ruleFindings(sample, options, strategy.choices),
    rangeNote(options),
  ];
  return { ...outcomeOf(sample, fields, findings, relianceOf(sample, [strategy])), days: panel.days, values };
}
