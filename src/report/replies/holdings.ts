import { fromIso } from "../../common/days.ts";
import type { Code } from "../../common/note.ts";
import { moneyValue } from "../../common/note.ts";
import type { HoldingsOutcome, HoldingsResult, Position } from "../../studies/holdings/holdings.ts";
import type { RebalanceResult } from "../../studies/holdings/towards-target.ts";
import { unitsLine } from "../abroad.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { frame } from "./parts.ts";
import { lotsCell } from "./trades.ts";

/** A yearly rate from less than a year would multiply luck, so the total stands in its place. */
function returnLine({ result, history: { days } }: HoldingsOutcome, locale: Locale): string {
  const { moneyWeighted, gain, paid, currency, since } = result;
  return moneyWeighted !== null && days[days.length - 1] - fromIso(since) >= 365
    ? locale.text("holdings-yearly", { rate: { change: moneyWeighted }, since: { date: since } })
    : locale.text("holdings-total", { share: { change: gain / paid }, paid: moneyValue(paid, currency) });
}

function marketLine(
  { sameInMarket, value, marketName: market, currency }: HoldingsResult,
  locale: Locale,
): string | false {
  if (sameInMarket === null) return false;
  const values = {
    market,
    gap: moneyValue(Math.abs(value - sameInMarket), currency),
    side: value >= sameInMarket ? "ahead" : "behind",
  };
  return sameInMarket < 0
    ? locale.text("holdings-market-spent", { market, gap: values.gap })
    : locale.text("holdings-market", { ...values, amount: moneyValue(sameInMarket, currency) });
}

export function holdingsReply(outcome: HoldingsOutcome, locale: Locale): Message {
  const { result, unpriced, isYearEnd } = outcome;
  const { text, decimal } = locale;
  const money = (amount: number) => moneyValue(amount, result.currency);
  const positions = Object.entries(result.positions);
  const table = (heads: Code[], cells: (symbol: string, position: Position) => string[]) => {
    const rows = [
      [text("column-stock"), text("holdings-lots"), ...heads.map((head) => text(head))],
      ...positions.map(([symbol, one]) => [symbol, lotsCell(symbol, one.shares, locale), ...cells(symbol, one)]),
    ];
    return positions.length > 0 && { table: formatTable(rows), rows };
  };
  const against = table(
    ["holdings-average", "holdings-price", "holdings-change"],
    (symbol, { averagePrice, price }) => [
      locale.shortAmount(averagePrice),
      ...(unpriced.includes(symbol)
        ? ["–", "–"]
        : [locale.shortAmount(price), locale.change(price / averagePrice - 1, 0)]),
    ],
  );
  const costs =
    isYearEnd && positions.length > 0
      ? [[text("holdings-year-end")], table(["holdings-cost"], (_, { cost }) => [decimal(cost, 0)])]
      : [];
  const content = {
    title: text("holdings-title", { date: { date: result.date } }),
    lead: [
      text("holdings-value", {
        value: money(result.value),
        gain: money(Math.abs(result.gain)),
        side: result.gain < 0 ? "loss" : "gain",
      }),
      returnLine(outcome, locale),
    ],
    body: [
      [marketLine(result, locale)],
      against,
      [
        result.foreign && unitsLine(Object.keys(result.positions), locale),
        result.dividends > 0 && text("holdings-dividends", { amount: money(result.dividends) }),
        result.realised !== 0 && text("trade-realised", { amount: money(result.realised) }),
        result.timeWeighted !== null && text("holdings-time-weighted", { change: { change: result.timeWeighted } }),
      ],
      ...costs,
    ],
    details: isYearEnd ? [[against]] : [],
  };
  return frame(result, content, locale);
}

export function rebalanceReply(result: RebalanceResult, locale: Locale): Message {
  const { text, percent } = locale;
  const money = (amount: number) => moneyValue(amount, result.currency);
  const stocks = Object.entries(result.stocks).sort(
    ([, a], [, b]) => Math.abs(b.lots * b.price) - Math.abs(a.lots * a.price),
  );
  const heads = (
    ["column-stock", "holdings-lots", "rebalance-now", "rebalance-after", "rebalance-target"] as const
  ).map((code) => text(code));
  const rows = stocks.map(([symbol, { lots, before, after, target }]) => [
    symbol,
    `${lots > 0 ? "+" : ""}${locale.quantity(lots, 3)}`,
    ...[before, after, target].map((weight) => percent(weight, 0)),
  ]);
  const content = {
    title: text("rebalance-title", { date: { date: result.date } }),
    lead: [
      result.capital !== null && text("rebalance-capital", { capital: money(result.capital) }),
      stocks.every(([, { lots }]) => lots === 0) && text("rebalance-nothing"),
    ],
    body: [
      { table: formatTable([heads, ...rows]) },
      [
        result.foreign && unitsLine(Object.keys(result.stocks), locale),
        text("rebalance-money", { fees: money(result.fees), cash: money(result.cash) }),
      ],
    ],
  };
  return frame(result, content, locale);
}
