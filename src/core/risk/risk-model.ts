import type { Numbers } from "../statistics.ts";

/** How stocks covary. */
export interface RiskModel {
  /** The variance of a portfolio with these weights. */
  variance(weights: Numbers): number;
  /** The same model over the stocks at these positions. */
  among(positions: readonly number[]): RiskModel;
}
