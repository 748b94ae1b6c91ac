import { beatsRiskFree } from "../solvers/cutoff.ts";
import { cutoffTable } from "../solvers/cutoff-table.ts";
import { paperCutoff, paperPortfolio, paperResidualVariance } from "../solvers/paper.ts";
import type { CutoffWorkings, Rule } from "./rule.ts";

/** The variant of the cut-off that many Indonesian papers use. It takes no constraints. */
export const paperRule: Rule = (estimates) => {
  const securities = estimates.securities.map((one) => ({
    ...one,
    residualVariance: paperResidualVariance(one.variance, one.rawBeta, estimates.marketVariance),
  }));
  const model = { ...estimates, securities };
  function workings(): CutoffWorkings {
    const cutoff = paperCutoff(model);
    return { model, asPublished: true, cutoff, rows: cutoffTable(model, cutoff, "paper") };
  }
  const why = beatsRiskFree(model) ? "no-positive-beta-beats-risk-free" : "no-stock-beats-risk-free";
  return { ...(paperPortfolio(model) ?? { weights: why }), workings };
};
