import { type Day, PERIODS_PER_YEAR, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { leastCapital, wholeLots } from "../../core/lots.ts";
import { portfolioFigures } from "../../core/model.ts";
import { weightedReturns } from "../../core/returns.ts";
import { sampleVariance, sum } from "../../core/statistics.ts";
import { lastPriced, priceOn } from "../../data/prices.ts";
import { DEFAULT_FEES, SHARES_PER_LOT, withOptions } from "../../request/request.ts";
import { offer } from "./context.ts";
import type { Fit } from "./fit.ts";
import type { Sample } from "./sample.ts";

/** One year in twenty is worse than this many deviations below the mean, if returns are normal. */
const BAD_YEAR_DEVIATIONS = 1.644854;

/** Amounts are rupiah. */
export interface Allocation {
  date: string;
  capital: number;
  /** Each weight's share of the capital. */
  targets: Record<string, number>;
  lots: Record<string, number>;
  prices: Record<string, number>;
  /** What each stock's lots are worth. */
  values: Record<string, number>;
  invested: number;
  fees: number;
  cash: number;
  /** What these lots made in the period's average year, and in a one-in-twenty bad one. */
  expectedGain: number;
  badYear: number;
}

/** The plain closes on the source's latest day, whatever the period. */
export function latestCloses({ scope, stocks }: Sample, symbols: readonly string[]): { day: Day; closes: number[] } {
  const held = symbols.flatMap((symbol) => stocks.get(symbol) ?? []);
  const { calendar, remarks } = scope;
  const known = Math.min(
    calendar.span.to,
    ...held.map((stock) => (stock.oldBecause === "withdrawn" ? Infinity : stock.knownThrough)),
  );
  const day = calendar.between(calendar.span.from, known).at(-1) ?? known;
  const dated = symbols.filter((_, i) => day - lastPriced(held[i].series, "close", day) > 7);
  if (dated.length > 0) remarks.warn("warn-old-close", { symbols: { list: dated } });
  return { day, closes: held.map((stock) => priceOn(stock.series, "close", day)) };
}

/** Up to two significant digits, which is easier to read and to type. */
function roundUp(amount: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(amount)) - 1);
  return (Math.floor(amount / unit) + 1) * unit;
}

export function allocate(sample: Sample, { data, model, optimised }: Fit, capital: number): Allocation {
  const { request, remarks } = sample.scope;
  const fee = (request.options.fees ?? DEFAULT_FEES).buy;
  const symbols = Object.keys(optimised.weights);
  const weights = Object.values(optimised.weights);
  const { day, closes } = latestCloses(sample, symbols);
  const lotPrices = closes.map((close) => close * SHARES_PER_LOT);
  const lots = wholeLots(weights, lotPrices, capital, fee);

  if (lots.every((count) => count === 0)) {
    const least = roundUp(leastCapital(weights, lotPrices, fee));
    const whole = roundUp(Math.max(...weights.map((weight, i) => (lotPrices[i] * (1 + fee)) / weight)));
    const [enough, forAll] = [least, whole].map((amount) => withOptions(request, { capital: amount }));
    const values = { capital: { rupiah: capital }, least: { rupiah: least }, whole: { rupiah: whole } };
    if (Math.min(...lotPrices) * (1 + fee) > capital)
      throw new Problem("capital-too-small", values, {
        offers: (least < whole ? [enough, forAll] : [enough]).map((way) => offer(way)),
      });
    remarks.warn("capital-too-small", values);
    for (const way of [enough, forAll]) remarks.offer(way);
  } else if (lots.includes(0)) {
    remarks.warn("warn-too-dear", { symbols: { list: symbols.filter((_, i) => lots[i] === 0) } });
  }

  const bySymbol = (values: readonly number[]) => Object.fromEntries(symbols.map((symbol, i) => [symbol, values[i]]));
  const amounts = bySymbol(lots.map((count, i) => count * lotPrices[i]));
  const money = data.symbols.map((symbol) => amounts[symbol] ?? 0);
  const periods = PERIODS_PER_YEAR[sample.panel.frequency];
  const expectedGain = portfolioFigures(model, money, 0).mean * periods;
  // The risk that these holdings really had, which the model understates when they move together.
  const risk = Math.sqrt(sampleVariance(weightedReturns(money, data.returns)) * periods);
  const invested = sum(money);
  remarks.note("note-lots", { fee: { percent: fee, digits: 2 } });
  return {
    date: toIso(day),
    capital,
    targets: bySymbol(weights.map((weight) => weight * capital)),
    lots: bySymbol(lots),
    prices: bySymbol(closes),
    values: amounts,
    invested,
    fees: invested * fee,
    cash: capital - invested * (1 + fee),
    expectedGain,
    badYear: Math.max(-invested, expectedGain - BAD_YEAR_DEVIATIONS * risk),
  };
}
