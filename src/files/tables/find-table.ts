import { isPlainlyDate, isYear, parseDate } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import { cellAt, checkCellCount, type InputCell, type InputRow, type InputSheet, textOf, widthOf } from "../sheet.ts";
import { dateHeadRank, isMonthHead, isYearHead } from "./heads.ts";
import { isValue, type Table } from "./table.ts";

/** How far down a header may be, and how far below it the first date. */
const SEARCH_ROWS = 60;
const HEADER_ROWS = 4;

const isHeading = (row: InputRow) => !row.cells.some(isValue);

function cut(sheet: InputSheet, top: number, first: number, dateColumns: number[]): Table {
  const { rows } = sheet;
  let end = Math.min(top + 1, first);
  while (end < first && isHeading(rows[end])) end++;
  const body = rows.slice(end);
  const width = widthOf(rows.slice(Math.max(0, top - 2)));
  checkCellCount(widthOf(rows.slice(top, end)) * body.length);
  return { sheet, above: rows.slice(0, top), header: rows.slice(top, end), body, width, dateColumns };
}

function findByHeading(sheet: InputSheet): Table | undefined {
  const { rows } = sheet;
  for (let top = 0; top < Math.min(rows.length, SEARCH_ROWS); top++) {
    const heads = rows[top].cells
      .map((cell, column) => ({ column, rank: dateHeadRank(cell) }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank);
    // "Period, Jan 2020" is a title, not a header.
    if (heads.length === 0 || rows[top].cells.some(isPlainlyDate)) continue;
    const below = rows.slice(top + 1, top + 1 + HEADER_ROWS);
    const firstDate = (column: number) => below.findIndex((row) => parseDate(cellAt(row, column)) !== undefined);
    const dated = heads.filter(({ column }) => firstDate(column) >= 0);
    if (dated.length === 0) continue;
    const first = top + 1 + firstDate(dated[0].column);
    if (rows.slice(top + 1, first).some((row) => dateHeadRank(cellAt(row, dated[0].column)) >= 0)) continue;
    const dateColumns = dated.filter(({ rank }) => rank === dated[0].rank).map(({ column }) => column);
    return cut(sheet, top, first, dateColumns);
  }
  return undefined;
}

/** For a column of dates whose heading is blank or unknown. */
function findByContent(sheet: InputSheet): Table | undefined {
  const { rows } = sheet;
  const isDate = (cell: InputCell) => isPlainlyDate(cell) || (sheet.isTransposed === true && isYear(cell));
  for (let at = 0; at < Math.min(rows.length, SEARCH_ROWS); at++) {
    const column = rows[at].cells.findIndex(isDate);
    if (column < 0 || !rows[at].cells.some((cell, other) => other !== column && isNumber(cell))) continue;
    const isDated = (row?: InputRow) => row !== undefined && isDate(cellAt(row, column));
    if (!isDated(rows[at + 1]) && !isDated(rows[at - 1])) continue;
    let first = at;
    while (isDated(rows[first - 1])) first--;
    // yfinance heads an unnamed index with "Price" over "Ticker".
    const isStacked = first > 1 && cellAt(rows[first - 2], column) === "Price";
    // Each stock may have dates of its own, with its price in the next column.
    const starts = (other: number) =>
      [first, first + 1].every((row) => rows[row] && isPlainlyDate(cellAt(rows[row], other)));
    const others = [...rows[first].cells.keys()].filter(
      (other) => other > column + 1 && starts(other) && !starts(other - 1),
    );
    return cut(sheet, Math.max(0, first - (isStacked ? 2 : 1)), first, [column, ...others]);
  }
  return undefined;
}

/** Turns a table whose dates run across the top, as in a financial statement. */
function transpose(sheet: InputSheet): InputSheet | undefined {
  const hasDates = (row: InputRow) => row.cells.filter((cell) => isPlainlyDate(cell) || isYear(cell)).length >= 2;
  const top = sheet.rows.slice(0, SEARCH_ROWS).findIndex(hasDates);
  if (top < 0) return undefined;
  const source = sheet.rows.slice(top);
  const [width, height] = [widthOf(source), source[source.length - 1].number];
  checkCellCount(width * height);
  const rows = Array.from({ length: width }, (_, column) => {
    const cells = new Array<InputCell>(height).fill("");
    for (const row of source) cells[row.number - 1] = cellAt(row, column);
    return { number: column + 1, cells };
  });
  const titles = sheet.rows
    .slice(0, top)
    .map(({ number, cells }) => ({ number, cells: [cells.map(textOf).join(" ")] }));
  const filled = rows.filter((row) => row.cells.some((cell) => cell !== ""));
  return { ...sheet, rows: [...titles, ...filled], delimiter: undefined, isTransposed: true };
}

/** Joins a column of years, often merged down its months, into a column of months' numbers beside it. */
function joinYearAndMonth(table: Table): Table {
  const heads = table.header[0]?.cells ?? [];
  const [years, months] = [heads.findIndex(isYearHead), heads.findIndex(isMonthHead)];
  if (months < 0 || table.dateColumns[0] !== years) return table;
  let year: InputCell = "";
  for (const row of table.body) {
    year = cellAt(row, years) || year;
    const joined = `${textOf(cellAt(row, months))}/${textOf(year)}`;
    if (cellAt(row, months) !== "" && parseDate(joined) !== undefined) row.cells[months] = joined;
  }
  return { ...table, dateColumns: [months] };
}

export function findTable(sheet: InputSheet): Table | undefined {
  const table = findByHeading(sheet) ?? findByContent(sheet);
  if (table) return joinYearAndMonth(table);
  const turned = transpose(sheet);
  return turned && (findByHeading(turned) ?? findByContent(turned));
}
