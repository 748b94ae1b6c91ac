import { fromIso } from "../src/common/days.ts";

const SYMBOLS = "BBCA BBRI BMRI BBNI TLKM ASII UNTR ADRO PTBA ICBP".split(" ");

/** Purchases of ten stocks, on Tuesdays over five years. */
export const manyTrades = (count) =>
  Array.from({ length: count }, (_, i) => ({
    day: fromIso("2021-01-05") + 7 * Math.floor((i * 260) / count),
    symbol: SYMBOLS[i % SYMBOLS.length],
    shares: 100,
    price: 1000 + i,
    fee: 0.0015,
  }));
