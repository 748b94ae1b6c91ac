import { isPlainlyDate, parseDate } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import type { Listings } from "../cells/symbol.ts";
import type { Remarks } from "../remarks.ts";
import { cellAt, type InputCell, type InputRow, type InputSheet, textOf } from "../sheet.ts";
import { symbolHeadRank } from "./heads.ts";

/** A sheet cut into its parts. */
export interface Table {
  sheet: InputSheet;
  /** Titles, and the upper rows of a header that has several. */
  above: InputRow[];
  /** From the row that heads the dates down to the data. Empty if there is no header. */
  header: InputRow[];
  body: InputRow[];
  width: number;
  /** More than one where tables stand side by side. */
  dateColumns: number[];
}

/** A column of dates, and the columns that go by it. */
export interface ColumnGroup {
  dateColumn: number;
  span: { from: number; to: number };
}

export function columnGroupsOf({ dateColumns, width }: Table): ColumnGroup[] {
  return dateColumns.map((dateColumn, at) => ({
    dateColumn,
    span: { from: at === 0 ? 0 : dateColumn, to: dateColumns[at + 1] ?? width },
  }));
}

export const isValue = (cell: InputCell) => isNumber(cell) || isPlainlyDate(cell);

/** The rows down to the last that has a date in that column. */
export const datedPart = ({ body }: Table, column: number) =>
  body.slice(0, body.findLastIndex((row) => parseDate(cellAt(row, column)) !== undefined) + 1);

/** The column that says whose each row is, if there is one. A summary beside the table has too few rows to be it. */
export function findSymbolColumn(table: Table): number | undefined {
  const { header, body, dateColumns } = table;
  function isSummary(column: number): boolean {
    const rows = column > dateColumns[0] + 1 ? datedPart(table, dateColumns[0]) : [];
    const dates = new Set(rows.map((row) => textOf(cellAt(row, dateColumns[0]))));
    const filled = rows.filter((row) => cellAt(row, column) !== "").length;
    return rows.length > 0 && dates.size === rows.length && filled < rows.length;
  }
  const holdsText = (column: number) =>
    body.slice(0, 5).some((row) => cellAt(row, column) && !isValue(row.cells[column]));
  return (header[0]?.cells ?? [])
    .map((cell, column) => ({ column, rank: symbolHeadRank(cell) }))
    .filter(({ column, rank }) => rank >= 0 && holdsText(column) && !isSummary(column))
    .sort((a, b) => a.rank - b.rank)[0]?.column;
}

/** The first few texts of some rows: enough for a title or a footnote. */
export function textsOf(rows: readonly InputRow[]): string[] {
  return rows
    .flatMap((row) => row.cells.filter((cell): cell is string => typeof cell === "string" && cell !== ""))
    .slice(0, 20);
}

/** What the readers of one file's tables share. */
export interface ReadContext {
  listings: Listings;
  remarks: Remarks;
}

/** What stands over the table, or under the heading of its dates, as a stock's name may. */
export const titlesOf = ({ above, header, dateColumns }: Table) => [
  ...textsOf(above),
  ...header
    .slice(1)
    .flatMap(({ cells }) => (cells.filter(Boolean).length === 1 ? textOf(cells[dateColumns[0]] ?? "") || [] : [])),
];
