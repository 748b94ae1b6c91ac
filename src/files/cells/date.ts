import { type Day, isRealDate, MONTH_NUMBERS, toDay } from "../../common/days.ts";
import { HOME_UTC_OFFSET_HOURS } from "../../common/exchanges.ts";
import type { InputCell } from "../sheet.ts";

/** A date as written. `02/03/2024` has two readings, of which an impossible one is NaN; any other date has one. */
export type WrittenDate = Day | { dayFirst: Day; monthFirst: Day };

const FIRST_YEAR = 1970;
const LAST_YEAR = 2099;
const SERIAL_OF_1970 = 25_569;
const LONGEST_DATE = 60;

const ISO = /^\d{4}-\d\d-\d\d$/;
const TIME = /(?:t|[ ,]+)(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(z|utc|gmt|wib|[+-]\d\d:?\d\d)?$/;
const TIME_WITH_DOTS = / \d\d?\.\d\d\.\d\d$/;
const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|sen(?:in)?|sel(?:asa)?|rabu?|kam(?:is)?|jum(?:'?at)?|sab(?:tu)?|min(?:ggu)?)\b[., ]*/;

const SPELT_OUT = [...MONTH_NUMBERS].filter(([name]) => name.length > 3);

/** A month's name, however it is shortened: `AGUS`, `Agst.` and `Febuari` all keep its letters in order. */
function monthNamed(word: string): number | undefined {
  const letters = word.toLowerCase().replace(/\.$/, "");
  const known = MONTH_NUMBERS.get(letters);
  if (known !== undefined || !/^[a-z]{4,9}$/.test(letters)) return known;
  const shortened = new RegExp(`^${letters.slice(0, 2)}.*${[...letters.slice(2)].join(".*")}`);
  return SPELT_OUT.find(([name]) => name[0] === letters[0] && shortened.test(name))?.[1];
}

function dayOf(year: number, month: number, date: number): Day {
  const isReal = year >= FIRST_YEAR && year <= LAST_YEAR && (date <= 28 || isRealDate(year, month, date));
  return isReal && month >= 1 && month <= 12 && date >= 1 ? toDay(year, month, date) : Number.NaN;
}

function yearOf(digits: string): number {
  if (digits.length !== 2) return Number(digits);
  return Number(digits) + (Number(digits) < FIRST_YEAR % 100 ? 2000 : 1900);
}

/** Excel counts days from 1900. A time of day is a fraction, which may fall a hair short of midnight. */
export function dayOfSerial(serial: number): Day | undefined {
  const day = Math.floor(serial + 1e-6) - SERIAL_OF_1970;
  return day >= 0 && day < toDay(LAST_YEAR + 1, 1, 1) ? day : undefined;
}

function fromParts(parts: string[]): WrittenDate {
  const [first, second, third] = parts;
  const named = parts.findIndex((part) => part >= "a" && monthNamed(part));
  if (named >= 0) {
    const month = monthNamed(parts[named]) ?? Number.NaN;
    const [one, other] = parts.toSpliced(named, 1);
    if (other === undefined) return dayOf(yearOf(one), month, 1);
    return one.length === 4 ? dayOf(Number(one), month, Number(other)) : dayOf(yearOf(other), month, Number(one));
  }
  if (first.length === 4) return dayOf(Number(first), Number(second), Number(third ?? 1));
  if (third === undefined) return dayOf(Number(second), Number(first), 1);
  const dayFirst = dayOf(yearOf(third), Number(second), Number(first));
  const monthFirst = dayOf(yearOf(third), Number(first), Number(second));
  return Object.is(dayFirst, monthFirst) ? dayFirst : { dayFirst, monthFirst };
}

function fromText(cell: string): WrittenDate {
  if (ISO.test(cell)) return dayOf(Number(cell.slice(0, 4)), Number(cell.slice(5, 7)), Number(cell.slice(8)));
  const text = cell.toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME_WITH_DOTS, "");
  const time = TIME.exec(text);
  const date = text
    .slice(0, time?.index)
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/, "")
    .replace(/(?<=^\d{4})m(?=\d)/, "-");
  const parts = /^[a-z\d ,./'’_–-]+$/.test(date) ? (date.match(/[a-z]+|\d+/g) ?? []) : [];
  if (parts.length < 2 || parts.length > 3) return Number.NaN;
  const written = fromParts(parts);
  // Midnight in Jakarta, written in UTC, falls on the day before.
  const isEve = time?.[1] === "17" && time[2] === "00" && /^(z|utc|gmt|\+00:?00)$/.test(time[3] ?? "");
  return isEve && typeof written === "number" ? written + 1 : written;
}

/** A year (as its last day), an Excel serial, `202401`, `20240131`, or a Unix time in seconds or milliseconds. */
function fromNumber(value: number): Day {
  if (value <= LAST_YEAR) return Number.isInteger(value) ? dayOf(value, 12, 31) : Number.NaN;
  if (value < 1e5) return dayOfSerial(value) ?? Number.NaN;
  if (value < 1e6) return dayOf(Math.floor(value / 100), Math.floor(value % 100), 1);
  if (value < 1e8) return dayOf(Math.floor(value / 1e4), Math.floor(value / 100) % 100, Math.floor(value % 100));
  const localSeconds = (value < 1e11 ? value : value / 1000) + HOME_UTC_OFFSET_HOURS * 3600;
  return dayOfSerial(Math.floor(localSeconds / 86_400) + SERIAL_OF_1970) ?? Number.NaN;
}

const BARE_NUMBER = /^(?:(?:FY ?)?(\d{4})(?:\.0)?|(\d{5,13})(?:[.,]\d+)?)$/i;

/** Reads a cell that is expected to be a date, so a bare number may be one. */
export function parseDate(cell: InputCell): WrittenDate | undefined {
  if (typeof cell === "object") return cell.day;
  if (cell === "" || (typeof cell === "string" && cell.length > LONGEST_DATE)) return undefined;
  const bare = typeof cell === "string" ? BARE_NUMBER.exec(cell) : null;
  const date = typeof cell === "string" && !bare ? fromText(cell) : fromNumber(Number(bare?.[1] ?? bare?.[2] ?? cell));
  return Number.isNaN(date) ? undefined : date;
}

/** Whether a cell is a date even with no heading to say so. */
export function isPlainlyDate(cell: InputCell): boolean {
  if (typeof cell !== "string") return typeof cell === "object";
  return parseDate(cell) !== undefined && !/^\d+([.,]\d+)?$/.test(cell);
}

export function isYear(cell: InputCell): boolean {
  return typeof cell !== "object" && /^(FY ?)?(19[7-9]|20\d)\d$/i.test(String(cell));
}

/** The month of a cell that holds its name and nothing else. */
export const monthIn = (cell: InputCell) =>
  typeof cell === "string" && cell.length < 11 ? monthNamed(cell) : undefined;

/** A year after such a word, or an academic one such as 2023/2024, is that of the writing and not of the figures. */
const CREDIT =
  /\b(sumber|source|di(olah|akses|unduh|susun|buat)|download\w*|accessed|retrieved|angkatan|nim)\b.*|©.*|\d{4}\/\d{4}/gis;

/** The years that a cell or a caption such as "Tahun 2021" names. */
export function yearsIn(cell: InputCell): number[] {
  if (typeof cell !== "string") return isYear(cell) ? [Number(cell)] : [];
  const text = cell.slice(0, 200).replace(CREDIT, "");
  return (text.match(/(?<![\d.,])(?:19[7-9]|20\d)\d(?![.,]?\d)/g) ?? []).map(Number);
}

/** Whether the first month that a caption names is December. */
export const startsInDecember = (cell: InputCell) =>
  typeof cell === "string" && (cell.slice(0, 200).match(/[a-z]+/gi) ?? []).map(monthNamed).find(Boolean) === 12;

/** Whether a name or a caption says nothing but a year, and so leaves no doubt. */
export const isYearAlone = (cell: InputCell) => /^(tahun|year|fy)? ?\d{4}$/i.test(String(cell));

/** Its year, if it names just one. */
export function yearIn(cell: InputCell): number | undefined {
  const years = yearsIn(cell);
  return years.length === 1 ? years[0] : undefined;
}

/** Whether a cell that is not a date was probably meant as one, unlike `σ2` or `E(Ri)`. */
export const resemblesDate = (cell: InputCell) =>
  typeof cell !== "string" ||
  /^\d|^\W*$|\d\W\d|\d{5}/.test(cell.slice(0, LONGEST_DATE)) ||
  (cell.slice(0, LONGEST_DATE).match(/[a-z]+/gi) ?? []).some(monthNamed);
