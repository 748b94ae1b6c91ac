import { endOfPeriod, type Frequency } from "../common/days.ts";
import { growth, weightedReturns } from "../core/returns.ts";
import type { HoldingsOutcome } from "../studies/holdings/holdings.ts";
import type { OptimalOutcome } from "../studies/optimal/optimal.ts";

// The lines that both the chat's charts and the page's draw.

/** The path is daily. Drawn so beside monthly returns, it would look riskier than they do. */
function periodEnds(days: ArrayLike<number>, frequency: Frequency): number[] {
  const ends = Array.from(days, (day) => endOfPeriod(day, frequency));
  return [...ends.keys()].filter((i) => i > 0 && ends[i] !== ends[i + 1]);
}

/** What 1 grew to in the optimum and in the market. The rows after `fittedRows` are of the same holdings afterwards. */
export function fittedGrowth({ result, panel, path }: OptimalOutcome) {
  const weights = panel.symbols.map((symbol) => result.weights[symbol] ?? 0);
  const steps = periodEnds(path?.days ?? [], panel.frequency);
  const line = (returns: Float64Array, later?: Float64Array) => {
    const fitted = growth(returns);
    return fitted.concat(later ? steps.map((i) => later[i] * fitted[returns.length]) : []);
  };
  return {
    days: [...panel.days, ...(path ? steps.map((i) => path.days[i]) : [])],
    fittedRows: panel.days.length,
    portfolio: line(weightedReturns(weights, panel.returns), path?.portfolio),
    index: line(panel.market, path?.market),
  };
}

/** The holdings' value, the money put in, and the same payments in the market. */
export function holdingsGrowth({ result, history: { days, valuations }, marketValues }: HoldingsOutcome) {
  let net = 0;
  return {
    days,
    value: valuations.map(({ value }) => value),
    putIn: valuations.map(({ paidIn, takenOut }) => (net += paidIn - takenOut)),
    index: result.sameInMarket === null ? undefined : marketValues,
  };
}
