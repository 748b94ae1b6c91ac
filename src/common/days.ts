/** A calendar date on the exchange, as days since 1970-01-01. */
export type Day = number;
/** A calendar month, as months since January of year 0. */
export type Month = number;
export type Frequency = "daily" | "weekly" | "monthly";

/** Days, both included. */
export interface DateRange {
  from: Day;
  to: Day;
}

export const FINEST_FIRST: readonly Frequency[] = ["daily", "weekly", "monthly"];
export const PERIODS_PER_YEAR: Record<Frequency, number> = { daily: 252, weekly: 52, monthly: 12 };
export const DAY_MILLISECONDS = 86_400_000;

/** Months count from 1. Values out of range roll over, as in `Date.UTC`. */
export function toDay(year: number, month: number, date: number): Day {
  return Date.UTC(year, month - 1, date) / DAY_MILLISECONDS;
}

export function isRealDate(year: number, month: number, date: number): boolean {
  return month >= 1 && month <= 12 && date >= 1 && toDay(year, month, date) < toDay(year, month + 1, 1);
}

export function fromIso(date: string): Day {
  return toDay(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10)));
}

export function toIso(day: Day): string {
  return new Date(day * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

export function coarser(a: Frequency, b: Frequency): Frequency {
  return FINEST_FIRST.indexOf(a) >= FINEST_FIRST.indexOf(b) ? a : b;
}

export function monthOf(day: Day): Month {
  const date = new Date(day * DAY_MILLISECONDS);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function firstDayOf(month: Month): Day {
  return toDay(Math.floor(month / 12), (month % 12) + 1, 1);
}

export function lastDayOf(month: Month): Day {
  return firstDayOf(month + 1) - 1;
}

/** Calendar years. Trading days fall a little short of a month's end, so that much is not counted. */
export function yearsBetween(from: Day, to: Day): number {
  const months = ((to - from) * 12) / 365.25;
  return (months > 1 && Math.abs(months - Math.round(months)) < 0.15 ? Math.round(months) : months) / 12;
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

export function weekdayOnOrBefore(day: Day): Day {
  return day - Math.max(0, weekdayOf(day) - 4);
}

/** The last calendar day of the Monday-to-Sunday week, or of the month, that holds `day`. */
export function endOfPeriod(day: Day, frequency: Frequency): Day {
  if (frequency === "daily") return day;
  return frequency === "weekly" ? day + 6 - weekdayOf(day) : lastDayOf(monthOf(day));
}

/** The position of the last of the ascending `days` that is on or before `day`, or -1. */
export function indexOnOrBefore(days: ArrayLike<Day>, day: Day): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (days[middle] <= day) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const MONTH_NAMES = [
  "jan january januari",
  "feb february februari pebruari peb",
  "mar march maret",
  "apr april",
  "may mei",
  "jun june juni",
  "jul july juli",
  "aug august agu ags agt agust agustus",
  "sep sept september",
  "oct october okt oktober",
  "nov november nop nopember",
  "dec december des desember",
];

/** Lower-case month names, English and Indonesian, short and full, to their number from 1. */
export const MONTH_NUMBERS: ReadonlyMap<string, number> = new Map(
  MONTH_NAMES.flatMap((names, index) => names.split(" ").map((name) => [name, index + 1] as const)),
);
