import { readCsvLines } from "../../common/csv.ts";
import { Problem } from "../../common/problem.ts";
import { FEWEST_CELLS_IN_ROW, LONGEST_TEXT, MAX_COLUMNS } from "../limits.ts";
import { addressOf, checkCellCount, checkColumnCount, type InputSheet } from "../sheet.ts";
import { withoutInvisibles } from "./text.ts";

function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, 20_000)
    .split(/[\r\n]+/, 60)
    .map((line) => line.replace(/"[^"]*"/g, ""));
  const linesWith = (delimiter: string) => lines.filter((line) => line.includes(delimiter)).length;
  // Commas also occur in numbers and titles, so any other delimiter that is about as common wins.
  const [rival] = [";", "\t", "|"].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(rival) > linesWith(",") / 2 ? rival : ",";
}

export function readCsv(source: string): InputSheet {
  const text = withoutInvisibles(source);
  const declared = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(text);
  const delimiter = declared?.[1] ?? detectDelimiter(text);
  const sheet: InputSheet = { name: "", rows: [], delimiter };
  let count = 0;
  let number = 0;

  function take(cells: string[], whole: boolean): void {
    const row = { number: ++number, cells };
    checkColumnCount(cells.length);
    if (!whole) throw new Problem("file-open-quote", { cell: addressOf(sheet, row, cells.length) });
    if (cells[0] === "" && cells.every((cell) => cell === "")) return;
    count += Math.max(cells.length, FEWEST_CELLS_IN_ROW);
    checkCellCount(count);
    sheet.rows.push(row);
  }
  readCsvLines(text.slice(declared?.[0].length), take, {
    delimiter,
    longestText: LONGEST_TEXT,
    mostColumns: MAX_COLUMNS,
  });
  return sheet;
}
