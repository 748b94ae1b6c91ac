import { capIsFeasible, cappedPortfolio } from "../solvers/capped.ts";
import { beatsRiskFree, optimalPortfolio } from "../solvers/cutoff.ts";
import { cutoffTable } from "../solvers/cutoff-table.ts";
import type { CutoffWorkings, Rule } from "./rule.ts";

/** The weights with the highest Sharpe ratio. */
export const maxSharpe: Rule = (model, { max = 1 }) => {
  function workings(): CutoffWorkings {
    const cutoff = optimalPortfolio(model)?.cutoff ?? 0;
    return { model, asPublished: false, cutoff, rows: cutoffTable(model, cutoff) };
  }
  const optimum = cappedPortfolio(model, max);
  if (optimum) return { ...optimum, workings };
  if (!beatsRiskFree(model)) return { weights: "no-stock-beats-risk-free", workings };
  const feasible = capIsFeasible(model.securities.length, max);
  return { weights: feasible ? "no-capped-portfolio-beats-risk-free" : "cap-cannot-be-met", workings };
};
