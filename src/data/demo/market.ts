import { toDay } from "../../common/days.ts";
import { HOME, HOME_INDEX } from "../../common/exchanges.ts";
import { memoised } from "../../common/memo.ts";
import type { Sector } from "../../common/sectors.ts";
import { dollarRate } from "../../common/symbols.ts";
import { EMPTY_SOURCE } from "../file-source.ts";
import type { Lookup, Market } from "../market.ts";
import type { RateTable } from "../reference/rates.ts";
import type { IndexList, Listing, Reference } from "../reference/reference.ts";
import { EMPTY_REFERENCE } from "../reference/reference.ts";
import type { Series } from "../series.ts";
import { randomFrom, SIMULATED, simulateDollar, simulateIndex, simulateStatements, simulateStock } from "./simulate.ts";

export const DEMO = "DEMO";
const SIMULATED_SECTORS: Sector[] = [
  "energy",
  "finance",
  "staples",
  "materials",
  "infrastructure",
  "health",
  "property",
];

/** Real tickers have no digits, so these can never be mistaken for one. */
export const isDemoSymbol = (symbol: string) => /^DM\d{2,}$/.test(symbol);

/** An index of the first three quarters of the stocks, in which one member gives way every half year. */
function simulateLists(symbols: string[]): IndexList[] {
  const { uniform } = randomFrom("lists");
  const size = Math.round(symbols.length * 0.75);
  const order = [...symbols];
  const lists: IndexList[] = [];
  for (let month = 1; toDay(2010, month, 1) <= SIMULATED.to; month += 6) {
    const [out, into] = [Math.floor(uniform(0, size)), Math.floor(uniform(size, symbols.length))];
    if (month > 1) [order[out], order[into]] = [order[into], order[out]];
    const members = order.slice(0, size).sort();
    lists.push({ from: toDay(2010, month, 1), to: toDay(2010, month + 6, 0), inferred: false, members });
  }
  return lists;
}

/** A seeded, simulated market with invented tickers, on which every study works without a network. */
export function createDemoMarket(rates: RateTable, size = 40): Market {
  const listings = new Map<string, Listing>();
  for (let i = 1; i <= size; i++) {
    listings.set(`DM${String(i).padStart(2, "0")}`, {
      sector: SIMULATED_SECTORS[i % SIMULATED_SECTORS.length],
      listed: SIMULATED.from,
      name: "",
    });
  }
  const lists = simulateLists([...listings.keys()]);

  function simulate(symbol: string): Series | undefined {
    if (symbol === HOME_INDEX.symbol) return simulateIndex();
    if (symbol === dollarRate(HOME.currency)) return simulateDollar();
    const listing = listings.get(symbol);
    return listing && simulateStock(symbol, listing.sector);
  }

  const prices = memoised(simulate);

  function statements(symbol: string) {
    const series = prices(symbol);
    return series && simulateStatements(symbol, listings.get(symbol)?.sector ?? "", series);
  }

  const lookUp =
    <Value>(find: (symbol: string) => Value | undefined) =>
    async (symbols: readonly string[]) =>
      new Map(
        symbols.map((symbol): [string, Lookup<Value>] => {
          const value = find(symbol);
          return [symbol, value ? { value, knownThrough: SIMULATED.to } : "unknown"];
        }),
      );

  return {
    exchange: HOME,
    reference: {
      ...EMPTY_REFERENCE,
      listings,
      listingsKnownTo: SIMULATED.to,
      indices: new Map([[DEMO, { aliases: ["simulasi"], reviews: [], lists }]]),
      rates,
    },
    source: { ...EMPTY_SOURCE, prices: lookUp(prices), statements: lookUp(statements) },
    demo: true,
    online: false,
    today: SIMULATED.to,

    maxSymbols: Number.POSITIVE_INFINITY,
  };
}

/** It borrows the real policy rate. */
export const demoMarket = memoised(({ rates }: Reference) => createDemoMarket(rates), new WeakMap());
