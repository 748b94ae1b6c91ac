import { FEWEST_CELLS_IN_ROW, LONGEST_TEXT } from "../limits.ts";
import {
  checkCellCount,
  checkColumnCount,
  checkSheetCount,
  type InputCell,
  type InputRow,
  type InputSheet,
} from "../sheet.ts";
import { withoutInvisibles } from "./text.ts";

export const cellText = (text: string) =>
  text.length < LONGEST_TEXT ? withoutInvisibles(text).replaceAll("_x000D_", "").trim() : text.slice(0, LONGEST_TEXT);

/** Gathers a workbook's cells into sheets, and stops at the limits. A sheet's rows must come in order. */
export class SheetBuilder {
  readonly #sheets: InputSheet[] = [];
  #rows: InputRow[] = [];
  #cells: InputCell[] = [];
  #number = 0;
  #count = 0;

  startSheet(name: string): void {
    this.#endRow();
    this.#rows = [];
    this.#sheets.push({ name: name.slice(0, 200), rows: this.#rows });
    checkSheetCount(this.#sheets.length);
  }

  /** Rows count from 1, and columns from 0. */
  place(number: number, column: number, cell: InputCell): void {
    if (cell === "") return;
    if (number !== this.#number) this.#endRow();
    this.#number = number;
    const cells = this.#cells;
    checkColumnCount(column + 1);
    this.#add(Math.max(1, column + 1 - cells.length));
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }

  finish(): InputSheet[] {
    this.#endRow();
    const filled = this.#sheets.filter(({ rows }) => rows.length > 0);
    return filled.map((sheet) => ({ ...sheet, isOneOfMany: filled.length > 1 }));
  }

  #endRow(): void {
    if (this.#cells.length === 0) return;
    this.#add(Math.max(0, FEWEST_CELLS_IN_ROW - this.#cells.length));
    this.#rows.push({ number: this.#number, cells: this.#cells.splice(0) });
  }

  #add(cells: number): void {
    this.#count += cells;
    checkCellCount(this.#count);
  }
}
