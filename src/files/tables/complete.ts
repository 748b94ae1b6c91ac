import { isPlainlyDate, isYearAlone, parseDate, yearIn } from "../cells/date.ts";
import { isNumber, parseNumber } from "../cells/number.ts";
import { isTickerShaped } from "../cells/symbol.ts";
import { phraseOf } from "../cells/words.ts";
import type { InputRow, InputSheet } from "../sheet.ts";
import { cellAt, checkCellCount, textOf, widthOf } from "../sheet.ts";
import { figureOf } from "../statements/heads.ts";
import { dateHeadRank, isDayHead, isMonthHead, isSummaryLabel, isYearHead, symbolHeadRank } from "./heads.ts";

// What a writer left for the reader to supply.

const HEADER_ROWS = 20;

/** Joins columns of days, months and years into one of dates. A blank month or year is the one above. */
export function joinDateParts({ rows }: InputSheet): void {
  const top = rows.slice(0, HEADER_ROWS).findIndex(({ cells }) => cells.some(isMonthHead) && cells.some(isYearHead));
  const [heads = [], ...first] = top < 0 ? [] : rows.slice(top, top + 4).map(({ cells }) => cells);
  const days = heads.findIndex((head, at) => isDayHead(head) && first.some((cells) => isNumber(cells[at] ?? "")));
  if (days < 0) return;
  const [months, years] = [isMonthHead, isYearHead].map((test) => heads.findIndex(test));
  const partOf = (row: InputRow, column: number) => textOf(cellAt(row, column)).replace(/\.0+$/, "");
  let [month, year] = ["", ""];
  for (const row of rows.slice(top + 1)) {
    const day = partOf(row, days);
    if (!/^\d\d?$/.test(day)) continue;
    [month, year] = [partOf(row, months) || month, partOf(row, years) || year];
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
    const isCaption = filled.length === 1 || !filled.some(isNumber);
    if (isCaption && !isYearAlone(names[0])) year = filled.map(yearIn).find(Boolean) ?? year;
    const added = isHeader(row) ? "Year" : !isCaption && !filled.some(isSummaryLabel) && year;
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
