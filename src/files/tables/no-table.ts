import { Problem } from "../../common/problem.ts";
import { isPlainlyDate } from "../cells/date.ts";
import { cellAt, type InputSheet, pointAt } from "../sheet.ts";
import { dateHeadRank } from "./heads.ts";

/** The most exact reason that can be given when no sheet has a column of dates. */
export function explainNoTable(sheets: readonly InputSheet[]): Problem {
  if (sheets.every((sheet) => sheet.rows.length === 0)) return new Problem("file-empty");
  for (const sheet of sheets) {
    for (const [at, { cells }] of sheet.rows.slice(0, 20).entries()) {
      const column = cells.findIndex((cell) => dateHeadRank(cell) >= 0);
      if (column < 0 || cells.length < 2 || cells.some(isPlainlyDate)) continue;
      const below = sheet.rows[at + 1];
      if (!below) return new Problem("file-no-prices");
      if (cellAt(below, column) !== "") return new Problem("file-bad-date", pointAt(sheet, below, column));
    }
  }
  return new Problem("file-no-dates");
}
