import { displayName } from "../common/exchanges.ts";
import type { Code } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import type { Reference } from "../data/reference/reference.ts";
import type { Series } from "../data/series.ts";
import { isNumber } from "./cells/number.ts";
import { type DataFile, UNNAMED } from "./data-file.ts";
import { readSheets } from "./formats/sheets.ts";
import { MAX_STATEMENTS } from "./limits.ts";
import { mergeSeries } from "./prices/merge.ts";
import { type NamedSeries, readPrices } from "./prices/read-prices.ts";
import { Remarks } from "./remarks.ts";
import { checkSymbolCount, type InputSheet, quote } from "./sheet.ts";
import { byCompany } from "./statements/by-company.ts";
import { holdsStatements, readStatements } from "./statements/read-statements.ts";
import { findTable } from "./tables/find-table.ts";
import { explainNoTable } from "./tables/no-table.ts";
import { checkNotSplit } from "./tables/records.ts";
import type { ReadContext, Table } from "./tables/table.ts";

/** Faults that only mean that a sheet is something else: a student's workbook also has returns and workings. */
const NOT_PRICES = new Set<Code>(["file-returns", "file-no-price-column", "file-no-header", "file-single-day"]);

function readPriceTables(
  tables: Table[],
  namesOf: (table: Table) => string[],
  skipped: InputSheet[],
  context: ReadContext,
) {
  const read = new Map<InputSheet, NamedSeries[]>();
  let refusal: Problem | undefined;
  for (const table of tables) {
    try {
      read.set(table.sheet, readPrices(table, namesOf(table), context));
    } catch (error) {
      if (!(error instanceof Problem && NOT_PRICES.has(error.note.code))) throw error;
      refusal ??= error;
      skipped.push(table.sheet);
    }
  }
  if (read.size === 0 && refusal) throw refusal;

  const parts = new Map<string, Series[]>();
  for (const [sheet, found] of read) {
    for (const [symbol, series] of found) {
      if (symbol === UNNAMED && read.size > 1) throw new Problem("file-unnamed-sheet", { sheet: quote(sheet.name) });
      if (!parts.has(symbol)) checkSymbolCount(parts.set(symbol, []).size);
      if (series) parts.get(symbol)?.push(series);
    }
  }
  const priced = [...parts].filter(([, own]) => own.length > 0);
  if (priced.length === 0) throw new Problem("file-no-prices");
  const empty = [...parts].filter(([, own]) => own.length === 0).map(([symbol]) => displayName(symbol));
  if (empty.length > 0) context.remarks.add("file-empty-symbols", { symbols: { list: empty } });
  return new Map(priced.map(([symbol, own]) => [symbol, mergeSeries(symbol, own)]));
}

/**
 * Reads a CSV or XLSX file of prices or statements. Throws a `Problem` that names the cause if it cannot.
 * The name serves only to find the symbol of a file that holds one stock.
 */
export async function readDataFile(
  name: string,
  bytes: Uint8Array,
  { listings }: Reference,
  sheets = readSheets(bytes),
): Promise<DataFile> {
  const outcomes = sheets.map(findTable);
  const tables = outcomes.filter((table) => table !== undefined);
  if (tables.length === 0) throw explainNoTable(sheets);
  tables.forEach(checkNotSplit);

  const stem = name
    .slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1)
    .replace(/\.(csv|tsv|txt|xls[xm]?)$/i, "");
  const namesOf = (table: Table) => [table.sheet.name, stem];
  const remarks = new Remarks();
  const context = { listings, remarks };
  // A sheet of notes is passed over in silence, but not one of figures.
  const skipped = sheets.filter((sheet, at) => !outcomes[at] && holdsFigures(sheet));
  const statementTables = new Set(tables.filter(holdsStatements));
  const file: DataFile = { name, series: new Map(), statements: new Map(), remarks: [] };

  if (statementTables.size < tables.length) {
    skipped.push(...[...statementTables].map((table) => table.sheet));
    const priceTables = tables.filter((table) => !statementTables.has(table));
    file.series = readPriceTables(priceTables, namesOf, skipped, context);
  } else {
    if (tables.reduce((rows, table) => rows + table.body.length, 0) > MAX_STATEMENTS) {
      throw new Problem("file-too-many-statements", { limit: { decimal: MAX_STATEMENTS, digits: 0 } });
    }
    file.statements = byCompany(tables.flatMap((table) => readStatements(table, namesOf(table), context)));
    if (file.statements.size === 0) throw new Problem("file-no-prices");
  }
  if (skipped.length > 0)
    remarks.add("file-sheets-skipped", { sheets: { list: skipped.map(({ name }) => quote(name)) } });
  return { ...file, remarks: remarks.list() };
}

const holdsFigures = (sheet: InputSheet) => sheet.rows.filter((row) => row.cells.some(isNumber)).length >= 5;
