import { demoMarket } from "./demo/market.ts";
import { companies } from "./reference/companies.ts";
import { listings } from "./reference/listings.ts";
import { everMembers } from "./reference/membership.ts";

/** The tickers and company names that a parser should know, with those of the user's own files. */
export function marketWords(ownSymbols: readonly string[]) {
  const own = new Set(ownSymbols);
  const known = [own, everMembers(), listings(), demoMarket().listings()];
  return {
    isTicker: (word: string) => known.some((symbols) => symbols.has(word)),
    tickers: () => known.flatMap((symbols) => [...symbols.keys()]),
    companies: companies(),
  };
}
