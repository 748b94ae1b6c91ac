import type { SharpeOutcome } from "../../studies/sharpe.ts";
import type { Locale } from "../locale.ts";
import { type Chart, subjectOf } from "./drawing/frame.ts";
import { securityMarketChart } from "./figures/security-market-line.ts";
import { stockGrowthChart } from "./figures/stock-growth.ts";

export function sharpeCharts(outcome: SharpeOutcome, locale: Locale): Chart[] {
  const subject = subjectOf(outcome, locale);
  return [stockGrowthChart(subject, outcome.result, outcome.panel), securityMarketChart(subject, outcome.result)];
}
