import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { afterTrade, timeWeightedReturn, xirr } from "../../src/core/index.ts";
import { lotsTowards } from "../../src/core/rebalance-lots.ts";
import { hasShared, readShared } from "../support/shared.js";

it("XIRR finds a known rate, and is null where there is none", () => {
  for (const rate of [-0.999, -0.5, 0, 0.1, 3, 500])
    expect(
      xirr([
        [0, -100],
        [200, -50],
        [730, 100 * (1 + rate) ** 2 + 50 * (1 + rate) ** (530 / 365)],
      ]),
    ).toBeCloseTo(rate, 7);
  expect(
    [
      [],
      [
        [0, -1],
        [9, 0],
      ],
      [
        [3, -1],
        [3, 2],
      ],
    ].map(xirr),
  ).toEqual([null, null, null]);
});

it("lots towards a target never spend more than there is, nor take more than is held", () => {
  const stock = fc.record({
    held: fc.nat(400).map((n) => n / 2),
    lotPrice: fc.integer({ min: 5000, max: 3e6 }),
    weight: fc.nat(9),
  });
  const fees = { buy: 0.0015, sell: 0.0025 };
  const property = fc.property(
    fc.array(stock, { minLength: 1, maxLength: 8 }),
    fc.option(fc.integer({ min: 1, max: 1e9 }), { nil: undefined }),
    (drawn, capital) => {
      const total = drawn.reduce((sum, { weight }) => sum + weight, 0);
      fc.pre(total > 0);
      const stocks = drawn.map((one) => ({ ...one, weight: one.weight / total }));
      const { changes, cash } = lotsTowards(stocks, fees, capital);
      const spent = changes.reduce(
        (sum, lots, i) => sum + lots * stocks[i].lotPrice * (lots > 0 ? 1 + fees.buy : 1 - fees.sell),
        0,
      );
      expect(spent).toBeLessThanOrEqual((capital ?? 0) + 1e-4);
      expect(cash).toBeCloseTo((capital ?? 0) - spent, 3);
      for (const [i, lots] of changes.entries()) {
        expect(Number.isInteger(lots) && lots >= (capital ? 0 : -stocks[i].held)).toBe(true);
        if (stocks[i].weight === 0) expect(lots).toBeLessThanOrEqual(0);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});

it("new money goes to what is furthest below its target", () => {
  const stocks = [10, 4, 0].map((held) => ({ held, lotPrice: 100, weight: 1 / 3 }));
  expect(lotsTowards(stocks, { buy: 0, sell: 0 }, 600).changes).toEqual([0, 1, 5]);
});

describe.skipIf(!hasShared)("the published ledgers", () => {
  const example = (id) => JSON.parse(readShared("published/ledger-examples.json")).find((one) => one.id === id);
  const near = (value, expected, { tolerance }) => expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);
  const dated = (flows) => flows.map(([date, amount]) => [fromIso(date), amount]);

  it.each(["xirr-ten-years", "xirr-near-total-loss"])("%s", (id) => {
    const one = example(id);
    near(xirr(dated(one.flows)), one.expected.irr, one);
  });

  it("daily time-weighted returns", () => {
    const one = example("daily-twr-with-flows");
    let { value } = one.start;
    const days = one.days.map(({ flow, gain }) => {
      value += flow + gain;
      return { value, paidIn: Math.max(0, flow), takenOut: Math.max(0, -flow) };
    });
    for (const [i, expected] of one.expected.cumulative_twr.entries())
      near(timeWeightedReturn(days.slice(0, i + 1), one.start.value), expected, one);
  });

  it("an average price", () => {
    const one = example("average-price-two-buys");
    const basis = one.transactions.reduce((before, { shares, price }) => afterTrade(before, shares, shares * price), {
      shares: 0,
      cost: 0,
      realised: 0,
    });
    near(basis.cost / basis.shares, one.expected.average_price, one);
    near(basis.cost, one.expected.cost, one);
  });

  it("two stocks and a cash account", () => {
    const one = example("two-stocks-irr-twr");
    const { transactions, prices, expected } = one;
    const end = "2023-06-12";
    const cashOf = ({ type, amount, shares, price, gross, fee = 0 }) =>
      (type === "buy" ? -shares * price : (amount ?? gross ?? shares * price)) - fee;
    const sharesOf = (symbol, date) =>
      transactions.reduce(
        (sum, t) => sum + (t.symbol === symbol && t.date <= date ? (t.type === "sell" ? -1 : 1) * (t.shares ?? 0) : 0),
        0,
      );
    const stockOn = (symbol, date) => sharesOf(symbol, date) * (prices[symbol][date] ?? 0);
    const valueOn = (date) =>
      transactions.reduce(
        (sum, t) => sum + (t.date <= date ? cashOf(t) - (t.tax ?? 0) : 0),
        stockOn("A", date) + stockOn("B", date),
      );
    const deposits = transactions.filter(({ type }) => type === "deposit").map(({ date, amount }) => [date, -amount]);
    near(xirr(dated([...deposits, [end, valueOn(end)]])), expected.irr_since_start, one);
    near(
      xirr(dated([["2021-06-12", -valueOn("2021-06-11")], ...deposits.slice(1), [end, valueOn(end)]])),
      expected.irr_from_2021_06_12,
      one,
    );
    const periods = ["2022-01-13", "2022-09-29", end].map((date, i) => ({
      value: valueOn(date),
      paidIn: i > 0 ? -deposits[i][1] : 0,
      takenOut: 0,
    }));
    near(timeWeightedReturn(periods, valueOn("2021-06-11")), expected.twr_from_2021_06_12, one);
    for (const symbol of ["A", "B"]) {
      const own = transactions.filter((t) => t.symbol === symbol).map((t) => [t.date, cashOf(t)]);
      near(xirr(dated([...own, [end, stockOn(symbol, end)]])), expected[`irr_${symbol}_fees_in_taxes_out`], one);
    }
  });
});
