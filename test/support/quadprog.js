import quadprog from "quadprog";

const fromOne = (values) => [undefined, ...values];

/**
 * The same optimum by general quadratic programming on the full covariance matrix: minimise y'Σy with e'y = 1,
 * y ≥ 0 and y ≤ cap·Σy, then scale. Returns a function, so that a benchmark can time the solving alone. Without `matrix`, it is the single index's.
 */
export function quadraticProgram({ securities, marketVariance, riskFree }, cap, matrix) {
  // Scaled to order 1, since quadprog's tolerances are absolute.
  const covariance = securities.map((a, i) =>
    securities.map((b, j) =>
      matrix ? matrix[i][j] / marketVariance : a.beta * b.beta + (i === j ? a.residualVariance / marketVariance : 0),
    ),
  );
  const constraints = securities.map((security, i) => [
    (security.mean - riskFree) / Math.sqrt(marketVariance),
    ...securities.map((_, j) => (i === j ? 1 : 0)),
    ...(cap ? securities.map((_, j) => cap - (i === j ? 1 : 0)) : []),
  ]);
  // quadprog overwrites its arguments, and its arrays start at 1.
  const args = [
    fromOne(covariance.map(fromOne)),
    fromOne(securities.map(() => 0)),
    fromOne(constraints.map(fromOne)),
    fromOne(constraints[0].map((_, column) => (column === 0 ? 1 : 0))),
    1,
  ];
  return () => {
    const { solution, message } = quadprog.solveQP(...args);
    if (message) return null;
    const total = solution.slice(1).reduce((sum, value) => sum + value, 0);
    return solution.slice(1).map((value) => value / total);
  };
}

export const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
