import { type Day, type Frequency, toIso } from "../../common/days.ts";
import { nearest } from "../../common/nearest.ts";
import { type Note, Problem } from "../../common/problem.ts";
import { withoutBadTicks } from "../../data/bad-ticks.ts";
import { coarser } from "../../data/calendar.ts";
import { EXCLUSION_REASONS, type ExclusionReason, exclusionOf } from "../../data/exclusion.ts";
import type { Found } from "../../data/market.ts";
import type { Column } from "../../data/prices.ts";
import { everMembers } from "../../data/reference/membership.ts";
import { displayName, isStock, type Series } from "../../data/series.ts";
import { withSymbolReplaced } from "../../request/request.ts";
import { requireLoaded } from "./load.ts";
import type { Scope } from "./scope.ts";
import { namedSymbols } from "./selection.ts";

export interface Stock extends Found<Series> {
  /** `value` without its bad ticks. */
  series: Series;
}

export const columnOf = (scope: Scope): Column => scope.request.options.price ?? "adjusted";

export async function loadStocks(scope: Scope, symbols: readonly string[]): Promise<Map<string, Stock>> {
  const { market, span, through, calendar } = scope;
  const needed = calendar.between(span.from, span.to).at(-1) ?? span.from;
  const found = requireLoaded(await market.source.prices(symbols, span, through), needed, scope);
  const stocks = new Map<string, Stock>();
  for (const [symbol, one] of found) {
    if (one.value.days.length > 0) stocks.set(symbol, { ...one, series: withoutBadTicks(one.value).series });
  }
  return stocks;
}

/** The finest frequency that every series has. */
export function grainOf(scope: Scope, stocks: ReadonlyMap<string, Stock>): Frequency {
  const grains = new Set([scope.calendar.grain, ...[...stocks.values()].map((stock) => stock.series.frequency)]);
  // A week's last day is seldom a month's, so the two cannot be read on the same dates.
  if (grains.has("weekly") && grains.has("monthly")) throw new Problem("weekly-with-monthly");
  return [...grains].reduce(coarser);
}

export function whyLeftOut(scope: Scope, stock: Stock | undefined, base: Day, end: Day): ExclusionReason | undefined {
  if (!stock) return "no-data";
  const reason = exclusionOf(stock.series, columnOf(scope), scope.calendar, base, end);
  // Never carry a price past the day its copy was fetched.
  return reason ?? (stock.oldBecause === "withdrawn" && stock.knownThrough < end ? "not-trading" : undefined);
}

/** One note for each reason, naming its stocks. */
export function exclusionNotes(excluded: Iterable<readonly [string, ExclusionReason]>): Note[] {
  const entries = [...excluded];
  return EXCLUSION_REASONS.flatMap((reason) => {
    const symbols = entries.filter((entry) => entry[1] === reason).map(([symbol]) => displayName(symbol));
    return symbols.length > 0 ? { code: `left-out-${reason}`, values: { symbols: { list: symbols, most: 60 } } } : [];
  });
}

/** Warns of typed symbols that neither the source nor the exchange's list knows, and returns them. */
export function flagUnknownSymbols(scope: Scope, stocks: ReadonlyMap<string, Stock>): string[] {
  const { request, market, remarks } = scope;
  const known = (symbol: string) => market.listings().has(symbol) || everMembers().has(symbol) || !isStock(symbol);
  const { removed } = request.sides[0];
  const unknown = namedSymbols(request.sides[0]).filter(
    (symbol) => !stocks.has(symbol) && !known(symbol) && !removed.includes(symbol),
  );
  if (unknown.length > 0) remarks.warn("warn-unknown-symbols", { symbols: { list: unknown } });
  for (const symbol of unknown.slice(0, 2)) {
    const meant = nearest(symbol, [...(market.demo ? [] : everMembers()), ...market.listings().keys()]);
    if (meant) remarks.offer(withSymbolReplaced(request, symbol, meant), "offer-meant", { meant, typed: symbol });
  }
  return unknown;
}

export function noteBadTicks(scope: Scope, stocks: Iterable<[string, Found<Series>]>, from: Day, to: Day): void {
  const ticks = [...stocks].flatMap(([symbol, { value }]) =>
    withoutBadTicks(value)
      .dropped.filter(({ day }) => day >= from && day <= to)
      .map(({ day }) => `${displayName(symbol)} ${toIso(day)}`),
  );
  if (ticks.length > 0) scope.remarks.note("note-bad-ticks", { ticks: { list: ticks } });
}
