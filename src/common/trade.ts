import type { Day } from "./days.ts";
import { Problem } from "./problem.ts";
import { exchangeOf, isForeign } from "./symbols.ts";

/** A trade as it happened, in the shares and prices of its own day. */
export interface Trade {
  day: Day;
  symbol: string;
  /** Negative for a sale. */
  shares: number;
  price: number;
  /** Of the price. Absent for rupiah. */
  currency?: string;
  /** A fraction of the amount traded. */
  fee: number;
  /** A position of unknown age. `day` is when it was recorded, and `price` its average cost. */
  undated?: boolean;
}

export const MOST_TRADES = 5000;
const MOST_SHARES = 1e12;
/** A coin can cost more rupiah than any share. */
export const highestPrice = (symbol: string) => (isForeign(symbol) ? 1e12 : 1e9);

/** Jakarta's shares are whole. Brokers sell fractions of anything foreign. */
export const isShareCount = (symbol: string, shares: number) =>
  shares > 0 && shares <= MOST_SHARES && (isForeign(symbol) || Number.isInteger(shares));

/** A count of shares without what rounding and splits have added to it. */
export const tidyShares = (symbol: string, shares: number) => Number(shares.toFixed(isForeign(symbol) ? 8 : 6));

export function checkTradeCount({ length: count }: readonly Trade[]): void {
  if (count > MOST_TRADES) throw new Problem("trades-too-many", { most: MOST_TRADES, count });
}

/** What a purchase paid or a sale received, after the fee, in the trade's currency. */
export const amountOf = ({ shares, price, fee }: Trade) => Math.abs(shares) * price * (1 + Math.sign(shares) * fee);

export const inLots = (symbol: string, shares: number) => shares / exchangeOf(symbol).sharesPerLot;

/** The sort is stable, so trades of one day stay in the order entered. */
export const byDate = <One extends Trade>(trades: readonly One[]) => trades.toSorted((a, b) => a.day - b.day);

export const symbolsOf = (trades: readonly Trade[]) => [...new Set(trades.map(({ symbol }) => symbol))];
