import type { DateRange, Day } from "../../common/days.ts";
import { firstDayOf, monthOf, toIso } from "../../common/days.ts";
import type { IndexRecord, Reference } from "./reference.ts";

/** A reviewed list can start a few days either side of the first of its month. */
export const REVIEW_SLACK = 7;

/** The first day of the first review's month that the list does not already answer. The list holds until then. */
export function reviewAfter({ from, to }: DateRange, { reviews }: Pick<IndexRecord, "reviews">): Day {
  if (reviews.length === 0) return to + 1;
  for (let month = monthOf(to); ; month++) {
    const start = firstDayOf(month);
    if (reviews.includes((month % 12) + 1) && start > from + REVIEW_SLACK && start > to - REVIEW_SLACK)
      return Math.max(start, to + 1);
  }
}

export interface IndexStatus {
  knownTo: string;
  nextReview: string;
  overdue: boolean;
}

export function statusOf(record: IndexRecord, today: Day): IndexStatus {
  const last = record.lists[record.lists.length - 1];
  const review = reviewAfter(last, record);
  return { knownTo: toIso(last.to), nextReview: toIso(review), overdue: today >= review };
}

/** How far each table is known. */
export function tablesOf(reference: Reference, today: Day) {
  return {
    ratesTo: toIso(reference.rates.knownTo),
    listingsTo: toIso(reference.listingsKnownTo),
    indices: Object.fromEntries([...reference.indices].map(([name, record]) => [name, statusOf(record, today)])),
  };
}
