// Rules that make no use of the mean returns.

import type { Caps } from "../solvers/corners.ts";
import { equalRiskAmounts, scaledUnderCap } from "../solvers/parity.ts";
import type { Solution, Stocks } from "./rule.ts";
import { bestWithin, isRiskless, unmetCap } from "./within-caps.ts";

/**
 * The weights with the least variance. They have the best Sharpe ratio when every stock's excess return is the same.
 * @example minRisk({ risk: matrixRisk([[4, 1], [1, 2]]) }).weights // [0.25, 0.75]
 */
export function minRisk({ risk }: Pick<Stocks, "risk">, caps: Caps = {}): Solution {
  const securities = risk.variances().map(() => ({ mean: 0.01 }));
  const weights = bestWithin({ securities, riskFree: 0, risk }, caps)?.weights;
  if (!weights) return { weights: unmetCap(securities.length, caps) ?? "cap-cannot-be-met" };
  return { weights: isRiskless(weights, risk) ? "riskless-mix" : weights };
}

/**
 * The weights at which every stock adds the same risk. Those that would pass `max` stop there, and the rest keep their proportions.
 * @example riskParity({ risk: matrixRisk([[4, 0], [0, 1]]) }).weights // [0.333, 0.667]
 */
export function riskParity({ risk }: Pick<Stocks, "risk">, { max = 1 }: Pick<Caps, "max"> = {}): Solution {
  const variances = risk.variances();
  const mayBeSingular = !risk.oneFactor?.securities.every(
    ({ residualVariance }, i) => residualVariance > 1e-6 * variances[i],
  );
  const why =
    unmetCap(variances.length, { max }) ??
    (mayBeSingular && minRisk({ risk }).weights === "riskless-mix" && "riskless-mix");
  return { weights: why || scaledUnderCap(equalRiskAmounts(risk), max) };
}

/**
 * The same weight for every stock.
 * @example equalWeights(model).weights // [0.5, 0.5]
 */
export function equalWeights(
  { securities }: Pick<Stocks, "securities">,
  { max = 1 }: Pick<Caps, "max"> = {},
): Solution {
  return { weights: unmetCap(securities.length, { max }) ?? securities.map(() => 1 / securities.length) };
}
