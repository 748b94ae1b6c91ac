import { type Day, firstDayOf, monthOf, toIso, weekdayOf } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Remarks } from "../remarks.ts";
import { pointAt } from "../sheet.ts";
import type { Records } from "./records.ts";

/** The positions of one symbol's records, in the order of the file. */
export type Group = readonly number[];

export const isWeekend = (day: Day) => weekdayOf(day) > 4;
export const isFirstOfMonth = (day: Day) => day === firstDayOf(monthOf(day));

/** 1 if most of the rows run oldest first, else -1. */
export function directionOf(days: readonly Day[], group: Group): number {
  let balance = 0;
  for (let at = 1; at < group.length; at++) balance += Math.sign(days[group[at]] - days[group[at - 1]]);
  return balance < 0 ? -1 : 1;
}

/** The first place in the group at which the dates turn back, or -1. */
export function findTurn(days: readonly Day[], group: Group): number {
  const direction = directionOf(days, group);
  return group.findIndex((index, at) => at > 0 && (days[index] - days[group[at - 1]]) * direction < 0);
}

export const isOrdered = (days: readonly Day[], groups: readonly Group[]) =>
  groups.every((group) => findTurn(days, group) < 0);

/** Whether dates could label prices: the starts of months, one day of each week, or an unbroken run of weekdays. */
function isCalendarLike(days: readonly Day[]): boolean {
  const distinct = [...new Set(days)].sort((a, b) => a - b);
  // The last row of a download often has the day of the download.
  const labels = distinct.length > 3 ? distinct.slice(0, -1) : distinct;
  if (labels.every(isFirstOfMonth)) return true;
  const isUnbroken = labels.every((day, at) => at === 0 || day - labels[at - 1] <= 14);
  return isUnbroken && (!labels.some(isWeekend) || labels.every((day) => weekdayOf(day) === weekdayOf(labels[0])));
}

/** Decides between day-first and month-first for the whole column. */
export function resolveDates(records: Records, groups: readonly Group[], remarks: Remarks): Day[] {
  const { sheet, rows, dates, dateColumn } = records;
  const dayFirst = dates.map((date) => (typeof date === "number" ? date : date.dayFirst));
  const twofold = dates.findIndex((date) => typeof date !== "number");
  if (twofold < 0) return dayFirst;
  const monthFirst = dates.map((date) => (typeof date === "number" ? date : date.monthFirst));
  const point = (index: number) => pointAt(sheet, rows[index], dateColumn);

  const [notDayFirst, notMonthFirst] = [dayFirst.findIndex(Number.isNaN), monthFirst.findIndex(Number.isNaN)];
  if (notDayFirst >= 0 && notMonthFirst >= 0) {
    const other = point(notDayFirst);
    throw new Problem("file-mixed-dates", { ...point(notMonthFirst), otherCell: other.cell, otherValue: other.value });
  }
  if (notDayFirst >= 0) return monthFirst;
  if (notMonthFirst >= 0) return dayFirst;

  // No number is above 12, as in every monthly file labelled by first days. Only the calendar can tell.
  const fitting = [dayFirst, monthFirst].filter(isCalendarLike);
  if (fitting.length !== 1) throw new Problem("file-ambiguous-dates", point(twofold));
  const [days] = fitting;
  const rival = days === dayFirst ? monthFirst : dayFirst;
  if (rival.every((day) => monthOf(day) === monthOf(rival[0])) && isOrdered(rival, groups)) {
    remarks.add("file-dates-chosen", { ...point(twofold), date: { date: toIso(days[twofold]) } });
  }
  return days;
}
