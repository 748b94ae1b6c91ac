import { Problem } from "../../common/problem.ts";
import { isMissing, isNumber } from "../cells/number.ts";
import { UNNAMED } from "../data-file.ts";
import { addressOf, cellAt, type InputCell, quote } from "../sheet.ts";
import type { ColumnGroup, Table } from "../tables/table.ts";
import type { Label } from "./labels.ts";

/** Where one symbol's prices stand. Either may serve for both. */
export interface PriceColumns {
  close?: number;
  adjusted?: number;
}

export interface ColumnRoles {
  /** Columns that name no symbol are under `UNNAMED`. */
  bySymbol: Map<string, PriceColumns>;
  /** The column of each symbol's volumes, if it has just one. */
  volumes: Map<string, number | undefined>;
  /** The headings of columns of numbers that were not understood. */
  unknown: string[];
  /** The headings of columns that hold returns. */
  returns: string[];
  /** The headings of columns that hold interest rates. */
  rates: string[];
}

const SAMPLE_ROWS = 200;

const isReturn = (cell: InputCell) =>
  typeof cell === "number" ? cell < 0 : typeof cell === "string" && /^[-−(][\d.,]|\d ?%$/.test(cell.slice(0, 40));

function contentOf({ body }: Table, column: number): "numbers" | "returns" | "text" | "nothing" {
  const sample = body.slice(0, SAMPLE_ROWS).map((row) => cellAt(row, column));
  const filled = sample.filter((cell) => !isMissing(cell));
  if (filled.filter(isReturn).length > Math.max(1, filled.length / 5)) return "returns";
  if (body.some((row) => isNumber(cellAt(row, column)))) return "numbers";
  return filled.length > 0 ? "text" : "nothing";
}

/** Sorts a block's columns into prices, and those that are left out. */
export function classifyColumns(
  table: Table,
  { dateColumn, span }: ColumnGroup,
  labels: Label[],
  symbolColumn?: number,
): ColumnRoles {
  const { sheet, header, body } = table;
  const layout: ColumnRoles = { bySymbol: new Map(), volumes: new Map(), unknown: [], returns: [], rates: [] };
  const headRow = (column: number) => header.findLast((row) => cellAt(row, column) !== "") ?? header[0] ?? body[0];
  const address = (column: number) => addressOf(sheet, headRow(column), column);
  const heading = (column: number) => quote(cellAt(headRow(column), column)) || address(column);
  const inBlock = labels.slice(span.from, span.to);
  // Beside a bare "Close", a short heading is more likely an indicator, such as MA20, than a stock.
  const isOneStock = inBlock.some(({ field, symbol }) => !symbol && field !== undefined && field !== "other");
  const hasClose = new Set(inBlock.filter(({ field }) => field === "close").map(({ symbol }) => symbol));

  for (const [offset, { field, symbol, isSure, isRate, isVolume }] of inBlock.entries()) {
    const column = span.from + offset;
    if (isRate) layout.rates.push(heading(column));
    if (isVolume) layout.volumes.set(symbol ?? UNNAMED, layout.volumes.has(symbol ?? UNNAMED) ? undefined : column);
    if (column === dateColumn || column === symbolColumn || field === "other") continue;
    // pandas numbers its rows in a first column without a heading.
    if (column === 0 && header.length > 0 && cellAt(headRow(0), 0) === "") continue;
    const content = contentOf(table, column);
    const isUnderstood = symbol ? symbolColumn === undefined && (isSure || !isOneStock) : field !== undefined;
    const isOutranked = field === "price" && hasClose.has(symbol);
    if (!isUnderstood || isOutranked || (content === "text" && !field && !isSure)) {
      if (content === "numbers" || (isUnderstood && !isOutranked)) layout.unknown.push(heading(column));
      continue;
    }
    if (content === "returns") {
      layout.returns.push(heading(column));
      continue;
    }
    const columns = layout.bySymbol.get(symbol ?? UNNAMED) ?? {};
    const slot = field === "adjusted" ? "adjusted" : "close";
    const taken = columns[slot];
    if (taken === undefined) layout.bySymbol.set(symbol ?? UNNAMED, { ...columns, [slot]: column });
    else if (content !== "nothing" && body.some((row) => cellAt(row, taken) !== cellAt(row, column))) {
      const values = { cell: address(column), otherCell: address(taken), value: heading(column) };
      throw new Problem("file-repeated-column", values);
    }
  }
  return layout;
}
