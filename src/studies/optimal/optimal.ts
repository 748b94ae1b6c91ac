import type { Day } from "../../common/days.ts";
import { firstDayOf, monthOf } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import type { YearRange } from "../../core/measures/year-range.ts";
import type { Request } from "../../request/request.ts";
import type { Findings } from "../../sample/findings.ts";
import { DEFAULT_WINDOW } from "../../sample/rolling.ts";
import type { Panel, Returns, Sample } from "../../sample/sample.ts";
import { takeSample } from "../../sample/sample.ts";
import type { Needs, StudyContext } from "../../sample/scope.ts";
import type { Fit, Optimised } from "../fit.ts";
import { fitRule } from "../fit.ts";
import type { BaseResult, Outcome } from "../result.ts";
import { outcomeOf } from "../result.ts";
import { ruleFindings, suggestWayOut } from "../rule-findings.ts";
import type { StockMeasures } from "../stock-measures.ts";
import { measureStocks } from "../stock-measures.ts";
import { checkWork, needsOfPairs } from "../workload.ts";
import { rangeNote, rangeOfWeights } from "../year-ahead.ts";
import type { Afterwards, Path } from "./afterwards.ts";
import { holdAfterwards, MONTHS_AFTERWARDS } from "./afterwards.ts";
import type { Allocation } from "./allocation.ts";
import { allocate } from "./allocation.ts";
import { cautions } from "./cautions.ts";
import { stabilityOf } from "./stability.ts";

export interface OptimalResult extends BaseResult, Optimised {
  stocks: Record<string, StockMeasures>;
  range: YearRange | null;
  afterwards: Afterwards | null;
  allocation?: Allocation;
  /** With `resample=`: the share of the draws in which each holding is held again. */
  stability?: Record<string, number>;
}

export interface OptimalOutcome<Result = OptimalResult> extends Outcome<Result> {
  panel: Panel;
  fit: Fit;
  path?: Path;
}

export function needsOfOptimum(request: Request, { market }: StudyContext): Needs {
  return {
    ...needsOfPairs(request, market),
    monthsAfter: request.options.capital ? Number.POSITIVE_INFINITY : MONTHS_AFTERWARDS,
  };
}

/** A backtest needs its window of prices and rates before it starts, and its indices on record when it does. */
function testableFrom({ scope, stocks }: Sample): Day {
  const { request, market, available } = scope;
  const { rates, indices } = market.reference;
  const [, second = Infinity] = [...stocks.values()].map(({ series }) => series.days[0]).sort((a, b) => a - b);
  const priced = Math.max(
    available.from,
    second,
    request.options.rf === undefined && market.exchange === HOME ? rates.days[0] : -Infinity,
  );
  const recorded = request.sides[0].universes.map((name) => monthOf(indices.get(name)?.lists[0].from ?? 0) + 1);
  return Number.isFinite(priced) ? firstDayOf(Math.max(monthOf(priced) + DEFAULT_WINDOW + 1, ...recorded)) : Infinity;
}

/** The optimum of the sample, or of the part of it in `data`: its cautions, what happened next, and its lots. */
export async function optimise(sample: Sample, data: Returns = sample.panel, more?: Findings): Promise<OptimalOutcome> {
  const { request } = sample.scope;
  const { options } = request;
  checkWork(sample.scope, [[data, options]], 1 + (options.resample ?? 0));
  const fit = fitRule(data, options);
  const held = holdAfterwards(sample, fit.optimised.weights);
  const lots = options.capital && fit.weights ? await allocate(sample, fit, options.capital) : undefined;
  const fields = {
    stocks: measureStocks(sample.panel),
    ...fit.optimised,
    range: rangeOfWeights(sample, fit.optimised.weights),
    afterwards: held?.afterwards ?? null,
    allocation: lots?.allocation,
    stability: options.resample && fit.weights ? stabilityOf(fit, options.resample) : undefined,
  };
  const findings = [
    suggestWayOut(fit, sample),
    cautions(sample, fit),
    ruleFindings(sample, options, [fit.optimised]),
    fit.weights !== null && rangeNote(options),
    held?.findings,
    lots?.findings,
    more,
  ];
  const reliance = { shown: Object.keys(fit.optimised.weights), later: [...(held?.uses ?? []), ...(lots?.uses ?? [])] };
  return {
    ...outcomeOf(sample, fields, findings, reliance),
    fit,
    path: held?.path,
    testableFrom: testableFrom(sample),
  };
}

/** Which weights were best? */
export async function optimal(request: Request, context: StudyContext): Promise<OptimalOutcome> {
  return optimise(await takeSample(request, context, needsOfOptimum(request, context)));
}
