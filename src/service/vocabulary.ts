import { exchangeOf, HOME } from "../common/exchanges.ts";
import { memoised } from "../common/memo.ts";
import { SECTOR_ALIASES, SECTORS } from "../common/sectors.ts";
import { demoMarket } from "../data/demo/market.ts";
import type { Reference } from "../data/reference/reference.ts";
import { knownTickers } from "../data/reference/reference.ts";
import type { SavedList } from "../request/request.ts";
import type { Vocabulary } from "../request/vocabulary.ts";
import { STUDIES } from "./studies.ts";

const universesOf = memoised((reference: Reference): ReadonlyMap<string, string> => {
  const named = ({ indices }: Reference) => [...indices].map(([name, { aliases }]) => [name, ...aliases]);
  const spellings = [
    ...named(reference),
    [HOME.code, "bei"],
    ...named(demoMarket(reference).reference),
    ...SECTORS.map((sector) => [sector, ...SECTOR_ALIASES[sector].split("|")]),
  ];
  return new Map(spellings.flatMap((words) => words.map((word) => [word.toLowerCase(), words[0]] as const)));
}, new WeakMap());

/** The words that the parser should know: the reference's, DEMO's, and a chat's own symbols and lists. */
export function vocabularyOf(
  reference: Reference,
  ownSymbols: readonly string[] = [],
  lists: readonly SavedList[] = [],
): Vocabulary {
  const known = [new Set(ownSymbols), knownTickers(reference), demoMarket(reference).reference.listings];
  return {
    studies: STUDIES,
    isTicker: (word) => known.some((symbols) => symbols.has(word)) || exchangeOf(word) !== HOME,
    tickers: () => known.flatMap((symbols) => [...symbols.keys()]),
    companies: reference.companies,
    universes: universesOf(reference),
    lists,
  };
}
