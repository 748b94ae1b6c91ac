import { type Day, endOfPeriod, type Frequency, weekdayOf, weekdayOnOrBefore } from "../../common/days.ts";
import { isFirstOfMonth } from "../tables/date-order.ts";

export type Spacing = Frequency | "sparse" | "irregular";

export function lowerMedian(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1];
}

/** From ascending days without repeats. Suspensions and holidays leave gaps, so only the typical gap counts. */
export function spacingOf(days: readonly Day[]): Spacing {
  // The last row may repeat its week or month.
  const labels = days.length > 2 ? days.slice(0, -1) : days;
  const gaps = labels.slice(1).map((day, at) => day - labels[at]);
  if (gaps.length === 0 || gaps.filter((gap) => gap <= 2).length > gaps.length / 5) return "daily";
  const gap = lowerMedian(gaps);
  if (gap <= 4) return "daily";
  if (gap <= 10) return "weekly";
  if (gap > 75) return "sparse";
  return gap >= 25 && gap <= 35 ? "monthly" : "irregular";
}

/** Where in its period each row is labelled. `sunday` starts the week that follows it. */
export type Labelling = "start" | "sunday" | "end";

/** The longest closure of the exchange, at Eid, can bring a month's last trading day this far forward. */
const LONGEST_CLOSURE = 10;

/** How weekly or monthly rows are labelled, or else a day that shows why this cannot be known. */
export function labellingOf(days: readonly Day[], frequency: Frequency): Labelling | { stray: Day } {
  // The first row may be a listing day, and the last the day of the download.
  const labels = days.length > 3 ? days.slice(1, -1) : days.slice(0, Math.max(1, days.length - 1));
  if (frequency === "weekly") {
    const share = (...weekdays: number[]) =>
      labels.filter((day) => weekdays.includes(weekdayOf(day))).length / labels.length;
    if (share(0) > 0.5) return "start";
    if (share(6) > 0.5) return "sunday";
    return share(4, 5) >= 0.5 ? "end" : { stray: labels.find((day) => weekdayOf(day) < 4) ?? labels[0] };
  }
  if (labels.every(isFirstOfMonth)) return "start";
  const daysLeft = (day: Day) => endOfPeriod(day, frequency) - day;
  const early = labels.filter((day) => daysLeft(day) > LONGEST_CLOSURE);
  if (early.length === 0 && lowerMedian(labels.map(daysLeft)) <= 3) return "end";
  const strays = early.length > labels.length / 2 ? labels.filter((day) => !isFirstOfMonth(day)) : early;
  return { stray: strays[0] ?? labels[0] };
}

/** The day whose close a row holds. A last row that is not labelled like the others has its true date. */
export function closingDay(day: Day, frequency: Frequency, labelling: Labelling, isLast: boolean): Day {
  if (labelling === "end") return weekdayOnOrBefore(day);
  const start = labelling === "sunday" && weekdayOf(day) === 6 ? day + 1 : day;
  const isLabel = frequency === "monthly" ? isFirstOfMonth(day) : weekdayOf(day) === (labelling === "sunday" ? 6 : 0);
  return weekdayOnOrBefore(isLast && !isLabel ? day : endOfPeriod(start, frequency));
}
