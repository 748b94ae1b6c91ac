import { PERIODS_PER_YEAR, toIso } from "../../common/days.ts";
import { moneyValue } from "../../common/note.ts";
import { leastCapital, wholeLots } from "../../core/lots.ts";
import { weightedReturns } from "../../core/returns.ts";
import { portfolioFigures } from "../../core/risk/single-index.ts";
import { sampleVariance, sum } from "../../core/statistics.ts";
import { withOptions } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import type { Findings } from "../../sample/findings.ts";
import { naming, note, suggest, warn } from "../../sample/findings.ts";
import { latestCloses } from "../../sample/later-prices.ts";
import type { Sample } from "../../sample/sample.ts";
import type { Scope } from "../../sample/scope.ts";
import type { Fit } from "../fit.ts";

/** One year in twenty is worse than this many deviations below the mean, if returns are normal. */
const BAD_YEAR_DEVIATIONS = 1.644854;

/** Amounts are in the exchange's currency. */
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

/** Up to two significant digits, which is easier to read and to type. */
function roundUp(amount: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(amount)) - 1);
  return (Math.floor(amount / unit) + 1) * unit;
}

/** Refuses a capital that affords no lot at all, and warns of one whose best allocation is still none. */
function tooSmall(
  { request, market }: Scope,
  weights: number[],
  lotPrices: number[],
  capital: number,
  fee: number,
): Findings {
  const least = roundUp(leastCapital(weights, lotPrices, fee));
  const whole = roundUp(Math.max(...weights.map((weight, i) => (lotPrices[i] * (1 + fee)) / weight)));
  const ways = (least < whole ? [least, whole] : [least]).map((amount) => withOptions(request, { capital: amount }));
  const money = (amount: number) => moneyValue(amount, market.exchange.currency);
  const values = { capital: money(capital), least: money(least), whole: money(whole) };
  if (Math.min(...lotPrices) * (1 + fee) > capital) throw new RequestProblem("capital-too-small", values, ways);
  return [warn("capital-too-small", values), ways.map((way) => suggest(way))];
}

export function allocate(
  sample: Sample,
  { data, estimates, optimised }: Fit,
  capital: number,
): { allocation: Allocation; findings: Findings } {
  const { request, market } = sample.scope;
  const { sharesPerLot, fees } = market.exchange;
  const fee = (request.options.fees ?? fees).buy;
  const symbols = Object.keys(optimised.weights);
  const weights = Object.values(optimised.weights);
  const { day, closes, findings: ofCloses } = latestCloses(sample, symbols);
  const lotPrices = closes.map((close) => close * sharesPerLot);
  const lots = wholeLots(weights, lotPrices, capital, fee);
  const tooDear = symbols.filter((_, i) => lots[i] === 0);
  const findings = [
    ofCloses,
    tooDear.length === symbols.length
      ? tooSmall(sample.scope, weights, lotPrices, capital, fee)
      : naming(warn, "warn-too-dear", tooDear),
    note("note-lots", { shares: sharesPerLot, fee: { percent: fee, digits: 2 } }),
  ];

  const bySymbol = (values: readonly number[]) => Object.fromEntries(symbols.map((symbol, i) => [symbol, values[i]]));
  const amounts = bySymbol(lots.map((count, i) => count * lotPrices[i]));
  const money = data.symbols.map((symbol) => amounts[symbol] ?? 0);
  const periods = PERIODS_PER_YEAR[sample.panel.frequency];
  const expectedGain = portfolioFigures(estimates, money, 0).mean * periods;
  // The risk that these holdings really had, which the model understates when they move together.
  const risk = Math.sqrt(sampleVariance(weightedReturns(money, data.returns)) * periods);
  const invested = sum(money);
  const allocation = {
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
  return { allocation, findings };
}
