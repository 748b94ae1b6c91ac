import { uniformFrom } from "../../core/random.ts";
import { sampleVariance } from "../../core/statistics.ts";
import { solverOf } from "../../request/rules.ts";
import type { Fit } from "../fit.ts";
import { constraintsOf, effortFor, estimatesFor } from "../fit.ts";

const SEED = 20_260_101;

/** In what share of seeded draws of the dates, with replacement, the rule holds each of its holdings again. */
export function stabilityOf({ data, options, optimised }: Fit, draws: number): Record<string, number> {
  const random = uniformFrom(SEED);
  const periods = data.market.length;
  const constraints = { ...constraintsOf(data, options), effort: effortFor(draws) };
  const counts = data.symbols.map(() => 0);
  const drawn = { ...data, returns: data.returns.map((own) => own.slice()), market: data.market.slice() };
  const [from, into] = [
    [data.market, ...data.returns],
    [drawn.market, ...drawn.returns],
  ];
  for (let draw = 0; draw < draws; draw++) {
    const dates = Int32Array.from(data.market, () => random() * periods);
    from.forEach((series, i) => {
      for (let t = 0; t < periods; t++) into[i][t] = series[dates[t]];
    });
    if (!(sampleVariance(drawn.market) > 1e-20)) continue;
    const { weights } = solverOf(options)(estimatesFor(drawn, options), constraints);
    if (typeof weights !== "string") for (const [i, weight] of weights.entries()) if (weight > 0) counts[i]++;
  }
  return Object.fromEntries(
    Object.keys(optimised.weights).map((symbol) => [symbol, counts[data.symbols.indexOf(symbol)] / draws]),
  );
}
