import { indexNamed, isGold } from "../../common/symbols.ts";
import { GRAMS_PER_OUNCE } from "../../common/well-known.ts";
import type { PriceQuote, PriceResult } from "../../studies/price.ts";
import type { Outcome } from "../../studies/result.ts";
import { measuredLine } from "../abroad.ts";
import type { Locale } from "../locale.ts";
import type { Block, Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { firstOf, frame } from "./parts.ts";

const MOST_CARDS = 4;
const MOST_ROWS = 100;

function card(symbol: string, quote: PriceQuote, locale: Locale, currency?: string): Block {
  const priced = (price: number) => (currency && !indexNamed(symbol) ? { price, currency } : locale.price(price));
  const { name, date, close, change, month, yearToDate, low, high, dividendYield, native } = quote;
  return [
    [{ bold: symbol }, name ? ` · ${name}` : ""],
    locale.text("price-close", { close: priced(close), date: { date }, change: locale.change(change, 2) }),
    native &&
      locale.text("price-native", {
        close: { price: native.close, currency: native.currency },
        date: { date: native.date },
      }),
    isGold(symbol) && locale.text("price-gold", { gram: priced(close / GRAMS_PER_OUNCE) }),
    locale.text("price-changes", { month: locale.change(month), year: locale.change(yearToDate) }),
    locale.text("price-range", { low: priced(low), high: priced(high) }),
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
        locale.price(close),
        locale.change(change),
        locale.change(yearToDate, 0),
      ]),
    ]),
  });
  const body =
    quotes.length <= MOST_CARDS
      ? quotes.map(([symbol, quote]) => card(symbol, quote, locale, result.foreign && result.currency))
      : [table(), [hidden.length > 0 && locale.text("row-others", { count: hidden.length })]];
  // A card has its own name.
  const framing = quotes.length <= MOST_CARDS ? { ...result, foreign: undefined } : result;
  const lead = [framing !== result && measuredLine(result, locale)];
  const message = frame(framing, { title: locale.text("price-title", { date: { date: latest } }), lead, body }, locale);
  return { ...message, summary: `${locale.price(first.close)} (${locale.change(first.change, 2)})` };
}
