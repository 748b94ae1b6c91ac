import type { Model } from "../risk/single-index.ts";
import { portfolioFigures, precision } from "../risk/single-index.ts";
import type { Candidate } from "../solvers/best-subset.ts";
import { bestSubset } from "../solvers/best-subset.ts";
import { optimalPortfolio } from "../solvers/cutoff.ts";
import { cutoffTable } from "../solvers/cutoff-table.ts";
import { dot } from "../statistics.ts";
import type { Constraints, CutoffWorkings, NoPortfolio, Solution, Stocks } from "./rule.ts";
import { bestWithin, cutoffModel, isRiskless, unmetCap } from "./within-caps.ts";

/** About a fifth of a second of work. */
const SEARCH_BUDGET = 6e6;

/** For any C, a set's squared Sharpe ratio is at most C²/σm² + Σ max(0, e − β·C)²/σe². A good portfolio suggests the C. */
function cutoffBound(model: Model, { weights }: Candidate) {
  const { mean, stdev, beta } = portfolioFigures(model, weights, 0);
  const { securities, marketVariance, riskFree } = model;
  const cutoff = (marketVariance * beta * (mean - riskFree)) / stdev ** 2;
  const scores = securities.map(
    (one) => Math.max(0, one.mean - riskFree - one.beta * cutoff) ** 2 * precision(one, marketVariance),
  );
  return { base: cutoff ** 2 / marketVariance, scores };
}

function bestFew(stocks: Stocks, constraints: Constraints, most: number) {
  const { securities, riskFree } = stocks;
  const model = cutoffModel(stocks);
  function solve(positions: number[]): Candidate | null {
    const some = { securities: positions.map((i) => securities[i]), riskFree, risk: stocks.risk.among(positions) };
    const found = bestWithin(some, { ...constraints, sectors: positions.map((i) => constraints.sectors?.[i]) });
    if (!found) return null;
    const weights = securities.map(() => 0);
    for (const [i, at] of positions.entries()) weights[at] = found.weights[i];
    const excess = dot(
      found.weights,
      some.securities.map(({ mean }) => mean - riskFree),
    );
    return {
      weights,
      ratio: isRiskless(found.weights, some.risk) ? Infinity : excess / Math.sqrt(some.risk.variance(found.weights)),
    };
  }
  const budget = SEARCH_BUDGET * (constraints.effort ?? 1);
  return bestSubset({
    count: securities.length,
    most,
    solve,
    budget,
    bound: model && ((known) => cutoffBound(model, known)),
  });
}

function whyNone({ securities, riskFree }: Stocks, constraints: Constraints): NoPortfolio {
  if (!securities.some(({ mean }) => mean > riskFree)) return "no-stock-beats-risk-free";
  const bySector = (constraints.maxSector ?? 1) < 1;
  return (
    unmetCap(securities.length, constraints) ??
    (bySector ? "no-allowed-portfolio-beats-risk-free" : "no-capped-portfolio-beats-risk-free")
  );
}

function solutionOf(stocks: Stocks, constraints: Constraints): Solution {
  const { top } = constraints;
  const optimum = bestWithin(stocks, constraints);
  if (!optimum) return { weights: whyNone(stocks, constraints) };
  if (top === undefined) return optimum;
  if (optimum.weights.filter((weight) => weight > 0).length <= top) return { ...optimum, proven: true };
  const { best, proven } = bestFew(stocks, constraints, top);
  return { weights: best?.weights ?? (proven ? "no-allowed-portfolio-beats-risk-free" : "no-subset-found"), proven };
}

/**
 * The weights with the highest Sharpe ratio, under any risk model.
 * @example maxSharpe({ ...model, risk: singleIndexRisk(model) }, { top: 1 }).weights // [1, 0]
 */
export function maxSharpe(stocks: Stocks, constraints: Constraints = {}): Solution {
  const solution = solutionOf(stocks, constraints);
  if (typeof solution.weights !== "string" && isRiskless(solution.weights, stocks.risk))
    return { weights: "riskless-mix" };
  function workings(): CutoffWorkings {
    const model = cutoffModel(stocks) as Model;
    const cutoff = optimalPortfolio(model)?.cutoff ?? 0;
    return { model, asPublished: false, cutoff, rows: cutoffTable(model, cutoff) };
  }
  return stocks.risk.oneFactor ? { ...solution, workings } : solution;
}
