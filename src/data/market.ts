import type { Day } from "../common/days.ts";
import type { Listing } from "./reference/listings.ts";
import type { IndexList } from "./reference/membership.ts";
import type { RateTable } from "./reference/rates.ts";
import type { Series } from "./series.ts";
import type { Statement } from "./statement.ts";

/** Days, both included. */
export interface Span {
  from: Day;
  to: Day;
}

export interface Found<Value> {
  value: Value;
  /** The source says nothing of later days. */
  knownThrough: Day;
  /** Why a copy is old: Yahoo failed just now, or it no longer serves this history. */
  oldBecause?: "failed" | "withdrawn";
  /** The user's file that it came from. */
  file?: { name: string; span: Span };
  /** The folder of files that stands in for Yahoo. */
  folder?: string;
  /** A user's file that has the symbol, but for other dates. */
  passedOver?: string;
}

/** A source that has nothing for a symbol is not the same as a source that failed. */
export type Lookup<Value> = Found<Value> | "unknown" | "failed";

export interface Source {
  /** Whole histories. `period` is what is studied, and `through` the last day that the answer would like. */
  prices(symbols: readonly string[], period: Span, through: Day): Promise<Map<string, Lookup<Series>>>;
  statements(symbols: readonly string[], through: Day): Promise<Map<string, Lookup<Statement[]>>>;
  rates(through: Day): Promise<RateTable>;
}

/** All that a study knows of the world. */
export interface Market {
  source: Source;
  /** Simulated, and to be labelled as such. */
  demo: boolean;
  /** Whether prices are fetched on demand, so that a missing IHSG is the service's fault and not the user's. */
  online: boolean;
  /** By the clock; the source's prices may end sooner. */
  today: Day;
  listings(): ReadonlyMap<string, Listing>;
  /** Oldest first; empty for what is not an index. */
  indexLists(name: string): readonly IndexList[];
  maxSymbols: number;
}
