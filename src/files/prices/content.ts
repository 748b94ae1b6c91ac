import { isMissing, isNumber, markShownBy, parseNumber } from "../cells/number.ts";
import { cellAt, type InputCell, type InputRow } from "../sheet.ts";
import { lowerMedian } from "./frequency.ts";

/** What a column's figures look like, whatever its heading. `small` ones could be an interest rate, and `relatives` are returns plus one. */
export type Content = "prices" | "small" | "percentages" | "returns" | "relatives" | "workings" | "text" | "nothing";

const SAMPLE = 200;
const HIGHEST_RATE = 25;
const FEWEST_RELATIVES = 10;

export const isPercentage = (cell: InputCell) => typeof cell === "string" && /\d ?%$/.test(cell.slice(-40));

/** A figure on its own, without the rest of its column to show the decimal mark. */
export function roughNumber(cell: InputCell): number {
  const bare = isPercentage(cell) ? String(cell).replace(/ ?%$/, "") : cell;
  const withPoint = parseNumber(bare, ".");
  return Number.isNaN(withPoint) ? parseNumber(bare, ",") : withPoint;
}

/** `isSeries` says that one row follows on from another, which they do not in a long table. */
export function contentOf(rows: readonly InputRow[], column: number, isSeries: boolean): Content {
  const cells: InputCell[] = [];
  for (let at = 0; at < rows.length && cells.length < SAMPLE; at++) {
    const cell = cellAt(rows[at], column);
    if (!isMissing(cell)) cells.push(cell);
  }
  const values = cells.map(roughNumber).filter((value) => !Number.isNaN(value));
  if (values.length === 0)
    return cells.length > 0 && !rows.some((row) => isNumber(cellAt(row, column))) ? "text" : "nothing";
  const often = (count: number) => count > Math.max(1, cells.length / 5);
  if (often(values.filter((value) => value < 0).length)) return "returns";
  if (often(cells.filter(isPercentage).length)) return "percentages";
  if (values.length < 5) return "prices";
  const crossings = values.filter((value, at) => at > 0 && value > 1 !== values[at - 1] > 1).length;
  if (values.length >= FEWEST_RELATIVES && often(crossings) && values.every((value) => value > 0.3 && value < 3))
    return "relatives";
  const positive = values.filter((value) => value > 0);
  const steps = positive.slice(1).map((value, at) => Math.abs(Math.log(value / positive[at])));
  // No price is under one rupiah, or comes near it while typically moving by half from one row to the next.
  if (positive.every((value) => value > HIGHEST_RATE)) return "prices";
  const isPlain = !cells.some((cell) => markShownBy(cell) === "either");
  const isWild =
    isSeries && isPlain && lowerMedian(steps) > 0.45 && lowerMedian(steps) < 6 && values.some((value) => value < 10);
  if (isWild || values.every((value) => value < 1)) return "workings";
  const isSmall = values.every((value) => value <= HIGHEST_RATE) && isPlain;
  return isSmall && (values.some((value) => value % 1 > 0) || lowerMedian(steps) === 0) ? "small" : "prices";
}
