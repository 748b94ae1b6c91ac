import type { Numbers } from "./statistics.ts";

/**
 * Whole lots for `weights` that cost no more than `capital`, fee included. The targets are w·capital/(1 + fee), and
 * no addition, removal or swap of one lot that stays within the capital lowers the sum of squared gaps to them.
 * @example wholeLots([0.6, 0.4], [900_000, 400_000], 10_000_000, 0.0015) // [7, 9]
 */
export function wholeLots(weights: Numbers, lotPrices: Numbers, capital: number, fee: number): number[] {
  const targets = Array.from(weights, (weight) => (weight * capital) / (1 + fee));
  const lots = targets.map((target, i) => Math.floor(target / lotPrices[i]));
  const fits = (value: number) => value * (1 + fee) <= capital;
  /** The change in the squared gap from one lot more (1) or fewer (−1). */
  const effect = (i: number, step: number) =>
    lotPrices[i] * (lotPrices[i] + 2 * step * (lots[i] * lotPrices[i] - targets[i]));

  for (;;) {
    const spent = lots.reduce((total, count, i) => total + count * lotPrices[i], 0);
    let move: { add: number; remove: number } | undefined;
    // Rounding can put the floors a hair above the capital, and then any removal is an improvement.
    let best = fits(spent) ? 0 : Number.POSITIVE_INFINITY;
    // Position −1 stands for adding, or removing, nothing.
    for (let add = -1; add < lots.length; add++) {
      const [gain, cost] = add < 0 ? [0, 0] : [effect(add, 1), lotPrices[add]];
      if (add >= 0 && gain >= 0 && !lots.some((count, i) => count > 0 && effect(i, -1) < -gain)) continue;
      for (let remove = -1; remove < lots.length; remove++) {
        if (remove === add || lots[remove] === 0) continue;
        const [loss, refund] = remove < 0 ? [0, 0] : [effect(remove, -1), lotPrices[remove]];
        const noise = 1e-12 * (cost * cost + refund * refund);
        if (gain + loss < best - noise && fits(spent + cost - refund)) [best, move] = [gain + loss, { add, remove }];
      }
    }
    if (!move) return lots;
    if (move.add >= 0) lots[move.add]++;
    if (move.remove >= 0) lots[move.remove]--;
  }
}

/** The least capital for which `wholeLots` holds anything: a lot must be affordable, and nearer its target than none. */
export function leastCapital(weights: Numbers, lotPrices: Numbers, fee: number): number {
  return Math.min(...Array.from(weights, (weight, i) => lotPrices[i] * (1 + fee) * Math.max(1, 0.500001 / weight)));
}

/** For what comes in any fraction: a power of ten that is worth at most a hundred-thousandth of `money`. */
export const smallLot = (price: number, money: number) =>
  Number(`1e${Math.min(0, Math.floor(Math.log10(money / 1e5 / price)))}`);

/** So many of such lots, without the noise of binary fractions. */
export const inUnits = (lots: number, lot: number) => Number((lots * lot).toPrecision(15));
