/** An index that has prices of its own. */
export interface MarketIndex {
  symbol: string;
  name: string;
  /** Other spellings, in lower case. */
  aliases: string[];
}

export interface Exchange {
  /** Names all of its stocks in a command, and may stand before a ticker, as in `IDX:BBCA`. */
  code: string;
  /** Yahoo's ending for its tickers. */
  suffix: string;
  currency: string;
  /** Yahoo's symbol for the price of a dollar in that currency. */
  dollarRate: string;
  utcOffsetHours: number;
  /** The local time from which Yahoo has a day's final prices. */
  closesAt: [hour: number, minute: number];
  sharesPerLot: number;
  /** The usual fees, as fractions of the amount traded. */
  fees: { buy: number; sell: number };
  /** How far a close may move in a day from the one before. Infinity is no limit. */
  dailyLimit?(previousClose: number): number;
  /** A stock whose daily traded value is lower hardly trades. */
  thinBelow?: number;
  /** The first is the market, and its days are the trading days. */
  indices: MarketIndex[];
}

export const EXCHANGES: Exchange[] = [
  {
    code: "IDX",
    suffix: ".JK",
    currency: "IDR",
    dollarRate: "IDR=X",
    utcOffsetHours: 7,
    // Trading ends at 16:15, and Yahoo lags by ten minutes.
    closesAt: [16, 25],
    sharesPerLot: 100,
    fees: { buy: 0.0015, sell: 0.0025 },
    dailyLimit: (close) => (close < 50 ? Infinity : close <= 200 ? 0.35 : close <= 5000 ? 0.25 : 0.2),
    thinBelow: 1e9,
    indices: [
      { symbol: "^JKSE", name: "IHSG", aliases: ["jkse", "jci", "composite"] },
      { symbol: "^JKLQ45", name: "LQ45", aliases: [] },
      { symbol: "^JKII", name: "JII", aliases: [] },
    ],
  },
];

/** The exchange whose tickers are written without a suffix, and which the reference tables describe. */
export const HOME = EXCHANGES[0];
export const HOME_INDEX = HOME.indices[0];

export const marketIndices = () => EXCHANGES.flatMap(({ indices }) => indices);

export function exchangeOf(symbol: string): Exchange {
  const lists = ({ suffix, indices }: Exchange) =>
    symbol.endsWith(suffix) || indices.some((one) => one.symbol === symbol);
  return EXCHANGES.find(lists) ?? HOME;
}

/** The index that a word names, in any letter case: `ihsg`, `^JKSE` or `JCI`. */
export function indexNamed(word: string): MarketIndex | undefined {
  const is = (name: string) => name.toLowerCase() === word.toLowerCase();
  return marketIndices().find(({ symbol, name, aliases }) => is(symbol) || is(name) || aliases.some(is));
}

/** Neither an index nor an exchange rate. */
export const isStock = (symbol: string) => !symbol.startsWith("^") && !symbol.includes("=");

/** A symbol as people know it. */
export const displayName = (symbol: string) => (isStock(symbol) ? symbol : (indexNamed(symbol)?.name ?? symbol));
