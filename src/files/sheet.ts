import { type Day, toIso } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { MAX_CELLS, MAX_COLUMNS, MAX_SHEETS, MAX_SYMBOLS } from "./limits.ts";

/** Trimmed text (empty for a blank), or a number or date that a workbook stored as such. */
export type InputCell = string | number | { day: Day };

export interface InputRow {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: InputCell[];
  /** The cell of a grid that this row was made from, and which all its addresses then name. */
  origin?: { number: number; column: number };
}

export interface InputSheet {
  /** Empty for a text file. */
  name: string;
  /** Blank rows are left out. */
  rows: InputRow[];
  /** What separated the cells, if they came from text. */
  delimiter?: string;
  /** Whether addresses must name the sheet, because the workbook has others. */
  isOneOfMany?: boolean;
  /** Whether the sheet was made from a grid, and so is in no order. */
  isFromGrid?: boolean;
  /** Whether rows and columns have changed places since the file was read. */
  isTransposed?: boolean;
}

export const cellAt = (row: InputRow, column: number): InputCell => row.cells[column] ?? "";
export const textOf = (cell: InputCell): string => (typeof cell === "object" ? toIso(cell.day) : String(cell));

const LONGEST_QUOTE = 30;

/** A cell as a message may quote it: short, and on one line. */
export function quote(cell: InputCell): string {
  const letters = [...textOf(cell).slice(0, 2 * LONGEST_QUOTE + 2)];
  const shown = letters.length > LONGEST_QUOTE ? [...letters.slice(0, LONGEST_QUOTE), "…"] : letters;
  return shown.join("").replace(/[\p{C}\s]+/gu, " ");
}

function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function addressOf(sheet: InputSheet, row: InputRow, column: number): string {
  if (row.origin) return addressOf(sheet, { number: row.origin.number, cells: [] }, row.origin.column);
  const address = sheet.isTransposed
    ? `${columnLetters(row.number - 1)}${column + 1}`
    : `${columnLetters(column)}${row.number}`;
  return sheet.isOneOfMany ? `${quote(sheet.name)}!${address}` : address;
}

/** The values with which a message points at a cell. */
export function pointAt(sheet: InputSheet, row: InputRow, column: number): { cell: string; value: string } {
  return { cell: addressOf(sheet, row, column), value: quote(cellAt(row, column)) };
}

export function widthOf(rows: readonly InputRow[]): number {
  return rows.reduce((width, row) => Math.max(width, row.cells.length), 0);
}

export function checkCellCount(count: number): void {
  if (count > MAX_CELLS) throw new Problem("file-too-many-cells", { limit: { decimal: MAX_CELLS, digits: 0 } });
}

export function checkColumnCount(count: number): void {
  if (count > MAX_COLUMNS) throw new Problem("file-too-many-columns", { limit: { decimal: MAX_COLUMNS, digits: 0 } });
}

export function checkSymbolCount(count: number): void {
  if (count > MAX_SYMBOLS) throw new Problem("file-too-many-symbols", { limit: { decimal: MAX_SYMBOLS, digits: 0 } });
}

export function checkSheetCount(count: number): void {
  if (count > MAX_SHEETS) throw new Problem("file-too-many-sheets", { limit: { decimal: MAX_SHEETS, digits: 0 } });
}
