import { type Fees, rebalance } from "./rebalance.ts";

export interface Simulation {
  /** Ascending. Every day in `targets` is among them. */
  days: ArrayLike<number>;
  /** The weights taken on at a day's close. Empty weights mean cash. */
  targets: ReadonlyMap<number, Record<string, number>>;
  /** A symbol's prices on `days`. */
  prices(symbol: string): ArrayLike<number>;
  fees: Fees | ((symbol: string) => Fees);
  /** What cash earns on the way to each day after the first. */
  cashReturns?: ArrayLike<number>;
}

/**
 * A portfolio's value on each day, from 1, as its weights drift between rebalances. A value is read before that
 * day's trades, so a fee falls in the next return.
 */
export function simulate({ days, targets, prices, fees, cashReturns }: Simulation): {
  values: Float64Array;
  turnovers: number[];
} {
  const values = new Float64Array(days.length);
  const turnovers: number[] = [];
  let holdings = new Map<string, number>();
  let cash = 1;
  for (let i = 0; i < days.length; i++) {
    if (i > 0) cash *= 1 + (cashReturns?.[i - 1] ?? 0);
    values[i] = cash;
    for (const [symbol, amount] of holdings) {
      const own = prices(symbol);
      const grown = (amount * own[i]) / own[i - 1];
      holdings.set(symbol, grown);
      values[i] += grown;
    }
    const weights = targets.get(days[i]);
    if (!weights) continue;
    const traded = rebalance(holdings, cash, new Map(Object.entries(weights)), fees);
    ({ holdings, cash } = traded);
    turnovers.push(traded.turnover);
  }
  return { values, turnovers };
}
