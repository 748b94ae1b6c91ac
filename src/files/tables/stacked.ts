import { isYear, parseDate } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import type { Listings } from "../cells/symbol.ts";
import { symbolsInTitle } from "../cells/title.ts";
import { phraseOf } from "../cells/words.ts";
import { cellAt, checkSheetCount, type InputRow, type InputSheet, textOf } from "../sheet.ts";
import { findTable } from "./find-table.ts";
import { dateHeadRank, symbolHeadRank } from "./heads.ts";
import { findSymbolColumn, isValue, type Table, textsOf } from "./table.ts";

const isText = (row: InputRow) => !row.cells.some(isValue);
const isHeading = (row: InputRow) => isText(row) && row.cells.filter((cell) => cell !== "").length > 1;
const dateHeadIn = (row: InputRow) => row.cells.findIndex((cell) => dateHeadRank(cell) >= 0);
const wordsOf = (row?: InputRow) => row?.cells.map(phraseOf).join("|").replace(/\|+$/, "");

/**
 * The tables that stand one under another on a sheet. After a break in the dated rows, a new one starts if it has other
 * headings, a caption that names a stock, or dates that start again. Without headings of its own it takes those above.
 */
export function stackedTables(sheet: InputSheet, listings: Listings): (Table | undefined)[] {
  const first = findTable(sheet);
  if (!first || first.sheet.isTransposed || sheet.isFromGrid) return [first];
  const { body } = first;
  const parts = [[...first.above, ...first.header]];
  const seen = new Set<string>();
  let [header, column, isLong] = [
    first.header.filter((row, at) => at === 0 || isHeading(row)),
    first.dateColumns[0],
    findSymbolColumn(first) !== undefined,
  ];
  let last = -1;
  const namesStock = (rows: InputRow[]) =>
    textsOf(rows).some((text) => symbolsInTitle(text, false, listings).length > 0);

  for (const [at, row] of body.entries()) {
    const cell = cellAt(row, column);
    const follows = last === at - 1 && row.number === body[last]?.number + 1;
    if (parseDate(cell) === undefined || !row.cells.some((other, place) => place !== column && isNumber(other))) {
      if (last >= 0 && isHeading(row) && dateHeadIn(row) >= 0) column = dateHeadIn(row);
      continue;
    }
    const between = follows ? [] : body.slice(last + 1, at);
    const top = between.findLastIndex((one) => !isText(one)) + 1;
    const lead = between.slice(top);
    const own = lead.find((one) => isHeading(one) && dateHeadIn(one) >= 0) ?? lead.findLast(isHeading);
    const startsAnew = () =>
      (own !== undefined && wordsOf(own) !== wordsOf(header[0])) ||
      isYear(cell) !== isYear(cellAt(body[last], column)) ||
      (!isLong &&
        ([row, body[at + 1] ?? row].some((one) => seen.has(textOf(cellAt(one, column)))) ||
          namesStock(lead.filter((one) => one !== own))));
    if (last >= 0 && !follows && startsAnew()) {
      for (const footer of between.slice(0, top)) parts[parts.length - 1].push(footer);
      parts.push(own ? lead : [...lead, ...header]);
      if (own) [header, isLong] = [[own], isLong && own.cells.some((head) => symbolHeadRank(head) >= 0)];
      seen.clear();
    } else for (const other of between) parts[parts.length - 1].push(other);
    parts[parts.length - 1].push(row);
    if (!isLong) seen.add(textOf(cell));
    last = at;
  }
  if (parts.length === 1) return [first];
  checkSheetCount(parts.length);
  return parts.map((rows, i) =>
    findTable({ ...sheet, rows: i === parts.length - 1 ? rows.concat(body.slice(last + 1)) : rows }),
  );
}
