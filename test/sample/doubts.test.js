import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { displayName } from "../../src/common/symbols.ts";
import { priceOn } from "../../src/data/prices.ts";
import { toSeries } from "../../src/data/series.ts";
import { calendarOf } from "../../src/sample/calendar.ts";
import { checkSeries } from "../../src/sample/checks/check-series.ts";
import { tradedValue } from "../../src/sample/liquidity.ts";
import { openChat } from "../support/chat.js";
import { altered, marketWith, weekdaySeries } from "../support/series.js";
import { codesOf, marketOf, simulatedMarket, study } from "../support/study.js";
import { monthEnds, wideCsv } from "../support/tables.js";
import { buttonOf } from "../support/updates.js";
import { simulatedSeries } from "../support/yahoo.js";

const YEAR = "/sharpe BBCA TLKM 2023 freq=daily";
const between = (from, to, factor) => (price, date) => (date >= from && date <= to ? factor && price * factor : price);
const resultOf = async (text, market = simulatedMarket) => (await study(text, market)).result;
const textOf = async (text, market) => (await openChat({ market }).ask(text)).text;
const marketAs = (symbol, change) =>
  marketOf((one) => (one === symbol ? change(simulatedSeries(one)) : simulatedSeries(one)));
const scaled = ({ days, adjusted }, before, factor) =>
  adjusted.map((price, row) => (days[row] < fromIso(before) ? price * factor : price));
const clean = await resultOf(YEAR);

it("clean prices raise no warning, and a fault outside the window is not mentioned", async () => {
  const market = marketWith({
    BBCA: between("2021-03-01", "2021-03-01", 1.6),
    TLKM: between("2024-03-01", "2024-04-30", undefined),
  });
  expect(clean.warnings).toEqual([]);
  expect(await resultOf(YEAR, market)).toEqual(clean);
});

describe("a move beyond the daily limit", () => {
  const faultsOf = (closes) =>
    checkSeries(
      "BBCA",
      weekdaySeries("2024-01-01", closes),
      calendarOf(
        weekdaySeries(
          "2024-01-01",
          closes.map(() => 1),
        ),
      ),
    ).faults;

  it.each([
    [[200, 271], 0],
    [[200, 273], 1],
    [[201, 255], 1],
    [[5000, 3710], 0],
    [[5000, 3690], 1],
    [[5025, 6075], 0],
    [[5025, 6100], 1],
    [[49, 90], 0],
    [[1000, null, 1580], 0],
    [[1000, null, 1600], 1],
  ])("is judged by the price and the days between: %j", (closes, count) =>
    expect(faultsOf(closes)).toHaveLength(count),
  );

  it("that comes back is dropped, for a stock or the market, whatever its size", async () => {
    const dates = fc.constantFrom("2023-02-14", "2023-06-16", "2023-11-06");
    const property = fc.asyncProperty(
      fc.constantFrom("BBCA", "^JKSE"),
      dates,
      fc.constantFrom(0.01, 0.6, 0.69, 1.35, 1.6, 30),
      async (symbol, date, factor) => {
        const { stocks, warnings, notes } = await resultOf(YEAR, marketWith({ [symbol]: between(date, date, factor) }));
        expect(warnings).toEqual([]);
        expect(notes).toContainEqual({
          code: "note-bad-ticks",
          values: { ticks: { list: [`${displayName(symbol)} ${date}`] } },
        });
        expect(stocks.BBCA.stdev / clean.stocks.BBCA.stdev).toBeCloseTo(1, 1);
        expect(stocks.BBCA.beta).toBeCloseTo(clean.stocks.BBCA.beta, 1);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it.each([1.5, 1.9, 0.6])("that a listed split of %f fits is applied", async (ratio) => {
    const events = { dividends: [], splits: [[fromIso("2023-04-03"), ratio]] };
    const market = marketAs("BBCA", (series) => ({ ...altered(series, between("2000", "2023-04-04", ratio)), events }));
    const { stocks, warnings, notes } = await resultOf(YEAR, market);
    expect(stocks.BBCA.totalReturn).toBeCloseTo(clean.stocks.BBCA.totalReturn, 9);
    expect([warnings, codesOf(notes)]).toEqual([[], expect.arrayContaining(["note-split-applied"])]);
  });

  it("with no known cause is kept and named, with a way to go on without it", async () => {
    const chat = openChat({ market: marketWith({ BBCA: between("2000", "2023-08-09", 1.6) }) });
    const reply = await chat.ask(YEAR);
    expect(reply.text).toMatch(/⚠ A move beyond the exchange's daily limit.*BBCA −3\d\.\d% on 10 Aug 2023/);
    expect((await chat.press(buttonOf(reply, "Without BBCA"))).result.ranking).toEqual(["TLKM"]);
  });

  it("in a stock that is not held is a note", async () => {
    const { weights, warnings, notes } = await resultOf(
      "/optimal JII 2023",
      marketWith({ TLKM: between("2000", "2023-08-09", 1.8) }),
    );
    expect(weights.TLKM).toBeUndefined();
    expect([codesOf(warnings).includes("warn-beyond-limit"), codesOf(notes).includes("warn-beyond-limit")]).toEqual([
      false,
      true,
    ]);
  });

  it("in the market is named, and a stretch or a last close at the wrong scale is dropped", async () => {
    expect(await textOf(YEAR, marketWith({ "^JKSE": between("2023-06-16", "2030", 0.7) }))).toMatch(
      /⚠ The market's price looks wrong: IHSG −\d+\.\d% on 16 Jun 2023/,
    );
    const cutOff = (price, date) => (date > "2023-12-29" ? undefined : date === "2023-12-29" ? 72 : price);
    for (const change of [between("2023-06-05", "2023-06-16", 0.01), cutOff]) {
      const { stocks, notes } = await resultOf(YEAR, marketWith({ "^JKSE": change }));
      expect(stocks.BBCA.beta / clean.stocks.BBCA.beta).toBeGreaterThan(0.8);
      expect(codesOf(notes)).toContain("note-bad-ticks");
    }
  });

  it("in an exchange rate is dropped if it is undone in two days", () => {
    const kept = (closes) => [
      ...checkSeries("IDR=X", weekdaySeries("2024-01-01", closes), calendarOf(simulatedSeries("^JKSE"))).series.close,
    ];
    expect(kept([16_000, 15_000, 15_000, 16_100])).toEqual([16_000, 16_100]);
    expect(kept([16_000, 15_000, 15_000, 15_000, 16_100])).toHaveLength(5);
  });
});

describe("the adjusted close", () => {
  it("gets a listed dividend that it lacks", async () => {
    const { close, days } = simulatedSeries("BBCA");
    const before = close[days.indexOf(fromIso("2023-09-05"))];
    const events = { splits: [], dividends: [[fromIso("2023-09-06"), before * 0.2]] };
    const { stocks, notes } = await resultOf(
      YEAR,
      marketAs("BBCA", (series) => ({ ...series, events })),
    );
    expect(1 + stocks.BBCA.totalReturn).toBeCloseTo((1 + clean.stocks.BBCA.totalReturn) / 0.8, 9);
    expect(codesOf(notes)).toContain("note-dividend-added");
    const stepped = await resultOf(
      YEAR,
      marketAs("BBCA", (series) => ({ ...series, events, adjusted: scaled(series, "2023-09-06", 0.8) })),
    );
    expect(stepped.stocks.BBCA.totalReturn).toBeCloseTo(stocks.BBCA.totalReturn, 9);
    expect(codesOf(stepped.notes).filter((code) => code.includes("dividend"))).toEqual(["note-dividend-large"]);
  });

  it.each([
    [0.55, "", ["warn-adjusted-step"]],
    [1.8, "", ["warn-adjusted-step"]],
    [0.65, "", []],
    [0.55, " price=close", []],
  ])("with a step of %f and no dividend%s gives %j", async (factor, option, codes) => {
    const market = marketAs("BBCA", (series) => ({ ...series, adjusted: scaled(series, "2023-08-16", factor) }));
    expect(codesOf((await resultOf(YEAR + option, market)).warnings)).toEqual(codes);
  });
});

describe("a hole", () => {
  it.each([
    ["BBCA", "2023-09-08", undefined],
    ["BBCA", "2023-09-11", "BBCA from 2 Sep 2023 to 11 Sep 2023"],
    ["^JKSE", "2023-09-12", "IHSG from 2 Sep 2023 to 12 Sep 2023"],
  ])("in %s from 4 September to %s is %s", async (symbol, to, named) => {
    const text = await textOf(YEAR, marketWith({ [symbol]: between("2023-09-04", to, undefined) }));
    expect(/⚠ No prices for a stretch.*: (.*)\./.exec(text)?.[1]).toBe(named);
  });

  it("in the column in use, or in the benchmark, is named", async () => {
    const blank = (series) => ({
      ...series,
      adjusted: series.adjusted.map((price, row) =>
        toIso(series.days[row]).startsWith("2023-05") ? Number.NaN : price,
      ),
    });
    expect(codesOf((await resultOf(YEAR, marketAs("BBCA", blank))).warnings)).toEqual(["warn-holes"]);
    expect((await resultOf(`${YEAR} price=close`, marketAs("BBCA", blank))).warnings).toEqual([]);
    expect(
      await textOf(`${YEAR} market=LQ45`, marketWith({ "^JKLQ45": between("2023-03", "2023-05", undefined) })),
    ).toMatch(/stretch.*LQ45 from 1 Mar 2023/);
  });

  it("of one month in a monthly file is named", async () => {
    const lines = wideCsv({ BBCA: "BBCA" }, "2019-12-01", "2023-12-31", monthEnds).split("\n");
    const ask = (kept) => openChat().upload("BBCA.csv", kept.join("\n"), "/sharpe");
    expect((await ask(lines)).text).not.toContain("⚠");
    expect((await ask(lines.filter((line) => !line.startsWith("2021-05")))).text).toMatch(
      /stretch.*BBCA from 1 May 2021/,
    );
  });
});

describe("the latest close", () => {
  const LOTS = "/optimal BBCA TLKM 2020-2023 rf=-10% max=50% capital=100jt";
  const lotsWith = (change) => resultOf(LOTS, marketAs("BBCA", change));
  const idle = (from) => (series) => ({
    ...altered(series, (price, date) => (date < from ? price : 500)),
    volume: series.volume.map((shares, row) => (toIso(series.days[row]) < from ? shares : 0)),
  });

  it("gives way to the one before when it cannot be right", async () => {
    const { allocation, warnings } = await lotsWith((series) => altered(series, between("2026-11-30", "2027", 0.01)));
    expect(allocation.prices.BBCA).toBe(priceOn(simulatedSeries("BBCA"), "close", fromIso("2026-11-27")));
    expect(codesOf(warnings)).toContain("warn-close-passed-over");
  });

  it("is named when it is beyond the limit, or has not traded for five days", async () => {
    const codes = async (change) => codesOf((await lotsWith(change)).warnings);
    expect(await codes((series) => altered(series, between("2026-11-27", "2027", 0.6)))).toContain(
      "warn-close-doubtful",
    );
    expect(await codes(idle("2026-11-23"))).toContain("warn-old-close");
    expect(await codes(idle("2026-11-24"))).not.toContain("warn-old-close");
  });
});

describe("thin trading", () => {
  const trading =
    (value, from = "2000") =>
    (series) => ({
      ...series,
      volume: series.volume.map((shares, row) => (toIso(series.days[row]) < from ? shares : value / series.close[row])),
    });

  it("is the median over 60 trading days, with 0 for a day without a row", () => {
    const calendar = calendarOf(weekdaySeries("2024-01-01", Array(70).fill(1)));
    const rows = (count) =>
      toSeries([...calendar.days.subarray(-count)].map((day) => ({ day, close: 100, volume: 7 })));
    expect([29, 30, 31].map((count) => tradedValue(rows(count), calendar, calendar.days.at(-1)))).toEqual([
      0, 350, 700,
    ]);
  });

  it("is warned of, and its button leaves the stock out", async () => {
    const chat = openChat({ market: marketAs("BBCA", trading(9e8)) });
    const reply = await chat.ask(YEAR);
    expect(reply.text).toMatch(/⚠ Hardly traded.*BBCA \(Rp900,000,000 a day\)/);
    expect((await chat.press(buttonOf(reply, "Only well-traded stocks"))).result).toMatchObject({
      excluded: { BBCA: "illiquid" },
      ranking: ["TLKM"],
    });
    expect((await resultOf(YEAR, marketAs("BBCA", trading(1.1e9)))).warnings).toEqual([]);
  });

  it("shows without volumes in the unchanged closes, where liquid= says that it cannot be applied", async () => {
    const market = marketAs("BBCA", (series) => ({
      ...series,
      volume: undefined,
      close: series.close.map((_, row) => series.close[row - (row % 3)]),
      adjusted: series.adjusted.map((_, row) => series.adjusted[row - (row % 3)]),
    }));
    expect(await textOf(`${YEAR} liquid=1miliar`, market)).toMatch(
      /BBCA \(unchanged on 67% of days\).*\n⚠ liquid= cannot be applied.*: BBCA/,
    );
  });

  it("is judged as of each rebalance", async () => {
    const { rebalances } = await resultOf(
      "/backtest BBCA TLKM ASII 2022-2023 liquid=1miliar",
      marketAs("BBCA", trading(1e8, "2022-08")),
    );
    expect(Object.values(rebalances).map(({ eligible }) => eligible)).toEqual([3, 3, 2, 2]);
  });

  it("makes a position above a tenth of a day's trading a warning", async () => {
    const ask = (capital) =>
      textOf(`/optimal BBCA 2020-2023 rf=-10% capital=${capital}`, marketAs("BBCA", trading(2e9)));
    expect([await ask("190jt"), await ask("210jt")].map((text) => text.includes("Over a tenth"))).toEqual([
      false,
      true,
    ]);
  });
});
