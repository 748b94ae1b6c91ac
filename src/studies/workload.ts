import type { Problem } from "../common/problem.ts";
import { sum } from "../core/statistics.ts";
import type { Market } from "../data/market.ts";
import type { Options, Request } from "../request/request.ts";
import { withOptions, withUniverse } from "../request/request.ts";
import { isDense, MOST_PAIRED } from "../request/rules.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Returns } from "../sample/sample.ts";
import type { Needs, Scope } from "../sample/scope.ts";

/** Multiplications that take about a third of a Worker's 30 s. */
const MOST_WORK = 4e9;

function tooManyPairs(request: Request, { reference }: Market, count: number): Problem {
  const [index] = reference.indices.keys();
  const lighter = isDense(request.options)
    ? (["correlation", undefined] as const).map((model) => withOptions(request, { model }))
    : [];
  const smaller = index && !request.holdings ? [withUniverse(request, index)] : [];
  return new RequestProblem("too-many-pairs", { count, most: MOST_PAIRED }, [...lighter, ...smaller]);
}

/** What a sample needs if the study works on every pair of its stocks. */
export function needsOfPairs(request: Request, market: Market, paired = isDense(request.options)): Needs {
  return {
    admit(count) {
      if (paired && count > MOST_PAIRED) throw tooManyPairs(request, market, count);
    },
  };
}

/** The multiplications in estimating and solving once. Least risk, at worst, holds a third of the stocks. */
function workOfFit({ symbols, market }: Returns, options: Options): number {
  const [stocks, periods] = [symbols.length, market.length];
  const general = isDense(options) || options.maxsector !== undefined;
  const capped = options.max !== undefined || options.maxsector !== undefined;
  const held = options.goal ? stocks / 3 : Math.max(stocks / 10, 1 / (options.max ?? 1));
  return (
    12 * stocks * periods +
    (isDense(options) ? (stocks * stocks * periods) / 2 : 0) +
    (general ? (capped ? 20 : 2) * stocks * held * held : 0)
  );
}

/** Refuses fits that would take too long, and suggests fewer draws or rebalances, or a lighter rule. */
export function checkWork(
  { request, needs }: Scope,
  fits: readonly (readonly [Returns, Options])[],
  repeats = 1,
): void {
  needs.admit?.(Math.max(0, ...fits.map(([data]) => data.symbols.length)));
  const excess = (repeats * sum(fits.map(([data, options]) => workOfFit(data, options)))) / MOST_WORK;
  if (excess <= 1) return;
  const { options } = request;
  const draws = Math.floor((options.resample ?? 0) / excess / 10) * 10;
  const months = Math.ceil((options.rebalance ?? 6) * excess * 1.2);
  const ways: (Options | false)[] = [
    options.resample !== undefined && { resample: draws >= 50 ? draws : undefined },
    needs.monthlyOnly === true && months <= 120 && { rebalance: months },
    isDense(options) && { model: undefined },
    options.maxsector !== undefined && { maxsector: undefined },
  ];
  throw new RequestProblem(
    "too-much-work",
    {},
    ways.flatMap((way) => (way ? withOptions(request, way) : [])),
  );
}
