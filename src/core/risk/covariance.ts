import type { Numbers } from "../statistics.ts";
import { centred, dot, ratio } from "../statistics.ts";
import type { RiskModel } from "./risk-model.ts";
import { matrixRisk, singleIndexRisk } from "./risk-model.ts";

/**
 * The sample covariances of the series, over T − 1.
 * @example covarianceMatrix([[1, 2, 3], [2, 4, 9]])[0][1] // 3.5
 */
export function covarianceMatrix(returns: readonly Numbers[]): Float64Array[] {
  const series = returns.map(centred);
  const matrix = series.map(() => new Float64Array(series.length));
  for (let i = 0; i < series.length; i++) {
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = dot(series[i], series[j]) / (series[i].length - 1);
  }
  return matrix;
}

/**
 * Pearson's correlations. A series that never varies has none with any other, which is given as 0.
 * @example correlationMatrix([[1, 2, 3], [2, 4, 9]])[0][1] // 0.971
 */
export function correlationMatrix(returns: readonly Numbers[]): Float64Array[] {
  const matrix = covarianceMatrix(returns);
  const stdevs = matrix.map((row, i) => Math.sqrt(row[i]));
  const bounded = (value: number | null) => Math.max(-1, Math.min(1, value ?? 0));
  return matrix.map((row, i) => row.map((value, j) => (i === j ? 1 : bounded(ratio(value, stdevs[i] * stdevs[j])))));
}

/**
 * Every pair of stocks has the mean correlation, ρ. That is one factor, on which each stock's loading is its own σ.
 * @example constantCorrelationRisk([[1, 2, 3], [2, 4, 9]]).parameter // 0.971
 */
export function constantCorrelationRisk(returns: readonly Numbers[]): RiskModel {
  // The variance of the standardised series' sum holds all the correlations, so no matrix is needed.
  const total = new Float64Array(returns[0]?.length ?? 0);
  const stdevs = returns.map((own) => {
    const series = centred(own);
    const stdev = Math.sqrt(dot(series, series) / (series.length - 1));
    if (stdev > 1e-14) for (let t = 0; t < series.length; t++) total[t] += series[t] / stdev;
    return stdev;
  });
  const count = returns.length;
  const varying = stdevs.filter((stdev) => stdev > 1e-14).length;
  const rho = count < 2 ? 0 : Math.min(1, (dot(total, total) / (total.length - 1) - varying) / (count * (count - 1)));
  const securities = stdevs.map((stdev) => ({ beta: stdev, residualVariance: (1 - rho) * stdev * stdev }));
  return { ...singleIndexRisk({ securities, marketVariance: rho }), parameter: rho };
}

/** Σ (pij − rij) over i ≠ j, less the terms that need the matrix. Sums over pairs are squares of sums over stocks. */
function samplingNoise(series: Float64Array[], market: Float64Array, betas: number[]): number {
  let total = 0;
  for (let t = 0; t < market.length; t++) {
    let [squares, fourths, loaded, loadedCubes, loadedSquares] = [0, 0, 0, 0, 0];
    for (let i = 0; i < series.length; i++) {
      const x = series[i][t];
      const bx = betas[i] * x;
      squares += x * x;
      fourths += x * x * x * x;
      loaded += bx;
      loadedCubes += bx * x * x;
      loadedSquares += bx * bx;
    }
    const m = market[t];
    total +=
      squares * squares - fourths - m * (2 * (squares * loaded - loadedCubes) - m * (loaded * loaded - loadedSquares));
  }
  return total / market.length;
}

/**
 * The sample covariances, drawn towards the single-index model's by the share δ of Ledoit and Wolf (2003).
 * @example shrunkRisk([[1, 2, 3, 1], [2, 4, 9, 7]], [1, 3, 4, 4]).parameter // 1
 */
export function shrunkRisk(returns: readonly Numbers[], marketReturns: Numbers): RiskModel {
  const [series, market] = [returns.map(centred), centred(marketReturns)];
  const periods = market.length;
  const squares = dot(market, market);
  const betas = series.map((own) => dot(own, market) / squares);
  const target = (i: number, j: number) => (betas[i] * betas[j] * squares) / (periods - 1);
  const matrix = covarianceMatrix(returns);

  // For δ alone, moments divide by T.
  const rescale = ((periods - 1) / periods) ** 2;
  let [noise, distance] = [samplingNoise(series, market, betas), 0];
  matrix.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      const gap = target(i, j) - row[j];
      noise += 2 * rescale * gap * row[j];
      distance += 2 * rescale * gap * gap;
    }
  });
  const delta = distance > 0 ? Math.max(0, Math.min(1, noise / (periods * distance))) : 1;
  matrix.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) if (j !== i) row[j] += delta * (target(i, j) - row[j]);
  });
  return { ...matrixRisk(matrix), parameter: delta };
}
