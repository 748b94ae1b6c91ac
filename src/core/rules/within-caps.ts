import type { RiskModel } from "../risk/risk-model.ts";
import type { Model } from "../risk/single-index.ts";
import { bestRatio } from "../solvers/active-set.ts";
import { capIsFeasible, cappedPortfolio } from "../solvers/capped.ts";
import type { Caps } from "../solvers/corners.ts";
import { bestCorner } from "../solvers/corners.ts";
import { mean } from "../statistics.ts";
import type { NoPortfolio, Stocks } from "./rule.ts";

/** Why no weights at all are within the caps, if none are. */
export function unmetCap(count: number, caps: Caps): NoPortfolio | undefined {
  if (!capIsFeasible(count, caps.max ?? 1)) return "cap-cannot-be-met";
  return (caps.maxSector ?? 1) < 1 && !bestCorner(new Float64Array(count), caps)
    ? "sector-cap-cannot-be-met"
    : undefined;
}

/** Whether the weights have no variance to speak of, which only shows that there are too few returns. */
export function isRiskless(weights: readonly number[], risk: RiskModel): boolean {
  return !(risk.variance(weights) > 1e-10 * mean(risk.variances().filter((_, i) => weights[i] > 0)));
}

/** The stocks as the cut-off sees them, if it can solve their risk model. */
export function cutoffModel({ securities, riskFree, risk: { oneFactor } }: Stocks): Model | undefined {
  if (!oneFactor) return undefined;
  const loaded = oneFactor.securities.map(({ beta, residualVariance }, i) => ({
    mean: securities[i].mean,
    beta,
    residualVariance,
  }));
  return { securities: loaded, marketVariance: oneFactor.marketVariance, riskFree };
}

/** The weights within the caps that have the highest Sharpe ratio: by the cut-off where it applies, and else in general. */
export function bestWithin(stocks: Stocks, caps: Caps): { weights: number[]; cutoff?: number } | null {
  const model = (caps.maxSector ?? 1) >= 1 && cutoffModel(stocks);
  if (model) return cappedPortfolio(model, caps.max ?? 1);
  const weights = bestRatio(
    stocks.securities.map((one) => one.mean - stocks.riskFree),
    stocks.risk,
    caps,
  );
  return weights && { weights };
}
