import { describe, expect, it } from "vitest";
import { UNNAMED } from "../../src/files/data-file.ts";
import { closesOf, read, refusal, remarksOf, weekdaysFrom } from "./support.js";

const DATES = weekdaysFrom("2024-05-13", 10);
const table = (heads, ...rows) => [`Date;${heads}`, ...rows.map((row, at) => `${DATES[at]};${row}`)];
const symbolsOf = async (content, name) => [...(await read(content, name)).series.keys()];

describe("the symbol of a one-stock file", () => {
  it.each([
    ["downloads/BBCA.JK (1).csv", "BBCA"],
    ["bbca_2020-2023.csv", "BBCA"],
    ["BBCATest.csv", "BBCA"],
    ["PT Bank Mandiri (Persero) Tbk.csv", "BMRI"],
    ["IDR=X.csv", "IDR=X"],
    ["USD_IDR Historical Data.csv", "IDR=X"],
    ["Data Historis Jakarta Stock Exchange Composite.csv", "^JKSE"],
    ["IDX Composite Historical Data.csv", "^JKSE"],
    ["Data Historis Jakarta Stock Exchange LQ45.csv", "^JKLQ45"],
    ["JII.csv", "^JKII"],
    ["DATA.JK.csv", "DATA"],
    ["DM01.csv", "DM01"],
    ["BEST.csv", "BEST"],
    ["Data Historis BEST.csv", "BEST"],
    ["data.csv", UNNAMED],
    ["DATA.csv", UNNAMED],
    ["my best gold bank.csv", UNNAMED],
    ["BBCA vs BBRI.csv", UNNAMED],
    ["abcd.csv", UNNAMED],
  ])("in the name %s is %j", async (name, symbol) => {
    expect(await symbolsOf(table("Close", 100, 101), name)).toEqual([symbol]);
  });

  it("comes from the title before the name", async () => {
    expect(await symbolsOf(["Harga saham TLKM", ...table("Close", 100, 101)], "BBCA.csv")).toEqual(["TLKM"]);
  });

  it("serves a file of two columns with no header", async () => {
    expect(closesOf(await read(table("", 100, 101).slice(1), "BBCA.csv"))).toEqual({ BBCA: [100, 101] });
  });
});

describe("headings", () => {
  it.each([
    ["AAA;s1;DM01", ["AAA", "S1", "DM01"]],
    ["DATA;gold;LABA", ["DATA", "GOLD", "LABA"]],
    ["Harga BBCA (Rp);Close_TLKM.JK;ASII IJ Equity", ["BBCA", "TLKM", "ASII"]],
    ["Bank Mandiri;Telkom (TLKM);LQ45", ["BMRI", "TLKM", "^JKLQ45"]],
    ["USDIDR;IDX Composite;jii", ["IDR=X", "^JKSE", "^JKII"]],
    ["Nilai IHSG;BBCA month-end close;Nilai", ["^JKSE", "BBCA"]],
    ["BBCA;Return BBCA;Volume", ["BBCA"]],
  ])("%s are %j", async (heads, symbols) => {
    const file = await read(table(heads, "1;2;3", "2;3;4"));
    expect([[...file.series.keys()], file.remarks]).toEqual([symbols, []]);
  });

  it("may be merged over a second row", async () => {
    const [header, ...rows] = table("BBCA;;TLKM;", "100;0,1;200;0,2", "110;0,1;240;0,2");
    expect(closesOf(await read([header, ";Close;Return;Close;Return", ...rows]))).toEqual({
      BBCA: [100, 110],
      TLKM: [200, 240],
    });
  });

  it.each([
    [[";Harga;Return", "Tanggal;BBCA;BBCA"], (date, at) => `${date};${100 + at};0,01`],
    [["Price;Close;High", "Ticker;BBCA.JK;BBCA.JK"], (date, at) => `${date};${100 + at};105`],
    [[";Date;Ticker;Close"], (date, at) => `${at};${date};BBCA.JK;${100 + at}`],
  ])("may be %j", async (header, write) => {
    const file = await read([...header, ...DATES.slice(0, 2).map(write)]);
    expect([closesOf(file), file.remarks]).toEqual([{ BBCA: [100, 101] }, []]);
  });

  it("that are not understood are named", async () => {
    const file = await read(table("Close;MA20;Tebakan saya", "100;1;2", "101;1;2"), "BBCA.csv");
    expect(closesOf(file)).toEqual({ BBCA: [100, 101] });
    expect(remarksOf(file)).toEqual([{ code: "file-columns-skipped", columns: { list: ["MA20", "Tebakan saya"] } }]);
  });

  it("over an interest rate are named, since the rate is not used", async () => {
    const file = await read(table("BBCA;BI Rate;Volume", "9000;4.5;100", "9100;4.5;200", "9050;4.5;300"));
    expect(remarksOf(file)).toEqual([
      { code: "file-rates-skipped", columns: { list: ["BI Rate"] }, option: "rf=4.5%" },
    ]);
  });

  it("over returns or over nothing are named", async () => {
    const file = await read(table("BBCA;TLKM;BBCA", "100;;-0,01", "99;;-0,02", "98;;0,01"));
    expect(closesOf(file)).toEqual({ BBCA: [100, 99, 98] });
    expect(remarksOf(file)).toEqual([
      { code: "file-returns-skipped", columns: { list: ["BBCA"] } },
      { code: "file-empty-symbols", symbols: { list: ["TLKM"] } },
    ]);
  });
});

describe("the two prices", () => {
  it.each(["Close", "Adj Close"])("are one array with only %s", async (head) => {
    const series = (await read(table(head, 100, 101))).series.get(UNNAMED);
    expect([...series.close]).toEqual([100, 101]);
    expect(series.adjusted).toBe(series.close);
  });

  it("are two arrays with two columns, even if equal", async () => {
    const series = (await read(table("Close;Adj Close", "100;100", "101;101"))).series.get(UNNAMED);
    expect(series.adjusted).toEqual(series.close);
    expect(series.adjusted).not.toBe(series.close);
  });
});

describe("a long table", () => {
  it("takes a blank symbol from above, and says so", async () => {
    const file = await read(["Kode;Tanggal;Harga", "s1;2024-05-13;10", ";2024-05-14;11", "AAA;2024-05-14;20"]);
    expect(closesOf(file)).toEqual({ S1: [10, 11], AAA: [20] });
    expect(remarksOf(file)).toEqual([{ code: "file-symbols-filled", cell: "A3" }]);
  });
});

describe("a table that cannot be read", () => {
  it.each([
    [{ code: "file-empty" }, " \n,,\n"],
    [{ code: "file-no-dates" }, "Dear supervisor,\nhere is my data."],
    [{ code: "file-no-prices" }, table("Close")],
    [{ code: "file-no-prices" }, table("Close", "null", "null")],
    [{ code: "file-no-header" }, table("", "1;2", "3;4").slice(1)],
    [{ code: "file-no-price-column" }, table("Open;Volume", "1;2", "3;4")],
    [{ code: "file-single-day" }, table("BBCA;TLKM", "1;2")],
    [{ code: "file-repeated-column", otherCell: "B1", cell: "C1" }, table("BBCA;bbca.jk", "1;2", "3;4")],
    [{ code: "file-unnamed-column" }, table("Close;IHSG", "1;2", "3;4")],
    [{ code: "file-bad-symbol", cell: "B3" }, table("Symbol;Close", "BBCA;1", "no idea at all;2")],
    [{ code: "file-extra-cell", cell: "C3" }, ["Date,BBCA", "2024-05-13,995", "2024-05-14,1,005"]],
    [{ code: "file-open-quote", cell: "B3" }, ["Date,BBCA", '2024-05-13,"995"', '2024-05-14,"1,0']],
  ])("is refused with %j", async (problem, content) => {
    expect(await refusal(content)).toMatchObject(problem);
  });
});

it.each([
  ["1250000", 1_250_000],
  ['"1.250.000"', 1_250_000],
  ['"1,250"', 1250],
  ['"61,99M"', 61_990_000],
  ["1.5K", 1500],
  ["lots", undefined],
])("reads a volume of %s as %s", async (cell, shares) => {
  const { series } = await read(["Date,Close,Volume", `2024-01-02,9400,${cell}`, "2024-01-03,9350,-"], "BBCA.csv");
  expect(series.get("BBCA").volume?.[0]).toBe(shares && Math.fround(shares));
});

it("gives each stock its own volumes, and passes over those in lots", async () => {
  const volumes = async (lines) =>
    [...(await read(lines, "BBCA.csv")).series.values()].map(({ volume }) => volume && [...volume]);
  expect(
    await volumes([
      "Date,Symbol,Close,Volume",
      "2024-01-02,BBCA,94,1",
      "2024-01-02,TLKM,39,2",
      "2024-01-03,BBCA,93,3",
      "2024-01-03,TLKM,38,4",
    ]),
  ).toEqual([
    [1, 3],
    [2, 4],
  ]);
  expect(
    await volumes([
      "Price,Close,Close,Volume,Volume",
      "Ticker,BBCA.JK,TLKM.JK,BBCA.JK,TLKM.JK",
      "Date,,,,",
      "2024-01-02,94,39,1,2",
      "2024-01-03,93,38,3,4",
    ]),
  ).toEqual([
    [1, 3],
    [2, 4],
  ]);
  expect(await volumes(["Date,Close,Volume (lot)", "2024-01-02,94,1", "2024-01-03,93,3"])).toEqual([undefined]);
});
