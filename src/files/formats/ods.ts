import { Problem } from "../../common/problem.ts";
import { parseDate } from "../cells/date.ts";
import { LONGEST_TEXT } from "../limits.ts";
import type { InputCell, InputSheet } from "../sheet.ts";
import { checkColumnCount } from "../sheet.ts";
import { cellText, SheetBuilder } from "./rows.ts";
import { attribute, scanXml, unescapeXml } from "./xml.ts";
import type { ZipEntry } from "./zip.ts";

const [nameOf, amountOf, dateOf, formulaOf] = ["name", "value", "date-value", "formula"].map(attribute);
const [rowsOf, columnsOf] = ["number-rows-repeated", "number-columns-repeated"].map(attribute);
const CELLS = ["table-cell", "covered-table-cell"];

const timesOf = (count = "1") => Math.max(1, Math.floor(Number(count)) || 1);

function toCell(tag: string, text: string): InputCell {
  const day = parseDate(dateOf(tag)?.slice(0, 10) ?? "");
  if (typeof day === "number") return { day };
  const amount = Number(amountOf(tag));
  // An error has a value of 0 beside its text, and a formula that was never calculated must not pass for a blank.
  if (Number.isFinite(amount) && !/^(#[A-Z]|Err:)/.test(text)) return amount;
  return cellText(text || (/type="string"/.test(tag) ? "" : (formulaOf(tag) ?? "")));
}

/** An OpenDocument spreadsheet. Equal cells and rows are stored once with a count, which pads every sheet to a million rows. */
export function readOds(content: ZipEntry): InputSheet[] {
  const builder = new SheetBuilder();
  let filled: [column: number, cell: InputCell][] = [];
  let [number, column, rowTag, cellTag, text] = [1, 0, "", "", ""];
  let [isSpreadsheet, inParagraph, inComment] = [false, false, false];
  const add = (more: string) => {
    if (inParagraph && !inComment && text.length < LONGEST_TEXT) text += unescapeXml(more);
  };

  scanXml(content, {
    open(name, tag, before) {
      add(name === "s" ? `${before} ` : before);
      if (name === "spreadsheet") isSpreadsheet = true;
      else if (name === "annotation") inComment = true;
      else if (name === "p") inParagraph = true;
      else if (CELLS.includes(name)) [cellTag, text] = [tag, ""];
      else if (name === "table-row") [rowTag, column, filled] = [tag, 0, []];
      else if (name === "table" && isSpreadsheet) {
        builder.startSheet(unescapeXml(nameOf(tag) ?? ""));
        number = 1;
      }
    },
    close(name, before) {
      add(name === "p" ? `${before} ` : before);
      if (name === "annotation") inComment = false;
      else if (name === "p") inParagraph = false;
      else if (CELLS.includes(name)) {
        const [cell, end] = [toCell(cellTag, text), column + timesOf(columnsOf(cellTag))];
        if (cell !== "") checkColumnCount(end);
        for (; cell !== "" && column < end; column++) filled.push([column, cell]);
        column = end;
      } else if (name === "table-row") {
        const end = number + timesOf(rowsOf(rowTag));
        for (; filled.length > 0 && number < end; number++)
          for (const [at, cell] of filled) builder.place(number, at, cell);
        [number, filled] = [Math.min(end, 2 ** 31), []];
      }
    },
  });
  if (!isSpreadsheet) throw new Problem("file-other-format", { format: "OpenDocument" });
  return builder.finish();
}
