import type { DateRange } from "../common/days.ts";
import { firstDayOf, lastDayOf, monthOf } from "../common/days.ts";
import type { Note } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import type { Problem } from "../common/problem.ts";
import type { Market } from "../data/market.ts";
import { featuredIndices } from "../data/reference/reference.ts";
import { namedSymbols, type Request, type Side, withOptions, withRange, withUniverse } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Findings } from "./findings.ts";
import { warn } from "./findings.ts";
import { type MemberRule, type Members, membersOf } from "./universe.ts";

export function recordMissing(request: Request, market: Market, universe: string, range: DateRange): Problem {
  const first = market.reference.indices.get(universe)?.lists[0].from ?? range.from;
  // From the month after, so that a backtest's base is on record too.
  const from = firstDayOf(monthOf(first) + 1);
  const to =
    range.to > from + 365 ? range.to : lastDayOf(monthOf(from) + Math.max(11, monthOf(range.to) - monthOf(range.from)));
  return new RequestProblem("record-starts-later", { index: universe, date: dateValue(first) }, [
    withRange(request, { from, to }),
  ]);
}

export interface Selection {
  symbols: string[];
  /** Undefined for an index whose record begins later. */
  universes: Map<string, Members | undefined>;
  /** Names to remove that were not there. */
  absentRemovals: string[];
}

export function select(side: Side, market: Market, range: DateRange, rule: MemberRule): Selection {
  const universes = new Map(side.universes.map((name) => [name, membersOf(market, name, range, rule)]));
  const members = [...universes.values()].flatMap((found) => found?.symbols ?? []);
  const all = [...new Set([...members, ...namedSymbols(side)])];
  const matches = (name: string, symbol: string) =>
    name === symbol || name === market.reference.listings.get(symbol)?.sector;
  return {
    symbols: all.filter((symbol) => !side.removed.some((name) => matches(name, symbol))),
    universes,
    absentRemovals: side.removed.filter((name) => !all.some((symbol) => matches(name, symbol))),
  };
}

/** The side's stocks over the range, with what the reader should know of how they were chosen. */
export function selectStocks(request: Request, market: Market, range: DateRange): Selection & { findings: Findings } {
  const rule = request.options.members ?? "always";
  const selection = select(request.sides[0], market, range, rule);
  const notes: Note[] = [];
  for (const [index, members] of selection.universes) {
    if (!members) throw recordMissing(request, market, index, range);
    if (members.lists.length > 1)
      notes.push({ code: `note-members-${rule}`, values: { index, count: members.symbols.length } });
    notes.push(
      ...members.notes.filter((one) => !notes.some(({ code, values }) => code === one.code && !values?.index)),
    );
  }
  if (selection.symbols.length === 0) {
    const kept = { ...request, sides: [{ ...request.sides[0], removed: [] }] };
    const wider = request.sides[0].removed.length > 0 ? kept : withOptions(request, { members: "any" });
    throw new RequestProblem("nothing-selected", {}, [wider]);
  }
  const absent = selection.absentRemovals;
  const findings = [
    notes.map((one) => ({ note: one })),
    [...selection.universes.values()].map((members) => members?.warnings.map((warning) => ({ warning }))),
    absent.length > 0 && warn("warn-idle-removal", { names: { list: absent } }),
  ];
  return { ...selection, findings };
}

/** Refuses, before anything is fetched, a request with more stocks than this host allows. */
export function checkSize(request: Request, market: Market, symbols: ReadonlySet<string>): void {
  const { reference, maxSymbols, today } = market;
  if (symbols.size <= maxSymbols) return;
  const fits = (name: string) =>
    (membersOf(market, name, { from: today, to: today }, "end")?.symbols.length ?? 0) <= maxSymbols;
  const akin = request.sides
    .flatMap((side) => side.universes)
    .flatMap((name) => reference.indices.get(name)?.smaller ?? []);
  const others = [
    ...new Set([...akin, ...featuredIndices(reference).slice(0, 2), ...(akin.length > 0 ? [] : ["energy", "finance"])]),
  ];
  const swapped = (name: string) => ({
    ...request,
    sides: request.sides.map((side) => ({
      ...side,
      universes: side.universes.map((one) => (reference.indices.get(one)?.smaller === name ? name : one)),
    })),
  });
  const smaller = request.holdings ? [] : others.filter(fits);
  throw new RequestProblem(
    "too-many-stocks",
    { count: symbols.size, most: maxSymbols },
    smaller.map((name) => (akin.includes(name) ? swapped(name) : withUniverse(request, name))),
    { details: akin.slice(0, 1).map((index) => ({ code: "too-many-smaller", values: { index } })) },
  );
}
