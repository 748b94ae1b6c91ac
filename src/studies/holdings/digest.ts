import type { Day, Frequency } from "../../common/days.ts";
import { endOfPeriod, indexOnOrBefore, toIso } from "../../common/days.ts";
import type { Note } from "../../common/note.ts";
import { isForeign } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { timeWeightedReturn } from "../../core/measures/cash-flows.ts";
import { mean } from "../../core/statistics.ts";
import { rateDoubts } from "../../sample/doubts.ts";
import { byKind, naming, note, warn } from "../../sample/findings.ts";
import type { Denominated } from "../../sample/foreign.ts";
import { foreignOf } from "../../sample/foreign.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { quoteFindings } from "../../sample/latest.ts";
import { historyOf } from "./history.ts";
import type { HoldingsResult } from "./holdings.ts";
import { holdingsOn } from "./holdings.ts";

export interface Drift {
  symbol: string;
  weight: number;
  target: number;
}

export interface DigestResult extends Denominated {
  demo: boolean;
  marketName: string;
  from: string;
  to: string;
  /** Of holdings, time-weighted and with dividends. Of other stocks, the mean of their closes' changes. */
  change: number | null;
  marketChange: number;
  value: number | null;
  /** Each stock's change, the greatest first. */
  changes: [symbol: string, change: number][];
  /** Money received by holdings, or a dividend per share of other stocks. */
  dividends: [symbol: string, amount: number][];
  drift: Drift | null;
  warnings: Note[];
  notes: Note[];
}

/** The position that is furthest from its target. */
export function widestDrift({ positions, value }: HoldingsResult, target: Record<string, number>): Drift | undefined {
  const gap = (one: Drift) => Math.abs(one.weight - one.target);
  return Object.keys(value > 0 ? { ...positions, ...target } : {})
    .map((symbol) => ({ symbol, weight: (positions[symbol]?.value ?? 0) / value, target: target[symbol] ?? 0 }))
    .sort((a, b) => gap(b) - gap(a))[0];
}

/** The last trading day before the day, week or month that `day` is in. */
function baseOf(prices: HeldPrices, day: Day, every: Frequency): Day {
  const { days } = prices.scope.tradingDays;
  let row = indexOnOrBefore(days, day);
  while (row > 0 && endOfPeriod(days[row], every) >= day) row--;
  return days[row];
}

/** What the latest day, week or month did to these stocks or, with `own`, to the user's holdings. */
export function digestOf(
  prices: HeldPrices,
  symbols: readonly string[],
  every: Frequency,
  own?: { trades: readonly Trade[]; target?: Record<string, number> },
): DigestResult {
  const { market, marketName } = prices.scope;
  const to = prices.lastDayUpTo(market.today);
  const from = baseOf(prices, to, every);
  const changeOf = ([first, last]: Float64Array) => last / first - 1;
  const isDoubtful = (symbol: string) =>
    prices.stocks.get(symbol)?.faults.some(({ kind, day }) => kind === "move" && day >= from && day <= to);
  const all = symbols.map((symbol): [string, number] => [symbol, changeOf(prices.closes(symbol, [from, to]))]);
  // A price that is missing for the whole period has not stood still.
  const idle = symbols
    .flatMap((symbol) => prices.quote(symbol, to) ?? [])
    .filter(({ idleSince = to }) => idleSince <= from);
  const changes = all
    .filter(
      ([symbol, change]) =>
        Number.isFinite(change) && !isDoubtful(symbol) && !idle.some((one) => one.symbol === symbol),
    )
    .sort(([, a], [, b]) => b - a);
  const doubtful = symbols.filter(isDoubtful);
  const { warnings, notes } = byKind([
    prices.findings,
    naming(warn, "digest-doubtful", doubtful),
    quoteFindings(prices, idle),
    rateDoubts(prices, { from, to }),
    symbols.some(isForeign) && note("digest-note-abroad"),
    naming(
      warn,
      "left-out-no-data",
      all.flatMap(([symbol, change]) => (Number.isNaN(change) ? symbol : [])),
    ),
  ]);
  const common = {
    demo: market.demo,
    currency: market.exchange.currency,
    ...foreignOf(prices.scope, prices.stocks, symbols),
    marketName,
    from: toIso(from),
    to: toIso(to),
    marketChange: changeOf(prices.marketCloses([from, to])),
    changes,
    warnings,
    notes,
  };
  if (!own) {
    const dividends = symbols.flatMap((symbol) =>
      prices
        .events(symbol)
        .dividends.flatMap(([day, amount]): [string, number][] => (day > from && day <= to ? [[symbol, amount]] : [])),
    );
    const change = changes.length > 0 ? mean(changes.map(([, one]) => one)) : null;
    return { ...common, change, value: null, dividends, drift: null };
  }

  const { result, history } = holdingsOn(own.trades, prices, Math.max(to, ...own.trades.map(({ day }) => day)));
  // A position of unknown age was held before it was recorded, and its whole gain is not this period's.
  const entered = own.trades.map((trade) => {
    if (!trade.undated || trade.day <= from) return trade;
    const shares =
      (trade.shares * prices.splitFactor(trade.symbol, trade.day)) / prices.splitFactor(trade.symbol, from);
    return { ...trade, day: from, shares };
  });

  const { days, valuations } = own.trades.some(({ undated }) => undated) ? historyOf(entered, prices, to) : history;
  const [first, last] = [from, to].map((day) => indexOnOrBefore(days, day));
  const isMeasured = last > first && doubtful.length === 0;
  const received = history.payments.filter(({ kind, day }) => kind === "dividend" && day > from);
  return {
    ...common,
    change: isMeasured ? timeWeightedReturn(valuations.slice(first + 1, last + 1), valuations[first]?.value) : null,
    value: result.value,
    dividends: received.map(({ symbol, amount }) => [symbol, amount]),
    drift: (own.target && doubtful.length === 0 && widestDrift(result, own.target)) || null,
  };
}
