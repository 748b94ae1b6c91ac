// Not a CSV library: those build a whole line, or all lines, before a limit on cells can stop them.
import { Problem } from "../../../common/problem.ts";
import { FEWEST_CELLS_IN_ROW, LONGEST_TEXT } from "../limits.ts";
import { addressOf, checkCellCount, checkColumnCount, type Sheet } from "../sheet.ts";
import { withoutInvisibles } from "./text.ts";

const [QUOTE, SPACE, LINE_FEED, CARRIAGE_RETURN] = [...'" \n\r'].map((letter) => letter.charCodeAt(0));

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

/** The position of the quote that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

export function readCsv(source: string): Sheet {
  const text = withoutInvisibles(source);
  const declared = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(text);
  const delimiter = declared?.[1] ?? detectDelimiter(text);
  const separator = delimiter.charCodeAt(0);
  const sheet: Sheet = { name: "", rows: [], delimiter };
  const cells: string[] = [];
  let width = 0;
  let isBlank = true;
  let count = 0;
  let number = 1;

  for (let at = declared?.[0].length ?? 0; at <= text.length; at++) {
    while (text.charCodeAt(at) === SPACE) at++;
    let cell = "";
    if (text.charCodeAt(at) === QUOTE) {
      const end = closingQuote(text, at);
      if (end < 0) throw new Problem("file-open-quote", { cell: addressOf(sheet, { number, cells }, width) });
      const isLong = end - at > LONGEST_TEXT;
      cell = isLong ? `${text.slice(at + 1, at + 1 + LONGEST_TEXT)}…` : text.slice(at + 1, end).replaceAll('""', '"');
      at = end + 1;
    }
    const start = at;
    let code = LINE_FEED;
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (code === separator || code === LINE_FEED || code === CARRIAGE_RETURN) break;
    }
    cell = (cell + text.slice(start, at)).trim();
    cells[width++] = cell;
    isBlank &&= cell === "";
    checkColumnCount(width);
    if (code === separator && at < text.length) continue;

    if (code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
    if (!isBlank) {
      count += Math.max(width, FEWEST_CELLS_IN_ROW);
      checkCellCount(count);
      sheet.rows.push({ number, cells: cells.slice(0, width) });
    }
    number++;
    width = 0;
    isBlank = true;
  }
  return sheet;
}
