import { type Day, toIso, weekdayOnOrBefore } from "../common/days.ts";
import type { Note } from "../common/problem.ts";
import type { Market, Span } from "./market.ts";
import { LISTINGS_KNOWN_TO } from "./reference/listings.ts";
import type { IndexList } from "./reference/membership.ts";

export type MemberRule = "always" | "any" | "start" | "end";

export interface Members {
  symbols: string[];
  /** The index's lists that were used; none for a sector or the whole exchange. */
  lists: readonly IndexList[];
  notes: Note[];
}

/** The first weekday of the span that no list covers. */
function firstGap(lists: readonly IndexList[], { from, to }: Span): Day | undefined {
  let next = from;
  for (const list of lists) {
    if (weekdayOnOrBefore(list.from - 1) >= next) return next;
    next = list.to + 1;
  }
  return weekdayOnOrBefore(to) >= next ? next : undefined;
}

function byRule(lists: readonly IndexList[], rule: MemberRule): readonly string[] {
  if (rule === "start") return lists[0].members;
  if (rule === "end") return lists[lists.length - 1].members;
  if (rule === "any") return [...new Set(lists.flatMap((list) => list.members))].sort();
  return lists[0].members.filter((symbol) => lists.every((list) => list.members.includes(symbol)));
}

function indexMembers(index: string, record: readonly IndexList[], span: Span, rule: MemberRule): Members | undefined {
  const started = record.filter((list) => list.from <= span.to);
  if (started.length === 0) return undefined;
  const inForce = started.filter((list) => list.to >= span.from);
  const lists = inForce.length > 0 ? inForce : started.slice(-1);
  const notes: Note[] = [];
  const gap = firstGap(inForce, span);
  const last = record[record.length - 1];
  if (gap !== undefined && gap > last.to) {
    notes.push({ code: "note-record-ended", values: { index, date: { date: toIso(last.to) } } });
  } else if (gap !== undefined) {
    const resumes = record.find((list) => list.from > gap) ?? last;
    const opens = started.findLast((list) => list.to < gap);
    const values = { index, from: { date: toIso(opens ? opens.to + 1 : gap) }, to: { date: toIso(resumes.from - 1) } };
    notes.push({ code: "note-record-hole", values });
  }
  const used = rule === "start" ? lists.slice(0, 1) : rule === "end" ? lists.slice(-1) : lists;
  if (used.some((list) => list.inferred)) notes.push({ code: "note-record-inferred", values: { index } });
  return { symbols: [...byRule(lists, rule)], lists, notes };
}

/** The stocks of an index, a sector or `IDX` over a span. Undefined before an index's record begins. */
export function membersOf(market: Market, name: string, span: Span, rule: MemberRule): Members | undefined {
  const record = market.indexLists(name);
  if (record.length > 0) return indexMembers(name, record, span, rule);
  const symbols: string[] = [];
  for (const [symbol, { sector, listed }] of market.listings()) {
    if (listed <= span.to && (name === "IDX" || sector === name)) symbols.push(symbol);
  }
  const notes: Note[] = [{ code: "note-survivors" }];
  if (span.to > LISTINGS_KNOWN_TO) {
    notes.push({ code: "note-listings-ended", values: { date: { date: toIso(LISTINGS_KNOWN_TO) } } });
  }
  return { symbols, lists: [], notes };
}
