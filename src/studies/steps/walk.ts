import type { Day } from "../../common/days.ts";
import { type Fees, rebalance } from "../../core/rebalance.ts";

export interface Walk {
  /** Ascending. Every day in `targets` is among them. */
  days: ArrayLike<Day>;
  /** The weights taken on at a day's close. Empty weights mean cash. */
  targets: ReadonlyMap<Day, Record<string, number>>;
  /** A symbol's prices on `days`. */
  prices(symbol: string): ArrayLike<number>;
  fees: Fees;
  /** What cash earns on the way to each day after the first. */
  cashReturns?: ArrayLike<number>;
}

/**
 * A portfolio's value on each day, from 1, as its weights drift between rebalances. A value is read before that
 * day's trades, so a fee falls in the next return.
 */
export function walk({ days, targets, prices, fees, cashReturns }: Walk): {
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

/** Computes each key's value once. */
export function memoised<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}
