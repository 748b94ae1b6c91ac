import { weightedReturns } from "../core/returns.ts";
import type { Estimates, ReturnSeries } from "../core/risk/estimates.ts";
import { estimateAll, estimatesAmong } from "../core/risk/estimates.ts";
import type { PortfolioFigures } from "../core/risk/single-index.ts";
import { portfolioFigures } from "../core/risk/single-index.ts";
import { frontierWithin } from "../core/rules/frontier.ts";
import type { Constraints, CutoffWorkings, NoPortfolio } from "../core/rules/rule.ts";
import { sampleVariance } from "../core/statistics.ts";
import type { Options } from "../request/request.ts";
import { isVariant, solverOf } from "../request/rules.ts";
import type { Returns } from "../sample/sample.ts";

export interface Portfolio extends PortfolioFigures {
  /** Null for a rule that has none. */
  cutoff: number | null;
  realisedStdev: number;
}

export interface Optimised {
  /** Held stocks only, the largest first. */
  weights: Record<string, number>;
  portfolio: Portfolio | null;
  why?: NoPortfolio;
  /** Beside a published variant: what the exact optimum reaches. */
  exactSharpe?: number | null;
  /** With `top=`: false if these are only the best weights that the search found. */
  proven?: boolean;
  /** The mean correlation ρ of `model=correlation`, and the shrinkage δ of `model=shrunk`. */
  meanCorrelation?: number;
  shrinkage?: number;
}

/** A rule applied to some returns. The arrays follow `data.symbols`. */
export interface Fit {
  data: Returns;
  options: Options;
  estimates: Estimates;
  /** Null when there is no portfolio. */
  weights: number[] | null;
  optimised: Optimised;
  /** These two cost more than the weights do, so they are worked out only for a report that shows them. */
  workings?(): CutoffWorkings;
  frontier(): { stdev: number; mean: number }[];
}

export function keepSymbols(data: Returns, keep: (symbol: string) => boolean): Returns {
  const { symbols, returns, market, riskFree, sectorOf } = data;
  return {
    symbols: symbols.filter(keep),
    returns: returns.filter((_, i) => keep(symbols[i])),
    market,
    riskFree,
    sectorOf,
  };
}

export function heldWeights(symbols: readonly string[], weights: readonly number[]): Record<string, number> {
  const held = symbols.map((symbol, i) => [symbol, weights[i]] as const).filter(([, weight]) => weight > 0);
  return Object.fromEntries(held.sort((a, b) => b[1] - a[1]));
}

export const estimatesFor = (data: ReturnSeries, { model, beta }: Options) =>
  estimateAll(data, { model, blume: beta === "blume" });

export function constraintsOf({ symbols, sectorOf }: Returns, { max, maxsector, top }: Options): Constraints {
  return { max, top, maxSector: maxsector, sectors: maxsector === undefined ? undefined : symbols.map(sectorOf) };
}

/** So many fits in one study get the whole search for `top=` each. More share that work. */
export const effortFor = (fits: number) => Math.min(1, 20 / fits);
/** For a fit that only decides what to suggest. */
export const TRIAL_EFFORT = 0.02;

/** Applies the rule that the options choose. Estimates that are at hand need not be made again. */
export function fitRule(data: Returns, options: Options, estimates = estimatesFor(data, options), effort = 1): Fit {
  const constraints = { ...constraintsOf(data, options), effort };
  const { cutoff = null, workings, proven, ...solution } = solverOf(options)(estimates, constraints);
  const weights = data.symbols.length > 0 ? solution.weights : "no-stock-passed";
  const optimised: Optimised =
    typeof weights === "string"
      ? { weights: {}, portfolio: null, why: weights }
      : {
          weights: heldWeights(data.symbols, weights),
          portfolio: {
            ...portfolioFigures(estimates, weights, estimates.marketMean, estimates.risk),
            cutoff,
            realisedStdev: Math.sqrt(sampleVariance(weightedReturns(weights, data.returns))),
          },
        };
  if (proven !== undefined) optimised.proven = proven;
  if (options.model === "correlation") optimised.meanCorrelation = estimates.risk.parameter;
  if (options.model === "shrunk") optimised.shrinkage = estimates.risk.parameter;
  if (isVariant(options)) optimised.exactSharpe = fitRule(data, {}, estimates).optimised.portfolio?.sharpe ?? null;
  const frontier = () => (data.symbols.length > 1 ? frontierWithin(estimates, constraints) : []);
  return {
    data,
    options,
    estimates,
    weights: typeof weights === "string" ? null : weights,
    optimised,
    workings,
    frontier,
  };
}

/** Applies a rule again over some of the stocks. */
export function fitAmong({ data, estimates }: Fit, keep: (symbol: string) => boolean, options: Options): Fit {
  const positions = [...data.symbols.keys()].filter((i) => keep(data.symbols[i]));
  return fitRule(keepSymbols(data, keep), options, estimatesAmong(estimates, positions), TRIAL_EFFORT);
}
