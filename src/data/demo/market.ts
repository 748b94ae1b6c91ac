import { toDay } from "../../common/days.ts";
import type { Lookup, Market } from "../market.ts";
import type { Listing } from "../reference/listings.ts";
import type { IndexList } from "../reference/membership.ts";
import { builtInRates } from "../reference/rates.ts";
import { lazy } from "../reference/table.ts";
import { IHSG, RUPIAH_PER_DOLLAR, type Series } from "../series.ts";
import { randomFrom, SIMULATED, simulateDollar, simulateIndex, simulateStatements, simulateStock } from "./simulate.ts";

export const DEMO = "DEMO";
const SECTORS = ["energy", "finance", "staples", "materials", "infrastructure", "health", "property"];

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
export function createDemoMarket(size: number): Market {
  const listings = new Map<string, Listing>();
  for (let i = 1; i <= size; i++) {
    listings.set(`DM${String(i).padStart(2, "0")}`, {
      sector: SECTORS[i % SECTORS.length],
      listed: SIMULATED.from,
      name: "",
    });
  }
  const lists = simulateLists([...listings.keys()]);
  const made = new Map<string, Series | undefined>();

  function simulate(symbol: string): Series | undefined {
    if (symbol === IHSG) return simulateIndex();
    if (symbol === RUPIAH_PER_DOLLAR) return simulateDollar();
    const listing = listings.get(symbol);
    return listing && simulateStock(symbol, listing.sector);
  }

  function prices(symbol: string): Series | undefined {
    if (!made.has(symbol)) made.set(symbol, simulate(symbol));
    return made.get(symbol);
  }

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
    source: { prices: lookUp(prices), statements: lookUp(statements), rates: async () => builtInRates() },
    demo: true,
    online: false,
    today: SIMULATED.to,
    listings: () => listings,
    indexLists: (name) => (name === DEMO ? lists : []),
    maxSymbols: Number.POSITIVE_INFINITY,
  };
}

export const demoMarket = lazy(() => createDemoMarket(40));
