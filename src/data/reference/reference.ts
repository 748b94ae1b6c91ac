import type { DateRange, Day } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import type { Sector } from "../../common/sectors.ts";
import type { RateTable } from "./rates.ts";

export interface Listing {
  sector: Sector;
  listed: Day;
  /** Known for the indices' members, else empty. */
  name: string;
}

/** An index's members between two dates, both included. */
export interface IndexList extends DateRange {
  /** Worked out from the index's level, not announced. */
  inferred: boolean;
  members: readonly string[];
}

export interface IndexRecord {
  /** Other spellings of its name, in lower case. */
  aliases: readonly string[];
  /** Oldest first. */
  lists: readonly IndexList[];
}

/** One snapshot of the facts about an exchange that Yahoo does not have. */
export interface Reference {
  /** Delisted stocks are absent. */
  listings: ReadonlyMap<string, Listing>;
  listingsKnownTo: Day;
  /** By name, the best known first. */
  indices: ReadonlyMap<string, IndexRecord>;
  /** Lower-case names, official and everyday, to tickers. */
  companies: ReadonlyMap<string, string>;
  rates: RateTable;
}

export const EMPTY_REFERENCE: Reference = {
  listings: new Map(),
  listingsKnownTo: 0,
  indices: new Map(),
  companies: new Map(),
  rates: { days: [], rates: [], knownTo: Number.POSITIVE_INFINITY },
};

/** The members of the latest list of each index. */
export function currentMembers({ indices }: Reference): string[] {
  return [...new Set([...indices.values()].flatMap(({ lists }) => lists[lists.length - 1].members))];
}

/** Every stock that is listed or was ever in an index, the best known first. */
export const knownTickers = memoised((reference: Reference): ReadonlySet<string> => {
  const members = [...reference.indices.values()].flatMap(({ lists }) => lists.flatMap((list) => list.members));
  return new Set([...currentMembers(reference), ...members, ...reference.listings.keys()]);
}, new WeakMap());
