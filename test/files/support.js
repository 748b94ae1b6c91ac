import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { fromIso, toIso, weekdayOf } from "../../src/common/days.ts";
import { Problem } from "../../src/common/problem.ts";
import { builtInReference } from "../../src/data/reference/built-in.ts";
import { readDataFile } from "../../src/files/read.ts";
import { localeFor } from "../../src/report/locale.ts";

/** Writing a note throws if its message, or a value that the message needs, is missing in either language. */
function checkWritable(note) {
  for (const language of ["en", "id"]) localeFor(language).note(note);
}

const toBytes = (content) => (content instanceof Uint8Array ? content : strToU8([content].flat().join("\n")));

/** `content` is bytes, a text or its lines. */
export async function read(content, name = "prices.csv") {
  const file = await readDataFile(name, toBytes(content), builtInReference());
  file.remarks.forEach(checkWritable);
  return file;
}

/** The code and values of the problem that reading ends in. */
export async function refusal(content, name) {
  const error = await read(content, name).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Problem);
  checkWritable(error.note);
  return { code: error.note.code, ...error.note.values };
}

export const datesOf = (series) => Array.from(series.days, toIso);
export const remarksOf = (file) => file.remarks.map(({ code, values }) => ({ code, ...values }));
export const closesOf = (file) =>
  Object.fromEntries([...file.series].map(([symbol, { close }]) => [symbol, [...close]]));
export const serialOf = (iso) => fromIso(iso) + 25_569;

export function weekdaysFrom(iso, count) {
  const dates = [];
  for (let day = fromIso(iso); dates.length < count; day++) if (weekdayOf(day) < 5) dates.push(toIso(day));
  return dates;
}

const escapeXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** The parts of a workbook. A cell is a text, a number, `{ date }`, or `{ xml }` for whatever follows its address. */
export function workbookParts(sheets, { inline = false, from1904 = false } = {}) {
  const strings = new Map();
  function content(cell) {
    if (typeof cell === "number") return `><v>${cell}</v>`;
    if (cell.xml) return cell.xml;
    if (cell.date) return ` s="1"><v>${serialOf(cell.date) - (from1904 ? 1462 : 0)}</v>`;
    if (inline) return ` t="inlineStr"><is><t>${escapeXml(cell)}</t></is>`;
    if (!strings.has(cell)) strings.set(cell, strings.size);
    return ` t="s"><v>${strings.get(cell)}</v>`;
  }
  const rowXml = (cells, at) =>
    `<row r="${at + 1}">${cells.map((cell, column) => (cell === "" ? "" : `<c r="${String.fromCharCode(65 + column)}${at + 1}"${content(cell)}</c>`)).join("")}</row>`;
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr date1904="${from1904}"/><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="rId${at}" Target="worksheets/sheet${at + 1}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/><numFmt numFmtId="165" formatCode="&quot;IDR&quot; 0;[Red]0"/></numFmts><cellXfs><xf numFmtId="165"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  for (const [at, rows] of Object.values(sheets).entries()) {
    parts[`xl/worksheets/sheet${at + 1}.xml`] =
      `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;
  }
  parts["xl/sharedStrings.xml"] =
    `<sst>${[...strings.keys()].map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`;
  return parts;
}

export function zip(parts, level = 1) {
  const entries = Object.entries(parts).map(([path, content]) => [path, toBytes(content)]);
  return zipSync(Object.fromEntries(entries), { level, mtime: "2024-01-01" });
}

export const workbook = (sheets, options) => zip(workbookParts(sheets, options));
