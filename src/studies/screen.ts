import { lilliefors, type Normality } from "../core/measures/normality.ts";
import type { Request } from "../request/request.ts";
import { note } from "../sample/findings.ts";
import { takeSample } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { keepSymbols } from "./fit.ts";
import { needsOfOptimum, type OptimalOutcome, type OptimalResult, optimise } from "./optimal/optimal.ts";
import type { StockMeasures } from "./stock-measures.ts";
import { measureStocks } from "./stock-measures.ts";

/** The first test that stopped a stock. */
export type FellOut = "not-normal" | "below-risk-free" | "negative-beta" | "negative-jensen" | "below-cutoff";

export interface ScreenResult extends OptimalResult {
  stocks: Record<string, StockMeasures & Normality & { fellOut: FellOut | null }>;
  /** `normal` is null with `normal=off`. */
  funnel: { tested: number; normal: number | null; positive: number; held: number };
}

export type ScreenOutcome = OptimalOutcome<ScreenResult>;

function failedTest(stock: StockMeasures & Normality, testNormality: boolean): FellOut | null {
  if (testNormality && !stock.normal) return "not-normal";
  if (!((stock.sharpe ?? 0) > 0)) return "below-risk-free";
  if (!((stock.treynor ?? 0) > 0)) return "negative-beta";
  return stock.jensen > 0 ? null : "negative-jensen";
}

/** Which stocks pass the normality test and all three indices, and with what weights? */
export async function screen(request: Request, context: StudyContext): Promise<ScreenOutcome> {
  const sample = await takeSample(request, context, needsOfOptimum(request, context));
  const { panel } = sample;
  const testNormality = request.options.normal !== "off";
  const measures = measureStocks(panel);
  const stocks: ScreenResult["stocks"] = {};
  panel.symbols.forEach((symbol, i) => {
    const tested = { ...measures[symbol], ...lilliefors(panel.returns[i]) };
    stocks[symbol] = { ...tested, fellOut: failedTest(tested, testNormality) };
  });

  const passed = keepSymbols(panel, (symbol) => stocks[symbol].fellOut === null);
  const outcome = await optimise(sample, passed, testNormality && note("note-lilliefors"));
  const { weights, portfolio } = outcome.result;
  for (const symbol of passed.symbols) if (portfolio && !weights[symbol]) stocks[symbol].fellOut = "below-cutoff";

  const funnel = {
    tested: panel.symbols.length,
    normal: testNormality ? Object.values(stocks).filter((stock) => stock.normal).length : null,
    positive: passed.symbols.length,
    held: Object.keys(weights).length,
  };
  return { ...outcome, result: { ...outcome.result, stocks, funnel } };
}
