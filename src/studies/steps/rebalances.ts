import { type Day, firstDayOf, lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { simpleReturns } from "../../core/returns.ts";
import { mean } from "../../core/statistics.ts";
import { cleanedAsOf } from "../../data/bad-ticks.ts";
import type { ExclusionReason } from "../../data/exclusion.ts";
import { firstPriced, pricesOn } from "../../data/prices.ts";
import { withOptions, withPeriod } from "../../request/request.ts";
import { offer } from "./context.ts";
import { type Fit, fitModel } from "./fit.ts";
import { equalWeighted, requireMovement } from "./sample.ts";
import type { Scope } from "./scope.ts";
import { columnOf, type Stock, whyLeftOut } from "./stocks.ts";
import { FEWEST_RETURNS } from "./window.ts";

/** What the model chose on one date, from what was known on it. */
export interface Choice {
  eligible: string[];
  excluded: Map<string, ExclusionReason>;
  fit?: Fit;
}

/** Says how much history there is, and offers the longest window, and the earliest start, that fit in it. */
export function windowTooLong(scope: Scope, window: number, base: Day, firstPrice: Day): Problem {
  const { request, span } = scope;
  const held = Math.max(0, monthOf(base) - monthOf(firstPrice));
  const from = firstDayOf(monthOf(firstPrice) + window + 1);
  const ways = [];
  if (held >= FEWEST_RETURNS) ways.push(withOptions(request, { window: held }));
  const fitsAfter = (start: Day) => monthOf(span.to) - monthOf(start) >= FEWEST_RETURNS;
  const shortest = firstDayOf(monthOf(firstPrice) + FEWEST_RETURNS + 1);
  if (fitsAfter(from)) ways.push(withPeriod(request, { kind: "range", from, to: span.to }));
  else if (ways.length === 0 && fitsAfter(shortest)) {
    ways.push(
      withOptions(withPeriod(request, { kind: "range", from: shortest, to: span.to }), { window: FEWEST_RETURNS }),
    );
  }
  if (ways.length === 0) {
    // No start within the period works, so the period itself moves on.
    const to = Math.min(
      scope.available.to,
      lastDayOf(monthOf(from) + Math.max(FEWEST_RETURNS, monthOf(span.to) - monthOf(span.from))),
    );
    if (monthOf(to) - monthOf(from) >= FEWEST_RETURNS) ways.push(withPeriod(request, { kind: "range", from, to }));
  }
  const values = { window, held, date: { date: toIso(base) } };
  return new Problem("window-too-long", values, { offers: ways.map((way) => offer(way)) });
}

/** The first day on which any of the stocks has a price. */
export function earliestPrice(scope: Scope, stocks: ReadonlyMap<string, Stock>): Day {
  return Math.min(...[...stocks.values()].map((stock) => firstPriced(stock.series, columnOf(scope))));
}

/** Optimises over `days`, which end on the rebalance date, using no price after it. */
export function choose(
  scope: Scope,
  members: readonly string[],
  stocks: ReadonlyMap<string, Stock>,
  days: Int32Array,
  rates: Float64Array,
): Choice {
  const today = days[days.length - 1];
  const choice: Choice = { eligible: [], excluded: new Map() };
  const returns: Float64Array[] = [];
  for (const symbol of members) {
    const loaded = stocks.get(symbol);
    const stock = loaded && { ...loaded, series: cleanedAsOf(loaded.value, today) };
    const reason = whyLeftOut(scope, stock, days[0], today);
    if (reason) choice.excluded.set(symbol, reason);
    else if (stock) {
      choice.eligible.push(symbol);
      returns.push(simpleReturns(pricesOn(stock.series, columnOf(scope), days)));
    }
  }
  if (returns.length < (scope.index ? 1 : 2)) return choice;
  const market = scope.index
    ? simpleReturns(pricesOn(cleanedAsOf(scope.index, today), "close", days))
    : equalWeighted(returns);
  const data = { symbols: choice.eligible, returns, market: requireMovement(market), riskFree: mean(rates) / 12 };
  return { ...choice, fit: fitModel(data, scope.request.options) };
}
