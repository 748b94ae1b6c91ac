import { type Day, firstDayOf, monthOf, toDay, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { isPlainlyDate } from "../cells/date.ts";
import type { Remarks } from "../remarks.ts";
import { pointAt } from "../sheet.ts";
import { findTurn, type Group, isFirstOfMonth, isOrdered, isWeekend } from "../tables/date-order.ts";
import type { Records } from "../tables/records.ts";

/** The date with day and month exchanged, or itself if its day is above 12. */
function swap(day: Day): Day {
  const month = monthOf(day);
  const date = day - firstDayOf(month) + 1;
  return date > 12 ? day : toDay(Math.floor(month / 12), date, (month % 12) + 1);
}

const FEWEST_MONTHS = 6;

/** Excel reads "Jan 22" as the 22nd of January of the present year. That shows when the days, taken as years, give an unbroken run of months. */
export function repairYearsAsDays(records: Records, days: Day[], remarks: Remarks): Day[] {
  const changed = days.findIndex((day) => !isFirstOfMonth(day));
  const year = (day: Day) => Math.floor(monthOf(day) / 12);
  if (changed < 0 || days.some((day) => year(day) !== year(days[changed]) && !isFirstOfMonth(day))) return days;
  const repaired = days.map((day) =>
    isFirstOfMonth(day) ? day : toDay(2001 + day - firstDayOf(monthOf(day)), (monthOf(day) % 12) + 1, 1),
  );
  const months = [...new Set(repaired.map(monthOf))].sort((a, b) => a - b);
  const [first, last] = [months[0], months[months.length - 1]];
  const isRun =
    months.length >= Math.max(FEWEST_MONTHS, 0.9 * (last - first + 1)) && Math.floor(last / 12) <= year(days[changed]);
  // Within one year, the same dates could be real ones on the 22nd of each month.
  if (!isRun || Math.floor(first / 12) === Math.floor(last / 12)) return days;
  remarks.add("file-years-as-days", {
    ...pointAt(records.sheet, records.rows[changed], records.dateColumn),
    month: { month: toIso(repaired[changed]) },
  });
  return repaired;
}

/** Fewer weekend dates than this could clear by chance when swapped. */
const TELLING_WEEKENDS = 3;

/**
 * A spreadsheet that expects the other order swaps day and month wherever it can, which is up to the 12th, and leaves
 * the other dates alone. The swap is undone only where that turns an impossible calendar into a possible one.
 */
export function repairSwappedDates(records: Records, days: Day[], groups: readonly Group[], remarks: Remarks): Day[] {
  const { sheet, rows, dateColumn } = records;
  const ordered = isOrdered(days, groups);
  const weekends = days.filter(isWeekend);
  if ((ordered && weekends.length === 0) || days.every(isFirstOfMonth)) return days;

  const swapped = days.map(swap);
  const describe = (index: number) => ({
    ...pointAt(sheet, rows[index], dateColumn),
    date: { date: toIso(swapped[index]) },
  });
  const changed = days.findIndex((day, index) => day !== swapped[index]);
  if (changed < 0) return days;

  // Months labelled by their first day turn into the first twelve days of each January. Within one January that
  // could also be a short run of calendar days, unless a spreadsheet has had its hands on the dates.
  const cell = rows[changed].cells[dateColumn];
  const isSuspect =
    typeof cell === "object" || !isPlainlyDate(cell) || days.some((day) => Math.abs(day - days[0]) > 12);
  const wereMonths = isSuspect && weekends.length > 0 && swapped.every(isFirstOfMonth);
  const restoresOrder = !ordered && isOrdered(swapped, groups);
  const clearsWeekends = new Set(weekends).size >= TELLING_WEEKENDS && !swapped.some(isWeekend) && hasLateDays(days);
  if (wereMonths || restoresOrder || clearsWeekends) {
    const count = days.filter((day, index) => day !== swapped[index]).length;
    remarks.add("file-dates-swapped-back", { ...describe(changed), count });
    return swapped;
  }

  for (const group of groups) {
    const stray = findStray(days, swapped, group);
    if (stray !== undefined) throw new Problem("file-dates-swapped", describe(stray));
  }
  return days;
}

const hasLateDays = (days: readonly Day[]) => days.some((day) => day - firstDayOf(monthOf(day)) >= 12);

/** A row that breaks the order, and that swapped would lie next to the row above or below it. */
function findStray(days: readonly Day[], swapped: readonly Day[], group: Group): number | undefined {
  if (findTurn(days, group) < 0) return undefined;
  const fixed = group.filter((index) => days[index] === swapped[index]);
  // Rows in no order at all are merely shuffled.
  if (findTurn(days, fixed) >= 0) return undefined;
  return group.find((index, at) => {
    const neighbours = [group[at - 1], group[at + 1]].filter((other) => other !== undefined);
    const isNear = (day: Day, other: number) => Math.abs(day - days[other]) <= 7;
    const fits = (other: number) => isNear(swapped[index], other) && !isNear(days[index], other);
    return neighbours.some(fits);
  });
}
