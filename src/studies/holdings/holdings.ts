import type { Day } from "../../common/days.ts";
import { indexOnOrBefore, toIso } from "../../common/days.ts";
import type { Note } from "../../common/note.ts";
import { dateValue } from "../../common/note.ts";
import type { Trade } from "../../common/trade.ts";
import { byDate, symbolsOf, tidyShares } from "../../common/trade.ts";
import type { CashFlow } from "../../core/measures/cash-flows.ts";
import { timeWeightedReturn, xirr } from "../../core/measures/cash-flows.ts";
import { sum } from "../../core/statistics.ts";
import type { Use } from "../../sample/doubts.ts";
import { doubtFindings } from "../../sample/doubts.ts";
import type { Findings } from "../../sample/findings.ts";
import { byKind, naming, note, warn } from "../../sample/findings.ts";
import type { Denominated } from "../../sample/foreign.ts";
import { foreignOf } from "../../sample/foreign.ts";
import type { HeldPrices } from "../../sample/held-prices.ts";
import { quoteFindings } from "../../sample/latest.ts";
import type { History, Payment } from "./history.ts";
import { historyOf, inMarket } from "./history.ts";

export interface Position {
  shares: number;
  averagePrice: number;
  /** The average price, for a stock without prices. */
  price: number;
  value: number;
  cost: number;
}

export interface HoldingsResult extends Denominated {
  command: string;
  demo: boolean;
  marketName: string;
  date: string;
  /** The first trade's date. */
  since: string;
  positions: Record<string, Position>;
  value: number;
  /** All that the purchases cost. */
  paid: number;
  realised: number;
  dividends: number;
  gain: number;
  moneyWeighted: number | null;
  timeWeighted: number | null;
  sameInMarket: number | null;
  warnings: Note[];
  notes: Note[];
}

export interface HoldingsOutcome {
  result: HoldingsResult;
  trades: Trade[];
  history: History;
  /** The same payments in the market, day by day. Absent if a position has no date. */
  marketValues?: number[];
  /** The stocks that stand at their cost. */
  unpriced: string[];
  isYearEnd: boolean;
}

function doubtsAbout({ days, bases, quotes, payments }: History, prices: HeldPrices, last: Day): Findings {
  const open = [...quotes.values()].filter(({ symbol }) => bases.get(symbol)?.shares);
  const spans = new Map<string, Use>();
  for (const { symbol, day } of payments) {
    const to = bases.get(symbol)?.shares ? (quotes.get(symbol)?.doubt?.day ?? last + 1) - 1 : day;
    spans.set(symbol, { symbol, from: spans.get(symbol)?.from ?? day, to });
  }
  const large = payments.filter(
    ({ kind, symbol, day }) =>
      kind === "dividend" &&
      prices.stocks.get(symbol)?.faults.some((fault) => fault.kind === "large-dividend" && fault.day === day),
  );
  return [
    quoteFindings(prices, open),
    doubtFindings(prices, { from: days[0], to: last }, [...spans.values()], new Set(spans.keys())),
    naming(warn, "holdings-large-dividend", [...new Set(large.map(({ symbol }) => symbol))]),
  ];
}

/** What the trades up to `day` have come to. There must be one. */
export function holdingsOn(all: readonly Trade[], prices: HeldPrices, day: Day): HoldingsOutcome {
  const trades = byDate(all).filter((trade) => trade.day <= day);
  const last = prices.lastDayUpTo(day);
  const history = historyOf(trades, prices, last);
  const { days, valuations, payments, bases, quotes } = history;
  const end = days[days.length - 1];
  const open = [...bases].flatMap(([symbol, { shares, cost }]): [string, Position][] => {
    const held = tidyShares(symbol, shares / prices.splitFactor(symbol, end));
    const value = shares * (quotes.get(symbol)?.close ?? cost / shares);
    return held > 0 ? [[symbol, { shares: held, averagePrice: cost / held, price: value / held, value, cost }]] : [];
  });
  const { value } = valuations[valuations.length - 1];
  const total = (kind?: Payment["kind"]) =>
    sum(payments.flatMap((one) => (!kind || one.kind === kind ? one.amount : [])));
  const undated = symbolsOf(trades.filter((trade) => trade.undated));
  const marketValues = undated.length > 0 ? undefined : inMarket(history, prices);
  const sameInMarket = marketValues?.at(-1) ?? Number.NaN;
  const unpriced = open.flatMap(([symbol]) => (quotes.has(symbol) ? [] : symbol));
  const { warnings, notes } = byKind([
    prices.findings,
    naming(warn, "holdings-undated", undated),
    naming(warn, "holdings-undated-later", symbolsOf(all.filter((trade) => trade.undated && trade.day > day))),
    naming(warn, "holdings-unpriced", unpriced),
    end > last && warn("holdings-after-close", { date: dateValue(last) }),
    doubtsAbout(history, prices, last),
    note("holdings-note-average"),
    marketValues && note("holdings-note-returns"),
    note("holdings-note-rights"),
  ]);
  const { market, marketName, tradingDays } = prices.scope;
  const result = {
    command: `/holdings ${toIso(day)}`,
    demo: market.demo,
    currency: market.exchange.currency,
    ...foreignOf(
      prices.scope,
      prices.stocks,
      open.map(([symbol]) => symbol),
    ),
    marketName,
    date: toIso(last),
    since: toIso(trades[0].day),
    positions: Object.fromEntries(open.sort(([, a], [, b]) => b.value - a.value)),
    value,
    paid: -total("purchase"),
    realised: sum([...bases.values()].map(({ realised }) => realised)),
    dividends: total("dividend"),
    gain: value + total(),
    moneyWeighted: marketValues
      ? xirr([...payments.map(({ day, amount }): CashFlow => [day, amount]), [end, value]])
      : null,
    timeWeighted: marketValues ? timeWeightedReturn(valuations) : null,
    sameInMarket: Number.isFinite(sameInMarket) ? sameInMarket : null,
    warnings,
    notes,
  };
  const nextClose = tradingDays.days[indexOnOrBefore(tradingDays.days, day) + 1] ?? day + 1;
  const isYearEnd = toIso(day).slice(5, 7) === "12" && toIso(nextClose).slice(5, 7) === "01";
  return { result, trades, history, marketValues, unpriced, isYearEnd };
}
