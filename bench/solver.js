import { cappedPortfolio, optimalPortfolio } from "../src/core/index.ts";
import { covarianceMatrix } from "../src/core/risk/covariance.ts";
import { estimateAll } from "../src/core/risk/estimates.ts";
import { maxSharpe } from "../src/core/rules/max-sharpe.ts";
import { createDemoMarket } from "../src/data/demo/market.ts";
import { largestGap, quadraticProgram } from "../test/support/quadprog.js";
import { marketOf, reference, study } from "../test/support/study.js";
import { milliseconds, race } from "./timing.js";

const REPEATS = 500;
const TURNS = 5;

export async function benchSolver(prices) {
  const market = prices ? marketOf((symbol) => prices.get(symbol)) : createDemoMarket(reference.rates, 200);
  const { fit } = await study("/optimal IDX 2022-2024", market);
  const model = { ...fit.estimates, securities: fit.estimates.securities.slice(0, 200) };
  const rows = [];
  for (const [cap, least] of [
    [undefined, 1000],
    [0.02, 100],
  ]) {
    const solve = () => (cap ? cappedPortfolio(model, cap) : optimalPortfolio(model));
    // Building its matrices is not counted against quadprog.
    const programs = Array.from({ length: TURNS + 3 }, () => quadraticProgram(model, cap));
    const gap = largestGap(solve().weights, programs.pop()());
    if (!(gap < 1e-9)) throw new Error(`The weights differ from quadprog's by ${gap}`);
    const [theirs, ours] = await race([() => programs.pop()(), () => Array.from({ length: REPEATS }, solve)], TURNS);
    const name = `quadprog / solver, ${model.securities.length} stocks${cap ? `, max=${cap * 100}%` : ""}`;
    rows.push({
      name,
      ratio: (theirs / ours) * REPEATS,
      least,
      detail: `${milliseconds(theirs, ours / REPEATS)}, weights within ${gap.toExponential(0)}`,
    });
  }
  return [...rows, await benchMarkowitz(market)];
}

/** On daily returns, since quadprog refuses the singular matrix of fewer returns than stocks. */
async function benchMarkowitz(market) {
  const { panel } = await study("/optimal IDX 2022-2024 freq=daily", market);
  const series = { ...panel, returns: panel.returns.slice(0, 200) };
  const estimates = estimateAll(series, { model: "markowitz" });
  const matrix = covarianceMatrix(series.returns);
  const programs = Array.from({ length: TURNS + 3 }, () => quadraticProgram(estimates, undefined, matrix));
  const gap = largestGap(maxSharpe(estimates).weights, programs.pop()());
  if (!(gap < 1e-9)) throw new Error(`The weights differ from quadprog's by ${gap}`);
  const [theirs, ours] = await race(
    [() => programs.pop()(), () => Array.from({ length: 20 }, () => maxSharpe(estimates))],
    TURNS,
  );
  const name = `quadprog / Markowitz, ${series.returns.length} stocks`;
  return {
    name,
    ratio: (theirs / ours) * 20,
    least: 20,
    detail: `${milliseconds(theirs, ours / 20)}, weights within ${gap.toExponential(0)}`,
  };
}
