import { toIso } from "../common/days.ts";
import { type Measures, measure } from "../core/measures/measures.ts";
import type { YearRange } from "../core/measures/year-range.ts";
import { weightedReturns } from "../core/returns.ts";
import { sum } from "../core/statistics.ts";
import type { Request } from "../request/request.ts";
import { naming, note, warn } from "../sample/findings.ts";
import { latestDay, quoteFindings, quoteOf } from "../sample/latest.ts";
import type { Sample } from "../sample/sample.ts";
import { type Panel, takeSample } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { type Fit, fitRule, heldWeights, type Optimised, ruleNotes, suggestWorkingCap } from "./fit.ts";
import type { BaseResult, Outcome } from "./result.ts";
import { outcomeOf } from "./result.ts";
import type { StockMeasures } from "./stock-measures.ts";
import { measureStocks } from "./stock-measures.ts";
import { rangeNote, rangeOfLots, rangeOfWeights } from "./year-ahead.ts";

export interface PortfolioResult extends BaseResult {
  stocks: Record<string, StockMeasures>;
  weights: Record<string, number>;
  measures: Measures;
  range: YearRange | null;
  /** `measures` here are of the optimum's own returns, so that they compare like for like. */
  optimum: Optimised & { measures: Measures | null; range: YearRange | null };
  /** For holdings given in lots: what all that have a price are worth, and their range in money. */
  valuation?: { date: string; value: number; range: YearRange | null };
}

export interface PortfolioOutcome extends Outcome<PortfolioResult> {
  panel: Panel;
  fit: Fit;
}

/** Values every holding that has a price, including those that the measures leave out. */
async function valueLots(sample: Sample, lots: Record<string, number>) {
  const { request, market } = sample.scope;
  const held = Object.keys(lots).filter((symbol) => !request.sides[0].removed.includes(symbol));
  const day = latestDay(sample, held);
  const quotes = held
    .flatMap((symbol) => (sample.loaded.has(symbol) ? quoteOf(sample, symbol, day) : []))
    .filter(({ close }) => close > 0);
  const values = Object.fromEntries(
    quotes.map(({ symbol, close }) => [symbol, lots[symbol] * close * market.exchange.sharesPerLot]),
  );
  const { range, uses } = await rangeOfLots(sample, quotes, Object.values(values), day);
  const findings = [
    quoteFindings(sample, quotes),
    naming(
      warn,
      "warn-unvalued",
      held.filter((symbol) => !(symbol in values)),
    ),
  ];
  return { values, valuation: { date: toIso(day), value: sum(Object.values(values)), range }, findings, uses };
}

/** How did my own holdings do, beside the optimum of the same stocks? */
export async function portfolio(request: Request, context: StudyContext): Promise<PortfolioOutcome> {
  const { unit, amounts } = request.holdings ?? { unit: "percent", amounts: {} };
  const inLots = unit === "lots";
  const sample = await takeSample(request, context, { monthsAfter: inLots ? Number.POSITIVE_INFINITY : 0 });
  const { panel } = sample;

  const priced = inLots ? await valueLots(sample, amounts) : undefined;
  const values = panel.symbols.map((symbol) => priced?.values[symbol] ?? amounts[symbol]);
  const total = sum(values);
  const weights = values.map((value) => value / total);

  const fit = fitRule(panel, request.options);
  const findings = [
    priced?.findings,
    panel.symbols.length < Object.keys(amounts).length && warn("warn-rescaled"),
    note("note-constant-weights"),
    suggestWorkingCap(fit, request),
    ruleNotes(request.options),
    rangeNote(request.options),
  ];
  const measuresOf = (held: number[]) => measure(weightedReturns(held, panel.returns), panel.market, panel.riskFree);
  const fields = {
    stocks: measureStocks(panel),
    weights: heldWeights(panel.symbols, weights),
    measures: measuresOf(weights),
    range: rangeOfWeights(sample, heldWeights(panel.symbols, weights)),
    optimum: {
      ...fit.optimised,
      measures: fit.weights && measuresOf(fit.weights),
      range: rangeOfWeights(sample, fit.optimised.weights),
    },
    valuation: priced?.valuation,
  };
  return { ...outcomeOf(sample, fields, findings, { later: priced?.uses }), fit };
}
