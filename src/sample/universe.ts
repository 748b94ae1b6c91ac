import type { DateRange } from "../common/days.ts";
import { type Day, toIso, weekdayOnOrBefore } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import type { Note } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import type { Market } from "../data/market.ts";
import type { IndexList, IndexRecord } from "../data/reference/reference.ts";
import { reviewAfter } from "../data/reference/reviews.ts";

export type MemberRule = "always" | "any" | "start" | "end";

export interface Members {
  symbols: string[];
  /** The index's lists that were used; none for a sector or the whole exchange. */
  lists: readonly IndexList[];
  notes: Note[];
  warnings: Note[];
}

/** The first weekday of the range that no list covers. */
function firstGap(lists: readonly IndexList[], { from, to }: DateRange): Day | undefined {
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

function indexMembers(
  index: string,
  { lists: record, size, reviews }: IndexRecord,
  range: DateRange,
  rule: MemberRule,
): Members | undefined {
  const started = record.filter((list) => list.from <= range.to);
  if (started.length === 0) return undefined;
  const inForce = started.filter((list) => list.to >= range.from);
  const lists = inForce.length > 0 ? inForce : started.slice(-1);
  const notes: Note[] = [];
  const gap = firstGap(inForce, range);
  const last = record[record.length - 1];
  const ended = { index, date: dateValue(last.to) };
  const review = reviewAfter(last, { reviews });
  const overdue = reviews.length > 0 && (rule === "start" ? range.from : range.to) >= review;
  const warnings: Note[] = overdue
    ? [{ code: "warn-review-overdue", values: { ...ended, month: { month: toIso(review) } } }]
    : [];
  if (weekdayOnOrBefore(range.to) > last.to && !overdue) notes.push({ code: "note-record-ended", values: ended });
  if (gap !== undefined && gap <= last.to) {
    const resumes = record.find((list) => list.from > gap) ?? last;
    const opens = started.findLast((list) => list.to < gap);
    const values = { index, from: dateValue(opens ? opens.to + 1 : gap), to: dateValue(resumes.from - 1) };
    notes.push({ code: "note-record-hole", values });
  }
  const used = rule === "start" ? lists.slice(0, 1) : rule === "end" ? lists.slice(-1) : lists;
  if (used.some((list) => list.inferred)) notes.push({ code: "note-record-inferred", values: { index } });
  if (used.some((list) => list.byOwner)) notes.push({ code: "note-record-owner", values: { index } });
  if (size === undefined && reviews.length > 0) notes.push({ code: "note-record-reviews-only", values: { index } });
  return { symbols: [...byRule(lists, rule)], lists, notes, warnings };
}

/** The stocks of an index, a sector or the whole exchange over a range of days. Undefined before an index's record begins. */
export function membersOf(
  { reference }: Market,
  name: string,
  range: DateRange,
  rule: MemberRule,
): Members | undefined {
  const record = reference.indices.get(name);
  if (record) return indexMembers(name, record, range, rule);
  const symbols: string[] = [];
  for (const [symbol, { sector, listed }] of reference.listings) {
    if (listed <= range.to && (name === HOME.code || sector === name)) symbols.push(symbol);
  }
  const notes: Note[] = [{ code: "note-survivors" }];
  if (range.to > reference.listingsKnownTo) {
    notes.push({ code: "note-listings-ended", values: { date: dateValue(reference.listingsKnownTo) } });
  }
  return { symbols, lists: [], notes, warnings: [] };
}
