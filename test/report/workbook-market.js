import { monthOf, toDay, weekdayOf } from "../../src/common/days.ts";
import { growth } from "../../src/core/returns.ts";
import { estimate } from "../../src/core/risk/estimate.ts";
import { randomFrom } from "../../src/data/demo/simulate.ts";
import { toSeries } from "../../src/data/series.ts";
import { marketOf } from "../support/study.js";

const BASE = toDay(2019, 12, 1);
const MONTHS = 48;

/** Each stock's exact monthly mean and beta over 2020-2023, and the size of its own noise. */
const STOCKS = {
  BBCA: [0.02, 1.2, 0.05],
  BBRI: [0.012, 0.3, 0.06],
  BMRI: [0.014, 1.1, 0.06],
  TLKM: [0.005, 1.3, 0.05],
  UNVR: [-0.001, 0.6, 0.04],
  ANTM: [0.012, -0.5, 0.07],
  // Held although it earns less than the risk-free rate, as a hedge.
  MDKA: [0.002, -0.8, 0.05],
  GGRM: [-0.015, -0.1, 0.05],
  ICBP: [0.009, 0, 0.05],
  KLBF: [0.001, 0, 0.05],
};
export const SYMBOLS = Object.keys(STOCKS).join(" ");

function noise(seed, size) {
  const { uniform } = randomFrom(seed);
  return Array.from({ length: MONTHS }, () => size * (uniform(-1, 1) + uniform(-1, 1) + uniform(-1, 1)));
}

const index = noise("index", 0.04).map((move) => move + 0.004);

function returnsOf(symbol) {
  const [mean, beta, size] = STOCKS[symbol];
  const own = noise(symbol, size);
  const found = estimate(own, index);
  const indexMean = estimate(index, index).mean;
  return own.map((move, i) => mean + move - found.mean + (beta - found.beta) * (index[i] - indexMean));
}

const turns = index.slice(1).map((next, i) => index[i] - next);
/** The index's sharpest peak, in months from the base. A price changed there moves a beta most. */
export const PEAK_MONTH = turns.indexOf(Math.max(...turns)) + 1;

/** A market whose prices move once a month. A change is `[symbol, month, factor]`, and alters that month's price alone. */
export function madeUpMarket(changes = []) {
  const days = Array.from({ length: toDay(2024, 1, 20) - BASE }, (_, i) => BASE + i).filter(
    (day) => weekdayOf(day) < 5,
  );
  return marketOf((symbol) => {
    if (symbol !== "^JKSE" && !STOCKS[symbol]) return undefined;
    const prices = growth(symbol === "^JKSE" ? index : returnsOf(symbol)).map((value) => 1000 * value);
    for (const [changed, month, factor] of changes) if (changed === symbol) prices[month] *= factor;
    return toSeries(days.map((day) => ({ day, close: prices[Math.min(MONTHS, monthOf(day) - monthOf(BASE))] })));
  });
}
