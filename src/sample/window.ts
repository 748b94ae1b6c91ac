import type { DateRange } from "../common/days.ts";
import {
  coarser,
  type Day,
  FINEST_FIRST,
  type Frequency,
  firstDayOf,
  indexOnOrBefore,
  monthOf,
} from "../common/days.ts";
import type { Values } from "../common/note.ts";
import { firstPriced } from "../data/prices.ts";
import { type Request, withOptions, withRange } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { naturalFrequency } from "./period.ts";
import type { Scope } from "./scope.ts";
import type { Stock } from "./stock.ts";
import { columnOf, resolutionOf } from "./stocks.ts";

export const FEWEST_RETURNS = 12;

/** Brings the scope down to what the stocks' own series allow: their frequency and, if all are files, their dates. */
export function fitToStocks(scope: Scope, stocks: ReadonlyMap<string, Stock>): Scope {
  const calendar = scope.calendar.at(resolutionOf(scope, stocks));
  const all = [...stocks.values()];
  if (all.length === 0 || !all.every((stock) => stock.file)) return { ...scope, calendar };
  const available = {
    from: Math.max(scope.available.from, Math.min(...all.map((stock) => firstPriced(stock.series, columnOf(scope))))),
    to: Math.min(scope.available.to, Math.max(...all.map((stock) => stock.knownThrough))),
  };
  const range = { from: Math.max(scope.range.from, available.from), to: Math.min(scope.range.to, available.to) };
  if (range.from > range.to) return { ...scope, calendar };
  return { ...scope, calendar, available, range, earliest: Math.max(scope.earliest, available.from) };
}

export function chooseFrequency(scope: Scope, preferred = naturalFrequency(scope.range)): Frequency {
  const { request, calendar } = scope;
  const { freq } = request.options;
  if (freq && coarser(freq, calendar.resolution) !== freq) {
    const values: Values = { asked: { term: `frequency-${freq}` }, held: { term: `frequency-${calendar.resolution}` } };
    throw new RequestProblem("frequency-too-fine", values, [withOptions(request, { freq: calendar.resolution })]);
  }
  const usual = scope.market.isMixed ? coarser(preferred, "weekly") : preferred;
  return freq ?? (calendar.resolution === "daily" ? usual : calendar.resolution);
}

export function countReturns(scope: Scope, range: DateRange, frequency: Frequency): number {
  return Math.max(0, scope.calendar.window(range, frequency, scope.earliest).length - 1);
}

/** The same request with at least `count` returns: at a finer frequency, over a longer period, or both ways. */
export function withMoreReturns(scope: Scope, frequency: Frequency, count: number): Request[] {
  const { request, calendar, range, available } = scope;
  const finer = FINEST_FIRST.slice(FINEST_FIRST.indexOf(calendar.resolution), FINEST_FIRST.indexOf(frequency))
    .filter((freq) => !scope.needs.monthlyOnly && countReturns(scope, range, freq) >= count)
    .slice(-1)
    .map((freq) => withOptions(request, { freq }));

  const samples = calendar.window(available, frequency, available.from);
  const last = Math.max(count, indexOnOrBefore(samples, range.to));
  if (last >= samples.length) return finer;
  const longer = { from: firstDayOf(monthOf(samples[last - count + 1])), to: Math.max(range.to, samples[last]) };
  const freq = scope.needs.monthlyOnly || naturalFrequency(longer) === frequency ? request.options.freq : frequency;
  return [...finer, withOptions(withRange(request, longer), { freq })];
}

/** The base and the sample dates. */
export function sampleDays(scope: Scope, frequency: Frequency): Int32Array {
  const count = countReturns(scope, scope.range, frequency);
  if (count < FEWEST_RETURNS) {
    const finer = !scope.needs.monthlyOnly && frequency !== scope.calendar.resolution ? "yes" : "no";
    const values: Values = { count, least: FEWEST_RETURNS, frequency: { term: `frequency-${frequency}` }, finer };
    throw new RequestProblem("too-few-returns", values, withMoreReturns(scope, frequency, FEWEST_RETURNS));
  }
  return scope.calendar.window(scope.range, frequency, scope.earliest);
}

/** The request over the nearest period whose base is on or after `first`, if one has enough returns. */
export function withPeriodFrom(scope: Scope, first: Day): Request | undefined {
  const { request, calendar, available } = scope;
  for (const to of [scope.range.to, available.to]) {
    for (const months of [1, 2]) {
      const range = { from: firstDayOf(monthOf(first) + months), to };
      const frequency = request.options.freq ?? chooseFrequency(scope, naturalFrequency(range));
      const days = calendar.window(range, frequency, available.from);
      if (days[0] >= first && days.length > FEWEST_RETURNS) return withRange(request, range);
    }
  }
  return undefined;
}

/** The request with its dates fixed, so that it means the same next month. */
export function withFixedDates({ request, range }: Scope, days: Int32Array, frequency: Frequency): Request {
  if (days[0] < range.from) return withRange(request, range);
  return withOptions(withRange(request, { from: days[0] + 1, to: range.to }), { freq: frequency });
}
