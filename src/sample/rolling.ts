import { type Day, firstDayOf, indexOnOrBefore, lastDayOf, monthOf } from "../common/days.ts";
import { memoised } from "../common/memo.ts";
import { dateValue } from "../common/note.ts";
import type { Problem } from "../common/problem.ts";
import { simpleReturns } from "../core/returns.ts";
import { mean } from "../core/statistics.ts";
import { firstPriced, pricesOn } from "../data/prices.ts";
import type { Request } from "../request/request.ts";
import { withOptions, withRange } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { checkedAsOf } from "./checks/check-series.ts";
import type { ExclusionReason } from "./exclusion.ts";
import type { Findings } from "./findings.ts";
import { naming, warn } from "./findings.ts";
import { priceFindings } from "./price-findings.ts";
import { annualRates } from "./risk-free.ts";
import type { Panel, Returns, Sample } from "./sample.ts";
import { equalWeighted, nothingLeft, pricesOf, requireMovement, sectorsOf } from "./sample.ts";
import type { Needs, Scope, StudyContext } from "./scope.ts";
import { openScope } from "./scope.ts";
import { checkSize, recordMissing, select } from "./selection.ts";
import type { Stock } from "./stock.ts";
import { atHome, columnOf, exclusionNotes, loadStocks, unknownSymbols, whyLeftOut } from "./stocks.ts";
import { FEWEST_RETURNS, fitToStocks, sampleDays, withFixedDates } from "./window.ts";

export const DEFAULT_WINDOW = 36;

/** What was known on one rebalance date. */
export interface Rebalance {
  day: Day;
  /** The first day of the window. */
  base: Day;
  /** The yearly risk-free rate on that date. */
  rate: number;
  eligible: string[];
  excluded: Map<string, ExclusionReason>;
  /** The window that ends on that date. None if too few stocks were eligible. */
  data?: Returns;
}

/** A monthly sample whose stocks change from one rebalance to the next. `stocks` are those that were ever eligible. */
export interface RollingSample extends Omit<Sample, "panel" | "loaded"> {
  panel: Pick<Panel, "days" | "frequency" | "market" | "riskFree">;
  rebalances: Rebalance[];
  /** What cash earned on the way to each sample date. */
  cashReturns: Float64Array;
  /** Members for which the source has no prices. */
  missing: string[];
}

/** Says how much history there is, and suggests the longest window, and the earliest start, that fit in it. */
function windowTooLong(scope: Scope, window: number, base: Day, firstPrice: Day): Problem {
  const { request, range } = scope;
  const held = Math.max(0, monthOf(base) - monthOf(firstPrice));
  const from = firstDayOf(monthOf(firstPrice) + window + 1);
  const ways = [];
  if (held >= FEWEST_RETURNS) ways.push(withOptions(request, { window: held }));
  const fitsAfter = (start: Day) => monthOf(range.to) - monthOf(start) >= FEWEST_RETURNS;
  const shortest = firstDayOf(monthOf(firstPrice) + FEWEST_RETURNS + 1);
  if (fitsAfter(from)) ways.push(withRange(request, { from, to: range.to }));
  else if (ways.length === 0 && fitsAfter(shortest)) {
    ways.push(withOptions(withRange(request, { from: shortest, to: range.to }), { window: FEWEST_RETURNS }));
  }
  if (ways.length === 0) {
    // No start within the period works, so the period itself moves on.
    const to = Math.min(
      scope.available.to,
      lastDayOf(monthOf(from) + Math.max(FEWEST_RETURNS, monthOf(range.to) - monthOf(range.from))),
    );
    if (monthOf(to) - monthOf(from) >= FEWEST_RETURNS) ways.push(withRange(request, { from, to }));
  }
  return new RequestProblem("window-too-long", { window, held, date: dateValue(base) }, ways);
}

/** The side's stocks as they stood on each date, with each kind of note on the index's record once. */
function membersOn({ request, market, range }: Scope, dates: readonly Day[]) {
  const remarks = new Map<string, Findings>();
  const members = dates.map((day) => {
    const { symbols, universes } = select(request.sides[0], market, { from: day, to: day }, "start");
    for (const [index, found] of universes) {
      if (!found) throw recordMissing(request, market, index, range);
      for (const one of [...found.notes, ...found.warnings]) {
        const key = `${one.code} ${one.values?.index}`;
        if (!remarks.has(key)) remarks.set(key, found.notes.includes(one) ? { note: one } : { warning: one });
      }
    }
    return symbols;
  });
  return { members, findings: [...remarks.values()] };
}

/** The returns over `days`, which end on the rebalance date, using no price after it. */
function lookBack(
  scope: Scope,
  members: readonly string[],
  stocks: ReadonlyMap<string, Stock>,
  days: Int32Array,
  rates: Float64Array,
): Rebalance {
  const day = days[days.length - 1];
  const known: Rebalance = { day, base: days[0], rate: rates[rates.length - 1], eligible: [], excluded: new Map() };
  const returns: Float64Array[] = [];
  for (const symbol of members) {
    const loaded = stocks.get(symbol);
    const checked = loaded && checkedAsOf(symbol, loaded.value, scope.tradingDays, day, loaded.exchange);
    const stock = loaded && checked && (checked.series === loaded.native ? loaded : atHome(scope, loaded, checked));
    const reason = whyLeftOut(scope, stock, days[0], day);
    if (reason) known.excluded.set(symbol, reason);
    else if (stock) {
      known.eligible.push(symbol);
      returns.push(simpleReturns(pricesOn(stock.series, columnOf(scope), days)));
    }
  }
  if (returns.length < (scope.benchmark ? 1 : 2)) return known;
  const { benchmark, tradingDays } = scope;
  const index = benchmark && checkedAsOf(benchmark.symbol, benchmark.raw, tradingDays, day).series;
  // Only the window's days are converted, since this runs at every rebalance.
  const exchangeRates = benchmark?.rate?.on(days);
  const market = index
    ? simpleReturns(pricesOn(index, "close", days).map((close, i) => close * (exchangeRates?.[i] ?? 1)))
    : equalWeighted(returns);
  return {
    ...known,
    data: {
      symbols: known.eligible,
      returns,
      market: requireMovement(market),
      riskFree: mean(rates) / 12,
      sectorOf: sectorsOf(scope),
    },
  };
}

/** The benchmark's returns or, without one, the mean return of the stocks eligible at the rebalance before. */
function marketReturns(
  sample: Pick<Sample, "scope" | "stocks">,
  days: Int32Array,
  rebalances: Rebalance[],
): Float64Array {
  const { benchmark } = sample.scope;
  if (benchmark) return simpleReturns(pricesOn(benchmark.series, "close", days));
  const returnsOf = memoised((symbol: string) => simpleReturns(pricesOf(sample, symbol, days)));
  return Float64Array.from(days.subarray(0, -1), (start, i) => {
    const eligible = rebalances.findLast(({ day }) => day <= start)?.eligible ?? [];
    return eligible.length > 0 ? mean(eligible.map((symbol) => returnsOf(symbol)[i])) : 0;
  });
}

/** A window of `window` months on the base and on every `every`th sample date after it, except the last. */
export async function takeRollingSample(
  request: Request,
  context: StudyContext,
  window: number,
  every: number,
  needs: Needs = {},
): Promise<RollingSample> {
  const datesIn = (days: Int32Array) => [...days.subarray(0, -1)].filter((_, i) => i % every === 0);
  const opened = await openScope(request, context, {
    ...needs,
    monthsBefore: window,
    members: "any",
    monthlyOnly: true,
  });
  const symbols = new Set(membersOn(opened, datesIn(sampleDays(opened, "monthly"))).members.flat());
  checkSize(request, opened.market, symbols);
  const loaded = await loadStocks(opened, [...symbols]);
  const scope = fitToStocks(opened, loaded.stocks);
  const unknown = unknownSymbols(scope, loaded.stocks);

  const days = sampleDays(scope, "monthly");
  const history = scope.calendar.window(scope.available, "monthly", scope.available.from);
  const start = indexOnOrBefore(history, days[0]) - window;
  const firstPrices = [...loaded.stocks.values()].map((stock) => firstPriced(stock.series, columnOf(scope)));
  const firstPrice = Math.max(history[0], firstPrices.length > 0 ? Math.min(...firstPrices) : -Infinity);
  if (start < 0) throw windowTooLong(scope, window, days[0], firstPrice);
  const { rates, findings: rateFindings } = await annualRates(
    scope,
    history.subarray(start + 1, start + window + days.length),
  );

  const selection = membersOn(scope, datesIn(days));
  const rebalances = selection.members.map((members, i) => {
    const [first, last] = [i * every, i * every + window];
    return lookBack(
      scope,
      members,
      loaded.stocks,
      history.subarray(start + first, start + last + 1),
      rates.subarray(first, last),
    );
  });
  const among = (eligible: readonly string[]) =>
    new Map([...loaded.stocks].filter(([symbol]) => eligible.includes(symbol)));
  const stocks = among([...new Set(rebalances.flatMap(({ eligible }) => eligible))]);
  const excluded = [...new Map(rebalances.flatMap((one) => [...one.excluded]))].filter(
    ([symbol]) => !stocks.has(symbol),
  );
  const findings = [opened.findings, selection.findings, loaded.findings, unknown.findings, rateFindings];
  const leftOut = (some: typeof excluded) => exclusionNotes(some).map((one) => ({ note: one }));
  if (!rebalances.some(({ data }) => data)) {
    if (firstPrice > history[start]) throw windowTooLong(scope, window, days[0], firstPrice);
    throw nothingLeft(stocks.size > 0 ? "equal-needs-two" : "all-left-out", [findings, leftOut(excluded)]);
  }

  const cashReturns = rates.subarray(window).map((rate) => rate / 12);
  const market = requireMovement(marketReturns({ scope, stocks }, days, rebalances));
  const missing = excluded.filter(([, reason]) => reason === "no-data").map(([symbol]) => symbol);
  return {
    scope,
    stocks,
    request: withFixedDates(scope, days, "monthly"),
    panel: { days, frequency: "monthly", market, riskFree: mean(cashReturns) },
    rebalances,
    cashReturns,
    missing,
    excluded: Object.fromEntries(excluded),
    findings: [
      findings,
      naming(
        warn,
        "warn-members-missing",
        missing.filter((symbol) => !unknown.symbols.includes(symbol)),
      ),
      leftOut(excluded.filter(([, reason]) => reason !== "no-data")),
      priceFindings(scope, stocks, days, among(rebalances[rebalances.length - 1].eligible)),
    ],
  };
}
