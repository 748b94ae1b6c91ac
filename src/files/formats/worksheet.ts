import { LONGEST_TEXT } from "../limits.ts";
import { checkCellCount, type InputCell } from "../sheet.ts";
import { cellText, type SheetBuilder } from "./rows.ts";
import { dateCell } from "./styles.ts";
import { attribute, scanXml, unescapeXml } from "./xml.ts";
import { damaged, type ZipEntry } from "./zip.ts";

/** What the sheets of one workbook share. */
export interface Workbook {
  strings: string[];
  dateStyles: boolean[];
  countsFrom1904: boolean;
}

const [referenceOf, typeOf, styleOf] = ["r", "t", "s"].map(attribute);

const extend = (text: string, more: string) => (text.length < LONGEST_TEXT ? text + unescapeXml(more) : text);

export function readSharedStrings(entry: ZipEntry): string[] {
  const strings: string[] = [];
  let text = "";
  let isPhonetic = false;
  scanXml(entry, {
    open(name) {
      if (name === "rPh") isPhonetic = true;
    },
    close(name, content) {
      if (name === "rPh") isPhonetic = false;
      if (name === "t" && !isPhonetic) text = extend(text, content);
      if (name !== "si") return;
      checkCellCount(strings.push(cellText(text)));
      text = "";
    },
  });
  return strings;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < 4 && reference[at] >= "A"; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  if (column === 0) throw damaged();
  return column - 1;
}

export function readRows(entry: ZipEntry, workbook: Workbook, builder: SheetBuilder): void {
  let number = 0;
  let column = -1;
  let cellTag = "";
  let value = "";
  let formula = "";

  function toCell(): InputCell {
    const type = typeOf(cellTag) ?? "n";
    // A formula that was never calculated must not pass for a blank.
    if (value === "") return formula && type !== "str" ? cellText(formula) : "";
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type === "s") {
      const text = workbook.strings[Number(value)];
      if (text === undefined) throw damaged();
      return text;
    }
    const amount = Number(value);
    if (type !== "n" || !Number.isFinite(amount)) return cellText(value);
    return workbook.dateStyles[Number(styleOf(cellTag) ?? 0)] ? dateCell(amount, workbook.countsFrom1904) : amount;
  }

  scanXml(entry, {
    open(name, tag) {
      if (name === "row") {
        const stated = Number(referenceOf(tag));
        number = Number.isInteger(stated) && stated > number && stated < 2 ** 24 ? stated : number + 1;
        column = -1;
      } else if (name === "c") {
        const reference = referenceOf(tag);
        column = reference ? columnOf(reference) : column + 1;
        cellTag = tag;
      }
    },
    close(name, content) {
      if (name === "v" || name === "t") value = extend(value, content);
      else if (name === "f") formula = extend("=", content);
      else if (name === "c") {
        if (column < 0) throw damaged();
        builder.place(number, column, toCell());
        cellTag = value = formula = "";
      }
    },
  });
}
