import type { Exchange } from "../common/exchanges.ts";
import { AMERICA, EXCHANGES, HOME } from "../common/exchanges.ts";
import {
  americanSymbol,
  americanTicker,
  exchangeOf,
  fullName,
  indexNamed,
  isMarketIndex,
  isStock,
  isWellKnown,
} from "../common/symbols.ts";
import type { FetchHooks } from "../data/cache/cached-source.ts";
import type { Market } from "../data/market.ts";
import { bySymbol } from "../data/market.ts";
import { isKnownTicker } from "../data/reference/reference.ts";
import type { Request } from "../request/request.ts";
import { namedSymbols, withoutSymbols, withSymbolReplaced } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Chat } from "./chat.ts";
import { fetchHooks } from "./fetch-hooks.ts";

/** Where a request is measured, and where its symbols trade. */
export type Home = Pick<Market, "exchange" | "exchanges" | "isMixed">;

/** Where a symbol may trade, in the order of trying. A saved list's symbols were settled when it was saved. */
function placesOf(symbol: string, isOpen: boolean): Exchange[] {
  const exchange = exchangeOf(symbol);
  const abroad = exchange !== HOME ? [exchange] : isOpen && americanTicker(symbol) ? [AMERICA] : [];
  return /^[A-Z]{4}$/.test(symbol) || abroad.length === 0 ? [HOME, ...abroad] : abroad;
}

/** The first of its places that has each symbol. One that none has is left out, and one whose place failed stays there. */
async function locate(
  { host }: Chat,
  places: Map<string, Exchange[]>,
  hooks: FetchHooks,
): Promise<Map<string, Exchange>> {
  const found = new Map<string, Exchange>();
  // The study refuses so many before it fetches any.
  if (places.size > host.limits.maxSymbols) return found;
  for (const round of [0, 1]) {
    const tried = [...places].flatMap(([symbol, all]) =>
      all[round] && !found.has(symbol) ? [[symbol, all[round]] as const] : [],
    );
    if (tried.length === 0) break;
    // A copy of any age shows that a symbol exists.
    const lookups = await bySymbol(host.source(hooks, HOME), new Map(tried)).prices(
      tried.map(([symbol]) => symbol),
      { from: 0, to: 0 },
      0,
    );
    for (const [symbol, exchange] of tried) {
      const lookup = lookups.get(symbol);
      // While Yahoo is down, a copy of a well-known stock should still answer.
      const goesOn = lookup === "unknown" || (lookup === "failed" && exchange === HOME && isWellKnown(symbol));
      if (!goesOn) found.set(symbol, exchange);
    }
  }
  return found;
}

function refuseTwice(request: Request, exchanges: ReadonlyMap<string, Exchange>): void {
  for (const side of request.sides) {
    const seen = new Map<string, string>();
    for (const symbol of namedSymbols(side).filter((one) => exchanges.has(one))) {
      const name = fullName(symbol, exchanges.get(symbol));
      const other = seen.get(name);
      if (other) throw new RequestProblem("same-symbol-twice", { symbol, other }, [withoutSymbols(request, [symbol])]);
      seen.set(name, symbol);
    }
  }
}

/** Asks Yahoo only about symbols that are not Jakarta's, so an Indonesian request fetches nothing here. */
export async function homeOf(chat: Chat, request: Request, own: readonly string[], hooks: FetchHooks): Promise<Home> {
  const reference = chat.host.reference();
  const exchanges = new Map<string, Exchange>();
  const places = new Map<string, Exchange[]>();
  const inFiles: string[] = [];
  const certain = new Set<Exchange>();
  for (const side of request.sides) {
    if (side.universes.length > 0) certain.add(HOME);
    for (const symbol of namedSymbols(side).filter((one) => !side.removed.includes(one))) {
      if (isKnownTicker(reference, symbol)) certain.add(HOME);
      else if (isMarketIndex(symbol)) certain.add(exchangeOf(symbol));
      else if (own.includes(symbol) && isStock(symbol)) inFiles.push(symbol);
      else if (side.local?.includes(symbol)) exchanges.set(symbol, HOME);
      else places.set(symbol, placesOf(symbol, side.symbols.includes(symbol)));
    }
    const index = indexNamed(side.options?.market ?? request.options.market ?? "");
    if (index) certain.add(exchangeOf(index.symbol));
  }
  for (const [symbol, exchange] of await locate(chat, places, hooks)) exchanges.set(symbol, exchange);
  refuseTwice(request, exchanges);

  const asked = EXCHANGES.find(({ currency }) => currency === request.options.currency);
  // A file does not say what its prices are in.
  for (const symbol of inFiles) exchanges.set(symbol, asked ?? HOME);
  const all = [...new Set([...certain, ...exchanges.values()])];
  const goesAlong = ({ trades }: Exchange) => trades === "coins" || trades === "futures";
  const [first, second] = all.filter((one) => !goesAlong(one));
  const exchange = asked ?? (first?.indices.length && !second ? first : HOME);
  const isMixed = all.some((one) => one !== exchange && !(goesAlong(one) && one.currency === exchange.currency));
  return { exchange, exchanges, isMixed };
}

/** The symbols in a form that needs no more looking up, for storing: an unlisted one that is American is marked so. */
export async function settledSymbols(chat: Chat, symbols: readonly string[]): Promise<string[]> {
  const { vocabulary } = chat;
  const open = symbols.filter((symbol) => isStock(symbol) && !vocabulary.isTicker(symbol));
  const found = await locate(chat, new Map(open.map((symbol) => [symbol, placesOf(symbol, true)])), fetchHooks(chat));
  return symbols.map((symbol) => (found.get(symbol) === AMERICA ? americanSymbol(symbol) : symbol));
}

export async function withSettledSymbols(chat: Chat, request: Request): Promise<Request> {
  const typed = request.sides.flatMap(({ symbols, local }) => symbols.filter((symbol) => !local?.includes(symbol)));
  const settled = await settledSymbols(chat, typed);
  return typed.reduce(
    (changed, symbol, i) => (settled[i] === symbol ? changed : withSymbolReplaced(changed, symbol, settled[i])),
    request,
  );
}
