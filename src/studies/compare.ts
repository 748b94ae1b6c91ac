import { PERIODS_PER_YEAR } from "../common/days.ts";
import { type Note, Problem } from "../common/problem.ts";
import { coarser, FINEST_FIRST } from "../data/calendar.ts";
import type { Request } from "../request/request.ts";
import { spell } from "../request/spell.ts";
import { followThrough, type OptimalOutcome, type OptimalResult, reachOf } from "./optimal.ts";
import type { StudyContext } from "./steps/context.ts";
import { fitModel } from "./steps/fit.ts";
import { takeSample } from "./steps/sample.ts";
import { openScope, type Scope } from "./steps/scope.ts";
import { checkSize, select } from "./steps/selection.ts";
import { naturalFrequency } from "./steps/span.ts";

export interface CompareResult {
  command: string;
  demo: boolean;
  results: OptimalResult[];
  /** From each side to the next. */
  changes: { came: string[]; went: string[] }[];
  difference: Note;
}

export interface CompareOutcome {
  request: Request;
  result: CompareResult;
  sides: OptimalOutcome[];
}

export const sideLetter = (side: number) => "ABCD"[side];

/** The figure, or the holdings, in which two of the sides are furthest apart for their size. */
function whatDiffersMost(results: OptimalResult[]): Note {
  const lacking = results.flatMap((result, i) => (result.portfolio ? [] : sideLetter(i)));
  if (lacking.length > 0) return { code: "differs-no-portfolio", values: { sides: { list: lacking } } };
  const figures = results.map(({ portfolio, period }) => {
    const periods = PERIODS_PER_YEAR[period.frequency];
    const { mean = 0, stdev = 0, beta = 0, sharpe } = portfolio ?? {};
    return {
      return: mean * periods,
      risk: stdev * Math.sqrt(periods),
      sharpe: (sharpe ?? 0) * Math.sqrt(periods),
      beta,
    };
  });

  let most = { gap: 1e-9, note: { code: "differs-nothing" } as Note };
  for (let a = 0; a < results.length; a++) {
    for (let b = a + 1; b < results.length; b++) {
      const sides = { first: sideLetter(a), second: sideLetter(b) };
      for (const name of ["return", "risk", "sharpe", "beta"] as const) {
        const [x, y] = [figures[a][name], figures[b][name]];
        const gap = Math.abs(x - y) / Math.max(Math.abs(x), Math.abs(y));
        const show = (value: number) =>
          name === "return" || name === "risk" ? { percent: value } : { decimal: value };
        const values = { ...sides, figure: name, firstValue: show(x), secondValue: show(y) };
        if (gap > most.gap) most = { gap, note: { code: "differs-figure", values } };
      }
      const pairs = Object.entries(results[a].weights);
      const shared = pairs.reduce(
        (total, [symbol, weight]) => total + Math.min(weight, results[b].weights[symbol] ?? 0),
        0,
      );
      if (1 - shared > most.gap) {
        most = {
          gap: 1 - shared,
          note: { code: "differs-holdings", values: { ...sides, shared: { percent: shared, digits: 0 } } },
        };
      }
    }
  }
  return most.note;
}

/** Runs one side's step, and turns what its problem offers back into comparisons. */
async function onSide<T>(request: Request, side: number, step: (alone: Request) => Promise<T>): Promise<T> {
  const alone: Request = { ...request, command: "optimal", sides: [request.sides[side]] };
  try {
    return await step(alone);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const offers = error.offers.map((offer) => {
      const words = offer.command.split(" ").slice(1);
      if (words.includes("DEMO") !== request.sides[side].universes.includes("DEMO")) return offer;
      const count = words.findLastIndex((word) => !/^[a-z]+=/.test(word)) + 1;
      const texts = request.sides.map((other, i) =>
        i === side
          ? words.slice(0, count).join(" ")
          : spell({ ...alone, sides: [other], options: {} }).replace(/^\S+ /, ""),
      );
      return { ...offer, command: ["/compare", texts.join(" vs "), ...words.slice(count)].join(" ") };
    });
    const details = [...error.details, { code: "problem-on-side", values: { side: sideLetter(side) } }];
    throw new Problem(error.note.code, error.note.values, { kind: error.kind, details, offers });
  }
}

/** Periods or universes side by side, all at the shortest period's frequency. */
export async function compare(request: Request, context: StudyContext): Promise<CompareOutcome> {
  const scopes: Scope[] = [];
  for (const side of request.sides.keys()) {
    scopes.push(await onSide(request, side, (alone) => openScope(alone, context, reachOf(alone))));
  }
  const rule = request.options.members ?? "always";
  const symbols = scopes.flatMap(({ span }, i) => select(request.sides[i], context.market, span, rule).symbols);
  checkSize(request, context.market, new Set(symbols));

  const natural = scopes.map(({ span }) => naturalFrequency(span));
  const finest = FINEST_FIRST.find((frequency) => natural.includes(frequency)) ?? "monthly";
  const frequency = scopes.map(({ calendar }) => calendar.grain).reduce(coarser, finest);
  const sides: OptimalOutcome[] = [];
  for (const [side, scope] of scopes.entries()) {
    const solveSide = async () => {
      const sample = await takeSample(scope, { frequency });
      return followThrough(sample, fitModel(sample.panel, request.options));
    };
    sides.push(await onSide(request, side, solveSide));
  }

  const results = sides.map((side) => side.result);
  const onlyIn = (a: OptimalResult, b: OptimalResult) => Object.keys(a.weights).filter((symbol) => !b.weights[symbol]);
  const changes = results
    .slice(1)
    .map((result, i) => ({ came: onlyIn(result, results[i]), went: onlyIn(results[i], result) }));
  return {
    request: { ...request, sides: sides.map((side) => side.request.sides[0]) },
    result: {
      command: spell(request),
      demo: context.market.demo,
      results,
      changes,
      difference: whatDiffersMost(results),
    },
    sides,
  };
}
