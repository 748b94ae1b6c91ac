import type { Request } from "../request/request.ts";
import { type Afterwards, holdAfterwards, MONTHS_AFTERWARDS, type Path } from "./steps/afterwards.ts";
import { type Allocation, allocate } from "./steps/allocation.ts";
import type { Basis } from "./steps/basis.ts";
import { caution } from "./steps/cautions.ts";
import type { StudyContext } from "./steps/context.ts";
import { type Fit, fitModel, measureStocks, type Optimised, offerWorkingCap, type StockMeasures } from "./steps/fit.ts";
import { type Panel, type Sample, takeSample } from "./steps/sample.ts";
import { openScope, type Reach } from "./steps/scope.ts";

export interface OptimalResult extends Basis, Optimised {
  stocks: Record<string, StockMeasures>;
  afterwards: Afterwards | null;
  allocation?: Allocation;
}

/** `result` is the plain answer; the rest are its workings, for charts, steps and workbooks. */
export interface OptimalOutcome<Result = OptimalResult> {
  /** With its dates fixed. */
  request: Request;
  result: Result;
  panel: Panel;
  fit: Fit;
  path?: Path;
}

export function reachOf({ options }: Request): Reach {
  return { after: options.capital ? Number.POSITIVE_INFINITY : MONTHS_AFTERWARDS };
}

export function noteModel({ scope: { request, remarks } }: Pick<Sample, "scope">): void {
  const { beta, max, method } = request.options;
  if (beta === "blume") remarks.note("note-blume");
  if (max !== undefined) remarks.note("note-cap", { cap: { percent: max } });
  if (method === "paper") remarks.note("note-paper");
}

/** Follows a fit through: its cautions, what happened next, and its lots. */
export function followThrough(sample: Sample, found: Fit): OptimalOutcome {
  const { request, remarks } = sample.scope;
  const { capital } = request.options;
  offerWorkingCap(found, request, remarks);
  caution(sample, found);
  noteModel(sample);
  const held = holdAfterwards(sample, found.optimised.weights);
  const result = {
    ...sample.basis,
    stocks: measureStocks(sample.panel),
    ...found.optimised,
    afterwards: held?.afterwards ?? null,
    allocation: capital && found.optimum ? allocate(sample, found, capital) : undefined,
  };
  return { request: sample.request, result, panel: sample.panel, fit: found, path: held?.path };
}

/** Which weights were best? */
export async function optimal(request: Request, context: StudyContext): Promise<OptimalOutcome> {
  const sample = await takeSample(await openScope(request, context, reachOf(request)));
  return followThrough(sample, fitModel(sample.panel, request.options));
}
