import { Problem } from "../../common/problem.ts";
import { isYear, parseDate, resemblesDate, type WrittenDate } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import { parseSymbol } from "../cells/symbol.ts";
import type { Remarks } from "../remarks.ts";
import { addressOf, cellAt, checkSymbolCount, type InputRow, type InputSheet, pointAt, textOf } from "../sheet.ts";
import { isSummaryLabel } from "./heads.ts";
import type { ColumnGroup, ReadContext, Table } from "./table.ts";

/** The rows of a table that have a date. */
export interface Records extends ColumnGroup {
  sheet: InputSheet;
  rows: InputRow[];
  dates: WrittenDate[];
}

/** Unquoted `1,234` in a comma-separated file splits in two and shifts every cell after it. */
export function checkNotSplit({ sheet, header, above, body }: Table): void {
  if (sheet.delimiter !== "," || header.length === 0) return;
  const width = Math.max(...[...above.slice(-2), ...header].map((row) => row.cells.length));
  const row = body.find(({ cells }) => cells.length > width && isNumber(cells[width]) && isNumber(cells[width - 1]));
  if (row) throw new Problem("file-extra-cell", pointAt(sheet, row, width));
}

/** Passes over totals, notes and repeated headers, but never over a row of figures amid the data. */
export function findRecords(table: Table, block: ColumnGroup, columns: readonly number[], remarks: Remarks): Records {
  const { sheet } = table;
  const { dateColumn, span } = block;
  const records: Records = { ...block, sheet, rows: [], dates: [] };
  let undated: InputRow | undefined;
  let previous: InputRow | undefined;
  for (const row of table.body) {
    const cell = cellAt(row, dateColumn);
    const date = parseDate(cell);
    if (date !== undefined) {
      if (undated) throw badDate(sheet, undated, dateColumn);
      // A lone year between the rows is a caption.
      if (isYear(cell) && columns.every((column) => cellAt(row, column) === "")) continue;
      records.rows.push(row);
      records.dates.push(date);
      previous = row;
    } else if (columns.some((column) => isNumber(cellAt(row, column)))) {
      if (isSummaryLabel(cell) || row.cells.slice(span.from, Math.min(span.to, span.from + 4)).some(isSummaryLabel))
        continue;
      if (cell !== "" && resemblesDate(cell) && (!previous || row.number === previous.number + 1))
        throw badDate(sheet, row, dateColumn);
      undated ??= row;
    }
  }
  if (undated) remarks.add("file-undated-rows", { cell: addressOf(sheet, undated, dateColumn) });
  return records;
}

function badDate(sheet: InputSheet, row: InputRow, column: number): Problem {
  if (cellAt(row, column) === "") return new Problem("file-missing-date", { cell: addressOf(sheet, row, column) });
  return new Problem("file-bad-date", pointAt(sheet, row, column));
}

/** The records that are in a group and pass, and each group's positions among them. */
export function keepRecords(records: Records, groups: readonly number[][], keep: (row: InputRow) => boolean) {
  const positions = new Int32Array(records.rows.length).fill(-1);
  for (const group of groups) for (const index of group) positions[index] = 0;
  let count = 0;
  for (const [index, row] of records.rows.entries())
    positions[index] = positions[index] === 0 && keep(row) ? count++ : -1;
  const isKept = (_: unknown, index: number) => positions[index] >= 0;
  return {
    records: { ...records, rows: records.rows.filter(isKept), dates: records.dates.filter(isKept) },
    groups: groups.map((group) => group.map((index) => positions[index]).filter((index) => index >= 0)),
  };
}

/**
 * The positions of each symbol's records. A blank symbol is that of the row above, as in merged cells. A text that
 * `isOther` keeps its own group, under itself.
 */
export function groupBySymbol(
  { sheet, rows }: Records,
  column: number,
  { listings, remarks }: ReadContext,
  isOther: (text: string) => boolean = () => false,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  const symbols = new Map<string, string | undefined>();
  let symbol: string | undefined;
  let filled: InputRow | undefined;
  rows.forEach((row, index) => {
    const text = textOf(cellAt(row, column));
    if (text === "") filled ??= row;
    else {
      if (!symbols.has(text)) symbols.set(text, isOther(text) ? text : parseSymbol(text, listings));
      symbol = symbols.get(text);
    }
    if (symbol === undefined) throw new Problem("file-bad-symbol", pointAt(sheet, row, column));
    const group = groups.get(symbol);
    if (group) group.push(index);
    else checkSymbolCount(groups.set(symbol, [index]).size);
  });
  if (filled) remarks.add("file-symbols-filled", { cell: addressOf(sheet, filled, column) });
  return groups;
}
