import type { Day } from "../../common/days.ts";
import { isFractional } from "../../common/symbols.ts";
import { inUnits, smallLot, wholeLots } from "../../core/lots.ts";
import { portfolioFigures } from "../../core/risk/single-index.ts";
import { sum } from "../../core/statistics.ts";
import { feesIn } from "../../sample/foreign.ts";
import type { Quote } from "../../sample/latest.ts";
import { latestDay, quoteOf } from "../../sample/latest.ts";
import type { Sample } from "../../sample/sample.ts";
import type { Fit } from "../fit.ts";
import { fitAmong } from "../fit.ts";

export const MUCH_MISPLACED = 0.05;
const MOST_ROUNDS = 8;
const TRIED_EACH_ROUND = 5;

/** A portfolio in whole lots. The arrays follow its holdings, the largest weight first. */
export interface Lots {
  day: Day;
  fees: number[];
  quotes: Quote[];
  weights: number[];
  lotPrices: number[];
  /** Lots or, of what comes in fractions, units. */
  counts: number[];
  values: number[];
  /** The share of the capital that is not where the weights would have it. */
  misplaced: number;
}

export function lotsFor(sample: Sample, { optimised }: Fit, capital: number): Lots {
  const { scope } = sample;
  const [symbols, weights] = [Object.keys(optimised.weights), Object.values(optimised.weights)];
  const day = latestDay(sample, symbols);
  const quotes = symbols.map((symbol) => quoteOf(sample, symbol, day));
  const fees = symbols.map((symbol) => feesIn(scope, symbol).buy);
  const exchanges = quotes.map(({ exchange }) => exchange);
  const sizes = exchanges.map((exchange, i) =>
    isFractional(exchange) ? smallLot(quotes[i].close, capital) : exchange.sharesPerLot,
  );
  const lotPrices = quotes.map(({ close }, i) => close * sizes[i]);
  // Fees that differ are taken into the prices.
  const lots =
    new Set(fees).size === 1
      ? wholeLots(weights, lotPrices, capital, fees[0])
      : wholeLots(
          weights,
          lotPrices.map((price, i) => price * (1 + fees[i])),
          capital,
          0,
        );
  const counts = lots.map((count, i) => (isFractional(exchanges[i]) ? inUnits(count, sizes[i]) : count));
  const values = lots.map((count, i) => count * lotPrices[i]);
  const misplaced = sum(weights.map((weight, i) => Math.max(0, weight - (values[i] * (1 + fees[i])) / capital)));
  return { day, fees, quotes, weights, lotPrices, counts, values, misplaced };
}

/** The model's Sharpe ratio of the whole capital, of which the cash earns nothing. */
function sharpeOfLots({ data, estimates }: Fit, { quotes, values }: Lots, capital: number): number {
  const held = new Map(quotes.map(({ symbol }, i) => [symbol, values[i] / capital]));
  const shares = data.symbols.map((symbol) => held.get(symbol) ?? 0);
  return portfolioFigures(estimates, shares, 0, estimates.risk).sharpe ?? -Infinity;
}

/** Whether the lots hold every stock, and near enough to its weight. */
const isFaithful = ({ counts, misplaced }: Lots) => misplaced <= MUCH_MISPLACED && !counts.includes(0);

/**
 * The stocks to leave out for the best portfolio that the capital can really hold. Each round tries leaving out those
 * without a lot, and each of those furthest from their weight, and goes on from the closest. It is a search, not a proof.
 */
export function betterWithout(sample: Sample, fit: Fit, lots: Lots, capital: number): string[] {
  const { options } = sample.scope.request;
  const all = [{ removed: [] as string[], lots, sharpe: sharpeOfLots(fit, lots, capital) }];
  for (let round = 0, latest = all[0]; round < MOST_ROUNDS && !isFaithful(latest.lots); round++) {
    const { quotes, counts, values, weights } = latest.lots;
    const gap = (i: number) => Math.abs(weights[i] - values[i] / capital);
    const furthest = [...quotes.keys()].sort((a, b) => gap(b) - gap(a)).slice(0, TRIED_EACH_ROUND);
    const groups = [[...quotes.keys()].filter((i) => counts[i] === 0), ...furthest.map((i) => [i])];
    const tried = groups.flatMap((group) => {
      const removed = [...latest.removed, ...group.map((i) => quotes[i].symbol)];
      const rest = group.length > 0 ? fitAmong(fit, (symbol) => !removed.includes(symbol), options) : undefined;
      const own = rest?.weights && lotsFor(sample, rest, capital);
      return rest && own ? { removed, lots: own, sharpe: sharpeOfLots(rest, own, capital) } : [];
    });
    if (tried.length === 0) break;
    all.push(...tried);
    latest = tried.reduce((a, b) => (b.lots.misplaced < a.lots.misplaced ? b : a));
  }
  // Lots that hold every stock may be the best, though they are some way from the weights.
  const faithful = all.filter((one, i) => isFaithful(one.lots) || (i === 0 && !lots.counts.includes(0)));
  return (faithful.length > 0 ? faithful : all).reduce((a, b) => (b.sharpe > a.sharpe + 1e-9 ? b : a)).removed;
}
