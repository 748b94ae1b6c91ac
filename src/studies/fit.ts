import { weightedReturns } from "../core/returns.ts";
import type { Estimates } from "../core/risk/estimates.ts";
import { estimateAll, estimatesAmong } from "../core/risk/estimates.ts";
import type { PortfolioFigures } from "../core/risk/single-index.ts";
import { portfolioFigures } from "../core/risk/single-index.ts";
import type { CutoffWorkings, NoPortfolio } from "../core/rules/rule.ts";
import { bestCappedExcess, capIsFeasible } from "../core/solvers/capped.ts";
import { efficientFrontier } from "../core/solvers/frontier.ts";
import { sampleVariance } from "../core/statistics.ts";
import type { Options, Request } from "../request/request.ts";
import { withOptions } from "../request/request.ts";
import { ruleOf } from "../request/rules.ts";
import type { Findings } from "../sample/findings.ts";
import { note, suggest } from "../sample/findings.ts";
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
}

/** A rule applied to some returns. The arrays follow `data.symbols`. */
export interface Fit {
  data: Returns;
  estimates: Estimates;
  /** Null when there is no portfolio. */
  weights: number[] | null;
  optimised: Optimised;
  /** These two cost more than the weights do, so they are worked out only for a report that shows them. */
  workings?(): CutoffWorkings;
  frontier(): { stdev: number; mean: number }[];
}

export function keepSymbols(data: Returns, keep: (symbol: string) => boolean): Returns {
  const { symbols, returns, market, riskFree } = data;
  return { symbols: symbols.filter(keep), returns: returns.filter((_, i) => keep(symbols[i])), market, riskFree };
}

export function heldWeights(symbols: readonly string[], weights: readonly number[]): Record<string, number> {
  const held = symbols.map((symbol, i) => [symbol, weights[i]] as const).filter(([, weight]) => weight > 0);
  return Object.fromEntries(held.sort((a, b) => b[1] - a[1]));
}

/** Applies the rule that the options choose. Estimates that are at hand need not be made again. */
export function fitRule(
  data: Returns,
  options: Options,
  estimates = estimateAll(data, { blume: options.beta === "blume" }),
): Fit {
  const rule = ruleOf(options);
  const { cutoff = null, workings, ...solution } = rule.solve(estimates, options);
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
  if (rule.isVariant) optimised.exactSharpe = fitRule(data, {}, estimates).optimised.portfolio?.sharpe ?? null;
  const frontier = () => (data.symbols.length > 1 ? efficientFrontier(estimates, options.max) : []);
  return { data, estimates, weights: typeof weights === "string" ? null : weights, optimised, workings, frontier };
}

/** Applies a rule again over some of the stocks. */
export function fitAmong({ data, estimates }: Fit, keep: (symbol: string) => boolean, options: Options): Fit {
  const positions = [...data.symbols.keys()].filter((i) => keep(data.symbols[i]));
  return fitRule(keepSymbols(data, keep), options, estimatesAmong(estimates, positions));
}

/** When the cap is why there is no portfolio, suggests the nearest one that gives one, in tenths of a point. */
export function suggestWorkingCap({ estimates, optimised }: Fit, request: Request): Findings {
  if (optimised.why !== "cap-cannot-be-met" && optimised.why !== "no-capped-portfolio-beats-risk-free") return [];
  for (let tenths = Math.ceil((request.options.max ?? 1) * 1000); tenths <= 1000; tenths++) {
    const max = tenths / 1000;
    if (capIsFeasible(estimates.securities.length, max) && bestCappedExcess(estimates, max) > 0) {
      return suggest(withOptions(request, { max }), "offer-cap", { cap: { percent: max } });
    }
  }
  return [];
}

/** Says how the rule differs from the default. */
export function ruleNotes(options: Options): Findings {
  const own = ruleOf(options).note;
  return [
    options.beta === "blume" && note("note-blume"),
    options.max !== undefined && note("note-cap", { cap: { percent: options.max } }),
    own && note(own),
  ];
}
