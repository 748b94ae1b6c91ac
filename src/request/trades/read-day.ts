import type { Day } from "../../common/days.ts";
import { MONTH_NUMBERS, toIso, weekdayOf } from "../../common/days.ts";
import { Mistake } from "../mistake.ts";
import { readPeriod } from "../period.ts";

const DAYS_AGO: Record<string, number> = {
  today: 0,
  "hari ini": 0,
  tadi: 0,
  barusan: 0,
  yesterday: 1,
  kemarin: 1,
  kemaren: 1,
  kmrn: 1,
  "kemarin lusa": 2,
};
const WEEKDAYS = "monday|senin tuesday|selasa wednesday|rabu thursday|kamis friday|jumat".split(" ");
const MONTH = `(?:${[...MONTH_NUMBERS.keys()].join("|")})(?![a-z])`;
const WRITTEN = [
  String.raw`\d{4}[-/.]\d{1,2}[-/.]\d{1,2}`,
  String.raw`\d{1,2}[-/.]\d{1,2}[-/.]\d{4}`,
  String.raw`\d{1,2}[ -]?${MONTH}(?:[ -]?(?:19|20)\d\d)?`,
  String.raw`${MONTH} \d{1,2},? \d{4}`,
  String.raw`\d{1,3} (?:days? ago|hari (?:yang )?lalu)`,
  `(?:last |hari )?(?:${WEEKDAYS.join("|")})(?: lalu| kemarin)?`,
  ...Object.keys(DAYS_AGO).reverse(),
];

/** Finds a single day in a text. */
export const DAY_PATTERN = new RegExp(String.raw`(?<![\w.,@])(?:${WRITTEN.join("|")})(?![\w])`, "i");

/** Reads what `DAY_PATTERN` found. A weekday, or a date without a year, is the latest such. */
export function readDay(typed: string, today: Day): Day {
  const text = typed.toLowerCase();
  const weekday = WEEKDAYS.findIndex((names) => new RegExp(names).test(text));
  if (weekday >= 0) return today - ((weekdayOf(today) - weekday + 7) % 7 || (/last|lalu|kemarin/.test(text) ? 7 : 0));
  const ago = DAYS_AGO[text] ?? (/(ago|lalu)$/.test(text) ? Number.parseInt(text, 10) : undefined);
  if (ago !== undefined) return today - ago;
  const read = (date: string) => {
    const period = readPeriod(date);
    if (period.kind !== "range") throw new Mistake("mistake-unknown", []);
    return period.to;
  };
  if (/\d{4}/.test(text)) return read(text);
  const year = Number(toIso(today).slice(0, 4));
  return read(`${text} ${year}`) <= today ? read(`${text} ${year}`) : read(`${text} ${year - 1}`);
}
