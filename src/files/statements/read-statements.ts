import { lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { type Statement, type StatementFigure, UNKNOWN_FIGURES } from "../../data/statement.ts";
import { isMissing, isNumber } from "../cells/number.ts";
import { symbolOfTable } from "../cells/title.ts";
import { phraseOf } from "../cells/words.ts";
import type { Remarks } from "../remarks.ts";
import { addressOf, cellAt, type InputRow, pointAt, quote, textOf } from "../sheet.ts";
import { isFirstOfMonth, resolveDates } from "../tables/date-order.ts";
import { dateHeadRank } from "../tables/heads.ts";
import { findRecords, groupBySymbol, type Records } from "../tables/records.ts";
import type { ReadContext } from "../tables/table.ts";
import { findSymbolColumn, type Table, textsOf, titlesOf } from "../tables/table.ts";
import type { FoundStatement } from "./by-company.ts";
import { readFigures } from "./figures.ts";
import { currencyIn, figureOf, hasUnclearUnit, isCurrencyHead, isUnitHead } from "./heads.ts";

/** Price tables may have a column of shares, too. */
export function holdsStatements({ header, sheet }: Table): boolean {
  return (header[0]?.cells ?? [])
    .map(figureOf)
    .some((figure) => figure !== undefined && (figure !== "shares" || sheet.isFromGrid));
}

function findFigureColumns({ sheet, header: [header], body, dateColumns }: Table, remarks: Remarks) {
  const columns = new Map<StatementFigure, number>();
  const skipped: string[] = [];
  header.cells.forEach((head, column) => {
    const figure = figureOf(head);
    if (figure) {
      if (body.every((row) => isMissing(cellAt(row, column)))) return;
      const taken = columns.get(figure);
      if (taken !== undefined) {
        const otherCell = addressOf(sheet, header, taken);
        throw new Problem("file-repeated-column", { ...pointAt(sheet, header, column), otherCell });
      }
      columns.set(figure, column);
    } else if (column !== dateColumns[0] && dateHeadRank(head) < 0 && !isUnitHead(head) && phraseOf(head) !== "no") {
      if (body.some((row) => isNumber(cellAt(row, column))))
        skipped.push(quote(head) || addressOf(sheet, header, column));
    }
  });
  if (skipped.length > 0) remarks.add("file-figures-skipped", { columns: { list: skipped } });
  return columns;
}

function currencyOfRow({ sheet }: Records, row: InputRow, column: number): string | undefined {
  const cell = cellAt(row, column);
  const currency = currencyIn(cell);
  if (currency || isMissing(cell)) return currency;
  if (!/^[a-z]{3}$/i.test(textOf(cell))) throw new Problem("file-bad-currency", pointAt(sheet, row, column));
  return textOf(cell).toUpperCase();
}

/** Reads a table with a row for each company and year. `names` may hold the symbol of a one-company table. */
export function readStatements(table: Table, names: readonly string[], context: ReadContext): FoundStatement[] {
  const { listings, remarks } = context;
  const [header] = table.header;
  const [dateColumn] = table.dateColumns;
  const columns = findFigureColumns(table, remarks);
  const records = findRecords(
    table,
    { dateColumn, span: { from: 0, to: table.width } },
    [...columns.values()],
    remarks,
  );
  const symbolColumn = findSymbolColumn(table);
  const titles = titlesOf(table);
  let owners: Map<string, number[]>;
  if (symbolColumn === undefined) {
    const symbol = symbolOfTable(titles, names, listings);
    if (!symbol) throw new Problem("file-no-symbol-column");
    owners = new Map([[symbol, records.rows.map((_, index) => index)]]);
  } else owners = groupBySymbol(records, symbolColumn, context);

  const days = resolveDates(records, [...owners.values()], remarks);
  const footnotes = table.body.slice(table.body.lastIndexOf(records.rows[records.rows.length - 1]) + 1);
  for (const row of [...table.above, ...table.header, ...footnotes]) {
    const unclear = row.cells.findIndex(hasUnclearUnit);
    if (unclear >= 0) throw new Problem("file-bad-unit", pointAt(table.sheet, row, unclear));
  }
  const corner = textOf(cellAt(header, dateColumn));
  const captions = [...titles, corner, ...textsOf(table.header.slice(1)), ...textsOf(footnotes)];
  const figures = readFigures(records, header, columns, captions, remarks);
  const currencyColumn = header.cells.findIndex(isCurrencyHead);
  const stated = [...captions, ...header.cells].map(currencyIn).find(Boolean);

  return [...owners].flatMap(([symbol, group]) => {
    const currencies = group.map((index) => currencyOfRow(records, records.rows[index], currencyColumn));
    let currency = currencies.find(Boolean) ?? stated;
    if (!currency) remarks.add("file-currency-assumed");
    return group.map((index, at) => {
      currency = currencies[at] ?? currency;
      // "Dec 2023" is read as the month's first day, but a fiscal year ends on its last.
      const isMonthOnly = isFirstOfMonth(days[index]);
      const fiscalYearEnd = toIso(isMonthOnly ? lastDayOf(monthOf(days[index])) : days[index]);
      const statement: Statement = { fiscalYearEnd, currency: currency ?? "IDR", ...UNKNOWN_FIGURES };
      for (const [figure, values] of figures) statement[figure] = Number.isNaN(values[index]) ? null : values[index];
      return { symbol, statement, cell: addressOf(table.sheet, records.rows[index], dateColumn) };
    });
  });
}
