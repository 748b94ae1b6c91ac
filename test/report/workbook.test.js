import { strFromU8, unzipSync } from "fflate";
import { beforeAll, describe, expect, it } from "vitest";
import { createDemoMarket } from "../../src/data/demo/market.ts";
import { localeFor } from "../../src/report/locale.ts";
import { columnLetters } from "../../src/report/workbook/xlsx/sheet.ts";
import { writeXlsx } from "../../src/report/workbook/xlsx/write.ts";
import { reference, simulated, study } from "../support/study.js";
import { madeUpMarket } from "./workbook-market.js";
import {
  differences,
  formulasOf,
  hasLibreOffice,
  readBook,
  stripped,
  textOf,
  throughLibreOffice,
  valueAt,
  valuesOf,
} from "./workbook-support.js";

const english = localeFor("en");
const COMMANDS = [
  "/optimal DEMO 2020-2023 capital=250jt",
  "/screen DEMO 2020-2023 max=40%",
  "/sharpe DEMO IHSG 2023",
  "/regime DEMO 2020-2023 method=paper",
  "/regime DM01 DM02 2020-2023 market=equal",
  "/fundamental DEMO 2020-2023",
  "/compare DEMO 2020 vs 2021 vs DM01 DM02 capital=100jt",
  "/compare DEMO 2020-2023 vs 2016-2019 max=1%",
  "/backtest DEMO 2020-2023 method=paper",
  "/backtest DEMO 2020-2023 max=1%",
  "/portfolio DM01:10lot DM02:30lot DM03:5lot 2020-2023",
  "/portfolio DM01:50% DM02:50% 2020-2023 max=10%",
  "/members DEMO DM01 2020-2023",
];

const write = (outcome, locale = english) => outcome.workbook(locale);

async function open(...args) {
  const outcome = await study(...args);
  return { ...outcome, book: readBook(await write(outcome)) };
}

describe.each(["en", "id"])("every study's workbook in %s", (language) => {
  const locale = localeFor(language);
  let files;
  beforeAll(async () => {
    files = await Promise.all(COMMANDS.map(async (command) => await write(await study(command), locale)));
  });

  it.each(COMMANDS)("%s says that it is DEMO and not advice, and has no stray words", (command) => {
    const sheets = Object.values(readBook(files[COMMANDS.indexOf(command)]));
    expect(valuesOf(sheets[0])).toEqual(expect.arrayContaining([locale.text("demo-label"), locale.text("not-advice")]));
    expect(sheets.map(textOf).join(" ")).not.toMatch(
      /undefined|NaN|Infinity|\[object|[{}]|[Bb]uy|[Ss]ell|[Bb]eli|[Jj]ual/,
    );
  });

  it.skipIf(!hasLibreOffice)("opens in LibreOffice with every cell intact", { timeout: 300_000 }, () => {
    const saved = throughLibreOffice(files.map((file) => stripped(file)));
    expect(files.flatMap((file, i) => differences(readBook(file), saved[i]))).toEqual([]);
  });
});

describe("the tables", () => {
  it("rank the stocks, per period and per year", async () => {
    const { book, result } = await open("/sharpe DEMO 2020-2023");
    const [best] = result.ranking;
    expect(book["Per year"].A2.value).toBe(best);
    expect(valueAt(book["Per month"], best, "Sharpe")).toBe(result.stocks[best].sharpe);
    expect(valueAt(book["Per year"], best, "Sharpe")).toBeCloseTo(result.stocks[best].sharpe * Math.sqrt(12), 12);
    expect(valueAt(book["Per year"], best, "Jensen")).toBeCloseTo(result.stocks[best].jensen * 12, 12);
  });

  it("give each regime its own weights and dates", async () => {
    const { book, result } = await open("/regime DEMO 2020-2023");
    const [[symbol, weight]] = Object.entries(result.bull.weights);
    expect(valueAt(book["Bullish Cut-off"], symbol, "Weight")).toBeCloseTo(weight, 12);
    expect(valuesOf(book.Periods).filter((value) => value === "Bearish")).toHaveLength(result.bear.observations);
    expect(formulasOf(book)).toEqual([]);
  });

  it("list every stock on every date of formation", async () => {
    const { book, result, panel } = await open("/fundamental DEMO 2020-2023");
    const listed = valuesOf(book.EVA).filter((value) => panel.symbols.includes(value));
    expect(listed).toHaveLength(panel.symbols.length * Object.keys(result.eva.high.rebalances).length);
  });

  it("hold a backtest's weights, and returns that compound to its total", async () => {
    const { book, result } = await open("/backtest DEMO 2020-2023");
    const [[symbol, weight]] = Object.entries(result.rebalances["2020-06-30"].weights);
    // Excel's number for 30 June 2020.
    expect(valueAt(book.Rebalances, 44_012, symbol)).toBe(weight);
    const returns = Array.from({ length: 48 }, (_, i) => book["Portfolio returns"][`B${i + 2}`].value);
    expect(returns.reduce((value, one) => value * (1 + one), 1) - 1).toBeCloseTo(result.strategy.totalReturn, 12);
  });
});

describe("the summary", () => {
  it("names what was left out and why, and the series that came from files", async () => {
    const outcome = await study("/optimal BBCA BBRI ASII 2020-2023", madeUpMarket());
    outcome.result.files = { BBCA: "harga.csv" };
    const text = textOf(readBook(await write(outcome)).Summary);
    expect(text.match(/no prices: ASII/g)).toHaveLength(1);
    expect(text).toContain("BBCA (harga.csv)");
    expect(text).not.toContain("DEMO");
  });

  it("gives in full a list that a chat would cut short", async () => {
    const outcome = await study("/optimal DEMO 2020-2023");
    const list = Array.from({ length: 900 }, (_, i) => `X${i}`);
    outcome.result.notes.push({ code: "note-carried", values: { symbols: { list } } });
    expect(textOf(readBook(await write(outcome)).Summary)).toContain(list.join(", "));
  });

  it("says that a capped solution does not recompute", async () => {
    const { book } = await open("/optimal DEMO 2020-2023 max=15%");
    for (const name of ["Summary", "Cut-off"]) expect(valuesOf(book[name])).toContain(english.text("book-fixed-cap"));
  });
});

describe("a large result", () => {
  const market = createDemoMarket(reference.rates, 360);

  it("falls back to values and prices above 300,000 returns", async () => {
    const { book, result } = await open("/optimal DEMO members=any 2019-2023 freq=daily", market);
    expect(Object.keys(book)).toEqual(["Summary", "Portfolio", "Cut-off", "Estimates", "Market", "Prices", "Sample"]);
    expect(formulasOf(book)).toEqual([]);
    expect(textOf(book.Summary)).toContain("Above 300,000");
    const [[symbol, weight]] = Object.entries(result.weights);
    expect(valueAt(book["Cut-off"], symbol, "Weight")).toBeCloseTo(weight, 12);
  });

  it("leaves the prices out above 750,000", async () => {
    const { book } = await open("/sharpe DEMO members=any 2013-2023 freq=daily", market);
    expect(Object.keys(book)).toEqual(["Summary", "Per year", "Per day", "Sample"]);
    expect(textOf(book.Summary)).toContain("Above 750,000");
  });
});

describe("text", () => {
  const NAMES = ["=1+1", "<b>", "@a&b"];
  const named = async (name) =>
    await write(await study(`/optimal ${name} 2020-2023`, simulated, [{ name, symbols: ["DM01", "DM02"] }]));
  const sheetOf = (values) => [{ name: "A", widths: [9], rows: values.map((value) => [{ value }]) }];

  it.skipIf(!hasLibreOffice)("stays text in LibreOffice, whatever a list is named", { timeout: 300_000 }, async () => {
    const books = throughLibreOffice(await Promise.all(NAMES.map(named)));
    expect(books.map(({ Summary }) => [Summary.A1, Summary.A2])).toEqual(
      NAMES.map((name) => [{ value: `${name} · Jan 2020 – Dec 2023` }, { value: `/optimal ${name} 2020-2023` }]),
    );
  });

  it("is marked to stay text when edited, if it looks like a formula", () => {
    const styles = (value) => strFromU8(unzipSync(writeXlsx(sheetOf([value])))["xl/styles.xml"]);
    expect(styles("=1+1")).toContain('quotePrefix="1"');
    expect(styles("1+1")).not.toContain("quotePrefix");
  });

  it("loses only what XML cannot hold", () => {
    const values = ["a\u0000\u000b\uffffb\ud800", "_x0041_ 😀 </t>", Number.NaN, Number.POSITIVE_INFINITY, 0];
    expect(valuesOf(readBook(writeXlsx(sheetOf(values))).A)).toEqual(["ab", "_x0041_ 😀 </t>", 0]);
  });
});

describe("the locale", () => {
  it("letters the columns", () => {
    expect([0, 25, 26, 701, 702].map(columnLetters)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]);
  });

  it.each([[["a/b"]], [["x".repeat(32)]], [[""]], [["Prices", "PRICES"]]])("refuses sheets named %j", (names) => {
    expect(() => writeXlsx(names.map((name) => ({ name, widths: [9], rows: [] })))).toThrow(RangeError);
  });
});
