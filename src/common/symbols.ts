// A symbol is what a user types and a result shows: `BBCA`, `AAPL`, `XAU`. Its full name is what a source is asked for,
// and says where it trades by its form alone: `BBCA`, `US:AAPL`, `GC=F`.

import type { Exchange, MarketIndex } from "./exchanges.ts";
import { AMERICA, ELSEWHERE, EXCHANGES, HOME, OTHER_MARKETS } from "./exchanges.ts";
import { SHORT_NAMES, WELL_KNOWN } from "./well-known.ts";

export const AMERICAN_PREFIX = `${AMERICA.code}:`;

export const marketIndices = () => EXCHANGES.flatMap(({ indices }) => indices);

const exchangeWithSuffix = (name: string): Exchange | undefined =>
  [...EXCHANGES, ...OTHER_MARKETS, ELSEWHERE].find(({ suffixes }) => suffixes.some((one) => name.endsWith(one)));

export function exchangeOfFullName(name: string): Exchange {
  if (!/[-.:=^]/.test(name)) return HOME;
  if (name.startsWith(AMERICAN_PREFIX)) return AMERICA;
  if (!name.startsWith("^")) return exchangeWithSuffix(name) ?? HOME;
  const owner = EXCHANGES.find(({ indices }) => indices.some(({ symbol }) => symbol === name));
  return owner ?? (name.startsWith("^JK") ? HOME : ELSEWHERE);
}

/** Where a symbol trades, as far as can be told without asking a source. */
export const exchangeOf = (symbol: string): Exchange =>
  WELL_KNOWN.has(symbol) ? AMERICA : exchangeOfFullName(SHORT_NAMES.get(symbol) ?? symbol);

export const isForeign = (symbol: string) => exchangeOf(symbol) !== HOME;

/** Coins, gold and currencies come in any fraction, and not in lots. */
export const isFractional = (exchange: Exchange) => exchange.trades !== undefined;

export function fullName(symbol: string, exchange = exchangeOf(symbol)): string {
  if (exchange.trades) return SHORT_NAMES.get(symbol) ?? symbol;
  return exchange === AMERICA && exchangeOfFullName(symbol) === HOME ? AMERICAN_PREFIX + symbol : symbol;
}

/** The shortest symbol that can mean nothing but this American ticker. */
export const americanSymbol = (ticker: string) => (WELL_KNOWN.has(ticker) ? ticker : AMERICAN_PREFIX + ticker);

/** Yahoo's symbol for the price of a dollar in a currency. */
export const dollarRate = (currency: string) => `${currency}=X`;

/** The index that a word names, in any letter case: `ihsg`, `^JKSE` or `JCI`. */
export function indexNamed(word: string): MarketIndex | undefined {
  const lower = word.toLowerCase();
  const is = (name: string) => name.toLowerCase() === lower;
  return marketIndices().find(({ symbol, name, aliases }) => is(symbol) || is(name) || aliases.includes(lower));
}

/** Whether it is the symbol of an index in the table of exchanges. */
export const isMarketIndex = (symbol: string) => marketIndices().some((index) => index.symbol === symbol);

/** Neither an index nor an exchange rate. */
export const isStock = (symbol: string) => !symbol.startsWith("^") && !symbol.endsWith("=X");

/** A symbol as people know it. */
export const displayName = (symbol: string) => (isStock(symbol) ? symbol : (indexNamed(symbol)?.name ?? symbol));

/** The words that may stand before an American ticker, with a colon. */
export const AMERICAN_VENUES = "us|nasdaq|nyse|nysearca|amex";
const WITH_VENUE = new RegExp(`^(?:${AMERICAN_VENUES}):(.+)$`, "i");

/** A ticker of an American's shape, as Yahoo spells it: `BRK.B` is `BRK-B`. */
export const americanTicker = (upper: string) =>
  /^[A-Z]{1,5}(-[A-Z]{1,2}|\.[AB])?$/.test(upper) ? upper.replace(".", "-") : undefined;

/** The symbol of a word in capitals whose form says that it is foreign: `US:META`, `1155.KL`, `GC=F` or `^VIX`. */
export function explicitSymbol(upper: string): string | undefined {
  const ticker = americanTicker(WITH_VENUE.exec(upper)?.[1] ?? "");
  if (ticker) return americanSymbol(ticker);
  const isShaped = /^(\^[A-Z0-9]{2,10}(\.[A-Z]{1,3})?|(?!\d\d?\.)[A-Z0-9][A-Z0-9&-]{0,15}[-.=][A-Z]{1,3})$/.test(upper);
  return isShaped && exchangeOfFullName(upper) !== HOME ? upper : undefined;
}

/** Whether it is one of the foreign symbols that need no mark. */
export const isWellKnown = (symbol: string) => WELL_KNOWN.has(symbol) || SHORT_NAMES.has(symbol);

export const isGold = (symbol: string) => fullName(symbol) === SHORT_NAMES.get("XAU");
