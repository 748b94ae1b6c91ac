import { AMERICA, HOME } from "../common/exchanges.ts";
import { nearest } from "../common/nearest.ts";
import { displayName, exchangeOf, indexNamed } from "../common/symbols.ts";
import { TWINS, twinValues, WELL_KNOWN } from "../common/well-known.ts";
import type { Fees } from "../core/rebalance.ts";
import { exchangeIn } from "../data/market.ts";
import { knownTickers } from "../data/reference/reference.ts";
import { withOptions, withSymbolReplaced } from "../request/request.ts";
import type { Findings } from "./findings.ts";
import { note, suggest, warn } from "./findings.ts";
import type { Scope } from "./scope.ts";
import type { Stock } from "./stocks.ts";

/** What a result says of a symbol that is not Jakarta's. */
export interface ForeignSymbol {
  /** As Yahoo gives it. */
  name: string;
  /** Its own. */
  currency: string;
}

/** What every result says of where it was measured. */
export interface Denominated {
  currency: string;
  marketName?: string;
  /** Absent when all is Jakarta's. */
  foreign?: Record<string, ForeignSymbol>;
}

/** The result's `foreign` field. A stock that was left out is among them, since it may have been a slip. */
export function foreignOf(
  { market, benchmark }: Scope,
  stocks: ReadonlyMap<string, Stock>,
): Pick<Denominated, "foreign"> {
  const foreign = [...stocks].flatMap(([symbol, { exchange, value, currency, file }]) =>
    exchange === HOME || file || indexNamed(symbol)?.symbol === symbol
      ? []
      : [[displayName(symbol), { name: value.name || symbol, currency }] as const],
  );
  const isAbroad = foreign.length > 0 || market.exchange !== HOME || benchmark?.rate !== undefined;
  return isAbroad ? { foreign: Object.fromEntries(foreign) } : {};
}

/** Says where a typed symbol could have meant something else, and offers that. */
export function otherReadings(
  { request, market }: Scope,
  symbols: readonly string[],
  stocks: ReadonlyMap<string, Stock>,
): Findings {
  if (market.demo) return [];
  const typed = request.sides[0].symbols.filter((symbol) => symbols.includes(symbol));
  const foreign = [...stocks].filter(([, { exchange }]) => exchange !== HOME).length;
  const offer = (symbol: string, meant: string) =>
    suggest(withSymbolReplaced(request, symbol, meant), "offer-meant", { meant, typed: symbol });
  return typed.map((symbol): Findings => {
    const stock = stocks.get(symbol);
    const twin = TWINS.get(symbol);
    const company = market.reference.listings.get(symbol)?.name;
    if (twin && company && !stock?.file && !symbols.includes(twin)) {
      const values = { symbol, company, ...twinValues(twin) };
      // Among other Indonesian stocks it is hardly a mistake, and the button is enough.
      const isSurprising = foreign > 0 || symbols.length === 1;
      return [
        (isSurprising ? warn : note)("warn-twin", values),
        request.holdings?.unit !== "lots" && offer(symbol, twin),
      ];
    }
    if (stock?.file && WELL_KNOWN.has(symbol) && market.exchange === HOME && !request.options.currency)
      return [warn("warn-file-currency", { symbol }), suggest(withOptions(request, { currency: AMERICA.currency }))];
    const wasFoundAbroad = stock && !stock.file && stock.exchange !== exchangeOf(symbol) && stock.exchange === AMERICA;
    const meant =
      wasFoundAbroad && (foreign === 1 || foreign < symbols.length) && nearest(symbol, knownTickers(market.reference));
    return meant
      ? [warn("warn-may-be-slip", { symbol, name: stock.value.name || symbol, meant }), offer(symbol, meant)]
      : [];
  });
}

/** The fees of trading a symbol: those typed, or else the usual ones where it trades. */
export const feesIn = ({ request, market }: Pick<Scope, "request" | "market">, symbol: string): Fees =>
  request.options.fees ?? exchangeIn(market, symbol).fees;

/** The one pair of fees to quote for these symbols, with a note if some of them pay none. */
export function quotedFees(
  scope: Pick<Scope, "request" | "market">,
  symbols: readonly string[],
): { fees: Fees; findings: Findings } {
  const all = symbols.map((symbol) => feesIn(scope, symbol));
  const isUncounted = !scope.request.options.fees && all.some(({ buy, sell }) => buy + sell === 0);
  return {
    fees: all.reduce((a, b) => (b.buy > a.buy ? b : a), all[0] ?? scope.market.exchange.fees),
    findings: isUncounted && note("note-no-foreign-fees"),
  };
}
