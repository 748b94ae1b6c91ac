import type { Day } from "../common/days.ts";
import { coarser, endOfPeriod, firstDayOf, indexOnOrBefore, monthOf } from "../common/days.ts";
import type { Exchange } from "../common/exchanges.ts";
import { dateValue } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { displayName } from "../common/symbols.ts";
import { simpleReturns } from "../core/returns.ts";
import { sampleVariance } from "../core/statistics.ts";
import { firstPriced, priceOn, pricesOn } from "../data/prices.ts";
import type { Series } from "../data/series.ts";
import { lastDay } from "../data/series.ts";
import { checkSeries } from "./checks/check-series.ts";
import type { Fault } from "./checks/fault.ts";
import { changeOn, itemised, suggestWithout } from "./doubts.ts";
import type { Findings } from "./findings.ts";
import { warn } from "./findings.ts";
import { tradedValue } from "./liquidity.ts";
import { naturalFrequency } from "./period.ts";
import { annualRates } from "./risk-free.ts";
import type { Sample } from "./sample.ts";
import { equalWeighted } from "./sample.ts";
import type { Stock } from "./stock.ts";
import { columnOf } from "./stocks.ts";
import { FEWEST_RETURNS } from "./window.ts";

const QUIET_DAYS = 5;
const RANGE_MONTHS = 36;

/** A stock's latest close, on which its lots and its value rest alone. */
export interface Quote {
  symbol: string;
  exchange: Exchange;
  close: number;
  /** What it trades in a day, if that is known. */
  tradedValue?: number;
  /** The day of its last trade, if that is over five trading days ago. */
  idleSince?: Day;
  /** A last move that the exchange does not allow. If it is wild, `close` is the one before it. */
  doubt?: { day: Day; change: number; isPassedOver: boolean };
}

/** All that quotes need of a sample. */
export type Priced = Pick<Sample, "scope" | "loaded">;

/** The source's latest day for these stocks, whatever the period. */
export function latestDay({ scope: { calendar }, loaded }: Priced, symbols: readonly string[]): Day {
  const held = symbols.flatMap((symbol) => loaded.get(symbol) ?? []);
  const known = Math.min(
    calendar.range.to,
    ...held.map((stock) => (stock.oldBecause === "withdrawn" ? Infinity : stock.knownThrough)),
  );
  return calendar.between(calendar.range.from, known).at(-1) ?? known;
}

/** Without volumes, a close that has not changed stands for a day without a trade. */
function lastTraded({ days, close, volume, frequency }: Series, day: Day): Day {
  let row = indexOnOrBefore(days, endOfPeriod(day, frequency));
  const isIdle = () => !(close[row] > 0) || (frequency === "daily" && close[row] === close[row - 1] && !volume?.[row]);
  while (row > 0 && isIdle()) row--;
  return days[row];
}

export function quoteOf({ scope: { tradingDays }, loaded }: Priced, symbol: string, day: Day): Quote {
  const { series, native, faults, exchange } = loaded.get(symbol) as Stock;
  if (series.isFromReturns) throw new Problem("returns-not-prices", { symbol: displayName(symbol) });
  const traded = lastTraded(native, day);
  const isIdle =
    series.frequency === "daily"
      ? traded < day && tradingDays.tradingDaysAfter(traded, day) >= QUIET_DAYS
      : day - traded > 7;
  const isRecent = (fault: Fault) => fault.day <= day && tradingDays.tradingDaysAfter(fault.day, day) <= QUIET_DAYS;
  const move = faults.findLast((fault) => fault.kind === "move" && isRecent(fault));
  const doubt =
    move?.kind === "move"
      ? { day: move.day, change: move.change, isPassedOver: move.change > 1 || move.change < -0.5 }
      : undefined;
  const pricedOn = doubt?.isPassedOver ? doubt.day - 1 : day;
  return {
    symbol,
    exchange,
    close: priceOn(series, "close", pricedOn),
    tradedValue: tradedValue(series, tradingDays, day),
    idleSince: isIdle ? traded : undefined,
    doubt,
  };
}

export function quoteFindings(sample: Priced & Pick<Sample, "stocks">, quotes: readonly Quote[]): Findings {
  const idle = quotes.flatMap(({ symbol, idleSince }) => (idleSince === undefined ? [] : { symbol, day: idleSince }));
  const doubts = quotes.flatMap(({ symbol, doubt }) => (doubt ? { symbol, ...doubt } : []));
  return [
    itemised(warn, "warn-old-close", idle, ({ day }) => ({ code: "item-since", values: { date: dateValue(day) } })),
    itemised(
      warn,
      "warn-close-passed-over",
      doubts.filter((one) => one.isPassedOver),
      changeOn,
    ),
    itemised(
      warn,
      "warn-close-doubtful",
      doubts.filter((one) => !one.isPassedOver),
      changeOn,
    ),
    !sample.scope.request.holdings &&
      suggestWithout(
        sample,
        [...idle, ...doubts].map(({ symbol }) => symbol),
      ),
  ];
}

/**
 * The returns of these stocks and of the market over the three years up to `day`, or over as much of them as all have,
 * with the risk-free rate of that day. Undefined if they are too few.
 */
export async function recentReturns({ scope, loaded }: Sample, quotes: readonly Quote[], day: Day) {
  const { calendar, market, tradingDays } = scope;
  const [{ symbol: main }] = market.exchange.indices;
  const raw = scope.loaded.get(main)?.value;
  const index =
    scope.benchmark && lastDay(scope.benchmark.series) >= day - 7
      ? scope.benchmark.series
      : raw && checkSeries(main, raw, tradingDays).series;
  const held = quotes.map(({ symbol }) => (loaded.get(symbol) as Stock).series);
  const first = Math.max(
    calendar.range.from,
    ...[...held, ...(index ? [index] : [])].map((series) => firstPriced(series, columnOf(scope))),
  );
  const to = Math.min(day, ...quotes.map(({ doubt }) => (doubt?.isPassedOver ? doubt.day - 1 : day)));
  const range = { from: Math.max(first, firstDayOf(monthOf(to + 1) - RANGE_MONTHS)), to };
  const frequency = coarser(coarser(naturalFrequency(range), market.isMixed ? "weekly" : "daily"), calendar.resolution);
  const days = calendar.window(range, frequency, first);
  if (days.length <= FEWEST_RETURNS) return undefined;
  const returns = held.map((series) => simpleReturns(pricesOn(series, columnOf(scope), days)));
  const { rates } = await annualRates(scope, Int32Array.of(day));
  const marketReturns = index ? simpleReturns(pricesOn(index, "close", days)) : equalWeighted(returns);
  const uses = quotes.map(({ symbol, doubt }) => ({ symbol, from: days[0], to: doubt ? doubt.day - 1 : day }));
  return sampleVariance(marketReturns) > 0
    ? { returns, market: marketReturns, frequency, rate: rates[0], uses }
    : undefined;
}
