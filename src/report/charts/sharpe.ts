import type { SharpeOutcome } from "../../studies/sharpe.ts";
import type { Writer } from "../language.ts";
import { type Chart, subjectOf } from "./drawing/frame.ts";
import { securityMarketChart } from "./figures/security-market-line.ts";
import { stockGrowthChart } from "./figures/stock-growth.ts";

export function sharpeCharts(outcome: SharpeOutcome, writer: Writer): Chart[] {
  const subject = subjectOf(outcome, writer);
  return [stockGrowthChart(subject, outcome.result, outcome.panel), securityMarketChart(subject, outcome.result)];
}
