import { blumeBeta } from "../core/risk/estimate.ts";
import type { Options } from "../request/request.ts";
import type { OptimalResult } from "../studies/optimal/optimal.ts";
import type { Locale } from "./locale.ts";

// What the chat's frontier and the page's have in common.

/** The stocks as a model with Blume's betas sees them, or they would not match its frontier and its portfolio. */
export function withBlumeBetas(result: OptimalResult): OptimalResult {
  const stocks = Object.entries(result.stocks).map(([symbol, stock]) => {
    const beta = blumeBeta(stock.beta);
    const stdev = Math.sqrt((beta * result.market.stdev) ** 2 + stock.residualVariance);
    return [symbol, { ...stock, beta, stdev }] as const;
  });
  return { ...result, stocks: Object.fromEntries(stocks) };
}

export function frontierCaption(result: OptimalResult, { goal = "sharpe", top }: Options, locale: Locale): string {
  if (!result.portfolio) return locale.text("chart-stocks-caption", { market: result.marketName });
  return locale.text(
    goal === "sharpe" && top === undefined ? "chart-frontier-caption" : "chart-frontier-other-caption",
  );
}
