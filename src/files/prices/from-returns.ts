import { type Day, endOfPeriod, type Frequency, firstDayOf, monthOf, weekdayOnOrBefore } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { simpleReturns } from "../../core/returns.ts";
import { sampleCovariance, sampleVariance } from "../../core/statistics.ts";
import type { Series } from "../../data/series.ts";
import { isMissing, markShownBy, parseNumber } from "../cells/number.ts";
import { phraseOf } from "../cells/words.ts";
import { cellAt, type InputCell, pointAt } from "../sheet.ts";
import type { Records } from "../tables/records.ts";
import { isPercentage } from "./content.ts";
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

/** Whether the bare figures of these columns are percentages. */
export function arePercentages({ rows }: Records, columns: readonly number[]): boolean {
  const sizes = rows
    .slice(0, 200)
    .flatMap((row) => columns.map((column) => cellAt(row, column)))
    .flatMap((cell) => (isPercentage(cell) ? [] : Math.abs(readReturn(cell)) || []));
  return lowerMedian(sizes) > LARGEST_TYPICAL_FRACTION;
}

const isGiven = (cell: InputCell) => !isMissing(cell) && !String(cell).startsWith("#");

/** A first row is the base if all its cells are blank or 0. */
export const isBase = (cell: InputCell) => !isGiven(cell) || readReturn(cell) === 0;

/** How a table writes its returns. */
interface Writing {
  isPercent: boolean;
  /** As one price over the one before. */
  isRelative: boolean;
  isLog: boolean;
  hasBaseRow: boolean;
}

const NOT_PLAIN = /\b([ck]umulati(f|ve)|akumulasi|abnormal|excess(?! returns? to beta))\b/;
/** Of one return with the next. True returns show next to none, and sums of them nearly 1. */
const HIGHEST_CORRELATION = 0.6;
const FEWEST_TELLING_RETURNS = 24;

function serialCorrelation({ close }: Series): number {
  const returns = simpleReturns(close);
  return sampleCovariance(returns.subarray(1), returns.subarray(0, -1)) / sampleVariance(returns);
}

/** Refuses returns that have been summed, or that something has been taken from. */
export function checkPlainReturns(titles: readonly string[], all: readonly Series[]): void {
  const correlations = all.filter(({ days }) => days.length > FEWEST_TELLING_RETURNS).map(serialCorrelation);
  if (titles.some((title) => NOT_PLAIN.test(phraseOf(title))) || lowerMedian(correlations) > HIGHEST_CORRELATION)
    throw new Problem("file-other-returns");
}

/** What 100 grew to. The base is the period before the first return, so a gap after that cannot be bridged. */
export function seriesOfReturns(
  { sheet, rows }: Records,
  { order, closingDays, frequency }: Timeline,
  column: number,
  { isPercent, isRelative, isLog, hasBaseRow }: Writing,
): Series | undefined {
  const cells = order.map((index) => cellAt(rows[index], column));
  const first = cells.findIndex((cell, at) => isGiven(cell) && (at > 0 || !hasBaseRow));
  if (first < 0) return undefined;
  const days = [first > 0 ? closingDays[first - 1] : closeBefore(closingDays[0], frequency)];
  const values = [BASE];
  for (let at = first, last = cells.findLastIndex(isGiven); at <= last; at++) {
    const figure = readReturn(cells[at]) / (isPercent || isPercentage(cells[at]) ? 100 : 1);
    const value = values[values.length - 1] * (isRelative ? figure : isLog ? Math.exp(figure) : 1 + figure);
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
