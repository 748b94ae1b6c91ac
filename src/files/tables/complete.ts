import { isPlainlyDate, parseDate, yearIn } from "../cells/date.ts";
import { isNumber, parseNumber } from "../cells/number.ts";
import { isTickerShaped } from "../cells/symbol.ts";
import { phraseOf } from "../cells/words.ts";
import type { InputRow, InputSheet } from "../sheet.ts";
import { cellAt, checkCellCount, textOf, widthOf } from "../sheet.ts";
import { figureOf } from "../statements/heads.ts";
import { dateHeadRank, isDayHead, isMonthHead, isYearHead, symbolHeadRank } from "./heads.ts";

// What a writer left for the reader to supply.

const HEADER_ROWS = 20;

/** Joins columns of days, months and years into one of dates. A blank month or year is the one above. */
export function joinDateParts({ rows }: InputSheet): void {
  const columnsOf = ({ cells }: InputRow) => [isDayHead, isMonthHead, isYearHead].map((test) => cells.findIndex(test));
  const top = rows.slice(0, HEADER_ROWS).findIndex((row) => Math.min(...columnsOf(row)) >= 0);
  if (top < 0) return;
  const [days, months, years] = columnsOf(rows[top]);
  let [month, year] = ["", ""];
  for (const row of rows.slice(top + 1)) {
    const day = textOf(cellAt(row, days));
    if (!/^\d\d?$/.test(day)) continue;
    [month, year] = [textOf(cellAt(row, months)) || month, textOf(cellAt(row, years)) || year];
    Object.assign(row.cells, { [days]: `${year}-${month}-${day}`, [months]: "", [years]: "" });
  }
  if (year) Object.assign(rows[top].cells, { [days]: "Date", [months]: "", [years]: "" });
}

/** Statements may have their year only in a caption, or in one of `names`. */
export function completeYears({ rows }: InputSheet, names: readonly string[]): void {
  const isHeader = ({ cells }: InputRow) => cells.some(figureOf) && cells.some((cell) => symbolHeadRank(cell) >= 0);
  const header = rows.slice(0, HEADER_ROWS).find(isHeader);
  if (!header || header.cells.some((cell) => dateHeadRank(cell) >= 0 || yearIn(cell))) return;
  const column = widthOf(rows);
  checkCellCount(column * rows.length);
  let year = names.map(yearIn).find((one) => one !== undefined);
  for (const row of rows) {
    const filled = row.cells.filter((cell) => cell !== "");
    if (filled.length === 1) year = yearIn(filled[0]) ?? year;
    const added = isHeader(row) ? "Year" : filled.length > 1 && filled.some(isNumber) && year;
    if (added) row.cells = [...Array.from({ length: column }, (_, at) => cellAt(row, at)), added];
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
