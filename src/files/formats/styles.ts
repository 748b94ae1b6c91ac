import { dayOfSerial } from "../cells/date.ts";
import type { InputCell } from "../sheet.ts";
import { attribute, scanXml, unescapeXml } from "./xml.ts";
import { damaged, type ZipEntry } from "./zip.ts";

const [formatIdOf, formatCodeOf] = ["numFmtId", "formatCode"].map(attribute);
export const BUILT_IN_DATE_FORMATS = [14, 15, 16, 17, 22];
const DAYS_FROM_1900_TO_1904 = 1_462;
/** Excel's own limits. */
const MOST_STYLES = 65_490;
const LONGEST_FORMAT = 255;

export function isDateFormat(code: string): boolean {
  const withoutLiterals = unescapeXml(code.slice(0, LONGEST_FORMAT)).replace(/"[^"]*"|\[[^[\]]*\]|[\\_*]./g, "");
  return /[dy]|mmm/i.test(withoutLiterals) && !/[#?]|0\.0/.test(withoutLiterals);
}

/** A number that is shown as a date. */
export function dateCell(serial: number, countsFrom1904: boolean): InputCell {
  const day = dayOfSerial(serial + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0));
  return day === undefined ? serial : { day };
}

/** For each cell style, whether it shows a number as a date: nothing else marks a date in a workbook. */
export function readDateStyles(entry: ZipEntry): boolean[] {
  const dateFormats = new Set<string | undefined>(BUILT_IN_DATE_FORMATS.map(String));
  const styles: boolean[] = [];
  let section = "";
  scanXml(entry, {
    open(name, tag) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (section === "numFmts" && name === "numFmt" && isDateFormat(formatCodeOf(tag) ?? "")) {
        dateFormats.add(formatIdOf(tag));
      }
      if (section === "cellXfs" && name === "xf") styles.push(dateFormats.has(formatIdOf(tag) ?? "0"));
      if (styles.length > MOST_STYLES || dateFormats.size > MOST_STYLES) throw damaged();
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return styles;
}
