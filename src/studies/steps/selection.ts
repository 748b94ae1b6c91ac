import { firstDayOf, lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Market, Span } from "../../data/market.ts";
import { type MemberRule, type Members, membersOf } from "../../data/universe.ts";
import { type Request, type Side, withOptions, withPeriod } from "../../request/request.ts";
import { offer, type Remarks } from "./context.ts";

/** The stocks that the user named, one by one or in a saved list. */
export function namedSymbols(side: Side): string[] {
  return [...new Set([...side.lists.flatMap((list) => list.symbols), ...side.symbols])];
}

export function recordMissing(request: Request, market: Market, universe: string, span: Span): Problem {
  const first = market.indexLists(universe)[0].from;
  // From the month after, so that a backtest's base is on record too.
  const from = firstDayOf(monthOf(first) + 1);
  const to =
    span.to > from + 365 ? span.to : lastDayOf(monthOf(from) + Math.max(11, monthOf(span.to) - monthOf(span.from)));
  const offers = [offer(withPeriod(request, { kind: "range", from, to }))];
  return new Problem("record-starts-later", { index: universe, date: { date: toIso(first) } }, { offers });
}

export interface Selection {
  symbols: string[];
  /** Undefined for an index whose record begins later. */
  universes: Map<string, Members | undefined>;
  /** Names to remove that were not there. */
  idleRemovals: string[];
}

export function select(side: Side, market: Market, span: Span, rule: MemberRule): Selection {
  const universes = new Map(side.universes.map((name) => [name, membersOf(market, name, span, rule)]));
  const members = [...universes.values()].flatMap((found) => found?.symbols ?? []);
  const all = [...new Set([...members, ...namedSymbols(side)])];
  const matches = (name: string, symbol: string) => name === symbol || name === market.listings().get(symbol)?.sector;
  return {
    symbols: all.filter((symbol) => !side.removed.some((name) => matches(name, symbol))),
    universes,
    idleRemovals: side.removed.filter((name) => !all.some((symbol) => matches(name, symbol))),
  };
}

/** The side's stocks over the span, with what the reader should know of how they were chosen. */
export function selectStocks(request: Request, market: Market, span: Span, remarks: Remarks): Selection {
  const rule = request.options.members ?? "always";
  const selection = select(request.sides[0], market, span, rule);
  for (const [index, members] of selection.universes) {
    if (!members) throw recordMissing(request, market, index, span);
    if (members.lists.length > 1) remarks.note(`note-members-${rule}`, { index, count: members.symbols.length });
    for (const note of members.notes) {
      if (!remarks.notes.some(({ code, values }) => code === note.code && !values?.index)) remarks.notes.push(note);
    }
  }
  if (selection.idleRemovals.length > 0) remarks.warn("warn-idle-removal", { names: { list: selection.idleRemovals } });
  if (selection.symbols.length === 0) {
    const kept = { ...request, sides: [{ ...request.sides[0], removed: [] }] };
    const wider = request.sides[0].removed.length > 0 ? kept : withOptions(request, { members: "any" });
    throw new Problem("nothing-selected", {}, { offers: [offer(wider)] });
  }
  return selection;
}

/** Refuses, before anything is fetched, a request with more stocks than this host allows. */
export function checkSize(request: Request, market: Market, symbols: ReadonlySet<string>): void {
  if (symbols.size <= market.maxSymbols) return;
  const counts = new Map<string, number>();
  for (const { sector } of market.listings().values()) counts.set(sector, (counts.get(sector) ?? 0) + 1);
  const fits = (name: string) => (counts.get(name) ?? market.indexLists(name)[0].members.length) <= market.maxSymbols;
  const offers = ["LQ45", "IDX30", "energy", "finance"].filter(fits).map((name) => {
    const sides = request.sides.map(({ period }) => ({
      universes: [name],
      symbols: [],
      lists: [],
      removed: [],
      period,
    }));
    return offer({ ...request, sides });
  });
  const values = { count: symbols.size, most: market.maxSymbols };
  throw new Problem("too-many-stocks", values, { offers: request.holdings ? [] : offers });
}
