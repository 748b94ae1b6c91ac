import { Problem } from "../../common/problem.ts";
import { fileTooLarge, LONGEST_TEXT, MAX_FILE_BYTES } from "../limits.ts";
import { type InputSheet, textOf } from "../sheet.ts";
import { readCsv } from "./csv.ts";
import { readOds } from "./ods.ts";
import { decodeText } from "./text.ts";
import { readXls } from "./xls.ts";
import { readXlsx } from "./xlsx.ts";
import { listEntries } from "./zip.ts";

const SIGNATURES: [signature: string, format: string][] = [
  ["%PDF", "PDF"],
  ["\x89PNG", "PNG"],
  ["\xff\xd8\xff", "JPEG"],
  ["GIF8", "GIF"],
  ["RIFF", "WebP/WAV"],
  ["Rar!", "RAR"],
  ["7z\xbc\xaf", "7z"],
  ["\x1f\x8b", "gzip"],
  ["PAR1", "Parquet"],
  ["{\\rtf", "RTF"],
];

/** The format is told from the bytes: names are often wrong. */
export function readSheets(bytes: Uint8Array): InputSheet[] {
  if (bytes.length > MAX_FILE_BYTES) throw fileTooLarge();
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) {
    const entries = listEntries(bytes);
    const content = entries.get("content.xml");
    return splitSingleColumn(content ? readOds(content) : readXlsx(entries));
  }
  if (start.startsWith("\xd0\xcf\x11\xe0")) return splitSingleColumn(readXls(bytes));
  const format = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (format) throw new Problem("file-other-format", { format });

  const text = decodeText(bytes);
  const opening = text.slice(0, 200).trimStart();
  if (/^<[?!a-z]/i.test(opening) && !/^<\w+>[,;\t]/.test(opening)) {
    throw new Problem("file-other-format", { format: "HTML/XML" });
  }
  if (/^(\{\s*"|\[\s*[[{])/.test(opening)) throw new Problem("file-other-format", { format: "JSON" });
  if (text.includes("\0")) throw new Problem("file-not-text");
  return splitSingleColumn([readCsv(text)]);
}

/** A spreadsheet that expects semicolons puts each line of a comma-separated file whole into column A. */
function splitSingleColumn(sheets: InputSheet[]): InputSheet[] {
  if (sheets.length !== 1 || sheets[0].rows.some((row) => row.cells.length > 1)) return sheets;
  const [{ name, rows }] = sheets;
  const lines = rows.map((row) => textOf(row.cells[0]));
  const length = lines.reduce((sum, line) => sum + line.length, 0);
  if (length > MAX_FILE_BYTES || lines.some((line) => line.length >= LONGEST_TEXT)) return sheets;
  // The old rows are let go before the new ones are made.
  const numbers = rows.splice(0).map((row) => row.number);
  const split = readCsv(lines.join("\n"));
  for (const row of split.rows) row.number = numbers[row.number - 1] ?? row.number;
  return [{ ...split, name }];
}
