import { PERIODS_PER_YEAR, toIso } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { moneyValue, roughMoney } from "../../common/note.ts";
import { leastCapital } from "../../core/lots.ts";
import type { Measures } from "../../core/measures/measures.ts";
import { measure } from "../../core/measures/measures.ts";
import type { YearRange } from "../../core/measures/year-range.ts";
import { weightedReturns } from "../../core/returns.ts";
import { portfolioFigures } from "../../core/risk/single-index.ts";
import { sampleVariance, sum } from "../../core/statistics.ts";
import { withOptions, withoutSymbols } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import type { Use } from "../../sample/doubts.ts";
import { itemised } from "../../sample/doubts.ts";
import type { Findings } from "../../sample/findings.ts";
import { naming, note, suggest, warn } from "../../sample/findings.ts";
import { quotedFees } from "../../sample/foreign.ts";
import type { Quote } from "../../sample/latest.ts";
import { quoteFindings } from "../../sample/latest.ts";
import type { Sample } from "../../sample/sample.ts";
import type { Scope } from "../../sample/scope.ts";
import type { Fit } from "../fit.ts";
import { rangeOfLots } from "../year-ahead.ts";
import type { Lots } from "./lots.ts";
import { betterWithout, lotsFor, MUCH_MISPLACED } from "./lots.ts";

/** One year in twenty is worse than this many deviations below the mean, if returns are normal. */
const BAD_YEAR_DEVIATIONS = 1.644854;

/** Amounts are in the exchange's currency. */
export interface Allocation {
  date: string;
  capital: number;
  /** Each weight's share of the capital. */
  targets: Record<string, number>;
  /** Of coins and gold, units with their fractions. */
  lots: Record<string, number>;
  prices: Record<string, number>;
  /** What each stock's lots are worth. */
  values: Record<string, number>;
  invested: number;
  fees: number;
  cash: number;
  /** The lots and the cash together, over the period and per period. Null without lots. */
  measures: Measures | null;
  /** The share of the capital that is not where the weights would have it. */
  misplaced: number;
  /** Whether that share is so large that the weights' figures do not describe these lots. */
  differs: boolean;
  /** The 80% range of the lots' loss or gain, for the twelve months after `date`. */
  range: YearRange | null;
  /** Released in JSON, and shown nowhere: they rest on the fitted mean, which is no forecast. */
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

/** A position above this share of a day's trading would move the price. */
const LARGEST_SHARE_OF_TRADING = 0.1;

function lotNote(quotes: readonly Quote[], percent: number): Findings {
  const inLots = quotes.filter(({ exchange }) => exchange.sharesPerLot > 1);
  const fee = { percent, digits: 2 };
  if (inLots.length === quotes.length) return note("note-lots", { shares: quotes[0].exchange.sharesPerLot, fee });
  const symbols = { list: inLots.map(({ symbol }) => symbol), most: 6 };
  return [
    inLots.length > 0 && note("note-lots-some", { symbols, shares: inLots[0].exchange.sharesPerLot }),
    percent > 0 && note("note-lots-fee", { fee }),
  ];
}

/** So much is likelier to be rupiah than dollars. */
const LIKE_RUPIAH = 1e6;

function lotFindings(sample: Sample, fit: Fit, lots: Lots, capital: number): Findings {
  const { scope } = sample;
  const { currency } = scope.market.exchange;
  const { quotes, weights, lotPrices, counts, values } = lots;
  const symbols = quotes.map(({ symbol }) => symbol);
  const {
    fees: { buy: fee },
    findings: uncounted,
  } = quotedFees(scope, symbols);
  const none = quotes.filter((_, i) => counts[i] === 0).map(({ symbol }) => symbol);
  const large = quotes.flatMap(({ symbol, tradedValue = Infinity }, i) =>
    values[i] > LARGEST_SHARE_OF_TRADING * tradedValue ? { symbol, tradedValue, value: values[i] } : [],
  );
  const removed = betterWithout(sample, fit, lots, capital);
  return [
    quoteFindings(sample, quotes),
    none.length === quotes.length
      ? tooSmall(scope, weights, lotPrices, capital, fee)
      : naming(warn, "warn-too-dear", none),
    removed.length > 0 &&
      suggest(withoutSymbols(scope.request, removed), "offer-refit", { capital: moneyValue(capital, currency) }),
    itemised(warn, "warn-large-position", large, ({ value, tradedValue }) => ({
      code: "item-position",
      values: { value: roughMoney(value, currency), traded: roughMoney(tradedValue, currency) },
    })),
    lotNote(quotes, fee),
    currency !== HOME.currency &&
      capital >= LIKE_RUPIAH && [
        warn("warn-capital-currency", { capital: moneyValue(capital, currency) }),
        suggest(withOptions(scope.request, { currency: HOME.currency }), "offer-in-rupiah", {
          capital: moneyValue(capital, HOME.currency),
        }),
      ],
    uncounted,
  ];
}

export async function allocate(
  sample: Sample,
  fit: Fit,
  capital: number,
): Promise<{ allocation: Allocation; findings: Findings; uses: Use[] }> {
  const { data, estimates } = fit;
  const lots = lotsFor(sample, fit, capital);
  const { quotes, day } = lots;
  const findings = lotFindings(sample, fit, lots, capital);
  const bySymbol = (values: readonly number[]) =>
    Object.fromEntries(quotes.map(({ symbol }, i) => [symbol, values[i]]));
  const values = bySymbol(lots.values);
  const money = data.symbols.map((symbol) => values[symbol] ?? 0);
  const gains = weightedReturns(money, data.returns);
  const periods = PERIODS_PER_YEAR[sample.panel.frequency];
  const expectedGain = portfolioFigures(estimates, money, 0).mean * periods;
  const invested = sum(money);
  const fees =
    new Set(lots.fees).size === 1 ? invested * lots.fees[0] : sum(lots.values.map((value, i) => value * lots.fees[i]));
  const { range, uses } = await rangeOfLots(sample, quotes, lots.values, day);
  const allocation = {
    date: toIso(day),
    capital,
    targets: bySymbol(lots.weights.map((weight) => weight * capital)),
    lots: bySymbol(lots.counts),
    prices: bySymbol(quotes.map(({ close }) => close)),
    values,
    invested,
    fees,
    cash: capital - invested - fees,
    measures:
      invested > 0
        ? measure(
            gains.map((gain) => gain / capital),
            data.market,
            data.riskFree,
          )
        : null,
    misplaced: lots.misplaced,
    differs: lots.misplaced > MUCH_MISPLACED,
    range,
    expectedGain,
    badYear: Math.max(-invested, expectedGain - BAD_YEAR_DEVIATIONS * Math.sqrt(sampleVariance(gains) * periods)),
  };
  return { allocation, findings, uses };
}
