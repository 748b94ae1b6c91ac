import type { Code } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import type { Reference } from "../data/reference/reference.ts";
import { isNumber } from "./cells/number.ts";
import type { DataFile } from "./data-file.ts";
import { readSheets } from "./formats/sheets.ts";
import { MAX_STATEMENTS, TABLE_ENDING } from "./limits.ts";
import { readPriceTables } from "./prices/choose-tables.ts";
import { Remarks } from "./remarks.ts";
import { addressOf, type InputSheet, quote } from "./sheet.ts";
import { byCompany } from "./statements/by-company.ts";
import { speaksOfStatements } from "./statements/heads.ts";
import { holdsStatements, readStatements } from "./statements/read-statements.ts";
import { completeMonths } from "./tables/bare-months.ts";
import { completeCenturies, completeYears, joinDateParts, withBarHeadings } from "./tables/complete.ts";
import { findTable } from "./tables/find-table.ts";
import { tablesOfGrid } from "./tables/grid.ts";
import { explainNoTable } from "./tables/no-table.ts";
import { checkNotSplit } from "./tables/records.ts";
import { stackedTables } from "./tables/stacked.ts";
import type { ReadContext, Table } from "./tables/table.ts";

/** What is known of a file besides its bytes. */
export interface Known {
  sheets?: InputSheet[];
  /** Whose prices its owner says that they are. */
  symbol?: string;
  isOfStatements?: boolean;
}

/** Refusals whose advice is about prices. */
const ABOUT_PRICES = /^file-(no-(dates|header|price)|single-day|too-sparse|irregular|mid-|unnamed|rates)/;

function tablesOn(sheet: InputSheet, fileName: string, context: ReadContext): Table[] {
  const { listings } = context;
  const grids = tablesOfGrid(sheet, listings);
  if (grids) return grids.flatMap((grid) => findTable(grid) ?? []);
  joinDateParts(sheet);
  completeMonths(sheet, [sheet.name, fileName], context);
  completeYears(sheet, [sheet.name, fileName]);
  completeCenturies(sheet);
  return stackedTables(withBarHeadings(sheet), listings).filter((table) => table !== undefined);
}

/** Says which sheets were passed over, and which tables on the others. A sheet of notes needs no word. */
function notePassedOver(found: Map<InputSheet, Table[]>, used: readonly Table[], remarks: Remarks): void {
  const holdsFigures = (sheet: InputSheet) => sheet.rows.filter((row) => row.cells.some(isNumber)).length >= 5;
  const [sheets, cells]: string[][] = [[], []];
  for (const [sheet, tables] of found) {
    const unused = tables.filter((table) => !used.includes(table));
    if (unused.length < tables.length)
      cells.push(...unused.map((table) => addressOf(table.sheet, table.body[0], table.dateColumns[0])));
    else if (tables.length > 0 || holdsFigures(sheet)) sheets.push(quote(sheet.name));
  }
  const add = (code: Code, name: string, list: string[]) => list.length > 0 && remarks.add(code, { [name]: { list } });
  add("file-sheets-skipped", "sheets", sheets);
  add("file-tables-skipped", "cells", cells);
}

function readTables(name: string, sheets: InputSheet[], known: Known, context: ReadContext): DataFile {
  const stem = name.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1).replace(TABLE_ENDING, "");
  const found = new Map(sheets.map((sheet) => [sheet, tablesOn(sheet, stem, context)]));
  const tables = [...found.values()].flat();
  if (tables.length === 0) throw explainNoTable(sheets);
  tables.forEach(checkNotSplit);
  const ofStatements = tables.filter(holdsStatements);
  const done = (used: readonly Table[], content: Partial<DataFile>): DataFile => {
    notePassedOver(found, used, context.remarks);
    return { name, series: new Map(), statements: new Map(), ...content, remarks: context.remarks.list() };
  };

  if (ofStatements.length < tables.length && !(known.isOfStatements && ofStatements.length > 0)) {
    try {
      const { series, used } = readPriceTables(
        tables.filter((table) => !ofStatements.includes(table)),
        stem,
        known.symbol,
        context,
      );
      return done(used, { series });
    } catch (error) {
      // Beside statements, a table that is not of prices is one of ratios or the like.
      if (!(error instanceof Problem && ofStatements.length > 0 && ABOUT_PRICES.test(error.note.code))) throw error;
    }
  }
  if (ofStatements.reduce((rows, table) => rows + table.body.length, 0) > MAX_STATEMENTS)
    throw new Problem("file-too-many-statements", { limit: { decimal: MAX_STATEMENTS, digits: 0 } });
  const statements = byCompany(
    ofStatements.flatMap((table) => readStatements(table, [table.sheet.name, stem], context)),
  );
  if (statements.size === 0) throw new Problem("file-no-statements");
  return done(ofStatements, { statements });
}

/**
 * Reads a text file or a workbook of prices, returns or statements. Throws a `Problem` that names the cause if it cannot.
 * The name serves only to tell what a file of one series holds.
 */
export async function readDataFile(
  name: string,
  bytes: Uint8Array,
  { listings }: Reference,
  known: Known = {},
): Promise<DataFile> {
  const { sheets = readSheets(bytes) } = known;
  try {
    return readTables(name, sheets, known, { listings, remarks: new Remarks() });
  } catch (error) {
    const isOfStatements = () =>
      known.isOfStatements ||
      sheets.some(({ rows }) => rows.slice(0, 30).some(({ cells }) => cells.some(speaksOfStatements)));
    throw error instanceof Problem && ABOUT_PRICES.test(error.note.code) && isOfStatements()
      ? new Problem("file-no-statements")
      : error;
  }
}
