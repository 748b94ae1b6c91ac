import type { Values } from "../../common/note.ts";
import { cellAt, type InputCell } from "../sheet.ts";
import { datedPart, type Table } from "../tables/table.ts";
import { headingOfColumn } from "./columns.ts";
import { isPercentage, roughNumber } from "./content.ts";

/** Yearly rates lie in this range, as percentages. A hundredth of it is a fraction; between the two, it could be monthly. */
const YEARLY = { low: 2, high: 20 };

/** Names interest rates, with the `rf=` for the mean of the first one's cells if that is plainly a yearly rate. */
export function describeRates(names: string[], cells: readonly InputCell[]): Values {
  const values = cells
    .map((cell) => roughNumber(typeof cell === "string" ? cell.replace(",", ".") : cell))
    .filter(Number.isFinite);
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  const readings = cells.some(isPercentage) ? [mean] : [mean, mean * 100];
  const percent = readings.find((one) => one >= YEARLY.low && one <= YEARLY.high);
  return {
    columns: { list: names },
    option: percent === undefined ? "none" : `rf=${Number(percent.toFixed(2))}%`,
  };
}

export const aboutRates = (table: Table, columns: readonly number[]) =>
  describeRates(
    columns.map((column) => headingOfColumn(table, column)),
    datedPart(table, table.dateColumns[0]).map((row) => cellAt(row, columns[0])),
  );
