import type { PriceQuote, PriceResult } from "../../studies/price.ts";
import type { Outcome } from "../../studies/result.ts";
import type { Locale } from "../locale.ts";
import type { Block, Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { firstOf, frame } from "./parts.ts";

const MOST_CARDS = 4;
const MOST_ROWS = 100;

const closeText = (close: number, locale: Locale) => locale.decimal(close, Number.isInteger(close) ? 0 : 2);

function card(symbol: string, quote: PriceQuote, locale: Locale): Block {
  const { name, date, close, change, month, yearToDate, low, high, dividendYield } = quote;
  return [
    [{ bold: symbol }, name ? ` · ${name}` : ""],
    locale.text("price-close", { close: closeText(close, locale), date: { date }, change: locale.change(change, 2) }),
    locale.text("price-changes", { month: locale.change(month), year: locale.change(yearToDate) }),
    locale.text("price-range", { low: closeText(low, locale), high: closeText(high, locale) }),
    dividendYield !== null && locale.text("price-yield", { share: { percent: dividendYield } }),
  ];
}

export function priceReply({ result }: Outcome<PriceResult>, locale: Locale): Message {
  const quotes = Object.entries(result.quotes);
  const [[, first]] = quotes;
  const [shown, hidden] = firstOf(quotes, MOST_ROWS);
  const latest =
    quotes
      .map(([, { date }]) => date)
      .sort()
      .at(-1) ?? first.date;
  const table = () => ({
    table: formatTable([
      [locale.text("column-stock"), locale.text("column-close"), locale.text("column-day"), "YTD"],
      ...shown.map(([symbol, { close, change, yearToDate }]) => [
        symbol,
        closeText(close, locale),
        locale.change(change),
        locale.change(yearToDate, 0),
      ]),
    ]),
  });
  const body =
    quotes.length <= MOST_CARDS
      ? quotes.map(([symbol, quote]) => card(symbol, quote, locale))
      : [table(), [hidden.length > 0 && locale.text("row-others", { count: hidden.length })]];
  const message = frame(result, { title: locale.text("price-title", { date: { date: latest } }), body }, locale);
  return { ...message, summary: `${closeText(first.close, locale)} (${locale.change(first.change, 2)})` };
}
