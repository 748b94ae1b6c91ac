import { type Day, type Frequency, weekdayOf } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import { Problem } from "../../common/problem.ts";
import type { Remarks } from "../remarks.ts";
import { pointAt } from "../sheet.ts";
import { directionOf, findTurn, type Group } from "../tables/date-order.ts";
import type { Records } from "../tables/records.ts";
import { closingDay, labellingOf, type Spacing, spacingOf } from "./frequency.ts";

/** One symbol's records, oldest first. */
export interface Timeline {
  order: Group;
  /** For each place in `order`, the day whose close the record holds. */
  closingDays: Day[];
  frequency: Frequency;
}

export interface Dating {
  records: Records;
  days: readonly Day[];
  /** Investing.com labels a week with the Sunday before it; pandas, with the Sunday that ends it. */
  isFromInvesting: boolean;
  remarks: Remarks;
}

/** So few rows say nothing of their frequency, so a late listing takes that of the rest of its table. */
const FEWEST_TELLING_ROWS = 4;

function sorted({ records, days, remarks }: Dating, group: Group): Group {
  const order = directionOf(days, group) > 0 ? group : group.toReversed();
  const turn = findTurn(days, group);
  if (turn < 0) return order;
  if (!records.sheet.isFromGrid)
    remarks.add("file-rows-sorted", pointAt(records.sheet, records.rows[group[turn]], records.dateColumn));
  return order.toSorted((a, b) => days[a] - days[b]);
}

/** Dates that passed through another time zone run from Sunday to Thursday. */
function isShifted(days: readonly Day[]): boolean {
  const sundays = days.filter((day) => weekdayOf(day) === 6).length;
  return sundays > Math.max(3, days.length / 10) && !days.some((day) => weekdayOf(day) === 4);
}

function toTimeline(dating: Dating, order: Group, distinct: readonly Day[], spacing: Spacing): Timeline {
  const { records, days, remarks } = dating;
  const point = (day: Day) =>
    pointAt(records.sheet, records.rows[order.find((index) => days[index] === day) ?? 0], records.dateColumn);
  if (spacing === "sparse") throw new Problem("file-too-sparse", point(distinct[1]));
  if (spacing === "irregular") throw new Problem("file-irregular-dates", point(distinct[1]));
  if (spacing === "daily") {
    if (isShifted(distinct))
      throw new Problem("file-shifted-dates", point(distinct.find((day) => weekdayOf(day) === 6) ?? 0));
    return { order, closingDays: order.map((index) => days[index]), frequency: spacing };
  }
  const labelling = labellingOf(distinct, spacing);
  if (typeof labelling === "object") {
    throw new Problem(spacing === "monthly" ? "file-mid-month" : "file-mid-week", point(labelling.stray));
  }
  if (labelling === "sunday" && !dating.isFromInvesting) remarks.add("file-sunday-weeks");
  const last = distinct[distinct.length - 1];
  const closingDays = order.map((index) => closingDay(days[index], spacing, labelling, days[index] === last));
  return { order, closingDays, frequency: spacing };
}

const distinctDays = ({ days }: Dating, order: Group) =>
  order.map((index) => days[index]).filter((day, at, all) => day !== all[at - 1]);

/** Makes the timeline of any of a table's records. Few or scattered ones take the spacing of the largest group. */
export function timelineMaker(dating: Dating, groups: readonly Group[]): (group: Group) => Timeline {
  const largest = groups.reduce((longest, group) => (group.length > longest.length ? group : longest));
  const usual = spacingOf(distinctDays(dating, sorted(dating, largest)));
  return memoised((group: Group) => {
    const order = sorted(dating, group);
    const distinct = distinctDays(dating, order);
    const own = distinct.length < FEWEST_TELLING_ROWS ? usual : spacingOf(distinct);
    const isScattered =
      own === "sparse" || own === "irregular" || (own === "weekly" && typeof labellingOf(distinct, own) === "object");
    return toTimeline(dating, order, distinct, isScattered && group !== largest ? usual : own);
  });
}
