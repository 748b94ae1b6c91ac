// The package's public surface. What is released here stays. In the examples, `model` is that of `Model`.

export { wholeLots } from "./lots.ts";
export {
  afterTrade,
  type CashFlow,
  type CostBasis,
  type DayValue,
  timeWeightedReturn,
  xirr,
} from "./measures/cash-flows.ts";
export { type Measures, measure } from "./measures/measures.ts";
export { lilliefors, type Normality } from "./measures/normality.ts";
export { riskShares, tracking } from "./measures/risk-shares.ts";
export { holmAdjusted, sharpeDifferencePValue } from "./measures/sharpe-test.ts";
export { jensenPValue } from "./measures/significance.ts";
export { type TailRisk, tailRisk } from "./measures/tail-risk.ts";
export { type Accounts, type CapitalMarket, economicValueAdded, type ValueAdded } from "./measures/value-added.ts";
export { type YearRange, yearRange } from "./measures/year-range.ts";
export { simpleReturns, weightedReturns } from "./returns.ts";
export { constantCorrelationRisk, correlationMatrix, covarianceMatrix, shrunkRisk } from "./risk/covariance.ts";
export { blumeBeta, type Estimate, estimate } from "./risk/estimate.ts";
export { type Estimates, estimateAll, type ModelName, type ReturnSeries } from "./risk/estimates.ts";
export { matrixRisk, type OneFactor, type RiskModel, singleIndexRisk } from "./risk/risk-model.ts";
export {
  type Model,
  type Optimum,
  type PortfolioFigures,
  portfolioFigures,
  type Security,
} from "./risk/single-index.ts";
export { maxSharpe } from "./rules/max-sharpe.ts";
export { equalWeights, minRisk, riskParity } from "./rules/risk-based.ts";
export type { Constraints, NoPortfolio, Rule, Solution, Stocks } from "./rules/rule.ts";
export { cappedPortfolio } from "./solvers/capped.ts";
export type { Caps } from "./solvers/corners.ts";
export { optimalPortfolio } from "./solvers/cutoff.ts";
export { type CutoffRow, cutoffTable } from "./solvers/cutoff-table.ts";
export { efficientFrontier } from "./solvers/frontier.ts";
export { paperPortfolio, paperResidualVariance } from "./solvers/paper.ts";
export { mean, type Numbers, sampleCovariance, sampleVariance } from "./statistics.ts";
