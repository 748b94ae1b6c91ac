import type { Measures } from "../core/measures/measures.ts";
import { isTreynorReliable, measure } from "../core/measures/measures.ts";
import type { Returns } from "../sample/sample.ts";

export interface StockMeasures extends Measures {
  stance: "aggressive" | "defensive" | "neutral";
  /** False when beta is 0.1 or less, where dividing by it says little. */
  treynorReliable: boolean;
}

export function measureStocks({ symbols, returns, market, riskFree }: Returns): Record<string, StockMeasures> {
  return Object.fromEntries(
    symbols.map((symbol, i) => {
      const measures = measure(returns[i], market, riskFree);
      const stance = Math.abs(measures.beta - 1) < 1e-12 ? "neutral" : measures.beta > 1 ? "aggressive" : "defensive";
      return [symbol, Object.assign(measures, { stance, treynorReliable: isTreynorReliable(measures) } as const)];
    }),
  );
}
