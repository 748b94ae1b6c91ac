import type { Day } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import { memoised } from "../common/memo.ts";
import { isSector, SECTOR_ALIASES, SECTORS } from "../common/sectors.ts";
import { isForeign } from "../common/symbols.ts";
import { OTHER_NAMES, WELL_KNOWN } from "../common/well-known.ts";
import { demoMarket } from "../data/demo/market.ts";
import type { Reference } from "../data/reference/reference.ts";
import { isKnownTicker, knownTickers } from "../data/reference/reference.ts";
import type { SavedList } from "../request/request.ts";
import type { Vocabulary } from "../request/vocabulary.ts";
import { STUDIES } from "./studies.ts";

/** `SRI-KEHATI` is also `sri kehati` and `srikehati`, and `KOMPAS100` also `kompas 100` and `kompas-100`. */
function spellingsOf(name: string): string[] {
  const pieces = name.toLowerCase().split(/-|(?<=[a-z])(?=\d)/i);
  return [name, ...["", " ", "-"].map((joint) => pieces.join(joint))];
}

const universesOf = memoised((reference: Reference): ReadonlyMap<string, string> => {
  const named = ({ indices }: Reference) =>
    [...indices].map(([name, { aliases }]) => [name, ...aliases].flatMap(spellingsOf));
  const spellings = [
    ...named(reference),
    [HOME.code, "bei"],
    ...named(demoMarket(reference).reference),
    ...SECTORS.map((sector) => [sector, ...SECTOR_ALIASES[sector].split("|")]),
  ];
  return new Map(spellings.flatMap((words) => words.map((word) => [word.toLowerCase(), words[0]] as const)));
}, new WeakMap());

/** The words that could never name a list or a file's column. Those win over any word that has gained a meaning since. */
export const RESERVED = new Set(
  `optimal optimize optimise optimum optimasi bobot sharpe treynor jensen rvol backtest uji portfolio portofolio porto
  compare bandingkan banding screen saring regime rezim fundamental members anggota member save simpan lists daftar list
  files settings pengaturan setelan setting forget lupakan name nama start mulai help bantuan
  daily weekly monthly harian mingguan bulanan paper blume lq45 lq-45 idx30 idx-30 jii jii30 idx bei demo simulasi`.split(
    /\s+/,
  ),
);

/** The words that the parser should know: the reference's, DEMO's, and a chat's own symbols and lists. */
export function vocabularyOf(
  reference: Reference,
  ownSymbols: readonly string[] = [],
  lists: readonly SavedList[] = [],
  today: Day = reference.listingsKnownTo,
): Vocabulary {
  const [own, demo, universes] = [
    new Set(ownSymbols),
    demoMarket(reference).reference.listings,
    universesOf(reference),
  ];
  const isOwn = ([word, name]: [string, string]) =>
    own.has(word.toUpperCase()) && !RESERVED.has(word) && !isSector(name);
  const isLocal = (word: string) => own.has(word) || isKnownTicker(reference, word) || demo.has(word);
  return {
    studies: STUDIES,
    isLocal,
    isTicker: (word) => isLocal(word) || isForeign(word),
    tickers: () => [...own, ...knownTickers(reference), ...demo.keys()],
    companies: reference.companies,
    nameOf: (symbol) =>
      reference.listings.get(symbol)?.name || WELL_KNOWN.get(symbol) || OTHER_NAMES.get(symbol) || symbol,
    universes: own.size > 0 ? new Map([...universes].filter((entry) => !isOwn(entry))) : universes,
    lists,
    today,
  };
}
