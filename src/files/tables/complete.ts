import { isPlainlyDate, monthIn, parseDate, yearIn } from "../cells/date.ts";
import { isNumber, parseNumber } from "../cells/number.ts";
import { isTickerShaped } from "../cells/symbol.ts";
import { phraseOf } from "../cells/words.ts";
import type { InputRow, InputSheet } from "../sheet.ts";
import { cellAt, textOf } from "../sheet.ts";
import { isMonthHead } from "./heads.ts";

// What a writer left for the reader to supply.

/** Months stand near the left, and there must be a few for a column to be of months. */
const MONTH_COLUMNS = 4;
const FEWEST_MONTHS = 3;

function yearOfRow({ cells }: InputRow, months: number): number | undefined {
  const hasMonth = monthIn(cells[months] ?? "") !== undefined;
  const isCaption = !hasMonth && cells.filter(isNumber).length <= 1;
  const telling = isCaption ? cells : cells.slice(0, hasMonth ? months : months + 1);
  return telling.map(yearIn).findLast((year) => year !== undefined);
}

/**
 * Gives bare months their year: the last one named above them or to their left, or else the one in `names`. The year
 * turns where the months do.
 */
export function completeMonths({ rows }: InputSheet, names: readonly string[]): void {
  const countIn = (column: number) => rows.slice(0, 100).filter((row) => monthIn(cellAt(row, column))).length;
  const isHeaded = (column: number) => rows.slice(0, 20).some((row) => isMonthHead(cellAt(row, column)));
  const column = Array.from({ length: MONTH_COLUMNS }, (_, at) => at).find(
    (at) => countIn(at) >= (isHeaded(at) ? 1 : FEWEST_MONTHS),
  );
  if (column === undefined) return;
  let year = names.map(yearIn).find((one) => one !== undefined);
  let previous: number | undefined;
  for (const row of rows) {
    const [named, month] = [yearOfRow(row, column), monthIn(cellAt(row, column))];
    if (named !== undefined) [year, previous] = [named, undefined];
    if (month === undefined || year === undefined) continue;
    if (previous !== undefined && Math.abs(month - previous) > 6) year += Math.sign(previous - month);
    previous = month;
    row.cells[column] = `${row.cells[column]} ${year}`;
  }
}

/** MetaStock's `<DTYYMMDD>` would be taken for a year and a month. */
export function completeCenturies({ rows }: InputSheet): void {
  const column = rows[0]?.cells.findIndex((cell) => phraseOf(cell) === "dtyymmdd") ?? -1;
  for (const { cells } of column < 0 ? [] : rows) {
    const digits = textOf(cells[column] ?? "x").padStart(6, "0");
    if (/^\d{6}$/.test(digits)) cells[column] = (digits < "70" ? "20" : "19") + digits;
  }
}

const BARS = ["Open", "High", "Low", "Close", "Volume"];

/** MetaStock's and AmiBroker's text often has no header. Its columns are known by the high and the low. */
export function withBarHeadings(sheet: InputSheet): InputSheet {
  const first = sheet.rows[0]?.cells ?? [];
  const date = first.findIndex((cell) => isPlainlyDate(cell) || (/^\d{8}$/.test(String(cell)) && parseDate(cell)));
  const open = date + (/^0+$|^\d\d:?\d\d:?\d\d$/.test(String(first[date + 1])) && first.length > date + 6 ? 2 : 1);
  const isBar = ({ cells }: InputRow) => {
    const [start, high, low, close] = cells.slice(open, open + 4).map((cell) => parseNumber(cell, "."));
    return high >= Math.max(start, close) && low <= Math.min(start, close);
  };
  if (date < 0 || date > 2 || !sheet.rows.slice(0, 20).every(isBar)) return sheet;
  const cells = first.map((cell, column) => {
    if (column === 0 && date > 0 && isTickerShaped(String(cell).replace(/^[\^.]|\.jk$|osite$/i, ""))) return "Ticker";
    return column === date ? "Date" : (BARS[column - open] ?? "Unnamed");
  });
  return { ...sheet, rows: [{ number: 1, cells }, ...sheet.rows] };
}
