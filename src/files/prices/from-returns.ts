import { type Day, endOfPeriod, type Frequency, firstDayOf, monthOf, weekdayOnOrBefore } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Series } from "../../data/series.ts";
import { isMissing, markShownBy, parseNumber } from "../cells/number.ts";
import { phraseOf } from "../cells/words.ts";
import { cellAt, type InputCell, pointAt } from "../sheet.ts";
import type { Records } from "../tables/records.ts";
import { contentOf, isPercentage } from "./content.ts";
import { lowerMedian } from "./frequency.ts";
import type { Timeline } from "./timeline.ts";

const BASE = 100;
/** A typical move is a few percent, so bare figures that are typically above this are percentages. */
const LARGEST_TYPICAL_FRACTION = 0.25;

/** The last weekday of the period before that of `day`. */
export function closeBefore(day: Day, frequency: Frequency): Day {
  const start =
    frequency === "monthly" ? firstDayOf(monthOf(day)) : frequency === "weekly" ? endOfPeriod(day, frequency) - 6 : day;
  return weekdayOnOrBefore(start - 1);
}

/** No return runs to thousands, so whichever mark a cell has is its decimal one. */
function readReturn(cell: InputCell): number {
  const text = typeof cell === "string" ? cell.replace(/ ?%(?=\)?$)/, "") : cell;
  return parseNumber(text, markShownBy(text) !== "." && String(text).includes(",") ? "," : ".");
}

function typicalSize({ rows }: Records, columns: readonly number[]): number {
  const sizes = rows
    .slice(0, 200)
    .flatMap((row) => columns.map((column) => cellAt(row, column)))
    .flatMap((cell) => (isPercentage(cell) ? [] : Math.abs(readReturn(cell)) || []));
  return lowerMedian(sizes);
}

type Unit = "fraction" | "percent" | "relative";

/** How each column's bare figures are meant. One that could be of either size goes with the others. */
export function unitsOf(records: Records, columns: readonly number[]): Map<number, Unit> {
  const unitOf = (size: number) => (size > LARGEST_TYPICAL_FRACTION ? "percent" : "fraction");
  const relatives = columns.filter((column) => contentOf(records.rows, column, false) === "relatives");
  const usual = unitOf(
    typicalSize(
      records,
      columns.filter((column) => !relatives.includes(column)),
    ),
  );
  return new Map(
    columns.map((column): [number, Unit] => {
      const size = typicalSize(records, [column]);
      const isPlain = records.rows.length >= 12 && (size < 0.1 || size > 0.4);
      return [column, relatives.includes(column) ? "relative" : isPlain ? unitOf(size) : usual];
    }),
  );
}

const isGiven = (cell: InputCell) => !isMissing(cell) && !String(cell).startsWith("#");

/** A first row is the base if all its cells are blank or 0. */
export const isBase = (cell: InputCell) => !isGiven(cell) || readReturn(cell) === 0;

/** How a table writes its returns. */
interface Writing {
  unit: Unit;
  isLog: boolean;
  hasBaseRow: boolean;
}

const PLAIN = /\b(a[ck]tual|reali[sz]ed|realisasi)\b/;
const NOT_PLAIN = /\b([ck]umulati(f|ve)|akumulasi|cum|ytd|ri rf|abnormal|excess(?! returns? to beta))\b/;
/** Of one return with the next. True returns show next to none, and sums of them nearly 1. */
const HIGHEST_CORRELATION = 0.6;
const FEWEST_TELLING_RETURNS = 24;

function serialCorrelation({ close }: Series): number {
  const ratios = close.subarray(1).map((value, at) => value / close[at]);
  const mean = ratios.reduce((total, ratio) => total + ratio, 0) / ratios.length;
  const products = (lag: number) =>
    ratios.subarray(lag).reduce((total, ratio, at) => total + (ratio - mean) * (ratios[at] - mean), 0);
  return products(1) / products(0);
}

/** Refuses returns that have been summed, or that something has been taken from. */
export function checkPlainReturns(titles: readonly string[], all: readonly Series[]): void {
  const says = (words: RegExp) => titles.some((title) => words.test(phraseOf(title)));
  const correlations = all.filter(({ days }) => days.length > FEWEST_TELLING_RETURNS).map(serialCorrelation);
  if ((says(NOT_PLAIN) && !says(PLAIN)) || lowerMedian(correlations) > HIGHEST_CORRELATION)
    throw new Problem("file-other-returns");
}

/** What 100 grew to. The base is the period before the first return, so a gap after that cannot be bridged. */
export function seriesOfReturns(
  { sheet, rows }: Records,
  { order, closingDays, frequency }: Timeline,
  column: number,
  { unit, isLog, hasBaseRow }: Writing,
): Series | undefined {
  const cells = order.map((index) => cellAt(rows[index], column));
  const first = cells.findIndex((cell, at) => isGiven(cell) && (at > 0 || !hasBaseRow));
  if (first < 0) return undefined;
  const days = [first > 0 ? closingDays[first - 1] : closeBefore(closingDays[0], frequency)];
  const values = [BASE];
  for (let at = first, last = cells.findLastIndex(isGiven); at <= last; at++) {
    const figure = readReturn(cells[at]) / (unit === "percent" || isPercentage(cells[at]) ? 100 : 1);
    const value = values[values.length - 1] * (unit === "relative" ? figure : isLog ? Math.exp(figure) : 1 + figure);
    const isNext =
      frequency === "monthly"
        ? monthOf(closingDays[at]) === monthOf(days[days.length - 1]) + 1
        : closingDays[at] > days[days.length - 1];
    if (!(value > 0 && value < 1e30 && isNext))
      throw new Problem("file-bad-return", pointAt(sheet, rows[order[at]], column));
    days.push(closingDays[at]);
    values.push(value);
  }
  const close = Float64Array.from(values);
  return { days: Int32Array.from(days), close, adjusted: close, frequency, isFromReturns: true };
}
