import { readdirSync, readFileSync } from "node:fs";
import * as fc from "fast-check";
import { unzipSync } from "fflate";
import { it } from "vitest";
import { Problem } from "../../src/common/problem.ts";
import { localeFor } from "../../src/report/locale.ts";
import { read, zip } from "./support.js";

const folder = new URL("samples/", import.meta.url);
const sample = (name) => readFileSync(new URL(name, folder));
const texts = readdirSync(folder)
  .filter((name) => name.endsWith(".csv"))
  .sort()
  .map(sample);
const OPTIONS = { seed: 2024, numRuns: 3000 };

const SPLINTERS = [
  ...'\n,;"<>/-.09 ',
  "",
  "1e99",
  "Date",
  "Close",
  "Symbol",
  "2024",
  "13/01/2024",
  "Total",
  "BBCA",
  "null",
];
const edits = fc.array(
  fc.record({
    place: fc.noBias(fc.nat(1_000_000)),
    removed: fc.oneof(fc.nat(2), fc.nat(60)),
    added: fc.oneof(fc.constantFrom(...SPLINTERS), fc.uint8Array({ maxLength: 2 })),
  }),
  { minLength: 1, maxLength: 5 },
);

function mutate(original, changes) {
  return changes.reduce((bytes, { place, removed, added }) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + removed)]);
  }, original);
}

const isPrice = (price) => Number.isNaN(price) || (price > 0 && Number.isFinite(price));
const isSound = ({ days, close, adjusted }) =>
  days.length > 0 &&
  days.every(
    (day, at) =>
      day > (days[at - 1] ?? -1) && isPrice(close[at]) && isPrice(adjusted[at]) && (close[at] > 0 || adjusted[at] > 0),
  );
const hasFiniteFigures = (statement) =>
  Object.values(statement).every((value) => typeof value !== "number" || Number.isFinite(value));

async function isReadOrRefused(bytes) {
  try {
    const { series, statements } = await read(bytes);
    return (
      series.size > 0 !== statements.size > 0 &&
      [...series.values()].every(isSound) &&
      [...statements.values()].flat().every(hasFiniteFigures)
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return ["en", "id"].every((language) => localeFor(language).note(error.note).length < 400);
  }
}

it("reads or refuses any mutated text file", async () => {
  const property = fc.asyncProperty(fc.constantFrom(...texts), edits, (bytes, changes) =>
    isReadOrRefused(mutate(bytes, changes)),
  );
  await fc.assert(property, OPTIONS);
});

it.each(["wide.xlsx", "wide.xls", "wide.ods"])("reads or refuses %s with any bytes overwritten", async (name) => {
  const original = sample(name);
  const overwrite = (changes) =>
    mutate(
      original,
      changes.map((change) => ({ ...change, removed: change.added.length })),
    );
  await fc.assert(
    fc.asyncProperty(edits, (changes) => isReadOrRefused(overwrite(changes))),
    OPTIONS,
  );
});

it.each(["wide.xlsx", "wide.ods"])("reads or refuses a sound zip of the mutated XML of %s", async (name) => {
  const whole = Object.entries(unzipSync(sample(name)));
  const parts = Object.fromEntries(whole.filter(([path]) => path.startsWith("xl/") || path === "content.xml"));
  const paths = fc.constantFrom(
    ...Object.keys(parts).filter((path) => /sheet1|workbook|shared|styles|content/.test(path)),
  );
  const property = fc.asyncProperty(paths, edits, (path, changes) =>
    isReadOrRefused(zip({ ...parts, [path]: mutate(parts[path], changes) }, 0)),
  );
  await fc.assert(property, OPTIONS);
});
