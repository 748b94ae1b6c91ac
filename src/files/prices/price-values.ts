import { Problem } from "../../common/problem.ts";
import { displayName } from "../../common/symbols.ts";
import { markShownBy, parseNumber } from "../cells/number.ts";
import type { Remarks } from "../remarks.ts";
import { cellAt, type InputCell, pointAt } from "../sheet.ts";
import { createNumberReader, type Reading } from "../tables/numbers.ts";
import type { Records } from "../tables/records.ts";
import { lowerMedian } from "./frequency.ts";
import { isCutShort } from "./signs.ts";

/** Nearly all prices on the exchange lie from Rp50 to a thousand times that, so one reading of `6.030` does. */
const USUAL_CEILING = 50_000;

function readingOfPrices(doubtful: number[], others: number[]): Reading {
  const level = lowerMedian(doubtful);
  const valid = others.filter((price) => price > 0);
  // Beside 995, `1.005` can only be 1005; beside 100, `100.125` can only have decimals.
  if (valid.length > 0) {
    const ratio = doubtful.reduce((a, b) => Math.min(a, b)) / valid.reduce((a, b) => Math.max(a, b));
    return { isThousands: ratio < 30, isCertain: ratio < 2 || ratio > 500 };
  }
  // From Rp1,000 up, the exchange's ticks are multiples of 5.
  const isOnTicks = doubtful.every((price) => price % 5 === 0) && doubtful.some((price) => price % 1000 !== 0);
  return { isThousands: isOnTicks || level < USUAL_CEILING, isCertain: isOnTicks && level < USUAL_CEILING };
}

/** Makes a reader of price columns, in which a price that is missing or not valid is NaN. */
export function createPriceReader(records: Records, remarks: Remarks): (column: number) => Float64Array {
  const readNumbers = createNumberReader(records, readingOfPrices, remarks);
  return (column) => {
    const prices = readNumbers(column);
    const invalid = prices.findIndex((price) => price <= 0);
    if (invalid < 0) return prices;
    const count = prices.filter((price) => price <= 0).length;
    remarks.add("file-invalid-prices", { ...pointAt(records.sheet, records.rows[invalid], column), count });
    return prices.map((price) => (price > 0 ? price : Number.NaN));
  };
}

/** A spreadsheet set to English reads the Indonesian `1.005` as just over one, but leaves `995` as it is. */
export function checkThousandsKept(records: Records, column: number, prices: Float64Array, order: readonly number[]) {
  let previous = -1;
  for (const index of order) {
    if (Number.isNaN(prices[index])) continue;
    if (previous >= 0) {
      const small = prices[index] < prices[previous] ? index : previous;
      const ratio = prices[index + previous - small] / prices[small];
      if (ratio > 700 && ratio < 1400 && !Number.isInteger(prices[small])) {
        throw new Problem("file-lost-thousands", pointAt(records.sheet, records.rows[small], column));
      }
    }
    previous = index;
  }
}

/**
 * The same damage where every price has it, so that `6.030` is now 6.03. It shows in an Investing.com file when the
 * changes beside such prices are still Indonesian text.
 */
export function checkNotResaved({ sheet, rows }: Records, column: number, changeColumn: number): void {
  const hasPoint = (cell: InputCell) =>
    typeof cell === "number"
      ? cell < 1000 && cell % 1 > 0
      : markShownBy(cell) === "." && parseNumber(cell, ".") % 1 > 0;
  const row = rows.find((one) => markShownBy(cellAt(one, changeColumn)) === "," && hasPoint(cellAt(one, column)));
  if (row) throw new Problem("file-lost-thousands", pointAt(sheet, row, column));
}

/** A download that broke off ends inside the last price of its last row. */
export function checkNotCutOff(
  records: Records,
  column: number,
  prices: Float64Array,
  group: readonly number[],
  symbol: string,
) {
  const last = records.rows.length - 1;
  const before = group.slice(-3, -1).map((index) => prices[index]);
  const isAtEnd = group.at(-1) === last && records.rows[last].cells.slice(column + 1).every((cell) => cell === "");
  if (isAtEnd && before.length === 2 && isCutShort(prices[last], ...before))
    throw new Problem("file-cut-off", {
      ...pointAt(records.sheet, records.rows[last], column),
      symbol: displayName(symbol) || "?",
    });
}
