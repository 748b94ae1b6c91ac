import type { Model } from "../risk/single-index.ts";
import { capIsFeasible } from "./capped.ts";
import { frontierSolver } from "./quadratic.ts";

/**
 * The long-only efficient frontier, from the least risk to the highest mean.
 * @example efficientFrontier(model)[0] // { stdev: 0.0553, mean: 0.0241 }
 */
export function efficientFrontier(model: Model, cap = 1, points = 80): { stdev: number; mean: number }[] {
  if (!capIsFeasible(model.securities.length, cap)) return [];
  const means = model.securities.map((security) => security.mean);
  const spread = Math.max(...means) - Math.min(...means);
  const solve = frontierSolver(model, cap);
  const unit = spread > 0 ? solve(0).variance / spread : 0;
  const frontier: { stdev: number; mean: number }[] = [];
  for (let point = 0; point < points; point++) {
    // Risk tolerance grows geometrically, since the frontier bends most at its low end.
    const { variance, excess } = solve(point === 0 ? 0 : unit * 10 ** (-1.5 + (7 * point) / points));
    const next = { stdev: Math.sqrt(variance), mean: excess + model.riskFree };
    const last = frontier.at(-1);
    if (!last || next.stdev > last.stdev * (1 + 1e-9)) frontier.push(next);
  }
  return frontier;
}
