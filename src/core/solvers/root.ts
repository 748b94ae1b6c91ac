/** A function's value at a point and its slope there. */
export type Tangent = readonly [value: number, slope: number];

// Clocks stand still during synchronous code on a Worker, so loops are bounded by count.
const MOST_STEPS = 300;

/**
 * The point where a piecewise-linear function crosses zero from below. Newton's step lands on it exactly once
 * it starts from the right piece; bisection takes over when a step would leave the bracket.
 * The last call of `evaluate` is at the point returned.
 *
 * @param scale how far to reach while one end of the bracket is unknown
 */
export function findRoot(
  evaluate: (x: number) => Tangent,
  start: number,
  scale: number,
  tolerance: number,
  lowest = Number.NEGATIVE_INFINITY,
): number {
  let low = lowest;
  let high = Number.POSITIVE_INFINITY;
  let reach = scale;
  let x = start;
  for (let step = 0; ; step++) {
    const [value, slope] = evaluate(x);
    if (Math.abs(value) <= tolerance || step === MOST_STEPS) return x;
    if (value < 0) low = x;
    else high = x;
    let next = slope > 0 ? x - value / slope : Number.NaN;
    if (Math.abs(next - x) <= 2 * Number.EPSILON * Math.abs(x)) return x;
    if (!(next > low && next < high)) {
      reach *= 4;
      next = Number.isFinite(high - low) ? (low + high) / 2 : x - Math.sign(value) * reach;
      if (next === low || next === high) return x;
    }
    x = next;
  }
}
