import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasShared, readShared, sharedPath } from "../support/shared.js";
import { datesOf, read, refusal } from "./support.js";

const bytesOf = (path) => readFileSync(sharedPath(path));
const rowsOf = (path) =>
  readShared(path)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));

describe.skipIf(!hasShared)("files that people saved", () => {
  const SWAPPED = ["file-dates-swapped-back"];
  it.each([
    ["googlefinance-bbca.csv", "BBCA daily 974", "2020-01-02 6690", "2023-12-29 9400", []],
    ["investing-id-bbca-daily.csv", "BBCA daily 526", "2019-09-19 6030", "2021-11-12 7525", []],
    ["investing-id-ihsg-monthly.csv", "^JKSE monthly 24", "2023-11-30 7080.74", "2025-10-31 8029.65", []],
    ["investing-id-ihsg-resaved.xlsx", "^JKSE monthly 12", "2023-01-31 6839.34", "2023-12-29 7272.8", SWAPPED],
    ["wide-10-stocks-daily.xlsx", "BBCA daily 218", "2025-01-02 9900", "2025-12-02 8375", SWAPPED],
    ["yahoo-bbca-daily-nulls.csv", "BBCA daily 124", "2019-01-01 26000", "2019-06-21 29400", []],
    [
      "yahoo-jkse-monthly.csv",
      "^JKSE monthly 60",
      "2017-05-31 5738.154785",
      "2022-04-14 7235.532227",
      ["file-last-row-repeated"],
    ],
    ["yfinance-multiheader-bbca.csv", "BBCA daily 474", "2023-08-28 9200", "2025-08-27 8300", []],
  ])("%s is %s", async (name, summary, first, last, codes) => {
    const file = await read(bytesOf(`user-files/${name}`), name);
    const [[symbol, series]] = file.series;
    const rows = datesOf(series).map((date, at) => `${date} ${series.close[at]}`);
    expect([`${symbol} ${series.frequency} ${rows.length}`, rows[0], rows.at(-1)]).toEqual([summary, first, last]);
    expect(file.remarks.map(({ code }) => code)).toEqual(codes);
  });

  it("puts the swapped dates of the wide table on the days that had those prices", async () => {
    const file = await read(bytesOf("user-files/wide-10-stocks-daily.xlsx"));
    expect([...file.series.keys()].join(" ")).toBe("BBCA BBRI BMRI BBNI ASII TLKM TPIA BRIS INDF PGAS");
    const market = new Map(rowsOf("market/prices/BBCA.JK.csv").map(([date, close]) => [date, Number(close)]));
    const series = file.series.get("BBCA");
    expect([...series.close]).toEqual(datesOf(series).map((date) => market.get(date)));
  });

  it("refuses the exchange's summary of one day", async () => {
    const problem = await refusal(bytesOf("user-files/idx-ringkasan-saham-20251013.xlsx"));
    expect(problem).toEqual({ code: "file-single-day", date: { date: "2025-10-13" } });
  });
});

describe.skipIf(!hasShared)("the market's data", () => {
  it("comes out of every price file exactly, as daily and without remarks", async () => {
    const names = readdirSync(sharedPath("market/prices"));
    expect(names.length).toBeGreaterThan(900);
    for (const name of names) {
      const file = await read(bytesOf(`market/prices/${name}`), name);
      const series = file.series.get(name.replace(/(\.JK)?\.csv$/, ""));
      const rows = rowsOf(`market/prices/${name}`).filter(([, close]) => close !== "");
      const isExact = ([date, close, adjusted], at) =>
        Date.parse(date) / 864e5 === series.days[at] &&
        +close === series.close[at] &&
        +adjusted === series.adjusted[at];
      expect([series.frequency, series.days.length, rows.every(isExact), file.remarks], name).toEqual([
        "daily",
        rows.length,
        true,
        [],
      ]);
    }
  });

  it("comes out of the table of statements exactly", async () => {
    const file = await read(bytesOf("market/statements.csv"));
    const rows = [...file.statements].flatMap(([symbol, own]) => own.map((one) => [symbol, ...Object.values(one)]));
    const toValue = (cell, column) => (column < 3 ? cell : cell === "" ? null : Number(cell));
    expect(rows).toEqual(rowsOf("market/statements.csv").map((row) => row.map(toValue)));
    expect(file.remarks).toEqual([]);
  });
});
