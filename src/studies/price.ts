import type { Note } from "../common/note.ts";
import { displayName, isStock } from "../common/symbols.ts";
import { formatRequest } from "../request/format.ts";
import type { Request } from "../request/request.ts";
import { withOptions, withPeriod } from "../request/request.ts";
import { rateDoubts } from "../sample/doubts.ts";
import { byKind, naming, note, warn } from "../sample/findings.ts";
import type { Denominated } from "../sample/foreign.ts";
import { foreignOf } from "../sample/foreign.ts";
import { latestDay, quoteFindings, quoteOf } from "../sample/latest.ts";
import type { PriceSummary } from "../sample/price-summary.ts";
import { summarise } from "../sample/price-summary.ts";
import { nothingLeft } from "../sample/sample.ts";
import type { StudyContext } from "../sample/scope.ts";
import { openScope } from "../sample/scope.ts";
import { selectStocks } from "../sample/selection.ts";
import type { Stock } from "../sample/stock.ts";
import { loadStocks, unknownSymbols } from "../sample/stocks.ts";
import type { Outcome } from "./result.ts";

export interface PriceQuote extends PriceSummary {
  name: string | null;
}

export interface PriceResult extends Denominated {
  command: string;
  demo: boolean;
  quotes: Record<string, PriceQuote>;
  warnings: Note[];
  notes: Note[];
}

/** What was the latest close? */
export async function price(request: Request, context: StudyContext): Promise<Outcome<PriceResult>> {
  const { market } = context;
  const scope = await openScope(withPeriod(request, { kind: "last", months: 12 }), context, {
    monthsAfter: Infinity,
    members: "end",
  });
  const { symbols, findings } = selectStocks(withOptions(request, { members: "end" }), market, {
    from: market.today,
    to: market.today,
  });
  const { stocks: loaded, findings: loading } = await loadStocks({ ...scope, request }, symbols);
  const unknown = unknownSymbols({ ...scope, request }, loaded);
  const sample = { scope: { ...scope, request }, loaded, stocks: loaded };
  const day = latestDay(sample, symbols);
  const quotes = [...loaded.keys()].map((symbol) => quoteOf(sample, symbol, day)).filter(({ close }) => close > 0);
  const absent = symbols.filter(
    (symbol) => !quotes.some((one) => one.symbol === symbol) && !unknown.symbols.includes(symbol),
  );
  const all = [
    scope.findings,
    findings,
    loading,
    unknown.findings,
    naming(warn, "left-out-no-data", absent),
    quoteFindings(sample, quotes),
    rateDoubts(sample, { from: day - 365, to: day }),
  ];
  if (quotes.length === 0) throw nothingLeft("no-prices", all);
  const described = quotes.map((quote): [string, PriceQuote] => {
    const stock = loaded.get(quote.symbol) as Stock;
    const { exchange, value } = stock;
    const own = summarise(stock, quote, day);
    const name = market.reference.listings.get(quote.symbol)?.name || value.name || null;

    const paysNothing = !isStock(quote.symbol) || exchange.trades;
    return [displayName(quote.symbol), { name, ...own, ...(paysNothing && { dividendYield: null }) }];
  });
  const { warnings, notes, suggestions } = byKind([all, note("note-price")]);
  const result = {
    command: formatRequest(request),
    demo: market.demo,
    currency: market.exchange.currency,
    ...foreignOf(scope, loaded),
    quotes: Object.fromEntries(described),
    warnings,
    notes,
  };
  return { request, result, suggestions: suggestions.filter(({ label }) => label?.code === "offer-meant") };
}
