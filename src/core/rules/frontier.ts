import { bestRatio } from "../solvers/active-set.ts";
import type { Caps } from "../solvers/corners.ts";
import { bestCorner, scoreOf } from "../solvers/corners.ts";
import { efficientFrontier } from "../solvers/frontier.ts";
import { dot } from "../statistics.ts";
import type { Stocks } from "./rule.ts";
import { cutoffModel, isRiskless } from "./within-caps.ts";

const POINTS = 30;

/** The efficient frontier within the caps, under any risk model. Each point has the best Sharpe ratio at some risk-free rate. */
export function frontierWithin(stocks: Stocks, caps: Caps): { stdev: number; mean: number }[] {
  const model = (caps.maxSector ?? 1) >= 1 && cutoffModel(stocks);
  if (model) return efficientFrontier(model, caps.max);
  const { risk } = stocks;
  const means = stocks.securities.map(({ mean }) => mean);
  const best = bestCorner(means, caps);
  if (!best) return [];
  const spread = Math.max(...means) - Math.min(...means) || 1;
  const rates = Array.from(
    { length: POINTS },
    (_, i) => scoreOf(best, means) - spread * 10 ** (1.2 - (3.2 * i) / POINTS),
  );
  const frontier: { stdev: number; mean: number }[] = [];
  for (const gains of [means.map(() => 1), ...rates.map((rate) => means.map((mean) => mean - rate))]) {
    const weights = bestRatio(gains, risk, caps);
    if (!weights || isRiskless(weights, risk)) continue;
    const stdev = Math.sqrt(risk.variance(weights));
    if (stdev > (frontier.at(-1)?.stdev ?? 0) * (1 + 1e-9)) frontier.push({ stdev, mean: dot(weights, means) });
  }
  return frontier;
}
