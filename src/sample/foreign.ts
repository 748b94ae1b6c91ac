import { HOME } from "../common/exchanges.ts";
import { displayName, isMarketIndex } from "../common/symbols.ts";
import type { Fees } from "../core/rebalance.ts";
import { exchangeIn } from "../data/market.ts";
import type { Findings } from "./findings.ts";
import { note } from "./findings.ts";
import type { Scope } from "./scope.ts";
import type { Stock } from "./stock.ts";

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

/**
 * The result's `foreign` field, for all the stocks or `only` these. A stock that was left out is among them, since it
 * may have been a slip.
 */
export function foreignOf(
  { market, benchmark }: Scope,
  stocks: ReadonlyMap<string, Stock>,
  only?: readonly string[],
): Pick<Denominated, "foreign"> {
  const foreign = [...stocks].flatMap(([symbol, { exchange, value, currency, file, rate }]) =>
    exchange === HOME || file || (isMarketIndex(symbol) && !rate) || (only && !only.includes(symbol))
      ? []
      : [[displayName(symbol), { name: value.name || symbol, currency }] as const],
  );
  const isAbroad = foreign.length > 0 || market.exchange !== HOME || benchmark?.rate !== undefined;
  return isAbroad ? { foreign: Object.fromEntries(foreign) } : {};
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
