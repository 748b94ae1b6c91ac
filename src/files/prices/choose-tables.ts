import type { Code } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { displayName, indexNamed, isStock, isWellKnown } from "../../common/symbols.ts";
import type { Series } from "../../data/series.ts";
import { UNNAMED } from "../data-file.ts";
import { Remarks } from "../remarks.ts";
import { checkSymbolCount, quote } from "../sheet.ts";
import type { ReadContext, Table } from "../tables/table.ts";
import { type Candidate, combine } from "./combine.ts";
import type { NamedSeries } from "./filled-days.ts";
import { openPriceTable, type PriceTable } from "./read-prices.ts";

/** Faults that only mean that a table is something else: a student's workbook also has workings and summaries. */
const NOT_PRICES = new Set<Code>([
  "file-rates",
  "file-other-returns",
  "file-no-price-column",
  "file-no-header",
  "file-single-day",
  "file-too-sparse",
  "file-irregular-dates",
]);

interface Reading {
  table: Table;
  /** Its own, since those of a table that is passed over are of no interest. */
  remarks: Remarks;
  opened?: PriceTable;
  found?: NamedSeries[];
  problem?: Problem;
}

function attempt(reading: Reading, work: () => Partial<Reading>): void {
  try {
    Object.assign(reading, work());
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    reading.problem = error;
  }
}

/** A fault refuses the file, unless its table is not of prices or has none that the others lack. */
function checkHarmless({ problem, opened }: Reading, read: ReadonlyMap<string, unknown>): void {
  const isSpare = opened?.isTitledOtherwise || opened?.symbols?.every((symbol) => read.has(symbol));
  if (problem && !NOT_PRICES.has(problem.note.code) && !isSpare) throw problem;
}

/** Reads the tables that hold prices or, if no stock has any, those that hold returns. Gives the series and the tables used. */
export function readPriceTables(
  tables: readonly Table[],
  fileName: string,
  given: string | undefined,
  { listings, remarks }: ReadContext,
) {
  const readings = tables.map((table): Reading => ({ table, remarks: new Remarks() }));
  for (const one of readings)
    attempt(one, () => ({
      opened: openPriceTable(one.table, [one.table.sheet.name, fileName], given, { listings, remarks: one.remarks }),
    }));
  const best = (some: Reading[], test: (opened: PriceTable) => boolean) => {
    const passing = some.filter(({ opened }) => opened && test(opened));
    return passing.length > 0 ? passing : some;
  };
  const hasStockPrices = readings.some(
    ({ opened }) => opened?.holds === "prices" && (opened.symbols?.some(isStock) ?? true) && !opened.isVague,
  );
  const hasStockReturns = readings.some(
    ({ opened }) => opened?.holds === "returns" && opened.symbols?.some((one) => listings.has(one)),
  );
  const ofPrices = hasStockReturns && !hasStockPrices ? readings : best(readings, ({ holds }) => holds === "prices");
  const plain = best(ofPrices, ({ isVague }) => !isVague);
  const chosen = best(plain, ({ holds, isTitledOtherwise }) => holds === "prices" || !isTitledOtherwise);
  for (const one of chosen) attempt(one, () => ({ found: one.opened?.read() }));

  const candidates = new Map<string, (Candidate & { reading: Reading })[]>();
  const several = chosen.filter(({ found, opened }) => found && !opened?.isTitledOtherwise).length > 1;
  for (const reading of chosen) {
    const { found = [], opened, table } = reading;
    for (const [symbol, series] of found) {
      if (symbol === UNNAMED && opened?.isTitledOtherwise && chosen.length > 1) continue;
      if (symbol === UNNAMED && found.length > 1) throw new Problem("file-unnamed-column");
      if (symbol === UNNAMED && several && table.sheet.isOneOfMany)
        throw new Problem("file-unnamed-sheet", { sheet: quote(table.sheet.name) });
      if (!candidates.has(symbol)) checkSymbolCount(candidates.set(symbol, []).size);
      if (series && opened)
        candidates
          .get(symbol)
          ?.push({ series, reading, isTitledOtherwise: opened.isTitledOtherwise, isAdjusted: opened.isAdjusted });
    }
  }
  const priced = new Map([...candidates].filter(([, own]) => own.length > 0));
  if (priced.size === 0)
    throw [...chosen, ...readings].find(({ problem }) => problem)?.problem ?? new Problem("file-no-prices");
  if (priced.has(UNNAMED) && priced.size > 1) throw new Problem("file-unnamed-column");
  for (const reading of readings) checkHarmless(reading, priced);

  const series = new Map<string, Series>();
  const used = new Set<Reading>();
  for (const [symbol, own] of priced) {
    const combined = combine(symbol, own);
    series.set(symbol, combined.series);
    for (const { reading } of combined.used) used.add(reading);
  }
  for (const reading of readings) {
    if (used.has(reading)) remarks.addAll(reading.remarks);
    else if (reading.problem?.note.code === "file-rates")
      remarks.add("file-rates-skipped", reading.problem.note.values);
  }
  const empty = [...candidates.keys()].filter((symbol) => !priced.has(symbol)).map(displayName);
  if (empty.length > 0) remarks.add("file-empty-symbols", { symbols: { list: empty } });
  // Four letters may be a stock that has left the exchange, or is new to it.
  const unlisted = [...series.keys()].filter(
    (one) => isStock(one) && (!/^[A-Z]{4}$/.test(one) || indexNamed(one)) && !listings.has(one) && !isWellKnown(one),
  );
  if (unlisted.length > 0 && [...series.keys()].some((one) => listings.has(one)))
    remarks.add("file-unlisted-symbols", { symbols: { list: unlisted } });
  return { series, used: [...used].map(({ table }) => table) };
}
