import { wholeLots } from "./lots.ts";
import type { Fees } from "./rebalance.ts";
import { sum } from "./statistics.ts";

export interface LotTarget {
  /** Lots held, with any odd shares as a fraction. */
  held: number;
  lotPrice: number;
  weight: number;
  /** Its own, if they are lower than the usual ones, by which the lots are sized. */
  fees?: Fees;
}

/** Whole lots for `money`, fee included. It goes to the stocks furthest below their targets, until their gaps are level. */
function place(gaps: readonly number[], lotPrices: readonly number[], money: number, fee: number): number[] {
  const spendable = money / (1 + fee);
  const widest = gaps.filter(Number.isFinite).sort((a, b) => b - a);
  let [level, total] = [Infinity, 0];
  for (const [i, gap] of widest.entries()) {
    if (i > 0 && gap <= level) break;
    total += gap;
    level = (total - spendable) / (i + 1);
  }
  const filled = gaps.flatMap((gap, i) => (gap > level && spendable > 0 ? i : []));
  const lots = wholeLots(
    filled.map((i) => (gaps[i] - level) / spendable),
    filled.map((i) => lotPrices[i]),
    money,
    fee,
  );
  return gaps.map((_, i) => lots[filled.indexOf(i)] ?? 0);
}

/**
 * The whole lots to add, or to take away if negative, towards the weights. With `capital` only that is spent and nothing
 * is taken away; without, the additions are paid for by what is taken away. `cash` is what is left, and never negative.
 */
export function lotsTowards(stocks: readonly LotTarget[], fees: Fees, capital?: number) {
  const lotPrices = stocks.map(({ lotPrice }) => lotPrice);
  const values = stocks.map(({ held, lotPrice }) => held * lotPrice);
  const total = sum(values) + (capital ?? 0) / (1 + fees.buy);
  const gaps = stocks.map(({ weight }, i) => weight * total - values[i]);
  const removed = stocks.map(({ held }, i) =>
    capital === undefined ? Math.min(Math.floor(held + 1e-9), Math.max(0, Math.round(-gaps[i] / lotPrices[i]))) : 0,
  );
  const worth = (lots: readonly number[]) => sum(lots.map((count, i) => count * lotPrices[i]));
  const money = capital ?? worth(removed) * (1 - fees.sell);
  const open = gaps.map((gap, i) => (removed[i] === 0 && stocks[i].weight > 0 ? gap : -Infinity));
  const added = place(open, lotPrices, money, fees.buy);
  const paid = sum(
    stocks.map(({ fees: own = fees, lotPrice }, i) => lotPrice * (removed[i] * own.sell + added[i] * own.buy)),
  );
  return {
    changes: added.map((count, i) => count - removed[i]),
    fees: paid,
    cash: Math.max(0, (capital ?? worth(removed)) - worth(added) - paid),
  };
}
