import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { weightedReturns } from "../../src/core/returns.ts";
import { mean, sampleVariance } from "../../src/core/statistics.ts";
import { priceOn } from "../../src/data/prices.ts";
import { marketWith } from "../support/series.js";
import { codesOf, problemOf, reference, simulatedMarket, study } from "../support/study.js";
import { simulatedSeries } from "../support/yahoo.js";

const resultOf = async (text, market = simulatedMarket) => (await study(text, market)).result;
const price = (symbol, date, column = "adjusted") => priceOn(simulatedSeries(symbol), column, fromIso(date));
const total = (values) => values.reduce((sum, value) => sum + value, 0);

describe("the period", () => {
  it.each([
    ["2020-2023", { base: "2019-12-30", end: "2023-12-29", frequency: "monthly", observations: 48 }],
    ["2021-02..2023-12", { base: "2021-01-29", frequency: "weekly" }],
    ["2023", { base: "2022-12-30", frequency: "weekly", observations: 52 }],
    ["2023-02..2023-12", { base: "2023-01-31", frequency: "daily" }],
    ["", { base: "2023-11-30", end: "2026-11-30", observations: 36 }],
  ])("%j sets the base and the frequency", async (period, expected) => {
    expect((await resultOf(`/sharpe BBCA ${period}`)).period).toMatchObject(expected);
  });

  it("is cut to the market's prices, with a warning", async () => {
    const { period, warnings } = await resultOf("/sharpe BBCA 2005-2030");
    expect(period).toMatchObject({ base: "2010-01-29", end: "2026-11-30" });
    expect(codesOf(warnings)).toEqual(["warn-cut-start", "warn-cut-end"]);
  });

  it("gives the mean BI rate of its sample dates, or rf= divided by the periods in a year", async () => {
    // 5.75% on nine month-ends of 2023, and 6% from October.
    expect((await resultOf("/sharpe BBCA 2023 freq=monthly")).riskFree).toBeCloseTo((9 * 0.0575 + 3 * 0.06) / 144, 12);
    expect((await resultOf("/sharpe BBCA 2023 rf=5.2%")).riskFree).toBeCloseTo(0.001, 12);
  });
});

describe("what happened next", () => {
  it("is the return of holding the weights for twelve months", async () => {
    const { weights, afterwards } = await resultOf("/optimal LQ45 2020-2023");
    const change = (symbol) => price(symbol, "2024-12-30") / price(symbol, "2023-12-29") - 1;
    expect(afterwards).toEqual({
      end: "2024-12-30",
      complete: true,
      portfolio: expect.closeTo(total(Object.entries(weights).map(([symbol, weight]) => weight * change(symbol))), 12),
      market: expect.closeTo(change("^JKSE"), 12),
    });
  });

  it("stops where the prices do", async () => {
    expect((await resultOf("/optimal LQ45 2023-01..2026-06")).afterwards).toMatchObject({
      end: "2026-11-30",
      complete: false,
    });
    expect((await resultOf("/optimal LQ45 3y")).afterwards).toBeNull();
  });
});

it("cautions exactly when it is true, and suggests a command that clears it", async () => {
  const expected = ({ weights, portfolio, period, stocks }) => {
    const held = Object.entries(weights);
    const sectors = Object.values(Object.groupBy(held, ([symbol]) => reference.listings.get(symbol).sector));
    return {
      stock: held.some(([, weight]) => weight > 0.3 + 1e-9),
      sector: sectors.some((own) => total(own.map(([, weight]) => weight)) > 0.5 + 1e-9),
      risk: portfolio.realisedStdev > 1.15 * portfolio.stdev,
      "few-returns": period.observations < Object.keys(stocks).length,
    };
  };
  async function isCleared({ offers }, kind) {
    for (const { command, label } of offers) {
      const next = await resultOf(command);
      if (next.portfolio && !expected(next)[kind]) return true;
      // More stocks are offered unseen, so they may need a tighter cap in turn.
      if (label.code === "offer-wider" && (await isCleared(next, kind))) return true;
    }
    return false;
  }
  const seen = new Set();
  for (const stocks of ["LQ45", "JII members=any", "IDX30 -finance", "health", "ADRO ITMG PTBA UNTR INDY HRUM"]) {
    for (const period of ["2016-2018", "2019-2021", "2022-2024", "2023"]) {
      const result = await resultOf(`/optimal ${stocks} ${period}`);
      if (!result.portfolio) continue;
      for (const [kind, isTrue] of Object.entries(expected(result))) {
        const warned = codesOf(result.warnings).filter((code) => code.startsWith("caution") && code.includes(kind));
        expect(warned.length, `${result.command}: ${kind}`).toBe(Number(isTrue));
        if (isTrue) expect(await isCleared(result, kind), `${result.command}: ${kind}`).toBe(true);
        seen.add(`${kind} ${isTrue}`);
      }
    }
  }
  expect(seen.size).toBe(8);
});

describe("stocks that cannot be used", () => {
  const market = marketWith({
    TLKM: (value, date) => (date >= "2021-06-01" ? value / 5 : value),
    ASII: (value, date) => (date < "2022-01-01" ? value : undefined),
    BBRI: (value, date) => (date === "2021-06-30" ? value * 100 : value),
  });

  it("are named with their reasons, and a bad tick is dropped", async () => {
    const { excluded, stocks, notes } = await resultOf("/optimal BBCA BBRI TLKM ASII GOTO ZZZZ 2020-2023", market);
    expect(excluded).toEqual({ TLKM: "price-jump", ASII: "not-trading", GOTO: "late-listing", ZZZZ: "no-data" });
    expect(stocks.BBRI.totalReturn).toBeCloseTo(price("BBRI", "2023-12-29") / price("BBRI", "2019-12-30") - 1, 12);
    expect(stocks.BBRI.stdev).toBeLessThan(0.2);
    expect(notes).toContainEqual({ code: "note-bad-ticks", values: { ticks: { list: ["BBRI 2021-06-30"] } } });
  });

  it("are bad input when they are all that was typed, and a late listing gets a period that includes it", async () => {
    const { code, details, offers } = await problemOf("/optimal GOTO TLKM 2020-2023", market);
    expect([code, ...codesOf(details)]).toEqual(["all-left-out", "left-out-late-listing", "left-out-price-jump"]);
    expect((await resultOf(offers[0], market)).stocks).toHaveProperty("GOTO");
  });

  it("but /sharpe measures a lone late listing over its own life", async () => {
    const { period, warnings, stocks } = await resultOf("/sharpe GOTO 2020-2023");
    expect(period).toMatchObject({ base: "2022-04-29", frequency: "monthly", observations: 20 });
    expect(codesOf(warnings)).toEqual(["warn-own-life"]);
    expect(stocks.GOTO.totalReturn).toBeCloseTo(price("GOTO", "2023-12-29") / price("GOTO", "2022-04-29") - 1, 12);
  });

  it("leave the rest of an own portfolio rescaled", async () => {
    const { weights, warnings } = await resultOf("/portfolio BBCA:30% BBRI:20% TLKM:50% 2020-2023", market);
    expect(weights).toEqual({ BBCA: expect.closeTo(0.6, 12), BBRI: expect.closeTo(0.4, 12) });
    expect(codesOf(warnings)).toContain("warn-rescaled");
  });
});

describe("money", () => {
  it("is allocated at the latest plain close, and adds up to the capital", async () => {
    const { date, lots, prices, fees, cash } = (await resultOf("/optimal LQ45 2020-2023 capital=500jt")).allocation;
    const invested = total(Object.entries(lots).map(([symbol, count]) => count * 100 * prices[symbol]));
    expect(date).toBe("2026-11-30");
    for (const symbol in lots) expect(prices[symbol]).toBe(price(symbol, date, "close"));
    expect([fees, invested + fees + cash]).toEqual([expect.closeTo(invested * 0.0015, 3), expect.closeTo(5e8, 3)]);
  });

  it("in lots weighs an own portfolio by the latest close", async () => {
    const { weights } = await resultOf("/portfolio BBCA:10lot TLKM:30lot 2020-2023");
    const [first, second] = [10 * price("BBCA", "2026-11-30", "close"), 30 * price("TLKM", "2026-11-30", "close")];
    expect(weights.BBCA).toBeCloseTo(first / (first + second), 12);
  });
});

describe("the nearest value that works is offered", () => {
  it("for a cap that cannot be met", async () => {
    const result = await resultOf("/optimal LQ45 2020-2023 max=4% rf=0%");
    expect(result).toMatchObject({ weights: {}, portfolio: null, why: "cap-cannot-be-met" });
    // 23 stocks need 4.35% each.
    expect(result.offers.map(({ command }) => command)).toEqual(["/optimal LQ45 2020-2023 rf=0% max=4.4%"]);
    expect((await resultOf(result.offers[0].command)).portfolio).not.toBeNull();
  });

  it("for a capital too small for any lot", async () => {
    const { code, values, offers } = await problemOf("/optimal LQ45 2020-2023 capital=10rb", simulatedMarket);
    expect(code).toBe("capital-too-small");
    expect(total(Object.values((await resultOf(offers[0])).allocation.lots))).toBeGreaterThan(0);
    expect(Object.values((await resultOf(offers[1])).allocation.lots)).not.toContain(0);
    const less = await resultOf(`/optimal LQ45 2020-2023 capital=${Math.round(values.least.rupiah * 0.85)}`).catch(
      () => null,
    );
    expect(total(Object.values(less?.allocation.lots ?? {}))).toBe(0);
  });

  it.each([
    ["/sharpe BBCA 2023-01..2023-06 freq=monthly", "too-few-returns"],
    ["/sharpe BBCA 1999", "period-outside"],
    ["/sharpe BBCA 2040", "period-outside"],
    ["/sharpe BBCA market=equal", "equal-needs-two"],
    ["/regime JII 2023-01-02..2023-01-17 split=zero", "regime-too-few"],
    ["/backtest BBCA TLKM ASII 2012-2020", "window-too-long"],
    ["/backtest BBCA TLKM ASII 2010-03..2011-06", "window-too-long"],
    ["/optimal LQ45 2013-01..2013-02", "record-starts-later"],
    ["/compare JII 2023 vs 2040", "period-outside"],
  ])("for %s", async (text, cause) => {
    const { code, offers } = await problemOf(text, simulatedMarket);
    expect([code, offers.length > 0]).toEqual([cause, true]);
    for (const command of offers) await expect(resultOf(command), command).resolves.toHaveProperty("command");
  });
});

it("puts the bad year of the lots 1.645 realised deviations below their average year", async () => {
  const { result, panel } = await study("/optimal LQ45 2020-2023 capital=1miliar", simulatedMarket);
  const { values, expectedGain, badYear } = result.allocation;
  const gains = weightedReturns(
    panel.symbols.map((symbol) => values[symbol] ?? 0),
    panel.returns,
  );
  expect(expectedGain).toBeCloseTo(12 * mean(gains), 2);
  expect((expectedGain - badYear) / Math.sqrt(12 * sampleVariance(gains))).toBeCloseTo(1.644854, 6);
});

it("measures each regime against the BI rate of its own periods", async () => {
  const { result, panel } = await study("/regime LQ45 2020-2023", simulatedMarket);
  const isBull = [...panel.market].map((value) => value > result.threshold);
  for (const [own, other, bull] of [
    [result.bull, result.bear, true],
    [result.bear, result.bull, false],
  ]) {
    expect(own.riskFree).toBeCloseTo(mean(panel.rates.filter((_, i) => isBull[i] === bull)) / 12, 14);
    const { mean: gain, stdev, sharpe } = own.inOtherRegime;
    expect(sharpe).toBeCloseTo((gain - other.riskFree) / stdev, 12);
  }
  expect(result.bull.riskFree).not.toBe(result.bear.riskFree);
});

it("screens out a stock that beat the rate but not its beta's due", async () => {
  const { stocks } = (await study("/screen LQ45 2021-2022 normal=off rf=0%", simulatedMarket)).result;
  const short = Object.values(stocks).filter(({ sharpe, treynor, jensen }) => sharpe > 0 && treynor > 0 && jensen < 0);
  expect(new Set(short.map(({ fellOut }) => fellOut))).toEqual(new Set(["negative-jensen"]));
});
