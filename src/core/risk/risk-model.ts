import type { Numbers } from "../statistics.ts";
import { dot } from "../statistics.ts";

/** Covariances of βi·βj·marketVariance, plus the residual variance where i = j. */
export interface OneFactor {
  securities: readonly { beta: number; residualVariance: number }[];
  marketVariance: number;
}

/** How stocks covary: a matrix Σ, which need not be written out. */
export interface RiskModel {
  /** Σ's diagonal. */
  variances(): number[];
  /** Σ·w. */
  times(weights: Numbers): Float64Array;
  /** w'Σw. */
  variance(weights: Numbers): number;
  /** The same model over the stocks at these positions. */
  among(positions: readonly number[]): RiskModel;
  /** Present if the cut-off can solve it. */
  oneFactor?: OneFactor;
  /** The constant correlation ρ, or the shrinkage δ, for the models that have one. */
  parameter?: number;
}

/**
 * The single-index model's risk.
 * @example singleIndexRisk(model).variance([0.5, 0.5]) // 0.00313
 */
export function singleIndexRisk(factor: OneFactor): RiskModel {
  const { securities, marketVariance } = factor;
  const betaOf = (weights: Numbers) => securities.reduce((total, { beta }, i) => total + weights[i] * beta, 0);
  return {
    oneFactor: marketVariance > 0 ? factor : undefined,
    variances: () => securities.map(({ beta, residualVariance }) => beta * beta * marketVariance + residualVariance),
    times(weights) {
      const common = betaOf(weights) * marketVariance;
      const product = new Float64Array(securities.length);
      securities.forEach(({ beta, residualVariance }, i) => {
        product[i] = beta * common + residualVariance * weights[i];
      });
      return product;
    },
    variance(weights) {
      const own = securities.reduce((total, one, i) => total + weights[i] ** 2 * one.residualVariance, 0);
      return Math.max(0, betaOf(weights) ** 2 * marketVariance + own);
    },
    among: (positions) => singleIndexRisk({ marketVariance, securities: positions.map((i) => securities[i]) }),
  };
}

/**
 * The risk of a full covariance matrix, which may be singular. With `kept`, it is of those rows and columns alone.
 * @example matrixRisk([[4, 1], [1, 2]]).variance([0.5, 0.5]) // 2
 */
export function matrixRisk(matrix: readonly Numbers[], kept: readonly number[] = [...matrix.keys()]): RiskModel {
  function times(weights: Numbers): Float64Array {
    const product = new Float64Array(kept.length);
    for (let j = 0; j < kept.length; j++) {
      const weight = weights[j];
      if (weight === 0) continue;
      const row = matrix[kept[j]];
      for (let i = 0; i < kept.length; i++) product[i] += weight * row[kept[i]];
    }
    return product;
  }
  return {
    variances: () => kept.map((i) => matrix[i][i]),
    times,
    variance: (weights) => Math.max(0, dot(weights, times(weights))),
    among: (positions) =>
      matrixRisk(
        matrix,
        positions.map((i) => kept[i]),
      ),
  };
}

/** Σ, written out. */
export function matrixOf(risk: RiskModel): Float64Array[] {
  const variances = risk.variances();
  return variances.map((_, j) => risk.times(variances.map((_, i) => Number(i === j))));
}
