// A grid spreads what a figure is over its row's labels, its column's headings and the captions above it: the year, the
// month, the company and the kind of figure may each be in any of those places. Gathering them gives an ordinary table.

import { lastDayOf, weekdayOnOrBefore } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import { isPlainlyDate, isYear, monthIn, startsInDecember, yearIn, yearsIn } from "../cells/date.ts";
import { isMissing, isNumber } from "../cells/number.ts";
import type { Listings } from "../cells/symbol.ts";
import { parseSymbol } from "../cells/symbol.ts";
import { symbolsInTitle } from "../cells/title.ts";
import { fieldOfTitle } from "../prices/labels.ts";
import { checkCellCount, checkSheetCount, type InputCell, type InputRow, type InputSheet, textOf } from "../sheet.ts";
import { figureOf } from "../statements/heads.ts";
import { isMonthHead, isSummaryLabel, isYearHead, symbolHeadRank } from "./heads.ts";
import { textsOf } from "./table.ts";

interface Facts {
  year?: number;
  /** From 1. The December before the year is 0, and the January after it 13. */
  month?: number;
  symbol?: string;
  /** A statement's figure as its writer named it, or the heading of a column of prices or returns. */
  kind?: string;
}
const FACTS = ["year", "month", "symbol", "kind"] as const;

interface Entry extends Facts {
  value: InputCell;
  origin: { number: number; column: number };
}

const SEARCH_ROWS = 60;
const FEWEST_MONTHS = 6;
const MONTH_NUMBERS = "1|2|3|4|5|6|7|8|9|10|11|12";
const KINDS = {
  close: "Close",
  price: "Close",
  adjusted: "Adj Close",
  return: "Return",
  previous: "Other",
  other: "Other",
};

function factsIn(cell: InputCell, listings: Listings): Facts {
  if (typeof cell !== "string" || isNumber(cell)) return { year: isYear(cell) ? yearIn(cell) : undefined };
  const [year, month] = [isPlainlyDate(cell) && monthIn(cell) === undefined ? undefined : yearIn(cell), monthIn(cell)];
  const words = cell.replace(/\b(tahun |fy ?)?\d{4}\b/i, "");
  const [field, symbols] = [fieldOfTitle(words), symbolsInTitle(words, false, listings)];
  if (month || figureOf(words)) return { year, month, kind: month ? undefined : words };
  return { year, symbol: symbols.length === 1 ? symbols[0] : undefined, kind: field && KINDS[field] };
}

const numbersMonths = ({ cells }: InputRow) => cells.filter(isNumber).join("|") === MONTH_NUMBERS;

/** A price can look like a year, but a heading's years go one by one. */
function isHeading(row: InputRow): boolean {
  const numbers = row.cells.filter(isNumber);
  if (!numbers.every(isYear)) return numbersMonths(row);
  const years = numbers.map(Number);
  if (years.length === 1) return row.cells.filter(monthIn).length !== 1;
  return years.every((year, i) => i === 0 || Math.abs(year - years[i - 1]) <= 1 || years.indexOf(year) < i);
}

/** Whether months or years run across the top. */
function isGrid({ rows }: InputSheet): boolean {
  const yearsIn = (row: InputRow) =>
    row.cells.filter((cell) => isYear(cell) || (!isPlainlyDate(cell) && yearIn(cell))).length;
  return rows
    .slice(0, SEARCH_ROWS)
    .some(
      (row) =>
        row.cells.filter(monthIn).length >= FEWEST_MONTHS ||
        (numbersMonths(row) && row.cells.some(isYearHead)) ||
        (yearsIn(row) > 1 && isHeading(row)),
    );
}

/** Months that come round again under one year run on into the next, unless the first is a December that is the base. */
function withYearsTurned(columns: readonly Facts[], mayHaveBase: boolean): Facts[] {
  const months = columns.filter(({ month }) => month !== undefined);
  const turnsAt = (i: number) =>
    months[i - 1]?.month === 12 &&
    months[i]?.month === 1 &&
    months[i].year === months[i - 1].year &&
    months[i].symbol === months[i - 1].symbol &&
    months[i].kind === months[i - 1].kind;
  let shift = 0;
  const shifted = new Map(
    months.map((column, i) => {
      const continues = turnsAt(i) || (i > 0 && column.month === Number(months[i - 1].month) + 1);
      shift = !continues ? (mayHaveBase && turnsAt(i + 1) ? -12 : 0) : shift + (turnsAt(i) ? 12 : 0);
      return [column, { ...column, month: Number(column.month) + shift }];
    }),
  );
  return columns.map((column) => shifted.get(column) ?? column);
}

/** The grid's figures, in blocks that end at each new heading. */
function gather(sheet: InputSheet, listings: Listings): Entry[][] {
  const read = memoised((cell: InputCell) => factsIn(cell, listings));
  const blocks: Entry[][] = [[]];
  let caption = { ...read(sheet.name), symbol: undefined } as Facts;
  let columns: Facts[] = [];
  let dated: Facts[] = [];
  /** The year that was last named is that of the first December, and not of the January after it. */
  let isFromDecember = false;
  let heads: InputCell[] = [];
  let labels: Facts = {};
  let count = 0;

  const isSummary = (cell: InputCell) => isSummaryLabel(cell) && (read(cell).kind ?? "Other") === "Other";

  function takeHeading(row: InputRow): void {
    if (blocks[blocks.length - 1].length > 0) checkSheetCount(blocks.push([]));
    const isNumbered = numbersMonths(row);
    const isCaption = row.cells.filter((cell) => cell !== "").length === 1;
    const withYear = row.cells.find((cell) => yearsIn(cell).length > 0);
    if (withYear) isFromDecember = startsInDecember(withYear);
    const hasMonths = row.cells.some(monthIn);
    function factsOf(cell: InputCell): Facts {
      if (isNumbered && isNumber(cell)) return { month: Number(cell) };
      if (hasMonths && isPlainlyDate(cell))
        return { year: yearIn(cell), month: monthIn(textOf(cell).replace(/\W*\d+$/, "")) };
      // A span of years starts in its first, unless the sheet is one of them.
      return isCaption && !yearIn(sheet.name)
        ? { ...read(cell), year: read(cell).year ?? (isPlainlyDate(cell) ? undefined : yearsIn(cell)[0]) }
        : read(cell);
    }
    // "Rata-rata" after December heads its own column, and is no caption.
    const all = row.cells.map((cell) => (!isCaption && isSummary(cell) ? {} : factsOf(cell)));
    if (!isCaption) heads = row.cells.map((cell, i) => cell || (heads[i] ?? ""));
    labels = {};
    // A caption that names a company ends an earlier "Return".
    if (all.some(({ symbol }) => symbol) && (caption.kind === "Return" || caption.kind === "Other"))
      caption.kind = undefined;
    for (const fact of FACTS) {
      const stated = all.filter((one) => one[fact] !== undefined);
      if (stated.length === 0) continue;
      caption = { ...caption, [fact]: stated.length === 1 && fact !== "month" ? stated[0][fact] : undefined };
      // A merged heading reaches to the next one. The last reaches on for as long as there are columns.
      let current: Facts[typeof fact];
      columns = Array.from({ length: Math.max(columns.length, row.cells.length + 24) }, (_, i) => {
        const keepsYear = fact === "year" && monthIn(row.cells[i] ?? "");
        if (((row.cells[i] ?? "") !== "" && !keepsYear) || fact === "month")
          current = stated.length > 1 ? all[i]?.[fact] : undefined;
        return { ...columns[i], [fact]: current };
      });
    }
    for (const [i, cell] of row.cells.entries()) if (!isCaption && isSummary(cell) && columns[i]) columns[i] = {};
    dated = withYearsTurned(columns, !isFromDecember);
  }

  function labelsOf({ cells }: InputRow, first: number): Facts {
    // A name that is no symbol, such as a rate's, must not leave the row to the stock above.
    const name = cells
      .slice(0, first)
      .find((cell, i) => cell !== "" && symbolHeadRank(heads[i] ?? "") >= 0 && !read(cell).kind);
    const own: Facts = {
      year: labels.year,
      symbol: name === undefined ? labels.symbol : textOf(name),
      kind: labels.kind,
    };
    for (const [i, cell] of cells.slice(0, first).entries()) {
      if (cell === "") continue;
      const head = heads[i] ?? "";
      const { year, month, symbol, kind } = read(cell);
      const named = symbolHeadRank(head) >= 0 && !kind ? parseSymbol(textOf(cell), listings) : symbol;
      const found = { year, month: isMonthHead(head) && isNumber(cell) ? Number(cell) : month, symbol: named, kind };
      // A row of something else, such as a mean or a figure that we do not use.
      if (!isNumber(cell) && FACTS.every((fact) => found[fact] === undefined) && symbolHeadRank(head) < 0)
        own.kind = "Other";
      for (const fact of FACTS) if (found[fact] !== undefined) Object.assign(own, { [fact]: found[fact] });
    }
    return own;
  }

  for (const row of sheet.rows) {
    const first = columns.findIndex(({ year, month }) => (year ?? month) !== undefined);
    // A company's row may have dashes for figures, or one price that looks like a year.
    const figures = first > 0 ? row.cells.slice(first).filter((cell) => cell !== "") : [];
    const isOfCompany = row.cells.slice(0, Math.max(0, first)).some((cell) => read(cell).symbol);
    if (isHeading(row) && !figures.some(isMissing) && !(isOfCompany && figures.length === 1 && isNumber(figures[0]))) {
      takeHeading(row);
      continue;
    }
    const own = labelsOf(row, first);
    labels = { ...own, kind: own.kind === "Other" ? undefined : own.kind };
    for (let column = first; column >= 0 && column < row.cells.length; column++) {
      const [value, above] = [row.cells[column], dated[column]];
      if (isMissing(value) || (above?.year ?? above?.month) === undefined) continue;
      const entry: Entry = { value, origin: { number: row.number, column } };
      for (const fact of FACTS) Object.assign(entry, { [fact]: own[fact] ?? above[fact] ?? caption[fact] });
      count += 8;
      checkCellCount(count);
      if (entry.year !== undefined && entry.kind !== "Other") blocks[blocks.length - 1].push(entry);
    }
  }
  return blocks;
}

const keyOf = ({ symbol, year, month }: Entry) => `${symbol} ${month === undefined ? year : 12 * Number(year) + month}`;
const columnOf = ({ kind = "Close" }: Entry) => figureOf(kind) ?? kind;

/** A row for each company and date, and a column for each kind. */
function toSheet(sheet: InputSheet, titles: InputRow[], entries: Entry[]): InputSheet {
  const kinds = new Map(entries.map((entry) => [columnOf(entry), entry.kind ?? "Close"]));
  const positions = [...kinds.keys()];
  const hasSymbols = entries.some(({ symbol }) => symbol);
  const rows = new Map<string, InputRow>();
  for (const entry of entries) {
    const { symbol = "?", year = 0, month, origin, value } = entry;
    const date = month !== undefined ? { day: weekdayOnOrBefore(lastDayOf(12 * year + month - 1)) } : year;
    const row = rows.get(keyOf(entry)) ?? {
      number: rows.size + 2,
      origin,
      cells: [hasSymbols ? symbol : "", date, ...positions.map(() => "")],
    };
    row.cells[2 + positions.indexOf(columnOf(entry))] = value;
    rows.set(keyOf(entry), row);
  }
  const header = { number: 1, cells: [hasSymbols ? "Symbol" : "", "Date", ...kinds.values()] };
  return { ...sheet, delimiter: undefined, isFromGrid: true, rows: [...titles, header, ...rows.values()] };
}

/**
 * A grid of months, or one of several companies' statements, as ordinary tables. A block that says again what an earlier
 * one has said, as a grid of returns may, goes to another. Undefined for any other sheet.
 */
export function tablesOfGrid(sheet: InputSheet, listings: Listings): InputSheet[] | undefined {
  if (!isGrid(sheet)) return undefined;
  const blocks = gather(sheet, listings);
  const isMonthly = blocks.some((block) => block.some(({ month }) => month !== undefined));
  const isWanted = ({ month, kind = "" }: Entry) => (isMonthly ? month !== undefined : figureOf(kind) !== undefined);
  const tables: { keys: Set<string>; entries: Entry[] }[] = [];
  for (const entries of blocks.map((block) => block.filter(isWanted)).filter(({ length }) => length > 0)) {
    const keys = entries.map((entry) => `${keyOf(entry)} ${columnOf(entry)}`);
    const table =
      tables.find((one) => !keys.some((key) => one.keys.has(key))) ??
      tables[tables.push({ keys: new Set(), entries: [] }) - 1];
    for (const key of keys) table.keys.add(key);
    table.entries = table.entries.concat(entries);
  }
  const companies = new Set(tables[0]?.entries.map(({ symbol }) => symbol));
  if (tables.length === 0 || (!isMonthly && companies.size < 2)) return undefined;
  const top = sheet.rows.filter(({ number }) => number < tables[0].entries[0].origin.number);
  const titles = textsOf(top.filter(({ cells }) => cells.filter((cell) => cell !== "").length <= 2));
  const title = { number: 1, cells: [titles.join(" · ")] };
  return tables.map(({ entries }) => toSheet(sheet, titles.length > 0 ? [title] : [], entries));
}
