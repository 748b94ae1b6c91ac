import { type Day, firstDayOf, isRealDate, lastDayOf, MONTH_NUMBERS, monthOf, toDay, toIso } from "../common/days.ts";
import { memoised } from "../common/memo.ts";
import { Mistake, within } from "./mistake.ts";
import { MONTH_WORDS, readMonths, YEAR_WORDS } from "./numbers.ts";
import type { Period } from "./request.ts";

const QUARTER = "(?:q|kuartal ?|triwulan ?)[1-4][ -]?\\d{4}";
const UNTIL = String.raw` ?(?:\.{2,3}|-{1,2}|~|/|s/d|s\.d\.?|sd|to|until|sampai dengan|sampai|hingga) ?`;
const NOW = "now|today|present|sekarang|kini|hari ini";
const MONTH_NAMES = [...MONTH_NUMBERS.keys()].join("|");
const MONTH_ENDING = new RegExp(`(?:${MONTH_NAMES})$`);
const SINCE = "since|sejak|mulai|from|dari";

const patternsWith = memoised((monthNames: string) => {
  const month = `(?:${monthNames})(?![a-z])`;
  const point = `(?:${[
    QUARTER, // q1 2024
    String.raw`\d{4}[-/.]\d{1,2}[-/.]\d{1,2}`, // 2020-02-26
    String.raw`\d{1,2}[-/.]\d{1,2}[-/.]\d{4}`, // 26/02/2020
    String.raw`\d{4}[-/]\d{1,2}`, // 2020-02
    String.raw`\d{1,2}[-/]\d{4}`, // 02/2020
    String.raw`(?:\d{1,2}[ -]?)?${month}\.?[ -]?\d{4}`, // 26 feb 2020, or feb 2020
    String.raw`${month} \d{1,2},? \d{4}`, // feb 26, 2020
    String.raw`\d{4}`, // 2020
  ].join("|")})(?!\\d)`;
  const any = [
    `(?:(?:${SINCE}) )?(?:${point}|${month})${UNTIL}(?:${point}|${NOW})`, // jan - jun 2024, or 2020 sampai sekarang
    `(?:(?:${SINCE}) ?)?${point}(?:\\.{2,3})?`, // 2023, or sejak 2020
    String.raw`(?:last |past )?\d{1,3}(?:[.,]\d)? ?(?:${YEAR_WORDS}|${MONTH_WORDS})(?: terakhir)?`, // 3y
    "ytd|tahun ini|this year",
  ].join("|");
  const range = new RegExp(`^(?:(?:${SINCE}) )?(${point}|${month})${UNTIL}(?:(${point})|${NOW})$`);
  return { any, range, single: new RegExp(`^((?:${SINCE}) ?)?(${point})(\\.{2,3})?$`) };
});

/** The months' names make these patterns slow to compile, so they are left out for a text that has none. */
function patternsFor(text: string) {
  const hasMonth = text
    .toLowerCase()
    .match(/[a-z]{3,}/g)
    ?.some((word) => MONTH_ENDING.test(word));
  return patternsWith(hasMonth ? MONTH_NAMES : "(?!)");
}

/** A pattern for any period that the text may hold, whole. It has no capturing groups. */
export const periodPattern = (text: string) => patternsFor(text).any;

const FIRST_YEAR = 1900;
const LAST_YEAR = 2100;

/** The first and last day of a year, a quarter, a month or a date. */
function readPoint(text: string): [Day, Day] {
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const named = MONTH_NUMBERS.get(/[a-z]+/.exec(text)?.[0] ?? "");
  const yearFirst = /^\d{4}/.test(text);
  const [year, ...rest] = yearFirst ? numbers : numbers.reverse();
  const [month, date]: (number | undefined)[] = named ? [named, ...rest] : rest;
  if (year < FIRST_YEAR || year > LAST_YEAR) throw new Mistake("mistake-year", [""]);
  if (month && new RegExp(QUARTER).test(text)) return [toDay(year, 3 * month - 2, 1), toDay(year, 3 * month + 1, 0)];
  if (month === undefined) return [toDay(year, 1, 1), toDay(year, 12, 31)];
  if (isRealDate(year, month, date ?? 1)) {
    return [toDay(year, month, date ?? 1), date ? toDay(year, month, date) : toDay(year, month + 1, 0)];
  }
  if (date === undefined) {
    // `2020-23` is a common way to write a span of years.
    const endYear = Math.floor(year / 100) * 100 + month;
    throw new Mistake("mistake-date", [endYear > year ? `${year}-${endYear}` : String(year)]);
  }
  const closest = isRealDate(year, date, month)
    ? toDay(year, date, month)
    : Math.min(toDay(year, Math.min(month, 12), Math.max(date, 1)), toDay(year, Math.min(month, 12) + 1, 0));
  throw new Mistake("mistake-date", [toIso(closest)]);
}

const readPart = (whole: string, part: string) =>
  within(
    () => readPoint(part),
    (fix) => fix && whole.replace(part, fix),
  );

/** Reads lower-case text that matched `periodPattern`. */
export function readPeriod(text: string): Period {
  if (/^(ytd|tahun ini|this year)$/.test(text)) return { kind: "ytd" };
  const single = patternsFor(text).single.exec(text);
  if (single) {
    const [from, to] = readPart(text, single[2]);
    return single[1] || single[3] ? { kind: "since", from } : { kind: "range", from, to };
  }
  const range = patternsFor(text).range.exec(text);
  if (!range) return { kind: "last", months: readMonths(text.replace(/^\D+| terakhir$/g, ""), 1, 480, "3y") };

  const [, first, second] = range;
  const end = second ? readPart(text, second) : undefined;
  // In `jan - jun 2024` the year serves both months.
  const start = readPart(text, /\d/.test(first) ? first : `${first} ${end ? toIso(end[0]).slice(0, 4) : "0000"}`);
  if (!end) return { kind: "since", from: start[0] };
  if (start[0] > end[1]) {
    throw new Mistake("mistake-backwards", [formatPeriod({ kind: "range", from: end[0], to: start[1] })]);
  }
  return { kind: "range", from: start[0], to: end[1] };
}

function formatBounds(from: Day, to: Day): string[] {
  const [first, last] = [toIso(from), toIso(to)];
  const wholeMonths = from === firstDayOf(monthOf(from)) && to === lastDayOf(monthOf(to));
  const length = first.endsWith("01-01") && last.endsWith("12-31") ? 4 : wholeMonths ? 7 : 10;
  return [first.slice(0, length), last.slice(0, length)];
}

export function formatPeriod(period: Period): string {
  if (period.kind === "ytd") return "ytd";
  if (period.kind === "last") return period.months % 12 === 0 ? `${period.months / 12}y` : `${period.months}m`;
  if (period.kind === "since") return `since ${formatBounds(period.from, toDay(LAST_YEAR, 12, 31))[0]}`;
  const [first, last] = formatBounds(period.from, period.to);
  return first === last ? first : first + (first.length === 4 ? "-" : "..") + last;
}
