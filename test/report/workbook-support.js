import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const decode = (text) =>
  text
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name])
    .replace(/_x([0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
const inside = (xml, tag) =>
  [...xml.matchAll(new RegExp(`<${tag}(?: [^>]*)?>([^]*?)</${tag}>`, "g"))].map(([, content]) => content);
const sheetNames = (parts) =>
  [...strFromU8(parts["xl/workbook.xml"]).matchAll(/<sheet name="([^"]*)"/g)].map(([, name]) => decode(name));
const sheetPath = (position) => `xl/worksheets/sheet${position + 1}.xml`;

/** Each sheet's filled cells by address, as `{ value, formula }`. An error is its text, such as `#DIV/0!`. */
export function readBook(bytes) {
  const parts = unzipSync(bytes);
  const texts = inside(strFromU8(parts["xl/sharedStrings.xml"]), "si").map((item) =>
    decode(inside(item, "t").join("")),
  );
  const readSheet = (xml) => {
    const cells = {};
    for (const [, address, rest, content] of xml.matchAll(/<c r="(\w+)"([^>/]*)>(.*?)<\/c>/g)) {
      const [stored, formula] = ["v", "f"].map((tag) => inside(content, tag)[0]);
      const type = /t="(\w+)"/.exec(rest)?.[1] ?? "n";
      const value = type === "s" ? texts[stored] : type === "n" ? stored && Number(stored) : decode(stored ?? "");
      cells[address] = { value, formula: formula && decode(formula) };
    }
    return cells;
  };
  return Object.fromEntries(sheetNames(parts).map((name, i) => [name, readSheet(strFromU8(parts[sheetPath(i)]))]));
}

export const valuesOf = (sheet) => Object.values(sheet).map(({ value }) => value);
export const textOf = (sheet) => valuesOf(sheet).join(" ");
export const formulasOf = (book) =>
  Object.values(book).flatMap((sheet) => Object.values(sheet).flatMap(({ formula }) => formula ?? []));

/** The address at a row's label and a column's heading. */
export function addressOf(sheet, label, head) {
  const find = (pattern, value) => Object.keys(sheet).find((key) => pattern.test(key) && sheet[key].value === value);
  return find(/^[A-Z]+1$/, head).slice(0, -1) + find(/^A\d+$/, label).slice(1);
}

export const valueAt = (sheet, label, head) => sheet[addressOf(sheet, label, head)]?.value;

/** Without the formulas' stored results, so that a spreadsheet has to work them out, and with any prices changed. */
export function stripped(bytes, changedPrices = {}) {
  const parts = unzipSync(bytes);
  sheetNames(parts).forEach((name, i) => {
    let xml = strFromU8(parts[sheetPath(i)]).replace(/(?: t="str")?>(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, ">$1");
    for (const [address, price] of Object.entries(name === "Prices" ? changedPrices : {})) {
      xml = xml.replace(new RegExp(`(<c r="${address}"[^>]*><v>)[^<]*`), (_, start) => start + price);
    }
    parts[sheetPath(i)] = strToU8(xml);
  });
  return zipSync(parts, { level: 1 });
}

/** Opens and saves the files in one run of LibreOffice, which is slow to start, and reads what it saved. */
export function throughLibreOffice(files) {
  const folder = mkdtempSync(join(tmpdir(), "bobot-workbook-"));
  try {
    const names = files.map((_, i) => `${i}.xlsx`);
    for (const [i, bytes] of files.entries()) writeFileSync(join(folder, names[i]), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const options = { cwd: folder, stdio: "ignore", timeout: 240_000 };
    execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...names], options);
    return names.map((name) => readBook(readFileSync(join(folder, "saved", name))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The cells of `expected` that hold something else in `actual`. */
export function differences(expected, actual) {
  const agree = (a, b) =>
    a === b || (typeof b === "number" && Math.abs(a - b) <= 1e-10 * Math.max(1, Math.abs(a)) && a !== "");
  return Object.entries(expected).flatMap(([name, sheet]) =>
    Object.entries(sheet).flatMap(([address, { value }]) => {
      const found = actual[name]?.[address]?.value;
      return agree(value, found) ? [] : `${name}!${address}: ${value} became ${found}`;
    }),
  );
}
