import { toIso } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import type { Note, Value } from "../../common/note.ts";
import { dateValue, moneyValue } from "../../common/note.ts";
import { exchangeOf, isForeign, isFractional, isGold } from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { amountOf, inLots } from "../../common/trade.ts";
import { GRAMS_PER_OUNCE } from "../../common/well-known.ts";
import { unitsLine } from "../abroad.ts";
import { currencySign } from "../formats.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";

const digitsOf = (figure: number) => (Number.isInteger(figure) ? 0 : 2);
/** Jakarta's prices need no currency. */
export const priceValue = (price: number, currency?: string): Value =>
  currency ? { price, currency } : { decimal: price, digits: digitsOf(price) };

const unitsNote = (quantity: number): Note => ({
  code: "size-units",
  values: { count: quantity === 1 ? 1 : { quantity } },
});

/** In lots if they are whole, and otherwise in shares. */
export function sizeNote(symbol: string, shares: number): Note {
  if (isGold(symbol))
    return {
      code: "size-gold",
      values: {
        ounces: { decimal: shares, digits: 4 },
        grams: { quantity: Number((shares * GRAMS_PER_OUNCE).toFixed(2)) },
      },
    };
  if (isFractional(exchangeOf(symbol))) return unitsNote(shares);
  if (isForeign(symbol))
    return { code: "size-shares", values: { count: Number.isInteger(shares) ? shares : { quantity: shares } } };
  const count = Math.round(shares);
  const lots = inLots(symbol, count);
  return Number.isInteger(lots)
    ? { code: "size-lots", values: { count: lots } }
    : { code: "size-shares", values: { count } };
}

export function lotsCell(symbol: string, shares: number, locale: Locale): string {
  const lots = inLots(symbol, shares);
  return isForeign(symbol) ? locale.quantity(lots, 3) : locale.decimal(lots, digitsOf(lots));
}

export function tradeLine(trade: Trade, locale: Locale): string {
  const { symbol, shares, price, fee, day, undated, currency = HOME.currency } = trade;
  return locale.text("trade-line", {
    kind: undated ? "position" : shares > 0 ? "purchase" : "sale",
    symbol,
    size: { notes: [sizeNote(symbol, Math.abs(shares))] },
    price: priceValue(price, isForeign(symbol) ? currency : undefined),
    date: dateValue(day),
    amount: moneyValue(amountOf(trade), currency),
    fee: fee > 0 || !isForeign(symbol) ? { percent: fee, digits: 2 } : "none",
  });
}

export function tradesReply(
  trades: readonly (Trade & { id: number })[],
  place: { count: number; page: number; pages: number },
  isDeleting: boolean,
  locale: Locale,
): Message {
  const rows = trades.map(({ id, day, symbol, shares, price, undated, currency }) => [
    String(id),
    undated ? "–" : toIso(day),
    symbol,
    `${shares > 0 ? "+" : ""}${lotsCell(symbol, shares, locale)}`,
    currency ? currencySign(currency) + locale.price(price) : locale.shortAmount(price),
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
      [
        unitsLine(
          trades.map(({ symbol }) => symbol),
          locale,
        ),
        isDeleting && locale.text("trades-pick"),
      ],
    ],
  };
}
