import { Problem } from "../../common/problem.ts";
import { isStock } from "../../common/symbols.ts";
import { isNumber } from "../cells/number.ts";
import { UNNAMED } from "../data-file.ts";
import { addressOf, cellAt, type InputRow, quote } from "../sheet.ts";
import { type ColumnGroup, datedPart, type Table } from "../tables/table.ts";
import { contentOf, roughNumber } from "./content.ts";
import type { Label } from "./labels.ts";
import { LOWEST_USUAL_PRICE } from "./signs.ts";

/** Where one symbol's prices stand. Either may serve for both. */
export interface PriceColumns {
  close?: number;
  adjusted?: number;
}

/** The maps are by symbol, and columns that name none are under `UNNAMED`. */
export interface ColumnRoles {
  prices: Map<string, PriceColumns>;
  /** The prices of the period before. */
  previous: Map<string, number>;
  returns: Map<string, number>;
  /** Undefined for a symbol that has several. */
  volumes: Map<string, number | undefined>;
  rates: number[];
  /** The columns of figures that are left out: those not understood, and returns that no heading explained. */
  unknown: number[];
  unexplained: number[];
}

const LEAST_LOG_PRICE = 1.5;

/** No returns stay so high for ten rows. */
function isAlwaysAbove(rows: readonly InputRow[], column: number, least: number): boolean {
  const values = rows
    .slice(0, 200)
    .map((row) => roughNumber(cellAt(row, column)))
    .filter(Number.isFinite);
  return values.length >= 10 && values.every((value) => value > least);
}

const headRow = ({ header, body }: Table, column: number) =>
  header.findLast((row) => cellAt(row, column) !== "") ?? header[0] ?? body[0];
const addressOfHead = (table: Table, column: number) => addressOf(table.sheet, headRow(table, column), column);
export const headingOfColumn = (table: Table, column: number) =>
  quote(cellAt(headRow(table, column), column)) || addressOfHead(table, column);

/** Sorts a block's columns into prices, and those that are something else. */
export function classifyColumns(
  table: Table,
  { dateColumn, span }: ColumnGroup,
  labels: Label[],
  symbolColumn?: number,
): ColumnRoles {
  const roles: ColumnRoles = {
    prices: new Map(),
    previous: new Map(),
    returns: new Map(),
    volumes: new Map(),
    rates: [],
    unknown: [],
    unexplained: [],
  };
  const rows = datedPart(table, dateColumn);
  const inBlock = labels.slice(span.from, span.to);
  const isPrice = ({ field }: Label) => field === "close" || field === "price" || field === "adjusted";
  // Beside a bare "Close", a short heading is more likely an indicator, such as MA20, than a stock.
  const isOneStock = inBlock.some((label) => !label.symbol && isPrice(label));
  const hasClose = new Set(inBlock.filter(({ field }) => field === "close").map(({ symbol }) => symbol));
  const hasKnown = inBlock.some(({ isSure }) => isSure);
  const filled = (column: number) => rows.filter((row) => cellAt(row, column) !== "").length;
  /** A summary beside the prices fills only the first few rows. */
  const isSummary = (column: number) =>
    rows.slice(Math.ceil(rows.length / 2)).every((row) => cellAt(row, column) === "") && rows.length > 5;

  function addPrices(column: number, { field, symbol = UNNAMED }: Label, isEmpty: boolean): void {
    const columns = roles.prices.get(symbol) ?? {};
    const slot = field === "adjusted" ? "adjusted" : "close";
    const taken = columns[slot];
    if (taken === undefined) return void roles.prices.set(symbol, { ...columns, [slot]: column });
    const other = rows.find((row) => cellAt(row, taken) !== cellAt(row, column) && cellAt(row, column) !== "");
    if (isEmpty || !other) return;
    // Figures of another size are worked out from the prices. Those of the same size leave no telling which are right.
    const ratio = roughNumber(cellAt(other, column)) / roughNumber(cellAt(other, taken));
    if (ratio < 0.25 || ratio > 4 || filled(column) < filled(taken) / 2) return void roles.unknown.push(column);
    const [cell, otherCell] = [column, taken].map((one) => addressOfHead(table, one));
    throw new Problem("file-repeated-column", { cell, otherCell, value: headingOfColumn(table, column) });
  }

  for (const [offset, label] of inBlock.entries()) {
    const { symbol, isSure, isRate, isVolume, isVariable, isLog } = label;
    const [column, owner] = [span.from + offset, symbol ?? UNNAMED];
    if (isVolume) roles.volumes.set(owner, roles.volumes.has(owner) ? undefined : column);
    if (isVariable && rows.some((row) => isNumber(cellAt(row, column)))) roles.unknown.push(column);
    if (column === dateColumn || column === symbolColumn || (label.field === "other" && !isRate)) continue;
    // pandas numbers its rows in a first column without a heading.
    if (column === 0 && table.header.length > 0 && cellAt(headRow(table, 0), 0) === "") continue;
    const content = contentOf(rows, column, symbolColumn === undefined);
    const isBlank = content === "text" || content === "nothing";
    // `IHSG (Rm)` may head the index itself, and `Ln BBCA` the logarithm of a price.
    const isLevel =
      label.field === "return" && isAlwaysAbove(rows, column, isLog ? LEAST_LOG_PRICE : LOWEST_USUAL_PRICE);
    if (isLevel && (isLog || !isSure || roles.prices.has(owner))) continue;
    const field = isLevel ? "price" : label.field;
    // Each row of a long table has its own stock, so only an index can have a column there.
    const isUnderstood = symbol
      ? symbolColumn === undefined
        ? isSure || !isOneStock
        : !isStock(symbol)
      : field !== undefined;
    const isDoubtful = !isSure && field === undefined;

    if (isRate || (isDoubtful && !isOneStock && (content === "percentages" || (content === "small" && hasKnown)))) {
      if (!isBlank) roles.rates.push(column);
    } else if (field === "previous") roles.previous.set(owner, column);
    else if (field === "return" || content === "returns" || content === "relatives" || content === "percentages") {
      if (isUnderstood && !isBlank && !roles.returns.has(owner)) roles.returns.set(owner, column);
      if (field !== "return" && isUnderstood) roles.unexplained.push(column);
    } else if (!isUnderstood || (field === "price" && hasClose.has(symbol))) {
      if (!isBlank) roles.unknown.push(column);
    } else if (
      content === "workings" ||
      (isDoubtful && (content === "text" || (hasKnown && content !== "nothing" && isSummary(column))))
    ) {
      roles.unknown.push(column);
    } else addPrices(column, { ...label, field }, content === "nothing");
  }
  return roles;
}
