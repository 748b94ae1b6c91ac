import { toIso } from "../common/days.ts";
import { type Measures, measure } from "../core/measures.ts";
import { weightedReturns } from "../core/returns.ts";
import { sum } from "../core/statistics.ts";
import { type Request, SHARES_PER_LOT } from "../request/request.ts";
import { noteModel } from "./optimal.ts";
import { latestCloses } from "./steps/allocation.ts";
import type { Basis } from "./steps/basis.ts";
import type { StudyContext } from "./steps/context.ts";
import {
  type Fit,
  fitModel,
  heldWeights,
  measureStocks,
  type Optimised,
  offerWorkingCap,
  type StockMeasures,
} from "./steps/fit.ts";
import { type Panel, takeSample } from "./steps/sample.ts";
import { openScope } from "./steps/scope.ts";

export interface PortfolioResult extends Basis {
  stocks: Record<string, StockMeasures>;
  weights: Record<string, number>;
  measures: Measures;
  /** `measures` here are of the optimum's own returns, so that they compare like for like. */
  optimum: Optimised & { measures: Measures | null };
  /** For holdings given in lots: what they are worth in rupiah. */
  valuation?: { date: string; value: number };
}

export interface PortfolioOutcome {
  request: Request;
  result: PortfolioResult;
  panel: Panel;
  fit: Fit;
}

/** How did my own holdings do, beside the optimum of the same stocks? */
export async function portfolio(request: Request, context: StudyContext): Promise<PortfolioOutcome> {
  const { unit, amounts } = request.holdings ?? { unit: "percent", amounts: {} };
  const inLots = unit === "lots";
  const sample = await takeSample(await openScope(request, context, { after: inLots ? Number.POSITIVE_INFINITY : 0 }));
  const { panel, scope } = sample;

  const latest = inLots ? latestCloses(sample, panel.symbols) : undefined;
  const values = panel.symbols.map((symbol, i) => amounts[symbol] * (latest ? latest.closes[i] * SHARES_PER_LOT : 1));
  const total = sum(values);
  const weights = values.map((value) => value / total);
  if (panel.symbols.length < Object.keys(amounts).length) scope.remarks.warn("warn-rescaled");
  scope.remarks.note("note-constant-weights");

  const found = fitModel(panel, request.options);
  offerWorkingCap(found, request, scope.remarks);
  noteModel(sample);
  const measuresOf = (held: number[]) => measure(weightedReturns(held, panel.returns), panel.market, panel.riskFree);
  const result = {
    ...sample.basis,
    stocks: measureStocks(panel),
    weights: heldWeights(panel.symbols, weights),
    measures: measuresOf(weights),
    optimum: { ...found.optimised, measures: found.optimum && measuresOf(found.optimum.weights) },
    valuation: latest && { date: toIso(latest.day), value: total },
  };
  return { request: sample.request, result, panel, fit: found };
}
