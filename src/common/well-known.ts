import { lazy } from "./memo.ts";

const pairs = (text: string) =>
  new Map(text.split(/,\s+/).map((entry) => [entry.slice(0, entry.indexOf(" ")), entry.slice(entry.indexOf(" ") + 1)]));

/** Our short names, and Yahoo's symbols for them. */
export const SHORT_NAMES: ReadonlyMap<string, string> = pairs("XAU GC=F, BTC BTC-USD, ETH ETH-USD, USD IDR=X");

/**
 * American stocks and funds with their everyday names. These alone are taken in small letters, are completed as they are
 * typed, and are never suspected of being a slip. None may be listed in Jakarta.
 */
export const WELL_KNOWN: ReadonlyMap<string, string> = pairs(
  `AAPL Apple, MSFT Microsoft, NVDA Nvidia, AMZN Amazon, GOOGL Google, GOOG Alphabet, TSLA Tesla, NFLX Netflix,
  BRK-B Berkshire, AVGO Broadcom, AMD AMD, INTC Intel, TSM TSMC, ASML ASML, QCOM Qualcomm, ORCL Oracle, CSCO Cisco,
  ADBE Adobe, CRM Salesforce, IBM IBM, PLTR Palantir, PYPL PayPal, ABNB Airbnb, BABA Alibaba, MSTR MicroStrategy,
  JPM JPMorgan, BAC Bank of America, GS Goldman, V Visa, MA Mastercard, XOM Exxon, CVX Chevron, KO Coca-Cola, PEP Pepsi,
  PG Procter & Gamble, WMT Walmart, MCD McDonalds, SBUX Starbucks, NKE Nike, DIS Disney, JNJ Johnson & Johnson,
  PFE Pfizer, LLY Eli Lilly, UNH UnitedHealth, SPY SPDR S&P 500, VOO Vanguard S&P 500, VTI Vanguard Total Stock Market,
  QQQ Invesco Nasdaq-100, SCHD Schwab Dividend, GLD SPDR Gold`,
);

/** Jakarta's tickers that people also type for something else. */
export const TWINS: ReadonlyMap<string, string> = pairs("META US:META, COIN US:COIN, EMAS XAU, GOLD XAU");

/** The everyday names of what is not a well-known stock. */
export const OTHER_NAMES: ReadonlyMap<string, string> = pairs(
  "XAU Gold, BTC Bitcoin, ETH Ethereum, USD Dollar, US:META Meta Platforms, US:COIN Coinbase",
);

export const GRAMS_PER_OUNCE = 31.1034768;
/** The grams that were typed, without the rounding of their ounces. */
export const gramsIn = (ounces: number) => Number((ounces * GRAMS_PER_OUNCE).toFixed(5));

/** Everyday names in lower case, to symbols. */
export const symbolsByName = lazy(
  (): ReadonlyMap<string, string> =>
    new Map([
      ...[...WELL_KNOWN, ...OTHER_NAMES].map(([symbol, name]) => [name.toLowerCase(), symbol] as const),
      ...pairs(
        "dolar USD, usdidr USD, xauusd XAU, btcusd BTC, btcusdt BTC, btcidr BTC, ethusd ETH, ethusdt ETH, ethidr ETH",
      ),
    ]),
);

/** For a message that names a ticker's twin. */
export const twinValues = (twin: string) => ({
  twin,
  kind: twin === "XAU" ? "gold" : "stock",
  name: OTHER_NAMES.get(twin) ?? twin,
});
