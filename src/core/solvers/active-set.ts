import type { RiskModel } from "../risk/risk-model.ts";
import type { Numbers } from "../statistics.ts";
import { dot, sum } from "../statistics.ts";
import { Cholesky } from "./cholesky.ts";
import type { Caps, Corner } from "./corners.ts";
import { bestCorner, scoreOf } from "./corners.ts";

/** A corner whose variance is explained to within this share by those held is taken to be a mix of them. */
const DEPENDENT = 1e-12;
const TOLERANCE = 1e-13;

interface Held {
  corner: Corner;
  /** Σ times the corner. */
  covariances: Float64Array;
  amount: number;
}

/** Moves along `direction` by at most `most`, and gives the step and the position whose amount reached zero first, if any. */
function advance(held: Held[], direction: readonly number[], most: number): [step: number, emptied: number] {
  let [step, emptied] = [most, -1];
  held.forEach(({ amount }, i) => {
    if (direction[i] < 0 && amount / -direction[i] <= step) [step, emptied] = [amount / -direction[i], i];
  });
  if (step < Infinity)
    for (const [i, one] of held.entries()) one.amount = Math.max(0, one.amount + step * direction[i]);
  return [step, emptied];
}

function weightsOf(held: readonly Held[], count: number): number[] {
  const weights = new Array<number>(count).fill(0);
  const total = sum(held.map(({ amount }) => amount));
  for (const { corner, amount } of held) {
    // What is left of a corner that ties with the optimum is rounding noise.
    if (amount > 1e-12 * total)
      for (const [i, at] of corner.positions.entries()) weights[at] += (amount / total) * corner.weights[i];
  }
  return weights;
}

/**
 * The allowed weights with the highest w·gains / √(w'Σw), or null if none has a positive gain. If that is unbounded, they
 * are a mix without variance.
 *
 * The weights are proportional to the v that minimises ½·v'Σv − gains·v over positive amounts of the allowed corners.
 * That is Lawson and Hanson's active-set method, with each next corner found as in Wolfe's. Only the covariances of
 * the corners held are ever factored, so Σ may be singular.
 */
export function bestRatio(gains: Numbers, risk: RiskModel, caps: Caps = {}): number[] | null {
  const count = gains.length;
  const held: Held[] = [];
  const factor = new Cholesky();
  const first = bestCorner(gains, caps);
  if (!first || !(scoreOf(first, gains) > 0)) return null;
  const tolerance = TOLERANCE * scoreOf(first, gains);
  const drop = (position: number) => {
    held.splice(position, 1);
    factor.remove(position);
  };

  /** False if the corner makes a mix without variance with those held, which are then left as that mix. */
  function take(entering: Held): boolean {
    const variance = scoreOf(entering.corner, entering.covariances);
    for (;;) {
      const row = factor.forward(held.map(({ corner }) => scoreOf(corner, entering.covariances)));
      const unexplained = variance - dot(row, row);
      if (unexplained > DEPENDENT * variance) {
        factor.append([...row, Math.sqrt(unexplained)]);
        held.push(entering);
        return true;
      }
      // Swapping it for the mix that it equals raises the gain at no risk, until part of that mix runs out.
      const direction = factor.backward(row).map((share) => (Math.abs(share) < 1e-11 ? 0 : -share));
      const [step, emptied] = advance(held, direction, Infinity);
      if (emptied < 0) {
        for (const [i, one] of held.entries()) one.amount = direction[i];
        held.push({ ...entering, amount: 1 });
        return false;
      }
      entering.amount += step;
      drop(emptied);
    }
  }

  let reached = 0;
  for (let round = 0, corner: Corner | null = first; corner && round < 50 * (count + 10); round++) {
    const dense = new Float64Array(count);
    for (const [i, at] of corner.positions.entries()) dense[at] = corner.weights[i];
    if (!take({ corner, covariances: risk.times(dense), amount: 0 })) break;
    for (;;) {
      const best = factor.backward(factor.forward(held.map((one) => scoreOf(one.corner, gains))));
      const [, emptied] = advance(
        held,
        best.map((amount, i) => amount - held[i].amount),
        1,
      );
      if (emptied < 0) break;
      drop(emptied);
    }

    const slack = new Float64Array(gains);
    for (const { covariances, amount } of held) for (let i = 0; i < count; i++) slack[i] -= amount * covariances[i];
    const entered: Corner = corner;
    const gain = sum(held.map((one) => one.amount * scoreOf(one.corner, gains)));
    corner = bestCorner(slack, caps);
    // The corners held have no slack but rounding, which shows how far the arithmetic can be trusted.
    const noise = Math.max(tolerance, ...held.map((one) => 4 * Math.abs(scoreOf(one.corner, slack))));
    const stalled = gain <= reached && !held.some((one) => one.corner === entered);
    if (!corner || stalled || scoreOf(corner, slack) <= noise) break;
    reached = gain;
  }
  return weightsOf(held, count);
}
