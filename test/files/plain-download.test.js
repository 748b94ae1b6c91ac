import { readdirSync, readFileSync } from "node:fs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { readPlainDownload } from "../../src/files/prices/plain-download.ts";
import { hasShared, sharedPath } from "../support/shared.js";
import { read, weekdaysFrom } from "./support.js";

/** Whatever the quick reader takes, the full one must read alike and without a remark. */
async function isTaken(bytes) {
  const series = readPlainDownload(bytes);
  if (!series) return false;
  const file = await read(bytes, "BBCA.JK.csv");
  expect([file.series.get("BBCA"), file.remarks]).toEqual([series, []]);
  return true;
}

it("agrees with the full reader on any download, whole or damaged", async () => {
  const dates = weekdaysFrom("2024-02-12", 25);
  const level = fc.constantFrom("9", "95", "9250");
  const fraction = fc.constantFrom("", ".5", ".125", ".123456789012345");
  const damage = fc.option(
    fc.tuple(fc.nat(), fc.constantFrom("", "0", "3", "9", ".", ",", "-", " ", "\n", "\r", "x", "000")),
  );
  let taken = 0;
  const property = fc.asyncProperty(
    level,
    fraction,
    fraction,
    fc.constantFrom("\n", "\r\n"),
    damage,
    async (whole, first, second, end, slip) => {
      const rows = dates.map((date, i) => `${date},${whole}${i % 10}${first},${whole}${second},${i}`);
      const text = ["Date,Close,Adj Close,Volume", ...rows, ""].join(end);
      const at = slip && slip[0] % text.length;
      taken += await isTaken(Buffer.from(slip ? text.slice(0, at) + slip[1] + text.slice(at + 1) : text));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500 });
  expect([taken > 200, taken < 1000]).toEqual([true, true]);
});

it.skipIf(!hasShared)("takes real downloads", async () => {
  const names = readdirSync(sharedPath("market/prices")).filter((name) => name.startsWith("BB"));
  for (const name of names) expect(await isTaken(readFileSync(sharedPath(`market/prices/${name}`))), name).toBe(true);
});
