/** Fractions of the amount traded. */
export interface Fees {
  buy: number;
  sell: number;
}

/**
 * Moves `holdings` (money per asset) and `cash` to `weights`; with no weights, to cash. Trades are sized on the value
 * before fees, and what is left after them is invested. `turnover` is half of all trades, cash included, over that value.
 */
export function rebalance<Asset>(
  holdings: ReadonlyMap<Asset, number>,
  cash: number,
  weights: ReadonlyMap<Asset, number>,
  fees: Fees | ((asset: Asset) => Fees),
): { holdings: Map<Asset, number>; cash: number; turnover: number; cost: number } {
  let value = cash;
  for (const amount of holdings.values()) value += amount;
  let bought = 0;
  let sold = 0;
  let cost = 0;
  for (const asset of new Set([...holdings.keys(), ...weights.keys()])) {
    const trade = (weights.get(asset) ?? 0) * value - (holdings.get(asset) ?? 0);
    if (trade > 0) bought += trade;
    else sold -= trade;
    const { buy, sell } = typeof fees === "function" ? fees(asset) : fees;
    cost += trade > 0 ? trade * buy : -trade * sell;
  }
  const left = value - cost;
  return {
    holdings: new Map([...weights].map(([asset, weight]) => [asset, weight * left])),
    cash: weights.size === 0 ? left : 0,
    turnover: Math.max(bought, sold) / value,
    cost: cost / value,
  };
}
