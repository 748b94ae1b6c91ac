import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { economicValueAdded, wholeLots } from "../../src/core/index.ts";
import { leastCapital } from "../../src/core/lots.ts";
import { rebalance } from "../../src/core/rebalance.ts";

describe("whole lots", () => {
  const holdings = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 1, max: 40_000 })), { minLength: 1 })
    .map((pairs) => ({
      weights: pairs.map(([part]) => part / pairs.reduce((total, [other]) => total + other, 0)),
      prices: pairs.map(([, price]) => price * 100),
    }));
  const capital = fc
    .tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 3, max: 8 }))
    .map(([a, b]) => a * 10 ** b);
  const fee = fc.constantFrom(0, 0.0015, 0.01);

  it("never exceed the capital, and no one-lot move improves them", () => {
    fc.assert(
      fc.property(holdings, capital, fee, ({ weights, prices }, capital, fee) => {
        const cost = (lots) => lots.reduce((total, count, i) => total + count * prices[i], 0) * (1 + fee);
        const gap = (lots) =>
          lots.reduce((total, count, i) => total + (count * prices[i] - (weights[i] * capital) / (1 + fee)) ** 2, 0);
        const lots = wholeLots(weights, prices, capital, fee);
        expect(lots.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
        expect(cost(lots)).toBeLessThanOrEqual(capital);
        for (let add = -1; add < lots.length; add++) {
          for (let remove = -1; remove < lots.length; remove++) {
            const moved = lots.map((count, i) => count + (i === add) - (i === remove));
            if (moved.includes(-1) || cost(moved) > capital) continue;
            expect(gap(moved)).toBeGreaterThanOrEqual(gap(lots) * (1 - 1e-9));
          }
        }
      }),
      { seed: 100, numRuns: 400 },
    );
  });

  it("hold something from the least capital up, and nothing just below it", () => {
    fc.assert(
      fc.property(holdings, fee, ({ weights, prices }, fee) => {
        const least = leastCapital(weights, prices, fee);
        expect(wholeLots(weights, prices, Math.ceil(least), fee).some(Boolean)).toBe(true);
        expect(wholeLots(weights, prices, least * 0.999, fee).some(Boolean)).toBe(false);
      }),
      { seed: 101 },
    );
  });
});

describe("a rebalance", () => {
  const fees = { buy: 0.01, sell: 0.02 };

  it("charges each side its own fee and invests the rest", () => {
    const holdings = new Map(Object.entries({ A: 70, B: 30 }));
    const after = rebalance(holdings, 0, new Map(Object.entries({ B: 0.5, C: 0.5 })), fees);
    // 70 out at 2% and 70 in at 1% cost 2.1.
    expect(Object.fromEntries(after.holdings)).toEqual({ B: 48.95, C: 48.95 });
    expect(after.turnover).toBe(0.7);
  });

  it("goes to cash when there are no weights", () => {
    expect(rebalance(new Map([["A", 100]]), 0, new Map(), fees)).toMatchObject({ holdings: new Map(), cash: 98 });
  });
});

describe("economic value added", () => {
  const market = { riskFree: 0.06, beta: 1, equityPremium: 0.07 };
  const accounts = {
    operatingIncome: 200,
    debt: 400,
    equity: 600,
    pretaxIncome: 160,
    incomeTax: 40,
    interestExpense: 40,
  };

  it("is after-tax operating income less the cost of capital", () => {
    // 200·0.75 − (600·0.13 + 400·0.10·0.75) = 150 − 108.
    expect(economicValueAdded(accounts, market).eva).toBeCloseTo(42, 10);
  });

  it("bounds the tax rate and replaces an implausible cost of debt", () => {
    const found = economicValueAdded({ ...accounts, incomeTax: 150, interestExpense: 101 }, market);
    expect(found).toMatchObject({ taxRate: 0.5, costOfDebt: 0.09 });
    expect(economicValueAdded({ ...accounts, incomeTax: -5 }, market).taxRate).toBe(0);
  });

  it("is undefined for negative equity", () => {
    expect(economicValueAdded({ ...accounts, equity: -1 }, market)).toBeNull();
  });
});
