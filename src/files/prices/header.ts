import { Problem } from "../../common/problem.ts";
import type { Listings } from "../cells/symbol.ts";
import { phraseOf } from "../cells/words.ts";
import { cellAt, type InputCell, type InputRow, textOf } from "../sheet.ts";
import { dateHeadRank } from "../tables/heads.ts";
import type { Table } from "../tables/table.ts";
import { type Label, readLabel } from "./labels.ts";

const PAIR = new Map([
  ["p0", "Pt-1"],
  ["p1", "Pt"],
]);

const isFilled = (cell: InputCell) => cell !== "";

/** One label for each column. A row with another beneath it may have merged cells, which reach to the right. */
function labelsOf(row: InputRow, width: number, isMerged: boolean, listings: Listings): Label[] {
  let label: Label = {};
  const phrases = row.cells.map(phraseOf);
  // Beside `P0` alone, `P1` is the later price and no portfolio's name.
  const isPair = phrases.includes("p0") && !phrases.includes("p2");
  const spelt = (column: number) => (isPair && PAIR.get(phrases[column])) || textOf(cellAt(row, column));
  return Array.from({ length: width }, (_, column) => {
    const cell = cellAt(row, column);
    if (cell !== "") label = readLabel(spelt(column), listings);
    return cell !== "" || isMerged ? label : {};
  });
}

/** Joins the rows of a header: yfinance puts fields over tickers or tickers over fields, and people do too. */
export function labelColumns({ above, header, body, width, dateColumns }: Table, listings: Listings): Label[] {
  if (header.length === 0) {
    if (body[0].cells.filter(isFilled).length > 2) throw new Problem("file-no-header");
    return body[0].cells.map((cell, column) => (cell !== "" && column !== dateColumns[0] ? { field: "close" } : {}));
  }
  const dateSet = new Set(dateColumns);
  const hasOwnHeadings = header[0].cells.some((cell, column) => isFilled(cell) && !dateSet.has(column));
  // A ticker may stand over its column of dates, and not over the prices beside them.
  const isOverDates =
    !hasOwnHeadings &&
    header[0].cells.some(
      (cell) => isFilled(cell) && dateHeadRank(cell) < 0 && readLabel(textOf(cell), listings).symbol,
    );
  const layers = hasOwnHeadings || isOverDates ? header : [...above.slice(-2), ...header.slice(1)];
  const labels = layers.map((row, at) => labelsOf(row, width, at < layers.length - 1 || isOverDates, listings));
  // The row above a full header is a title, unless it has several cells.
  const over = hasOwnHeadings ? above.slice(-1).filter((row) => row.cells.filter(isFilled).length > 1) : [];
  const upper = over.length > 0 ? labelsOf(over[0], width, true, listings) : [];
  const namesPrices =
    upper.some(({ field }) => field !== undefined && field !== "other") ||
    upper.some(({ field }, column) => field === "other" && labels[0][column].symbol);
  const namesSeveral = new Set(upper.map((label) => label.symbol).filter(Boolean)).size > 1;

  return Array.from({ length: width }, (_, column) => {
    const own = labels.map((layer) => layer[column]).reverse();
    const named = own.find((label) => label.isSure) ?? own.find((label) => label.symbol);
    const fields = own.map((label) => label.field).filter((field) => field !== undefined);
    const isLog = own.some((label) => label.isLog);
    const field =
      fields.find((one) => one === "other") ??
      fields.find((one) => one === "return") ??
      fields.find((one) => one !== "price") ??
      fields[0];
    const top: Label = upper[column] ?? {};
    const other = own.find((label) => label.isRate || label.isVariable);
    if (!named && other) return other;
    if (own.some((label) => label.isVolume))
      return { field, isVolume: true, symbol: (named ?? (top.isSure ? top : {})).symbol };
    if (named) return { ...named, isLog, field: field ?? (namesPrices ? top.field : undefined) };
    const isInherited = field && (top.isSure || (namesSeveral && dateColumns.length > 1));
    return isInherited ? { ...top, field, isLog } : { field, isLog };
  });
}
