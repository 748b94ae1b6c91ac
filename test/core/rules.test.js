import * as fc from "fast-check";
import { expect, it } from "vitest";
import { tailRisk } from "../../src/core/measures/tail-risk.ts";
import { uniformFrom } from "../../src/core/random.ts";
import { estimateAll, estimatesAmong } from "../../src/core/risk/estimates.ts";
import { matrixOf } from "../../src/core/risk/risk-model.ts";
import { maxSharpe } from "../../src/core/rules/max-sharpe.ts";
import { minRisk, riskParity } from "../../src/core/rules/risk-based.ts";
import { bestRatio } from "../../src/core/solvers/active-set.ts";
import { bestCorner, scoreOf } from "../../src/core/solvers/corners.ts";
import { centred, dot, mean, sampleCovariance, sampleVariance, sum } from "../../src/core/statistics.ts";
import { largestGap } from "../support/quadprog.js";

const check = (property, numRuns = 300) => fc.assert(property, { seed: 13, numRuns });

/** Markets with more stocks than returns, exact twins, and returns so coarse that means tie. */
const markets = (most) =>
  fc
    .record({
      seed: fc.integer({ min: 1 }),
      stocks: fc.integer({ min: 1, max: most }),
      periods: fc.constantFrom(5, 8, 14, 60),
      twins: fc.boolean(),
      coarse: fc.boolean(),
      model: fc.constantFrom("index", "correlation", "markowitz", "shrunk"),
      max: fc.constantFrom(1, 1, 0.5, 0.25, 0.2, 0.13),
      maxSector: fc.constantFrom(1, 1, 0.5, 0.4),
    })
    .map(({ seed, stocks, periods, twins, coarse, model, max, maxSector }) => {
      const random = uniformFrom(seed);
      const round = (value) => (coarse ? Math.round(value * 50) / 50 : value);
      const market = Array.from({ length: periods }, (_, t) => 0.1 * random() - 0.05 + 0.03 * (t % 2));
      const returns = Array.from({ length: stocks }, () => {
        const beta = 2.4 * random() - 0.6;
        return market.map(
          (value, t) =>
            round(beta * value + 0.16 * random() - 0.075) +
            (t === 0 ? 0.2 : t === 1 ? -0.2 : 0) * (coarse && Math.sign(beta)),
        );
      });
      if (twins) returns.push(returns[0]);
      const sectors = returns.map(() => ["a", "b", "c", undefined][Math.floor(4 * random())]);
      return {
        returns,
        market,
        model,
        stocks: estimateAll({ returns, market, riskFree: 0.004 }, { model }),
        caps: { max, maxSector, sectors },
      };
    });

const excessOf = ({ securities, riskFree }) => securities.map(({ mean }) => mean - riskFree);
const sharpeOf = (stocks, weights) => dot(weights, excessOf(stocks)) / Math.sqrt(stocks.risk.variance(weights));
const totalIn = (weights, sectors, i) =>
  sum(weights.filter((_, j) => j === i || (sectors[i] && sectors[j] === sectors[i])));

function expectAllowed(weights, { max, maxSector, sectors }) {
  expect(sum(weights)).toBeCloseTo(1, 6);
  for (const [i, weight] of weights.entries()) {
    expect(weight >= 0 && weight <= max + 1e-7).toBe(true);
    expect(totalIn(weights, sectors, i)).toBeLessThan(maxSector + 1e-7);
  }
}

/** Under caps on stocks and sectors, weights are optimal exactly when no move from one stock to another helps. */
function expectOptimal(weights, gains, risk, caps) {
  expectAllowed(weights, caps);
  const { max, maxSector, sectors } = caps;
  const product = risk.times(weights);
  const slopes = gains.map((gain, i) => gain - (dot(weights, gains) / dot(weights, product)) * product[i]);
  let best = 0;
  for (const to of weights.keys()) {
    for (const from of weights.keys()) {
      const hasRoom =
        (sectors[to] && sectors[to] === sectors[from]) || totalIn(weights, sectors, to) < maxSector - 1e-7;
      if (weights[from] > 1e-7 && weights[to] < max - 1e-7 && hasRoom) best = Math.max(best, slopes[to] - slopes[from]);
    }
  }
  expect(best).toBeLessThan(1e-6 * Math.max(...gains.map(Math.abs)));
}

/** A refusal must be true: the caps cannot be met, nothing gains, or the solver has a riskless mix to show. */
function expectRefusal(why, gains, risk, caps) {
  const corner = bestCorner(gains, caps);
  if (why !== "riskless-mix") return void expect(corner ? scoreOf(corner, gains) : 0).toBeLessThan(1e-12);
  const mix = bestRatio(gains, risk, caps);
  expectAllowed(mix, caps);
  expect(risk.variance(mix)).toBeLessThan(1e-9 * mean(risk.variances()));
}

it.each([
  ["the best Sharpe ratio", maxSharpe, excessOf],
  ["the least risk", minRisk, ({ securities }) => securities.map(() => 1)],
])("%s meets its optimality conditions under every model and cap", (_, rule, gainsOf) => {
  const seen = new Set();
  check(
    fc.property(markets(18), ({ stocks, caps }) => {
      const { weights } = rule(stocks, caps);
      seen.add(typeof weights === "string" ? weights : "solved");
      (typeof weights === "string" ? expectRefusal : expectOptimal)(weights, gainsOf(stocks), stocks.risk, caps);
    }),
    600,
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(["solved", "riskless-mix", "cap-cannot-be-met", "sector-cap-cannot-be-met"]),
  );
});

it("parity gives every stock the same share of the risk, and a cap keeps the others' proportions", () => {
  check(
    fc.property(markets(18), ({ stocks, caps: { max } }) => {
      const { weights } = riskParity(stocks);
      if (typeof weights === "string")
        return expectRefusal(
          weights,
          stocks.securities.map(() => 1),
          stocks.risk,
          { max: 1, maxSector: 1, sectors: [] },
        );
      const product = stocks.risk.times(weights);
      for (const [i, weight] of weights.entries())
        expect((weight * product[i]) / dot(weights, product)).toBeCloseTo(1 / weights.length, 7);
      const capped = riskParity(stocks, { max }).weights;
      if (max * weights.length < 1) return void expect(capped).toBe("cap-cannot-be-met");
      const scale = Math.max(...capped.map((weight, i) => weight / weights[i]));
      expect(
        largestGap(
          capped,
          weights.map((weight) => Math.min(max, scale * weight)),
        ),
      ).toBeLessThan(1e-12);
      expect(sum(capped)).toBeCloseTo(1, 12);
    }),
  );
});

const subsets = (count, size, from = 0) =>
  size === 0
    ? [[]]
    : Array.from({ length: count - from }, (_, i) =>
        subsets(count, size - 1, from + i + 1).map((rest) => [from + i, ...rest]),
      ).flat();

it("top= equals a search of every set", () => {
  check(
    fc.property(markets(9), fc.integer({ min: 1, max: 5 }), ({ stocks, caps }, top) => {
      const count = stocks.securities.length;
      const all = subsets(count, Math.min(top, count)).map((set) => {
        const some = estimatesAmong(stocks, set);
        const { weights } = maxSharpe(some, { ...caps, sectors: set.map((i) => caps.sectors[i]) });
        return weights === "riskless-mix" ? Infinity : typeof weights === "string" ? 0 : sharpeOf(some, weights);
      });
      const { weights, proven } = maxSharpe(stocks, { ...caps, top });
      if (typeof weights === "string")
        return void expect(Math.max(...all)).toBe(weights === "riskless-mix" ? Infinity : 0);
      expectAllowed(weights, caps);
      expect([proven, weights.filter(Boolean).length <= top]).toEqual([true, true]);
      expect(sharpeOf(stocks, weights) / Math.max(...all)).toBeCloseTo(1, 7);
    }),
  );
});

it("each model is the matrix that defines it", () => {
  check(
    fc.property(markets(7), ({ returns, market, model, stocks }) => {
      const count = returns.length;
      const pairs = returns.flatMap((_, i) => returns.flatMap((_, j) => (i === j ? [] : [[i, j]])));
      const sample = (i, j) => sampleCovariance(returns[i], returns[j]);
      const sigma = (i) => Math.sqrt(sample(i, i));
      const beta = (i) => stocks.securities[i].beta;
      const index = (i, j) => beta(i) * beta(j) * sampleVariance(market);
      const rho = mean(pairs.map(([i, j]) => sample(i, j) / sigma(i) / sigma(j)));

      const [x, m] = [returns.map(centred), centred(market)];
      const average = (term) => mean(m.map((_, t) => term(t)));
      let [noise, distance] = [0, 0];
      for (const [i, j] of pairs) {
        const [s, f] = [average((t) => x[i][t] * x[j][t]), beta(i) * beta(j) * average((t) => m[t] ** 2)];
        noise += average((t) => (x[i][t] * x[j][t]) ** 2) - s * s;
        noise -=
          average(
            (t) => (beta(j) * x[i][t] + beta(i) * x[j][t] - beta(i) * beta(j) * m[t]) * m[t] * x[i][t] * x[j][t],
          ) -
          f * s;
        distance += (f - s) ** 2;
      }
      const delta = Math.max(0, Math.min(1, noise / (m.length * distance)));
      const defined = {
        index,
        markowitz: sample,
        correlation: (i, j) => rho * sigma(i) * sigma(j),
        shrunk: (i, j) => delta * index(i, j) + (1 - delta) * sample(i, j),
      };
      const matrix = matrixOf(stocks.risk);
      for (let i = 0; i < count; i++)
        for (let j = 0; j < count; j++)
          expect(matrix[i][j]).toBeCloseTo(i === j ? sample(i, i) : defined[model](i, j), 12);
    }),
    120,
  );
});

it("the tail's figures are those worked by hand", () => {
  // The 30% point lies a fifth of the way from −0.02 to 0, and the tail is the worst return and half of the next.
  const { historicalVar, historicalCvar, normalVar, normalCvar } = tailRisk([0.05, -0.1, 0, -0.02, 0.03], 0.7);
  const stdev = Math.sqrt(0.00337);
  const expected = [0.016, 0.11 / 1.5, 0.524400513 * stdev + 0.008, (0.347692614 / 0.3) * stdev + 0.008];
  expect(largestGap([historicalVar, historicalCvar, normalVar, normalCvar], expected)).toBeLessThan(1e-9);
});
