import { type Day, indexOnOrBefore, toIso } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { type Measures, measure } from "../core/measures.ts";
import { compoundAnnualReturn, growth, simpleReturns } from "../core/returns.ts";
import { mean, sum } from "../core/statistics.ts";
import { pricesOn } from "../data/prices.ts";
import { DEFAULT_FEES, type Request } from "../request/request.ts";
import { noteModel } from "./optimal.ts";
import { HoldingFaults } from "./steps/afterwards.ts";
import { type Basis, basisOf, pinned, remarkOnPrices } from "./steps/basis.ts";
import type { StudyContext } from "./steps/context.ts";
import { type NoPortfolio, offerWorkingCap } from "./steps/fit.ts";
import { type Choice, choose, earliestPrice, windowTooLong } from "./steps/rebalances.ts";
import { annualRates } from "./steps/risk-free.ts";
import { requireMovement } from "./steps/sample.ts";
import { openScope, type Scope } from "./steps/scope.ts";
import { checkSize, recordMissing, select } from "./steps/selection.ts";
import { columnOf, exclusionNotes, flagUnknownSymbols, loadStocks, type Stock } from "./steps/stocks.ts";
import { memoised, walk } from "./steps/walk.ts";
import { fitToStocks, sampleDays } from "./steps/window.ts";

export const DEFAULT_WINDOW = 36;
const DEFAULT_REBALANCE = 6;

export interface Track extends Measures {
  /** Compounded. */
  annualReturn: number;
  /** The share of the portfolio replaced in a year, the first purchase aside. */
  turnover: number;
}

type ByTrack<Value> = Record<"strategy" | "equalWeight" | "market", Value>;

export interface BacktestResult extends Basis, ByTrack<Track> {
  market: Track;
  window: number;
  rebalanceMonths: number;
  /** Per month, like the measures. */
  promisedSharpe: number | null;
  /** With `method=paper`: what the exact optimum promised. */
  exactPromisedSharpe?: number | null;
  rebalances: Record<
    string,
    { weights: Record<string, number>; sharpe: number | null; eligible: number; why?: NoPortfolio }
  >;
  years: Record<string, ByTrack<number>>;
  /** Members for which the source has no prices. */
  missing: string[];
}

export interface BacktestOutcome {
  request: Request;
  result: BacktestResult;
  days: Int32Array;
  /** On `days`, from 1. */
  values: ByTrack<Float64Array>;
}

/** The side's stocks as they stood on each date. */
function membersOn(scope: Scope, dates: readonly Day[]): string[][] {
  const { request, market, remarks, span } = scope;
  return dates.map((day) => {
    const { symbols, universes } = select(request.sides[0], market, { from: day, to: day }, "start");
    for (const [index, members] of universes) {
      if (!members) throw recordMissing(request, market, index, span);
      const isNew = ({ code }: { code: string }) => !remarks.notes.some((note) => note.code === code);
      remarks.notes.push(...members.notes.filter(isNew));
    }
    return symbols;
  });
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

function remarkOnChoices(scope: Scope, stocks: ReadonlyMap<string, Stock>, choices: Choice[], dates: Day[], end: Day) {
  const { remarks, request, calendar } = scope;
  const faults = new HoldingFaults();
  choices.forEach((choice, i) => {
    for (const symbol of Object.keys(choice.fit?.optimised.weights ?? {})) {
      const series = stocks.get(symbol)?.series;
      if (series) faults.inspect(symbol, series, columnOf(scope), calendar, dates[i], dates[i + 1] ?? end);
    }
  });
  faults.report(remarks);
  const inCash = choices.filter((choice) => !choice.fit?.optimum);
  if (inCash.length > 0) remarks.warn("warn-cash", { count: inCash.length, total: choices.length });
  const smallest = inCash.filter((choice) => choice.fit).sort((a, b) => a.eligible.length - b.eligible.length)[0];
  if (smallest?.fit) offerWorkingCap(smallest.fit, request, remarks);
}

/** Would following the model have worked? Each choice uses only what was known on its date. */
export async function backtest(request: Request, context: StudyContext): Promise<BacktestOutcome> {
  const { window = DEFAULT_WINDOW, rebalance = DEFAULT_REBALANCE, fees = DEFAULT_FEES } = request.options;
  const opened = await openScope(request, context, { before: window });
  const planned = [...sampleDays(opened, "monthly")].filter((_, i, all) => i % rebalance === 0 && i < all.length - 1);
  const symbols = new Set(membersOn(opened, planned).flat());
  checkSize(request, opened.market, symbols);
  const stocks = await loadStocks(opened, [...symbols]);
  const scope = fitToStocks(opened, stocks);
  const { remarks, calendar } = scope;
  const unknown = flagUnknownSymbols(scope, stocks);

  const days = sampleDays(scope, "monthly");
  const history = calendar.window(scope.available, "monthly", scope.available.from);
  const start = indexOnOrBefore(history, days[0]);
  const firstPrice = Math.max(history[0], stocks.size > 0 ? earliestPrice(scope, stocks) : -Infinity);
  if (start < window) throw windowTooLong(scope, window, days[0], firstPrice);
  const rates = await annualRates(scope, history.subarray(start - window + 1, start + days.length), window);

  const steps = [...days.keys()].filter((i) => i % rebalance === 0 && i < days.length - 1);
  const dates = steps.map((step) => days[step]);
  const choices = membersOn(scope, dates).map((members, i) => {
    const windowDays = history.subarray(start + steps[i] - window, start + steps[i] + 1);
    return choose(scope, members, stocks, windowDays, rates.subarray(steps[i], steps[i] + window));
  });
  const used = new Set(choices.flatMap((choice) => choice.eligible));
  const excluded = new Map(choices.flatMap((choice) => [...choice.excluded]).filter(([symbol]) => !used.has(symbol)));
  if (!choices.some((choice) => choice.fit)) {
    if (firstPrice > history[start - window]) throw windowTooLong(scope, window, days[0], firstPrice);
    const details = [...remarks.warnings, ...exclusionNotes(excluded)];
    throw new Problem(used.size > 0 ? "equal-needs-two" : "all-left-out", {}, { details, offers: remarks.offers });
  }

  const cashReturns = rates.subarray(window).map((rate) => rate / 12);
  const prices = memoised((symbol) => pricesOn((stocks.get(symbol) as Stock).series, columnOf(scope), days));
  const follow = (weightsOf: (choice: Choice) => Record<string, number>) =>
    walk({
      days,
      prices,
      fees,
      cashReturns,
      targets: new Map(choices.map((choice, i) => [dates[i], weightsOf(choice)])),
    });
  const strategy = follow((choice) => choice.fit?.optimised.weights ?? {});
  const equalWeight = follow(({ eligible }) =>
    Object.fromEntries(eligible.map((symbol) => [symbol, 1 / eligible.length])),
  );
  const meanOfEligible = (_: number, i: number) => {
    const { eligible } = choices[Math.floor(i / rebalance)];
    return eligible.length > 0 ? mean(eligible.map((symbol) => prices(symbol)[i + 1] / prices(symbol)[i] - 1)) : 0;
  };
  const market = requireMovement(
    scope.benchmark ? simpleReturns(pricesOn(scope.benchmark, "close", days)) : cashReturns.map(meanOfEligible),
  );
  const values = {
    strategy: strategy.values,
    equalWeight: equalWeight.values,
    market: Float64Array.from(growth(market)),
  };

  const riskFree = mean(cashReturns);
  const track = (returns: Float64Array, turnovers: number[]): Track => {
    const measures = measure(returns, market, riskFree);
    const annualReturn = compoundAnnualReturn(measures.totalReturn, returns.length, 12);
    return { ...measures, annualReturn, turnover: (sum(turnovers.slice(1)) * 12) / returns.length };
  };
  const promised = (sharpeOf: (choice: Choice) => number | null | undefined) => {
    const ratios = choices.flatMap((choice) => sharpeOf(choice) ?? []);
    return ratios.length > 0 ? mean(ratios) : null;
  };

  const missing = [...excluded].filter(([, reason]) => reason === "no-data").map(([symbol]) => symbol);
  const named = missing.filter((symbol) => !unknown.includes(symbol));
  if (named.length > 0) remarks.warn("warn-members-missing", { symbols: { list: named } });
  remarkOnChoices(scope, stocks, choices, dates, days[days.length - 1]);
  remarks.note("note-backtest-fees", {
    entry: { percent: fees.buy, digits: 2 },
    exit: { percent: fees.sell, digits: 2 },
  });
  if (!scope.benchmark) remarks.note("note-backtest-equal-market");
  remarks.notes.push(...exclusionNotes([...excluded].filter(([, reason]) => reason !== "no-data")));
  noteModel({ scope });
  const stillHeld = new Map([...stocks].filter(([symbol]) => choices.at(-1)?.eligible.includes(symbol)));
  const everHeld = new Map([...stocks].filter(([symbol]) => used.has(symbol)));
  remarkOnPrices(scope, everHeld, days, stillHeld);

  const marketTrack = track(market, []);
  const result: BacktestResult = {
    ...basisOf(
      scope,
      everHeld,
      { days, frequency: "monthly", riskFree, market: marketTrack },
      Object.fromEntries(excluded),
    ),
    window,
    rebalanceMonths: rebalance,
    strategy: track(simpleReturns(strategy.values), strategy.turnovers),
    equalWeight: track(simpleReturns(equalWeight.values), equalWeight.turnovers),
    market: marketTrack,
    promisedSharpe: promised((choice) => choice.fit?.optimised.portfolio?.sharpe),
    exactPromisedSharpe:
      request.options.method === "paper" ? promised((choice) => choice.fit?.optimised.exactSharpe) : undefined,
    rebalances: Object.fromEntries(
      choices.map(({ fit, eligible }, i) => {
        const { weights = {}, portfolio, why } = fit?.optimised ?? {};
        return [toIso(dates[i]), { weights, sharpe: portfolio?.sharpe ?? null, eligible: eligible.length, why }];
      }),
    ),
    years: yearlyReturns(days, values),
    missing,
  };
  return { request: pinned(scope, days, "monthly"), result, days, values };
}
