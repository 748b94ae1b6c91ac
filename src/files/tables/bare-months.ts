import { monthOf } from "../../common/days.ts";
import { isPlainlyDate, monthIn, parseDate, yearIn, yearsIn } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import { symbolsInTitle } from "../cells/title.ts";
import type { InputCell, InputRow, InputSheet } from "../sheet.ts";
import { cellAt, pointAt, textOf } from "../sheet.ts";
import { isMonthHead } from "./heads.ts";
import { type ReadContext, textsOf } from "./table.ts";

/** Months stand near the left, and there must be a few for a column to be of months. */
const MONTH_COLUMNS = 4;
const FEWEST_MONTHS = 3;

/** Rows whose months belong to one year. */
interface Run {
  rows: InputRow[];
  months: number[];
  /** 1 if it comes after the run above it, and -1 if before. */
  step: number;
  /** The year on one of its own rows. */
  own?: number;
  /** What names a year right above it, or above the first of several stocks' blocks. */
  caption?: InputCell;
}

function columnOfMonths(rows: readonly InputRow[]): number | undefined {
  const countIn = (column: number) => rows.slice(0, 100).filter((row) => monthIn(cellAt(row, column))).length;
  const isHeaded = (column: number) => rows.slice(0, 20).some((row) => isMonthHead(cellAt(row, column)));
  return Array.from({ length: MONTH_COLUMNS }, (_, at) => at).find(
    (at) => countIn(at) >= (isHeaded(at) ? 1 : FEWEST_MONTHS),
  );
}

/** The month of a bare name, or of a date such as "Des 2022", which has its year too. */
function dateIn(cell: InputCell): { month?: number; year?: number } {
  const day = isPlainlyDate(cell) ? parseDate(cell) : undefined;
  if (typeof day !== "number") return { month: monthIn(cell) };
  return { month: (monthOf(day) % 12) + 1, year: Math.floor(monthOf(day) / 12) };
}

function runsOf(sheet: InputSheet, column: number, name: string | undefined, context: ReadContext): Run[] {
  const runs: Run[] = [];
  let caption: InputCell | undefined = name;
  let stock: string | undefined;
  let startsAnew = true;
  for (const row of sheet.rows) {
    const { month, year } = dateIn(cellAt(row, column));
    const isCaption = !month && row.cells.filter(isNumber).length <= 1;
    const labels = isCaption ? row.cells : row.cells.slice(0, month ? column : column + 1);
    const isTitle = row.cells.filter((cell) => cell !== "").length === 1;
    const [named] = month || isTitle ? symbolsInTitle(labels.map(textOf).join(" "), false, context.listings) : [];
    if (named && named !== stock) [stock, startsAnew] = [named, true];
    if (!month) {
      const at = labels.findLastIndex(yearIn);
      if (at < 0) continue;
      if (runs.length === 0 && caption !== name && yearIn(caption ?? "") !== yearIn(labels[at]))
        context.remarks.add("file-year-chosen", pointAt(sheet, row, at));
      [caption, startsAnew] = [labels[at], true];
      continue;
    }
    const own = year ?? labels.map(yearIn).findLast((one) => one !== undefined);
    const last = runs.at(-1);
    const turn = (last?.months.at(-1) ?? month) - month;
    const isOtherYear = own !== undefined && last?.own !== undefined && own !== last.own;
    if (startsAnew) runs.push({ rows: [], months: [], step: 0, caption });
    else if (Math.abs(turn) > 6 || isOtherYear) runs.push({ rows: [], months: [], step: Math.sign(turn) });
    const run = runs[runs.length - 1];
    run.rows.push(row);
    run.months.push(month);
    run.own ??= own;
    startsAnew = false;
  }
  return runs;
}

function yearsOf(runs: readonly Run[]): (number | undefined)[] {
  const years: (number | undefined)[] = [];
  let carried: InputCell | undefined;
  for (const [at, { months, step, own, caption = carried }] of runs.entries()) {
    // A lone December right before January is the base, and the caption is of the year that follows it.
    const isBase = months.join() === "12" && runs[at + 1]?.step === 1 && !/\bde[sc]/i.test(textOf(caption ?? ""));
    carried = isBase ? caption : undefined;
    const named = isBase ? [] : yearsIn(caption ?? "");
    const before = step === 0 ? undefined : years[at - 1];
    years.push(own ?? (before ? before + step : named.at(months[0] > months[1] ? -1 : 0)));
  }
  for (let at = runs.length - 1; at > 0; at--) {
    const [year, { step }] = [years[at], runs[at]];
    if (year && step !== 0) years[at - 1] ??= year - step;
  }
  return years;
}

/**
 * Gives bare months their year: one that stands beside them, or the last one named above them, or else the one in `names`.
 * The year turns where the months do, and goes back where another stock begins.
 */
export function completeMonths(sheet: InputSheet, names: readonly string[], context: ReadContext): void {
  const column = columnOfMonths(sheet.rows);
  if (column === undefined) return;
  const titles = textsOf(sheet.rows.slice(0, 5));
  const span = [...titles, ...names].find((text) => yearsIn(text).length === 2);
  const byName = runsOf(sheet, column, names.find(yearIn), context);
  // A title's span of years may be the whole study's, so it serves only where the name's year does not fit it.
  const fitsSpan = (year = 0) => year >= yearsIn(span ?? "")[0] - 1 && year <= yearsIn(span ?? "")[1];
  const runs = !span || yearsOf(byName).every(fitsSpan) ? byName : runsOf(sheet, column, span, context);
  for (const [at, year] of yearsOf(runs).entries())
    for (const { cells } of year ? runs[at].rows : [])
      if (monthIn(cells[column])) cells[column] = `${cells[column]} ${year}`;
}
