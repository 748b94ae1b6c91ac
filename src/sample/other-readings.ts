import { AMERICA, HOME } from "../common/exchanges.ts";
import { nearest } from "../common/nearest.ts";
import { exchangeOf } from "../common/symbols.ts";
import { TWINS, twinValues, WELL_KNOWN } from "../common/well-known.ts";
import { knownTickers } from "../data/reference/reference.ts";
import { withOptions, withoutSymbols, withSymbolReplaced } from "../request/request.ts";
import type { Findings } from "./findings.ts";
import { note, suggest, warn } from "./findings.ts";
import type { Scope } from "./scope.ts";
import type { Stock } from "./stock.ts";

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
    if (
      symbol === AMERICA.currency &&
      stock &&
      !stock.file &&
      [...stocks.values()].some(({ exchange }) => exchange === AMERICA) &&
      !request.options.currency
    )
      return [
        warn("warn-dollar-held"),
        suggest(withOptions(withoutSymbols(request, [symbol]), { currency: AMERICA.currency })),
      ];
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
