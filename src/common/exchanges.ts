/** An index that has prices of its own. */
export interface MarketIndex {
  symbol: string;
  /** Short, as it is typed and as it heads a column. */
  name: string;
  /** What it is better known as. */
  title?: string;
  /** Other spellings, in lower case. */
  aliases: string[];
}

export interface Exchange {
  /** For the home exchange, it names all of its stocks in a command, and may stand before a ticker: `IDX:BBCA`. */
  code: string;
  /** What is traded, if not stocks. */
  trades?: "coins" | "futures" | "currencies";
  /** Yahoo's endings for its tickers. */
  suffixes: string[];
  /** For a series that does not give its own. */
  currency: string;
  timeZone: string;
  /** The local time from which Yahoo has a day's final prices. It lags by up to twenty minutes. */
  closesAt: [hour: number, minute: number];
  sharesPerLot: number;
  /** The usual fees, as fractions of the amount traded. */
  fees: { buy: number; sell: number };
  /** How far a close may move in a day from the one before. Infinity is no limit. */
  dailyLimit?(previousClose: number): number;
  /** A stock whose daily traded value is lower hardly trades. */
  thinBelow?: number;
  /** The risk-free rate: an area in BIS's policy rates, or Yahoo's symbol for the yield of a bill. */
  rate?: { area: string } | { bill: string };
  /** The first is the market, and its days are the trading days. Without one, a study is never measured here. */
  indices: MarketIndex[];
}

/** What a broker charges for anything foreign varies too much to assume. */
const NO_FEES = { buy: 0, sell: 0 };

export const EXCHANGES: Exchange[] = [
  {
    code: "IDX",
    suffixes: [".JK"],
    currency: "IDR",
    timeZone: "Asia/Jakarta",
    closesAt: [16, 25],
    sharesPerLot: 100,
    fees: { buy: 0.0015, sell: 0.0025 },
    dailyLimit: (close) => (close < 50 ? Infinity : close <= 200 ? 0.35 : close <= 5000 ? 0.25 : 0.2),
    thinBelow: 1e9,
    rate: { area: "ID" },
    indices: [
      { symbol: "^JKSE", name: "IHSG", aliases: ["jkse", "jci", "composite"] },
      { symbol: "^JKLQ45", name: "LQ45", aliases: [] },
      { symbol: "^JKII", name: "JII", aliases: [] },
    ],
  },
  {
    code: "US",
    suffixes: [],
    currency: "USD",
    timeZone: "America/New_York",
    closesAt: [16, 20],
    sharesPerLot: 1,
    fees: NO_FEES,
    rate: { bill: "^IRX" },
    indices: [
      { symbol: "^GSPC", name: "SPX", title: "S&P 500", aliases: ["sp500", "s&p500", "s&p", "gspc"] },
      { symbol: "^IXIC", name: "NASDAQ", title: "Nasdaq Composite", aliases: ["ixic"] },
      { symbol: "^DJI", name: "DJIA", title: "Dow Jones", aliases: ["dji", "dowjones"] },
    ],
  },
  {
    code: "MY",
    suffixes: [".KL"],
    currency: "MYR",
    timeZone: "Asia/Kuala_Lumpur",
    closesAt: [17, 20],
    sharesPerLot: 100,
    fees: NO_FEES,
    // Below one ringgit the limit is 30 sen.
    dailyLimit: (close) => (close < 1 ? Infinity : 0.3),
    rate: { area: "MY" },
    indices: [{ symbol: "^KLSE", name: "KLCI", title: "FTSE Bursa Malaysia KLCI", aliases: ["klse"] }],
  },
  {
    code: "SG",
    suffixes: [".SI"],
    currency: "SGD",
    timeZone: "Asia/Singapore",
    closesAt: [17, 40],
    sharesPerLot: 100,
    fees: NO_FEES,
    indices: [{ symbol: "^STI", name: "STI", title: "Straits Times", aliases: [] }],
  },
  {
    code: "IN",
    suffixes: [".NS", ".BO"],
    currency: "INR",
    timeZone: "Asia/Kolkata",
    closesAt: [16, 20],
    sharesPerLot: 1,
    fees: NO_FEES,
    rate: { area: "IN" },
    indices: [{ symbol: "^NSEI", name: "NIFTY", title: "Nifty 50", aliases: ["nifty50", "nsei"] }],
  },
  {
    code: "JP",
    suffixes: [".T"],
    currency: "JPY",
    timeZone: "Asia/Tokyo",
    closesAt: [15, 50],
    sharesPerLot: 100,
    fees: NO_FEES,
    rate: { area: "JP" },
    indices: [{ symbol: "^N225", name: "N225", title: "Nikkei 225", aliases: ["nikkei", "nikkei225"] }],
  },
  {
    code: "HK",
    suffixes: [".HK"],
    currency: "HKD",
    timeZone: "Asia/Hong_Kong",
    closesAt: [16, 30],
    // Each company sets its own lot, and Yahoo does not say which.
    sharesPerLot: 1,
    fees: NO_FEES,
    rate: { area: "HK" },
    indices: [{ symbol: "^HSI", name: "HSI", title: "Hang Seng", aliases: ["hangseng"] }],
  },
  {
    code: "KR",
    suffixes: [".KS", ".KQ"],
    currency: "KRW",
    timeZone: "Asia/Seoul",
    closesAt: [15, 50],
    sharesPerLot: 1,
    fees: NO_FEES,
    dailyLimit: () => 0.3,
    rate: { area: "KR" },
    indices: [{ symbol: "^KS11", name: "KOSPI", aliases: [] }],
  },
  {
    code: "AU",
    suffixes: [".AX"],
    currency: "AUD",
    timeZone: "Australia/Sydney",
    closesAt: [16, 40],
    sharesPerLot: 1,
    fees: NO_FEES,
    rate: { area: "AU" },
    indices: [{ symbol: "^AXJO", name: "ASX200", title: "S&P/ASX 200", aliases: ["axjo"] }],
  },
  {
    code: "GB",
    suffixes: [".L"],
    currency: "GBP",
    timeZone: "Europe/London",
    closesAt: [17, 0],
    sharesPerLot: 1,
    fees: NO_FEES,
    rate: { area: "GB" },
    indices: [{ symbol: "^FTSE", name: "FTSE", title: "FTSE 100", aliases: ["ftse100"] }],
  },
  {
    code: "DE",
    suffixes: [".DE"],
    currency: "EUR",
    timeZone: "Europe/Berlin",
    closesAt: [18, 0],
    sharesPerLot: 1,
    fees: NO_FEES,
    rate: { area: "XM" },
    indices: [{ symbol: "^GDAXI", name: "DAX", aliases: ["gdaxi"] }],
  },
];

/** The exchange whose tickers are written without a suffix, and which the reference tables describe. */
export const HOME = EXCHANGES[0];
export const HOME_INDEX = HOME.indices[0];
export const HOME_SUFFIX = HOME.suffixes[0];
export const HOME_UTC_OFFSET_HOURS = 7;
export const AMERICA = EXCHANGES[1];

const WITHOUT_INDEX = { currency: "USD", sharesPerLot: 1, fees: NO_FEES, indices: [] };

/** Where the rest of Yahoo's symbols trade. */
export const OTHER_MARKETS: Exchange[] = [
  {
    ...WITHOUT_INDEX,
    code: "COINS",
    trades: "coins",
    suffixes: ["-USD", "-EUR", "-GBP"],
    timeZone: "UTC",
    closesAt: [24, 10],
  },
  {
    ...WITHOUT_INDEX,
    code: "FUTURES",
    trades: "futures",
    suffixes: ["=F"],
    timeZone: "America/New_York",
    closesAt: [17, 20],
  },
  // The rupiah's is the only rate that was ever stored without its currency.
  {
    ...WITHOUT_INDEX,
    code: "FX",
    trades: "currencies",
    suffixes: ["=X"],
    currency: "IDR",
    timeZone: "Europe/London",
    closesAt: [24, 0],
  },
];

/** Yahoo's other exchanges. The last of them closes by 22:00 UTC. */
export const ELSEWHERE: Exchange = {
  ...WITHOUT_INDEX,
  code: "OTHER",
  suffixes:
    `.AS .AT .BA .BD .BE .BK .BR .CA .CN .CO .DU .F .HA .HE .HM .IC .IL .IR .IS .JO .KW .LS .MC .ME .MI .MU .MX .NE .NZ
    .OL .PA .PR .PS .QA .RG .RO .SA .SG .SN .SR .SS .ST .SW .SZ .TA .TL .TO .TW .TWO .V .VI .VN .VS .WA`.split(/\s+/),
  timeZone: "UTC",
  closesAt: [22, 0],
};
