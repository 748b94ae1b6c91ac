import { type Day, type Frequency, firstDayOf, indexOnOrBefore, monthOf } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { coarser, FINEST_FIRST } from "../../data/calendar.ts";
import type { Span } from "../../data/market.ts";
import { firstPriced } from "../../data/prices.ts";
import { type Request, withOptions, withPeriod } from "../../request/request.ts";
import { offer } from "./context.ts";
import type { Scope } from "./scope.ts";
import { naturalFrequency } from "./span.ts";
import { columnOf, grainOf, type Stock } from "./stocks.ts";

export const FEWEST_RETURNS = 12;

/** Brings the scope down to what the stocks' own series allow: their frequency and, if all are files, their dates. */
export function fitToStocks(scope: Scope, stocks: ReadonlyMap<string, Stock>): Scope {
  const calendar = scope.calendar.at(grainOf(scope, stocks));
  const all = [...stocks.values()];
  if (all.length === 0 || !all.every((stock) => stock.file)) return { ...scope, calendar };
  const available = {
    from: Math.max(scope.available.from, Math.min(...all.map((stock) => firstPriced(stock.series, columnOf(scope))))),
    to: Math.min(scope.available.to, Math.max(...all.map((stock) => stock.knownThrough))),
  };
  const span = { from: Math.max(scope.span.from, available.from), to: Math.min(scope.span.to, available.to) };
  if (span.from > span.to) return { ...scope, calendar };
  return { ...scope, calendar, available, span, earliest: Math.max(scope.earliest, available.from) };
}

export function chooseFrequency(scope: Scope, preferred = naturalFrequency(scope.span)): Frequency {
  const { request, calendar } = scope;
  const { freq } = request.options;
  if (freq && coarser(freq, calendar.grain) !== freq) {
    const values = { asked: { term: `frequency-${freq}` }, held: { term: `frequency-${calendar.grain}` } };
    throw new Problem("frequency-too-fine", values, {
      offers: [offer(withOptions(request, { freq: calendar.grain }))],
    });
  }
  return freq ?? (calendar.grain === "daily" ? preferred : calendar.grain);
}

export function countReturns(scope: Scope, span: Span, frequency: Frequency): number {
  return Math.max(0, scope.calendar.window(span, frequency, scope.earliest).length - 1);
}

/** The same request with at least `count` returns: at a finer frequency, over a longer period, or both ways. */
export function withMoreReturns(scope: Scope, frequency: Frequency, count: number): Request[] {
  const { request, calendar, span, available } = scope;
  const finer = FINEST_FIRST.slice(FINEST_FIRST.indexOf(calendar.grain), FINEST_FIRST.indexOf(frequency))
    .filter((freq) => request.command !== "backtest" && countReturns(scope, span, freq) >= count)
    .slice(-1)
    .map((freq) => withOptions(request, { freq }));

  const samples = calendar.window(available, frequency, available.from);
  const last = Math.max(count, indexOnOrBefore(samples, span.to));
  if (last >= samples.length) return finer;
  const longer = { from: firstDayOf(monthOf(samples[last - count + 1])), to: Math.max(span.to, samples[last]) };
  const freq =
    request.command === "backtest" || naturalFrequency(longer) === frequency ? request.options.freq : frequency;
  return [...finer, withOptions(withPeriod(request, { kind: "range", ...longer }), { freq })];
}

/** The base and the sample dates. */
export function sampleDays(scope: Scope, frequency: Frequency): Int32Array {
  const count = countReturns(scope, scope.span, frequency);
  if (count < FEWEST_RETURNS) {
    const offers = withMoreReturns(scope, frequency, FEWEST_RETURNS).map((request) => offer(request));
    const finer = scope.request.command !== "backtest" && frequency !== scope.calendar.grain ? "yes" : "no";
    const values = { count, least: FEWEST_RETURNS, frequency: { term: `frequency-${frequency}` }, finer };
    throw new Problem("too-few-returns", values, { offers });
  }
  return scope.calendar.window(scope.span, frequency, scope.earliest);
}

/** The request over the nearest period whose base is on or after `first`, if one has enough returns. */
export function withPeriodFrom(scope: Scope, first: Day): Request | undefined {
  const { request, calendar, available } = scope;
  for (const to of [scope.span.to, available.to]) {
    for (const months of [1, 2]) {
      const span = { from: firstDayOf(monthOf(first) + months), to };
      const frequency = request.options.freq ?? coarser(naturalFrequency(span), calendar.grain);
      const days = calendar.window(span, frequency, available.from);
      if (days[0] >= first && days.length > FEWEST_RETURNS) return withPeriod(request, { kind: "range", ...span });
    }
  }
  return undefined;
}
