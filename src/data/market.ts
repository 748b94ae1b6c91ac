import type { DateRange, Day } from "../common/days.ts";
import type { Exchange } from "../common/exchanges.ts";
import { exchangeOf, fullName } from "../common/symbols.ts";
import type { RateTable } from "./reference/rates.ts";
import type { Reference } from "./reference/reference.ts";
import type { Series } from "./series.ts";
import type { Statement } from "./statement.ts";

export interface Found<Value> {
  value: Value;
  /** The source says nothing of later days. */
  knownThrough: Day;
  /** Why a copy is old: Yahoo failed just now, or it no longer serves this history. */
  oldBecause?: "failed" | "withdrawn";
  /** The user's file that it came from. */
  file?: { name: string; span: DateRange };
  /** The folder of files that stands in for Yahoo. */
  folder?: string;
  /** A user's file that has the symbol, but for other dates. */
  passedOver?: string;
}

/** A source that has nothing for a symbol is not the same as a source that failed. */
export type Lookup<Value> = Found<Value> | "unknown" | "failed";

export interface Source {
  /**
   * Whole histories. `period` is what is studied, and `through` the last day that the answer would like.
   * With `inFull`, a copy that was stored without volumes and events is fetched again first.
   */
  prices(
    symbols: readonly string[],
    period: DateRange,
    through: Day,
    inFull?: boolean,
  ): Promise<Map<string, Lookup<Series>>>;
  statements(symbols: readonly string[], through: Day): Promise<Map<string, Lookup<Statement[]>>>;
  /** The home exchange's risk-free rate. For Jakarta, only if it has been continued beyond the reference's table. */
  rates(through: Day): Promise<RateTable | undefined>;
}

/** All that a study knows of the world. */
export interface Market {
  /** Home: its index, calendar, currency and rate are the study's. */
  exchange: Exchange;
  /** Where a symbol trades, if that is not what its form says. */
  exchanges?: ReadonlyMap<string, Exchange>;
  /** Whether the study has prices from markets that close at different hours. */
  isMixed?: boolean;
  reference: Reference;
  source: Source;
  /** Simulated, and to be labelled as such. */
  demo: boolean;
  /** Whether prices are fetched on demand, so that a missing index is the service's fault and not the user's. */
  online: boolean;
  /** By the clock; the source's prices may end sooner. */
  today: Day;
  maxSymbols: number;
  /** Waits until the host has memory for these symbols, with so many aligned prices. Only a job's first call counts. */
  reserve?(symbols: readonly string[], prices: number): Promise<void>;
}

export const exchangeIn = ({ exchanges }: Pick<Market, "exchanges">, symbol: string): Exchange =>
  exchanges?.get(symbol) ?? exchangeOf(symbol);

/** A source that takes symbols, over one that takes their full names. */
export function bySymbol(source: Source, exchanges?: Market["exchanges"]): Source {
  async function renamed<Value>(
    symbols: readonly string[],
    ask: (names: string[]) => Promise<Map<string, Lookup<Value>>>,
  ) {
    const names = symbols.map((symbol) => fullName(symbol, exchangeIn({ exchanges }, symbol)));
    const lookups = await ask([...new Set(names)]);
    return new Map(symbols.map((symbol, i) => [symbol, lookups.get(names[i]) ?? "unknown"]));
  }
  return {
    prices: (symbols, ...rest) => renamed(symbols, (names) => source.prices(names, ...rest)),
    statements: (symbols, through) => renamed(symbols, (names) => source.statements(names, through)),
    rates: (through) => source.rates(through),
  };
}
