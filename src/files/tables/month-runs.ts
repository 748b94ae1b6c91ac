import { monthOf } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import { isPlainlyDate, monthIn, parseDate, yearIn, yearsIn } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import type { Listings } from "../cells/symbol.ts";
import { symbolsInTitle } from "../cells/title.ts";
import type { InputCell, InputRow } from "../sheet.ts";
import { cellAt } from "../sheet.ts";
import { textsOf } from "./table.ts";

/** Rows whose months belong to one year. */
export interface Run {
  rows: InputRow[];
  months: number[];
  /** 1 if it comes after the run above it, -1 if before, and 0 if a caption or another table starts here. */
  step: number;
  /** The year on one of its own rows. */
  own?: number;
  /** The cells that name years between it and the run above. */
  captions: InputCell[];
}

/** The month of a bare name, or of a date such as "Des 2022", which has its year too. */
function dateIn(cell: InputCell): { month?: number; year?: number } {
  const day = isPlainlyDate(cell) ? parseDate(cell) : undefined;
  if (typeof day !== "number") return { month: monthIn(cell) };
  return { month: (monthOf(day) % 12) + 1, year: Math.floor(monthOf(day) / 12) };
}

/** Cuts a column of months wherever the year may change. `below` are the captions under the last of them. */
export function runsOf(rows: readonly InputRow[], column: number, listings: Listings) {
  const runs: Run[] = [];
  const stockIn = memoised((text: string) => text && symbolsInTitle(text, false, listings)[0]);
  const seen = new Set<string>();
  let captions: InputCell[] = [];
  /** A heading or a stock that has not been seen before has come since the last month. */
  let isNew = false;
  for (const row of rows) {
    const { month, year } = dateIn(cellAt(row, column));
    const numbers = row.cells.filter(isNumber).length;
    const text = textsOf([row])
      .filter((cell) => !isNumber(cell) && !monthIn(cell))
      .join(" ");
    const name = month ? stockIn(text) : numbers === 0 && !/lanjutan|continued/i.test(text) && text;
    if (name) {
      isNew ||= !seen.has(name);
      seen.add(name);
    }
    const labels = !month && numbers <= 1 ? row.cells : row.cells.slice(0, month ? column : column + 1);
    if (!month) {
      captions.push(...labels.filter((cell) => yearsIn(cell).length > 0).slice(0, 20));
      continue;
    }
    const own = year ?? labels.map(yearIn).findLast((one) => one !== undefined);
    const last = runs.at(-1);
    const turn = (last?.months.at(-1) ?? month) - month;
    const opening = runs[0]?.months ?? [];
    const isFirstAgain = opening[0] === month || (opening.length === 1 && opening[0] === 12 && month === 1);
    const hasMovedOn = runs.length > 2 || last?.months[0] !== last?.months.at(-1);
    const isOtherYear = own !== undefined && (last?.own === undefined ? turn === 0 && hasMovedOn : own !== last.own);
    if (!last || captions.length > 0 || (isNew && isFirstAgain && hasMovedOn))
      runs.push({ rows: [], months: [], step: 0, captions });
    else if (Math.abs(turn) > 6 || isOtherYear) runs.push({ rows: [], months: [], step: Math.sign(turn), captions });
    const run = runs[runs.length - 1];
    run.rows.push(row);
    run.months.push(month);
    run.own ??= own;
    [captions, isNew] = [[], false];
  }
  return { runs, below: captions };
}
