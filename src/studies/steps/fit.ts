import { bestCappedExcess, capIsFeasible, cappedPortfolio } from "../../core/capped.ts";
import { blumeBeta, estimate } from "../../core/estimate.ts";
import { isTreynorReliable, type Measures, measure } from "../../core/measures.ts";
import { type Model, type Optimum, type PortfolioFigures, portfolioFigures } from "../../core/model.ts";
import { paperPortfolio, paperResidualVariance } from "../../core/paper.ts";
import { weightedReturns } from "../../core/returns.ts";
import { mean, sampleVariance } from "../../core/statistics.ts";
import { type Options, type Request, withOptions } from "../../request/request.ts";
import type { Remarks } from "./context.ts";
import type { Returns } from "./sample.ts";

export interface StockMeasures extends Measures {
  stance: "aggressive" | "defensive" | "neutral";
  /** False when beta is 0.1 or less, where dividing by it says little. */
  treynorReliable: boolean;
}

export interface Portfolio extends PortfolioFigures {
  cutoff: number;
  realisedStdev: number;
}

export type NoPortfolio =
  | "no-stock-beats-risk-free"
  | "no-positive-beta-beats-risk-free"
  | "no-stock-passed"
  | "cap-cannot-be-met"
  | "no-capped-portfolio-beats-risk-free";

export interface Optimised {
  /** Held stocks only, the largest first. */
  weights: Record<string, number>;
  portfolio: Portfolio | null;
  why?: NoPortfolio;
  /** With `method=paper`: what the exact optimum reaches. */
  exactSharpe?: number | null;
}

/** An optimisation with its workings. The arrays follow `data.symbols`. */
export interface Fit {
  data: Returns;
  /** What the portfolio's figures come from. */
  model: Model;
  /** What the weights come from: the same, but for the papers' residual variances. */
  weighing: Model;
  optimum: Optimum | null;
  optimised: Optimised;
}

export function measureStocks({ symbols, returns, market, riskFree }: Returns): Record<string, StockMeasures> {
  return Object.fromEntries(
    symbols.map((symbol, i) => {
      const measures = measure(returns[i], market, riskFree);
      const stance = Math.abs(measures.beta - 1) < 1e-12 ? "neutral" : measures.beta > 1 ? "aggressive" : "defensive";
      return [symbol, Object.assign(measures, { stance, treynorReliable: isTreynorReliable(measures) } as const)];
    }),
  );
}

export function keepSymbols(data: Returns, keep: (symbol: string) => boolean): Returns {
  const { symbols, returns, market, riskFree } = data;
  return { symbols: symbols.filter(keep), returns: returns.filter((_, i) => keep(symbols[i])), market, riskFree };
}

export function heldWeights(symbols: readonly string[], weights: readonly number[]): Record<string, number> {
  const held = symbols.map((symbol, i) => [symbol, weights[i]] as const).filter(([, weight]) => weight > 0);
  return Object.fromEntries(held.sort((a, b) => b[1] - a[1]));
}

function whyNone(model: Model, options: Options): NoPortfolio {
  if (model.securities.length === 0) return "no-stock-passed";
  if (!model.securities.some((security) => security.mean > model.riskFree)) return "no-stock-beats-risk-free";
  if (options.method === "paper") return "no-positive-beta-beats-risk-free";
  return capIsFeasible(model.securities.length, options.max ?? 1)
    ? "no-capped-portfolio-beats-risk-free"
    : "cap-cannot-be-met";
}

/** Solves a model that has already been estimated. */
export function solve(data: Returns, model: Model, weighing: Model, options: Options): Fit {
  const paper = options.method === "paper";
  const figuresOf = (weights: number[]) => portfolioFigures(model, weights, mean(data.market));
  const exact = cappedPortfolio(model, options.max ?? 1);
  const optimum = paper ? paperPortfolio(weighing) : exact;
  const optimised: Optimised = optimum
    ? {
        weights: heldWeights(data.symbols, optimum.weights),
        portfolio: {
          ...figuresOf(optimum.weights),
          cutoff: optimum.cutoff,
          realisedStdev: Math.sqrt(sampleVariance(weightedReturns(optimum.weights, data.returns))),
        },
      }
    : { weights: {}, portfolio: null, why: whyNone(model, options) };
  if (paper) optimised.exactSharpe = exact && figuresOf(exact.weights).sharpe;
  return { data, model, weighing, optimum, optimised };
}

export function fitModel(data: Returns, options: Options): Fit {
  const marketVariance = sampleVariance(data.market);
  const estimates = data.returns.map((returns) => estimate(returns, data.market));
  const securities = estimates.map((one) => (options.beta === "blume" ? { ...one, beta: blumeBeta(one.beta) } : one));
  const model = { securities, marketVariance, riskFree: data.riskFree };
  if (options.method !== "paper") return solve(data, model, model, options);
  const asPublished = securities.map((security, i) => ({
    ...security,
    residualVariance: paperResidualVariance(estimates[i].variance, estimates[i].beta, marketVariance),
  }));
  return solve(data, model, { ...model, securities: asPublished }, options);
}

/** Solves again over some of the stocks, whose estimates stay as they are. */
export function solveAmong({ data, model, weighing }: Fit, keep: (symbol: string) => boolean, options: Options): Fit {
  const among = (whole: Model) => ({ ...whole, securities: whole.securities.filter((_, i) => keep(data.symbols[i])) });
  return solve(keepSymbols(data, keep), among(model), among(weighing), options);
}

/** When the cap is why there is no portfolio, offers the nearest one that gives one, in tenths of a point. */
export function offerWorkingCap({ model, optimised }: Fit, request: Request, remarks: Remarks): void {
  if (optimised.why !== "cap-cannot-be-met" && optimised.why !== "no-capped-portfolio-beats-risk-free") return;
  for (let tenths = Math.ceil((request.options.max ?? 1) * 1000); tenths <= 1000; tenths++) {
    const max = tenths / 1000;
    if (capIsFeasible(model.securities.length, max) && bestCappedExcess(model, max) > 0) {
      remarks.offer(withOptions(request, { max }), "offer-cap", { cap: { percent: max } });
      return;
    }
  }
}
