import * as fc from "fast-check";
import { expect, it } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { priceOn } from "../../src/data/prices.ts";
import { marketWith } from "../support/series.js";
import { codesOf, marketOf, problemOf, reference, simulatedMarket, study } from "../support/study.js";
import { simulatedSeries } from "../support/yahoo.js";

const resultOf = async (text, market = simulatedMarket) => (await study(text, market)).result;
const change = (symbol, from, to) =>
  priceOn(simulatedSeries(symbol), "adjusted", fromIso(to)) /
  priceOn(simulatedSeries(symbol), "adjusted", fromIso(from));

it("chooses on each date what /optimal gives for that date's members and window", async () => {
  const { rebalances, promisedSharpe } = await resultOf("/backtest IDX30 2022-2023 max=25%");
  expect(Object.keys(rebalances)).toEqual(["2021-12-30", "2022-06-30", "2022-12-30", "2023-06-30"]);
  const promises = [];
  for (const [date, period] of Object.entries({
    "2021-12-30": "2019-2021",
    "2022-06-30": "2019-07..2022-06",
    "2022-12-30": "2020-2022",
    "2023-06-30": "2020-07..2023-06",
  })) {
    const { weights, portfolio } = await resultOf(`/optimal IDX30 ${period} members=end max=25%`);
    expect(rebalances[date].weights).toEqual(weights);
    promises.push(portfolio.sharpe);
  }
  expect(promisedSharpe).toBeCloseTo(promises.reduce((a, b) => a + b) / 4, 12);
});

it("lets weights drift, and charges each trade its fee", async () => {
  const { equalWeight } = await resultOf("/backtest BBCA TLKM 2023 fees=1%/2%");
  const [a, b] = ["BBCA", "TLKM"].map((symbol) => (0.99 / 2) * change(symbol, "2022-12-30", "2023-06-30"));
  const afterFees = a + b - (Math.abs(a - b) / 2) * (0.01 + 0.02);
  const end =
    (afterFees / 2) * (change("BBCA", "2023-06-30", "2023-12-29") + change("TLKM", "2023-06-30", "2023-12-29"));
  expect(equalWeight.totalReturn).toBeCloseTo(end - 1, 12);
  expect(equalWeight.turnover).toBeCloseTo(Math.abs(a - b) / 2 / (a + b), 12);
});

it("gives each year its own return, and the years compound to the total", async () => {
  const { years, ...tracks } = await resultOf("/backtest BBCA TLKM 2021-2023");
  expect(years[2022].market).toBeCloseTo(change("^JKSE", "2021-12-30", "2022-12-30") - 1, 12);
  for (const name of ["strategy", "equalWeight", "market"]) {
    const compounded = Object.values(years).reduce((value, year) => value * (1 + year[name]), 1);
    expect(compounded - 1).toBeCloseTo(tracks[name].totalReturn, 12);
  }
});

it("holds cash at the risk-free rate when there is no portfolio", async () => {
  const { strategy, promisedSharpe, warnings } = await resultOf("/backtest BBCA TLKM 2023 rf=96%");
  expect([strategy.totalReturn, promisedSharpe]).toEqual([expect.closeTo(1.08 ** 12 - 1, 12), null]);
  expect(codesOf(warnings)).toEqual(["warn-cash"]);
});

it("names members without prices, and holdings that stop trading", async () => {
  const [held] = Object.keys((await resultOf("/backtest IDX30 2023")).rebalances["2022-12-30"].weights);
  const market = marketWith({ BBNI: () => undefined, [held]: (price, date) => (date < "2023-02" ? price : undefined) });
  const { missing, warnings } = await resultOf("/backtest IDX30 2023", market);
  expect(missing).toEqual(["BBNI"]);
  expect(warnings).toContainEqual({ code: "warn-stalled", values: { symbols: { list: [held] } } });
});

it("suggests the longest window that the history allows", async () => {
  const { values, offers } = await problemOf("/backtest BBCA TLKM 2012-2020", simulatedMarket);
  expect([values.held, offers]).toEqual([
    23,
    ["/backtest BBCA TLKM 2012-2020 window=23", "/backtest BBCA TLKM 2013-02..2020-12"],
  ]);
});

it("never changes a choice for any price or membership that comes after it", async () => {
  const COMMAND = "/backtest IDX30 2021-2023 window=24";
  const dates = Object.keys((await resultOf(COMMAND)).rebalances).map(fromIso);
  const symbols = ["^JKSE", ...reference.indices.get("IDX30").lists.findLast((list) => list.from <= dates[2]).members];
  // Bad ticks, splits, suspensions and plain surprises.
  const shock = fc.record({
    symbol: fc.constantFrom(...symbols),
    delay: fc.integer({ min: 1, max: 9 }),
    days: fc.constantFrom(1, 3, 9999),
    factor: fc.constantFrom(0.01, 0.4, 0.9, 1.3, 3, 100, Number.NaN),
  });
  const shaken = (shocks) =>
    marketOf(async (symbol) => {
      const series = (await simulatedMarket.source.prices([symbol])).get(symbol).value;
      const own = shocks.filter((one) => one.symbol === symbol && (symbol !== "^JKSE" || one.factor > 0));
      const shake = (price, row) =>
        own.reduce(
          (value, { from, days, factor }) =>
            series.days[row] >= from && series.days[row] < from + days ? value * factor : value,
          price,
        );
      return own.length === 0
        ? series
        : { ...series, close: series.close.map(shake), adjusted: series.adjusted.map(shake) };
    });
  let laterChanges = 0;

  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...dates.slice(0, -1)),
      fc.constantFrom(...symbols),
      fc.array(shock, { minLength: 1, maxLength: 12 }),
      fc.subarray(symbols.slice(1), { minLength: 2 }),
      async (date, spiked, shocks, members) => {
        // A spike on the date itself: only later prices can show whether it is a bad tick.
        const past = { symbol: spiked, from: date, days: 1, factor: 3 };
        const stays = { ...past, from: date + 1, days: 9999 };
        const future = shocks.map((one) => ({ ...one, from: date + one.delay }));
        const lists = reference.indices.get("IDX30").lists.flatMap((list) =>
          list.to <= date
            ? list
            : [
                { ...list, to: date },
                { ...list, from: Math.max(list.from, date + 1), members },
              ].filter(({ from, to }) => from <= to),
        );
        const [plain, changed] = await Promise.all([
          resultOf(COMMAND, shaken([past])),
          resultOf(COMMAND, {
            ...shaken([past, stays, ...future]),
            reference: { ...reference, indices: new Map([["IDX30", { ...reference.indices.get("IDX30"), lists }]]) },
          }),
        ]);
        for (const day of dates) {
          const [a, b] = [plain, changed].map(({ rebalances }) => rebalances[toIso(day)].weights);
          if (day <= date) expect(b).toEqual(a);
          else laterChanges += JSON.stringify(a) !== JSON.stringify(b);
        }
      },
    ),
    { seed: 4, numRuns: 60 },
  );
  expect(laterChanges).toBeGreaterThan(60);
});

it("measures against the rate of the months that were held, as /optimal does", async () => {
  const [{ riskFree }, fitted] = await Promise.all(
    ["backtest", "optimal"].map((name) => resultOf(`/${name} IDX30 2022-2023 freq=monthly`)),
  );
  expect(riskFree).toBeCloseTo(fitted.riskFree, 14);
});
