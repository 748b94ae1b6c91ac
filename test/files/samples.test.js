import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { closesOf, datesOf, read, remarksOf, weekdaysFrom } from "./support.js";

const readSample = (name) => read(readFileSync(new URL(`samples/${name}`, import.meta.url)), name);
const BBCA = [9400, 9425, 9350, 9500, 9575, 9550, 9600, 9525];
const ANTM = [980, 995, 1005, 1020, 990, 1010, 1035, 1025];
const IHSG = [7210.5, 7188.25, 7231.75, 7260.1, 7244.9, 7275.35, 7290.6, 7268.45];
const ALL = { BBCA, ANTM, "^JKSE": IHSG };

describe("the sample of each layout", () => {
  it.each([
    ["BBCA.JK.csv", { BBCA }],
    ["yfinance-one.csv", { BBCA }],
    ["yfinance-several.csv", ALL],
    ["yfinance-by-ticker.csv", { BBCA, ANTM }],
    ["Data Historis ANTM.csv", { ANTM }],
    ["Bank Central Asia Stock Price History.csv", { BBCA }],
    ["google-finance.csv", { BBCA, ANTM }],
    ["wide.csv", ALL],
    ["wide.xlsx", ALL],
    ["wide.xls", ALL],
    ["wide.ods", ALL],
    ["wide-indonesian.csv", ALL],
    ["long.csv", ALL],
    ["dates-across.csv", { BBCA, ANTM }],
  ])("%s gives its prices and no remarks", async (name, closes) => {
    const file = await readSample(name);
    expect(closesOf(file)).toEqual(closes);
    expect(file).toMatchObject({ name, remarks: [], statements: new Map() });
    for (const series of file.series.values()) {
      expect(datesOf(series)).toEqual(weekdaysFrom("2024-01-08", 8));
      expect(series.frequency).toBe("daily");
    }
  });

  it.each(["BBCA.JK.csv", "yfinance-one.csv"])("%s keeps the adjusted close apart", async (name) => {
    const { adjusted } = (await readSample(name)).series.get("BBCA");
    expect([...adjusted]).toEqual([9118, 9142.25, 9069.5, 9215, 9287.75, 9263.5, 9312, 9239.25]);
  });

  it("dates a monthly download at month ends, and its repeated last month at the later row", async () => {
    const file = await readSample("^JKSE.csv");
    const series = file.series.get("^JKSE");
    const ends = ["05-31", "06-30", "07-31", "08-31", "09-29", "10-31", "11-30", "12-14"];
    expect(datesOf(series)).toEqual(ends.map((end) => `2023-${end}`));
    expect([...series.close]).toEqual([...IHSG.slice(0, -1), 7270.2]);
    expect(series.frequency).toBe("monthly");
    expect(remarksOf(file)).toEqual([{ code: "file-last-row-repeated", date: { date: "2023-12-14" } }]);
  });

  it.each(["statements.csv", "laporan-keuangan.csv"])("%s gives whole units, oldest first", async (name) => {
    const file = await readSample(name);
    const alike = { currency: "IDR", shares: 4e6 };
    expect(file.statements.get("AAAA")).toMatchObject([
      { ...alike, fiscalYearEnd: "2022-12-31", netIncome: -35.5e6, totalAssets: 8.4e9, totalEquity: 4.5e9, ebit: null },
      { ...alike, fiscalYearEnd: "2023-12-31", netIncome: 780e6, totalAssets: 9.1e9, totalEquity: 5.2e9 },
    ]);
    expect(file).toMatchObject({ remarks: [], series: new Map() });
  });
});
