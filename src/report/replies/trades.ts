import { toIso } from "../../common/days.ts";
import { exchangeOf } from "../../common/exchanges.ts";
import type { Note, Value } from "../../common/note.ts";
import { dateValue, moneyValue } from "../../common/note.ts";
import type { Trade } from "../../common/trade.ts";
import { amountOf, inLots } from "../../common/trade.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";

const digitsOf = (figure: number) => (Number.isInteger(figure) ? 0 : 2);
export const priceValue = (price: number): Value => ({ decimal: price, digits: digitsOf(price) });

/** In lots if they are whole, and otherwise in shares. */
export function sizeNote(symbol: string, shares: number): Note {
  const count = Math.round(shares);
  const lots = inLots(symbol, count);
  return Number.isInteger(lots)
    ? { code: "size-lots", values: { count: lots } }
    : { code: "size-shares", values: { count } };
}

export function lotsCell(symbol: string, shares: number, locale: Locale): string {
  const lots = inLots(symbol, shares);
  return locale.decimal(lots, digitsOf(lots));
}

export function tradeLine(trade: Trade, locale: Locale): string {
  const { symbol, shares, price, fee, day, undated } = trade;
  return locale.text("trade-line", {
    kind: undated ? "position" : shares > 0 ? "purchase" : "sale",
    symbol,
    size: { notes: [sizeNote(symbol, Math.abs(shares))] },
    price: priceValue(price),
    date: dateValue(day),
    amount: moneyValue(amountOf(trade), exchangeOf(symbol).currency),
    fee: { percent: fee, digits: 2 },
  });
}

export function tradesReply(
  trades: readonly (Trade & { id: number })[],
  place: { count: number; page: number; pages: number },
  isDeleting: boolean,
  locale: Locale,
): Message {
  const rows = trades.map(({ id, day, symbol, shares, price, undated }) => [
    String(id),
    undated ? "–" : toIso(day),
    symbol,
    `${shares > 0 ? "+" : ""}${lotsCell(symbol, shares, locale)}`,
    locale.decimal(price, 0),
  ]);
  const heads = [
    "#",
    locale.text("book-date"),
    locale.text("column-stock"),
    locale.text("holdings-lots"),
    locale.text("holdings-price"),
  ];
  return {
    blocks: [
      [{ bold: locale.text("trades-title", place) }],
      { table: formatTable([heads, ...rows], [1, 2]) },
      [isDeleting && locale.text("trades-pick")],
    ],
  };
}
