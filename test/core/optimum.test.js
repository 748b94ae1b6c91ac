import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  cappedPortfolio,
  cutoffTable,
  efficientFrontier,
  optimalPortfolio,
  paperPortfolio,
  portfolioFigures,
} from "../../src/core/index.ts";
import jii from "../published/jii-2020-2021.json";
import textbook from "../published/textbook.json";
import { largestGap, quadraticProgram } from "../support/quadprog.js";

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const security = fc.record({
  mean: between(-0.03, 0.05),
  beta: fc.oneof({ weight: 6, arbitrary: between(-1.5, 2.5) }, { weight: 1, arbitrary: fc.constant(0) }),
  residualVariance: between(0.001, 0.04),
});
const market = fc.record({
  securities: fc.array(security, { minLength: 1, maxLength: 40, size: "max" }),
  marketVariance: between(0.0005, 0.01),
  riskFree: between(0.0001, 0.008),
});
const seeded = { seed: 20201, numRuns: 600 };

describe("the textbook example", () => {
  const optimum = optimalPortfolio(textbook);

  it("has C* 5.451056 and the printed weights", () => {
    expect(optimum.cutoff).toBeCloseTo(5.451056, 6);
    expect(largestGap(optimum.weights, textbook.weights)).toBeLessThan(1e-8);
  });

  it("has the printed Ci and Zi, in the printed order", () => {
    const table = cutoffTable(textbook, optimum.cutoff);
    expect(table.map((row) => row.index)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    table.forEach((row, i) => {
      expect(row.ci).toBeCloseTo(textbook.ci[i], 8);
      expect(row.z).toBeCloseTo(textbook.z[i], 8);
    });
  });

  it("has the printed return, beta and variance", () => {
    const figures = portfolioFigures(textbook, optimum.weights, 10);
    expect(figures.mean).toBeCloseTo(textbook.expectedReturn, 7);
    expect(figures.beta).toBeCloseTo(textbook.beta, 7);
    expect(figures.stdev ** 2).toBeCloseTo(textbook.variance, 7);
  });
});

describe("the exact optimum", () => {
  it("matches quadprog with betas of every sign", () => {
    const kinds = new Set();
    fc.assert(
      fc.property(market, (model) => {
        const [optimum, expected] = [optimalPortfolio(model), quadraticProgram(model)()];
        if (!optimum) return void expect(expected).toBeNull();
        expect(largestGap(optimum.weights, expected)).toBeLessThan(1e-9);
        if (optimum.cutoff < 0) kinds.add("negative cut-off");
        for (const [i, { beta, mean }] of model.securities.entries()) {
          if (optimum.weights[i] > 0) kinds.add(mean < model.riskFree ? "hedge" : `beta ${Math.sign(beta)}`);
        }
      }),
      seeded,
    );
    expect([...kinds].sort()).toEqual(["beta -1", "beta 0", "beta 1", "hedge", "negative cut-off"]);
  });

  it("has a table whose held rows come first and end on C*", () => {
    fc.assert(
      fc.property(market, (model) => {
        const optimum = optimalPortfolio(model);
        fc.pre(optimum !== null);
        const table = cutoffTable(model, optimum.cutoff);
        const held = table.filter((row) => row.z > 0);
        expect(table.slice(0, held.length)).toEqual(held);
        expect(held.at(-1).ci).toBeCloseTo(optimum.cutoff, 12);
      }),
      seeded,
    );
  });

  it("takes a beta that is rounding noise for zero", () => {
    const model = { ...textbook, securities: [...textbook.securities, { mean: 6, beta: 3e-16, residualVariance: 9 }] };
    expect(cutoffTable(model, optimalPortfolio(model).cutoff)[0]).toMatchObject({ index: 10, erb: null });
  });

  it("puts everything in a series that is the market itself, if nothing else has alpha", () => {
    const securities = [
      { mean: 0.01, beta: 1, residualVariance: 0 },
      { mean: 0.005, beta: 1, residualVariance: 0.01 },
    ];
    expect(optimalPortfolio({ securities, marketVariance: 0.002, riskFree: 0.003 }).weights).toEqual([1, 0]);
  });
});

describe("the capped optimum", () => {
  it("matches quadprog", () => {
    let bound = 0;
    fc.assert(
      fc.property(market, between(0.03, 0.6), (model, cap) => {
        const optimum = cappedPortfolio(model, cap);
        const expected = model.securities.length * cap < 1 ? null : quadraticProgram(model, cap)();
        if (!optimum) return void expect(expected).toBeNull();
        expect(largestGap(optimum.weights, expected)).toBeLessThan(1e-9);
        if (optimum.weights.includes(cap)) bound++;
      }),
      seeded,
    );
    expect(bound).toBeGreaterThan(100);
  });

  it("is equal weights when the cap leaves no choice, and nothing below that", () => {
    expect(cappedPortfolio(textbook, 0.1).weights).toEqual(Array(10).fill(0.1));
    expect(cappedPortfolio(textbook, 0.099)).toBeNull();
  });
});

it("the efficient frontier touches the optimum's Sharpe ratio and ends at the best mean", () => {
  const best = portfolioFigures(textbook, optimalPortfolio(textbook).weights, 10).sharpe;
  const frontier = efficientFrontier(textbook);
  const highest = Math.max(...frontier.map(({ mean, stdev }) => (mean - textbook.riskFree) / stdev));
  expect(highest).toBeLessThanOrEqual(best + 1e-12);
  expect(highest).toBeGreaterThan(best * 0.998);
  expect(frontier.at(-1).mean).toBeCloseTo(17, 9);
});

describe("the papers' method, on a paper's estimates for JII", () => {
  const symbols = Object.keys(jii.stocks);
  const securities = Object.values(jii.stocks).map(({ alpha, beta, paperResidualVariance }) => ({
    mean: alpha + beta * jii.marketMean,
    beta,
    residualVariance: paperResidualVariance,
  }));
  const model = { ...jii, securities };
  const optimum = paperPortfolio(model);

  it("gives the printed C*, Ci, Zi and weights", () => {
    expect(optimum.cutoff).toBeCloseTo(jii.cutoff, 6);
    for (const { index, ci, z } of cutoffTable(model, optimum.cutoff, "paper")) {
      const held = jii.held[symbols[index]] ?? { z: 0, weight: 0 };
      expect(ci).toBeCloseTo(jii.stocks[symbols[index]].ci, 6);
      expect(z).toBeCloseTo(held.z, 6);
      expect(optimum.weights[index]).toBeCloseTo(held.weight, 6);
    }
  });

  it("gives the printed E(Rp)", () => {
    expect(portfolioFigures(model, optimum.weights, jii.marketMean).mean).toBeCloseTo(jii.portfolio.mean, 6);
  });

  it("leaves out a negative beta, whatever its return", () => {
    const more = [...securities, { mean: 0.5, beta: -1, residualVariance: 0.01 }];
    expect(paperPortfolio({ ...model, securities: more }).weights).toEqual([...optimum.weights, 0]);
  });
});
