import type { InputCell } from "../sheet.ts";

export type DecimalMark = "." | ",";

const LONGEST_NUMBER = 48;
const PLAIN = /^\d+(?:\.\d+)?$/;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^-?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i,
  ",": /^-?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d{1,2})?$/i,
};
const CURRENCY = /rp\.?|idr|usd|us\$|\$/i;
const MISSING =
  /^(?:|[-–—.]+|null|none|nil|nan|nat|<na>|#?n\/?a|n\.a\.?|#n\/a n\/a|\\n|libur|suspend?|suspended|suspensi|kosong|tidak ada)$/i;

/** Leaves the sign, digits and marks: `(Rp 1.250,-)` becomes `-1.250`. */
function bare(text: string): string {
  return text
    .replace(CURRENCY, "")
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, "")
    .replace(/(?<!\d)\s|\s(?!\d)/g, "")
    .replace(/[−–]/, "-")
    .replace(/^['+]|(?<=\d)[.,]-(?=\)?$)/g, "")
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^([\d.,]+)-$/, "-$1");
}

/** Blank, or one of the ways to write "no value". */
export function isMissing(cell: InputCell): boolean {
  if (typeof cell !== "string" || cell.length > LONGEST_NUMBER) return false;
  return MISSING.test(cell.replace(CURRENCY, "").trim());
}

/** NaN unless the cell is a number under that decimal mark. */
export function parseNumber(cell: InputCell, mark: DecimalMark): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : Number.NaN;
  if (cell === "" || cell.length > LONGEST_NUMBER) return Number.NaN;
  if (mark === "." && PLAIN.test(cell)) return Number(cell);
  const text = SPELLINGS[mark].test(cell) ? cell : bare(cell);
  if (!SPELLINGS[mark].test(text)) return Number.NaN;
  return Number(mark === "." ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", "."));
}

export function isNumber(cell: InputCell): boolean {
  return !Number.isNaN(parseNumber(cell, ".")) || !Number.isNaN(parseNumber(cell, ","));
}

/** The only decimal mark under which the cell is a number; "either" if it is another number under each. */
export function markShownBy(cell: InputCell): DecimalMark | "either" | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_NUMBER || !/[.,]/.test(cell)) return undefined;
  // Volumes and changes, such as `61,99M` and `-0,66%`, are witnesses too.
  const text = cell.replace(/(?<=\d) ?[%KMBT]$/, "");
  const [withPoint, withComma] = [parseNumber(text, "."), parseNumber(text, ",")];
  if (Object.is(withPoint, withComma)) return undefined;
  if (Number.isNaN(withComma)) return ".";
  return Number.isNaN(withPoint) ? "," : "either";
}
