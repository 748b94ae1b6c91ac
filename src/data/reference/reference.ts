import type { DateRange, Day } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import type { Sector } from "../../common/sectors.ts";
import type { RateTable } from "./rates.ts";
import { NO_RATES } from "./rates.ts";

export interface Listing {
  sector: Sector;
  listed: Day;
  name: string;
}

/** An index's members between two dates, both included. */
export interface IndexList extends DateRange {
  /** Worked out from the index's level, not announced. */
  inferred: boolean;
  /** Entered by the bot's owner. */
  byOwner?: boolean;
  members: readonly string[];
}

/** A stock that left the exchange. */
export interface Departure {
  day: Day;
  /** The company that it merged into. */
  successor?: string;
}

export interface IndexRecord {
  /** Other spellings of its name, in lower case. */
  aliases: readonly string[];
  /** None for an index that takes every stock that qualifies. */
  size?: number;
  /** The months, from 1, in which a reviewed list takes effect. */
  reviews: readonly number[];
  /** An index of the same kind, for where this one is too large. */
  smaller?: string;
  /** What it holds, in a few words, by language. */
  about?: Record<"en" | "id", string>;
  /** Oldest first. */
  lists: readonly IndexList[];
}

/** One snapshot of the facts about an exchange that Yahoo does not have. */
export interface Reference {
  /** Delisted stocks are absent. */
  listings: ReadonlyMap<string, Listing>;
  listingsKnownTo: Day;
  /** Far from complete. */
  departures: ReadonlyMap<string, Departure>;
  /** By name, the best known first. */
  indices: ReadonlyMap<string, IndexRecord>;
  /** Lower-case names, official and everyday, to tickers. */
  companies: ReadonlyMap<string, string>;
  rates: RateTable;
}

export const EMPTY_REFERENCE: Reference = {
  listings: new Map(),
  listingsKnownTo: 0,
  departures: new Map(),
  indices: new Map(),
  companies: new Map(),
  rates: NO_RATES,
};

const FEATURED = 3;

/** The best known indices, which newcomers are offered and which are always kept warm. */
export const featuredIndices = ({ indices }: Reference) => [...indices.keys()].slice(0, FEATURED);

/** The members of the latest list of each of these indices. */
export function currentMembers(reference: Reference, names: readonly string[] = featuredIndices(reference)): string[] {
  return [...new Set(names.flatMap((name) => reference.indices.get(name)?.lists.at(-1)?.members ?? []))];
}

/** Every stock that is listed or is known to have been, the best known first. */
export const knownTickers = memoised((reference: Reference): ReadonlySet<string> => {
  const known = new Set(currentMembers(reference));
  for (const { lists } of reference.indices.values())
    for (const { members } of lists) for (const symbol of members) known.add(symbol);
  return new Set([...known, ...reference.listings.keys(), ...reference.departures.keys()]);
}, new WeakMap());

/** Spares most requests the reading of every list. */
export const isKnownTicker = (reference: Reference, symbol: string) =>
  reference.listings.has(symbol) || (/^[A-Z]{4}$/.test(symbol) && knownTickers(reference).has(symbol));
