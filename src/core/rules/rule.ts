import type { Estimates } from "../risk/estimates.ts";
import type { RiskModel } from "../risk/risk-model.ts";
import type { Model } from "../risk/single-index.ts";
import type { Caps } from "../solvers/corners.ts";
import type { CutoffRow } from "../solvers/cutoff-table.ts";

export interface Constraints extends Caps {
  /** The most stocks to hold. */
  top?: number;
  /** The share of the usual work that the search for `top` may take. */
  effort?: number;
}

export type NoPortfolio =
  | "no-stock-beats-risk-free"
  | "no-positive-beta-beats-risk-free"
  | "no-stock-passed"
  | "cap-cannot-be-met"
  | "no-capped-portfolio-beats-risk-free"
  | "sector-cap-cannot-be-met"
  | "no-allowed-portfolio-beats-risk-free"
  | "no-subset-found"
  | "riskless-mix";

/** The textbook's table behind a solution, before any constraint. */
export interface CutoffWorkings {
  /** The estimates as the table uses them. */
  model: Model;
  /** Whether each Ci stands alone, as in the papers, where the textbook sums down the ranking. */
  asPublished: boolean;
  cutoff: number;
  rows: CutoffRow[];
}

export interface Solution {
  /** Long-only weights that add up to 1, in the order of the estimates, or the reason that there are none. */
  weights: number[] | NoPortfolio;
  /** Only a rule that works by a cut-off has these. */
  cutoff?: number;
  workings?(): CutoffWorkings;
  /** With `top`: false if the search ran out of work, and these are only the best weights that it found. */
  proven?: boolean;
}

/** A way to turn the estimates of one or more stocks into weights. */
export type Rule = (estimates: Estimates, constraints: Constraints) => Solution;

/** All that most rules need of the estimates. */
export interface Stocks {
  securities: readonly { mean: number }[];
  riskFree: number;
  risk: RiskModel;
}
