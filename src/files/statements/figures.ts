import { Problem } from "../../common/problem.ts";
import type { StatementFigure } from "../../data/statement.ts";
import { phraseOf } from "../cells/words.ts";
import type { Remarks } from "../remarks.ts";
import { cellAt, type InputRow, pointAt, quote } from "../sheet.ts";
import { createNumberReader } from "../tables/numbers.ts";
import type { Records } from "../tables/records.ts";
import { isUnitHead, unitIn } from "./heads.ts";

export type Figures = Map<StatementFigure, Float64Array>;

/** Shifts the decimal point in the text, since 1.1 × 1e6 is not quite 1,100,000. */
function scale(value: number, power: number): number {
  if (power === 0 || Number.isNaN(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + power}`);
}

function unitOfRow({ sheet }: Records, row: InputRow, column: number): number | undefined {
  const cell = cellAt(row, column);
  if (cell === "") return undefined;
  const digits = phraseOf(cell).replaceAll(" ", "");
  if (/^1(000){0,4}$/.test(digits)) return digits.length - 1;
  const power = unitIn(cell) ?? (/penuh|full|^(satuan|units?|rupiah|rp|idr|usd)$/.test(digits) ? 0 : undefined);
  if (power === undefined) throw new Problem("file-bad-unit", pointAt(sheet, row, column));
  return power;
}

/** Published statements show expenses as negative numbers; ours are positive. */
function turnExpenses(figures: Figures, turned: (figure: StatementFigure) => void): void {
  for (const figure of ["interestExpense", "incomeTax"] as const) {
    const values = figures.get(figure);
    // Tax on a loss may truly be negative, so only years of profit are asked.
    const profits = figure === "incomeTax" ? (figures.get("pretaxIncome") ?? figures.get("netIncome")) : undefined;
    const telling = values?.filter((value, index) => Math.abs(value) > 0 && !(profits && profits[index] < 0));
    if (!values || !telling || telling.filter((value) => value < 0).length <= telling.length * 0.75) continue;
    figures.set(
      figure,
      values.map((value) => 0 - value),
    );
    turned(figure);
  }
}

/** Reads each figure's column in whole units. A unit in a heading outranks the row's, and that the title's. */
export function readFigures(
  records: Records,
  header: InputRow,
  columns: Map<StatementFigure, number>,
  captions: readonly string[],
  remarks: Remarks,
): Figures {
  const readNumbers = createNumberReader(records, () => ({ isThousands: true, isCertain: false }), remarks);
  const unitColumn = header.cells.findIndex(isUnitHead);
  const tableUnit = captions.map(unitIn).find((power) => power !== undefined) ?? 0;
  const rowUnits = records.rows.map((row) => unitOfRow(records, row, unitColumn) ?? tableUnit);
  const figures: Figures = new Map();
  for (const [figure, column] of columns) {
    const ownUnit = unitIn(cellAt(header, column));
    const isUnscaled = figure === "shares" && ownUnit === undefined;
    if (isUnscaled && rowUnits.some((power) => power > 0)) remarks.add("file-shares-unscaled");
    const values = readNumbers(column).map((value, at) => scale(value, isUnscaled ? 0 : (ownUnit ?? rowUnits[at])));
    const huge = values.findIndex((value) => Math.abs(value) === Number.POSITIVE_INFINITY);
    if (huge >= 0) throw new Problem("file-bad-number", pointAt(records.sheet, records.rows[huge], column));
    figures.set(figure, values);
  }
  turnExpenses(figures, (figure) =>
    remarks.add("file-expenses-turned", { column: quote(cellAt(header, columns.get(figure) ?? 0)) }),
  );
  return figures;
}
