import type { RiskModel } from "../risk/risk-model.ts";
import type { Numbers } from "../statistics.ts";
import { dot, sum } from "../statistics.ts";

const MOST_STEPS = 400;

/** Solves A·x = b by conjugate gradients, for a positive definite A that is known only by its products. */
function solve(times: (x: Float64Array) => Float64Array, b: Float64Array): Float64Array {
  const [x, residual, direction] = [new Float64Array(b.length), b.slice(), b.slice()];
  const start = dot(b, b);
  for (let step = 0, size = start; size > 1e-6 * Math.min(1, start) * start && step < 2 * b.length; step++) {
    const product = times(direction);
    const length = size / dot(direction, product);
    for (let i = 0; i < x.length; i++) {
      x[i] += length * direction[i];
      residual[i] -= length * product[i];
    }
    const next = dot(residual, residual);
    for (let i = 0; i < x.length; i++) direction[i] = residual[i] + (next / size) * direction[i];
    size = next;
  }
  return x;
}

/**
 * The v > 0 with vi·(Σv)i = 1, by Newton's method on ½·v'Σv − Σ ln vi (Spinu, 2013), in relative steps.
 * It exists unless some long-only mix has no variance.
 */
export function equalRiskAmounts(risk: RiskModel): Float64Array {
  const inverse = Float64Array.from(risk.variances(), (variance) => 1 / Math.sqrt(variance));
  const scale = Math.sqrt(inverse.length / risk.variance(inverse));
  const amounts = inverse.map((amount) => amount * scale);
  const scaled = (x: Float64Array) => {
    for (let i = 0; i < x.length; i++) x[i] *= amounts[i];
    return x;
  };
  const curvature = (x: Float64Array) => {
    const product = scaled(risk.times(scaled(x.slice())));
    for (let i = 0; i < x.length; i++) product[i] += x[i];
    return product;
  };
  for (let step = 0; step < MOST_STEPS; step++) {
    const shortfall = scaled(risk.times(amounts)).map((contribution) => 1 - contribution);
    if (dot(shortfall, shortfall) < 1e-24) break;
    const change = solve(curvature, shortfall);
    // Damping by the largest relative change keeps every amount positive.
    const damping = 1 + change.reduce((most, one) => Math.max(most, Math.abs(one)), 0);
    for (let i = 0; i < amounts.length; i++) amounts[i] *= 1 + change[i] / damping;
  }
  return amounts;
}

/** min(max, k·amount), with the k that makes them add up to 1. Needs max times their number to be at least 1. */
export function scaledUnderCap(amounts: Numbers, max: number): number[] {
  let [left, rest] = [1, sum(amounts)];
  for (const amount of Float64Array.from(amounts).sort().reverse().subarray(0, -1)) {
    if ((amount * left) / rest <= max) break;
    left -= max;
    rest -= amount;
  }
  return Array.from(amounts, (amount) => Math.min(max, (amount * left) / rest));
}
