// The package's public surface. What is released here stays.
export { cappedPortfolio } from "./capped.ts";
export { optimalPortfolio } from "./cutoff.ts";
export { type CutoffRow, cutoffTable } from "./cutoff-table.ts";
export { blumeBeta, type Estimate, estimate } from "./estimate.ts";
export { efficientFrontier } from "./frontier.ts";
export { wholeLots } from "./lots.ts";
export { jensenPValue, type Measures, measure } from "./measures.ts";
export { type Model, type Optimum, type PortfolioFigures, portfolioFigures, type Security } from "./model.ts";
export { lilliefors, type Normality } from "./normality.ts";
export { paperPortfolio, paperResidualVariance } from "./paper.ts";
export { simpleReturns, weightedReturns } from "./returns.ts";
export { mean, type Numbers, sampleCovariance, sampleVariance } from "./statistics.ts";
export { type Accounts, type CapitalMarket, economicValueAdded, type ValueAdded } from "./value-added.ts";
