import { coarser, FINEST_FIRST, PERIODS_PER_YEAR } from "../common/days.ts";
import type { Note, Value } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { formatRequest } from "../request/format.ts";
import { OPTION_NAMES } from "../request/options.ts";
import type { Request } from "../request/request.ts";
import { requestOfSide, withSideOptions } from "../request/request.ts";
import type { Suggestion } from "../request/suggestion.ts";
import { withSuggestions } from "../request/suggestion.ts";
import { byKind } from "../sample/findings.ts";
import type { Denominated } from "../sample/foreign.ts";
import { naturalFrequency } from "../sample/period.ts";
import { sampleOf } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { openScope, type Scope } from "../sample/scope.ts";
import { checkSize, select } from "../sample/selection.ts";
import { reserveMemory } from "../sample/stocks.ts";
import { needsOfOptimum, type OptimalOutcome, type OptimalResult, optimise } from "./optimal/optimal.ts";
import type { Outcome } from "./result.ts";

export interface CompareResult extends Denominated {
  command: string;
  demo: boolean;
  results: OptimalResult[];
  /** From each side to the next. */
  changes: { came: string[]; went: string[] }[];
  difference: Note;
}

export interface CompareOutcome extends Outcome<CompareResult> {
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
        const gap = Math.abs(x - y) / Math.max(...figures.map((figure) => Math.abs(figure[name])));
        const show = (value: number): Value =>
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

/** The comparison with one side changed to `alone`.  */
function withSide(request: Request, position: number, alone: Request): Request {
  const before = requestOfSide(request, position).options;
  const changed = OPTION_NAMES.filter((name) => alone.options[name] !== before[name]);
  const sides = request.sides.with(position, { ...alone.sides[0], options: request.sides[position].options });
  return withSideOptions(
    { ...request, sides },
    position,
    Object.fromEntries(changed.map((name) => [name, alone.options[name]])),
  );
}

/** Runs one side's step, and turns what its problem suggests back into comparisons. */
async function onSide<T>(request: Request, side: number, step: (alone: Request) => Promise<T>): Promise<T> {
  try {
    return await step({ ...requestOfSide(request, side), command: "optimal" });
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    // The simulated market cannot stand beside a real one.
    const asComparison = (one: Suggestion) =>
      one.label?.code === "offer-demo" ? one : { ...one, request: withSide(request, side, one.request) };
    throw withSuggestions(error, asComparison, { code: "problem-on-side", values: { side: sideLetter(side) } });
  }
}

/** Each side also has remedies for its concentration, and buttons for all of those would crowd the reply. */
const isWorthShowing = ({ label }: Suggestion) =>
  label?.code === "offer-meant" ||
  label?.code === "offer-rule" ||
  label?.code === "offer-minrisk" ||
  label?.code === "offer-liquid" ||
  label?.code === "offer-other-market" ||
  label?.code === "offer-without-doubtful";

/** Stocks × returns above which a side's series fit in no workbook. Four such sides would not fit in a Worker either. */
const MOST_KEPT = 750_000;

function withoutSeries({ panel, fit, ...rest }: OptimalOutcome): OptimalOutcome {
  const light = { ...panel, prices: [], returns: [] };
  return { ...rest, panel: light, fit: { ...fit, data: light, frontier: noFrontier } };
}
const noFrontier = () => [];

/** Periods, universes or rules side by side, all at the shortest period's frequency. */
export async function compare(request: Request, context: StudyContext): Promise<CompareOutcome> {
  const scopes: Scope[] = [];
  for (const side of request.sides.keys()) {
    scopes.push(await onSide(request, side, (alone) => openScope(alone, context, needsOfOptimum(alone, context))));
  }
  const symbols = scopes.flatMap(
    ({ request: { sides, options }, range }) =>
      select(sides[0], context.market, range, options.members ?? "always").symbols,
  );
  checkSize(request, context.market, new Set(symbols));
  await reserveMemory(scopes, [...new Set(symbols)]);

  const natural = scopes.map(({ range }) => naturalFrequency(range));
  const finest = FINEST_FIRST.find((frequency) => natural.includes(frequency)) ?? "monthly";
  const frequency = scopes.map(({ calendar }) => calendar.resolution).reduce(coarser, finest);
  const sides: OptimalOutcome[] = [];
  for (const [side, scope] of scopes.entries()) {
    const outcome = await onSide(request, side, async () => optimise(await sampleOf(scope, frequency)));
    sides.push(
      outcome.panel.symbols.length * outcome.panel.market.length > MOST_KEPT ? withoutSeries(outcome) : outcome,
    );
  }

  const results = sides.map((side) => side.result);
  const onlyIn = (a: OptimalResult, b: OptimalResult) => Object.keys(a.weights).filter((symbol) => !b.weights[symbol]);
  const changes = results
    .slice(1)
    .map((result, i) => ({ came: onlyIn(result, results[i]), went: onlyIn(results[i], result) }));
  const isOfStocks = results.every(({ stocks }) => Object.keys(stocks).length === 1);
  return {
    request: {
      ...request,
      sides: sides.map((side, i) => ({ ...side.request.sides[0], options: request.sides[i].options })),
    },
    result: {
      command: formatRequest(request),
      demo: context.market.demo,
      currency: context.market.exchange.currency,
      ...(results.some(({ foreign }) => foreign) && {
        marketName: [...new Set(results.map(({ marketName }) => marketName))].join(", "),
        foreign: Object.assign({}, ...results.map(({ foreign }) => foreign)),
      }),
      results,
      changes,
      difference: whatDiffersMost(results),
    },
    sides,
    suggestions: byKind(
      sides.map(({ suggestions = [] }, i) =>
        suggestions
          .filter((one) => isWorthShowing(one) && !(isOfStocks && one.label?.code === "offer-minrisk"))
          .map((one) => ({ suggestion: { ...one, request: withSide(request, i, one.request) } })),
      ),
    ).suggestions,
  };
}
