import { existsSync, readFileSync } from "node:fs";
import { fromIso } from "../../src/common/days.ts";
import { Problem } from "../../src/common/problem.ts";
import { demoMarket } from "../../src/data/demo/market.ts";
import { EMPTY_SOURCE } from "../../src/data/file-source.ts";
import { readDataFile } from "../../src/data/files/read.ts";
import { realMarket } from "../../src/data/real-market.ts";
import { toSeries } from "../../src/data/series.ts";
import { marketWords } from "../../src/data/vocabulary.ts";
import { parse } from "../../src/request/parse.ts";
import { DEFAULT_PERIOD } from "../../src/request/request.ts";
import { backtest } from "../../src/studies/backtest.ts";
import { compare } from "../../src/studies/compare.ts";
import { fundamental } from "../../src/studies/fundamental.ts";
import { members } from "../../src/studies/members.ts";
import { optimal } from "../../src/studies/optimal.ts";
import { portfolio } from "../../src/studies/portfolio.ts";
import { regime } from "../../src/studies/regime.ts";
import { screen } from "../../src/studies/screen.ts";
import { sharpe } from "../../src/studies/sharpe.ts";
import { memoised } from "../../src/studies/steps/walk.ts";
import { sharedPath } from "./shared.js";
import { simulatedSeries, simulatedStatements } from "./yahoo.js";

const STUDIES = { backtest, compare, fundamental, members, optimal, portfolio, regime, screen };
export const NOW = Date.parse("2026-12-21T12:00:00Z");

/** Parses a command and runs its study, without the bot. */
export function study(text, market = demoMarket(), lists = []) {
  const [name, ...words] = text.slice(1).split(" ");
  const request = parse(name, words.join(" "), { ...marketWords([...market.listings().keys()]), lists });
  return (STUDIES[name] ?? sharpe)(request, { market, files: [], defaultPeriod: DEFAULT_PERIOD });
}

/** A market with the real reference tables over the given look-ups, each a function from a symbol to its value. */
export function marketOf(prices, statements = () => undefined) {
  const lookUp = (find) => async (symbols) => {
    const values = await Promise.all(symbols.map(find));
    return new Map(
      symbols.map((symbol, i) => [symbol, values[i] ? { value: values[i], knownThrough: Infinity } : "unknown"]),
    );
  };
  return realMarket({ ...EMPTY_SOURCE, prices: lookUp(prices), statements: lookUp(statements) }, NOW, false);
}

/** Made-up prices and statements under the real tickers. */
export const simulatedMarket = marketOf(memoised(simulatedSeries), memoised(simulatedStatements));

/** The Problem that a command meets. */
export async function problemOf(text, market) {
  try {
    await study(text, market);
  } catch (error) {
    if (error instanceof Problem)
      return { ...error.note, details: error.details, offers: error.offers.map(({ command }) => command) };
    throw error;
  }
  throw new Error(`${text} met no problem`);
}

export const codesOf = (notes) => notes.map(({ code }) => code);

export function sharedSeries(symbol) {
  const path = sharedPath(`market/prices/${/[\^=]/.test(symbol) ? symbol : `${symbol}.JK`}.csv`);
  if (!existsSync(path)) return undefined;
  const cells = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  return toSeries(cells.map(([date, close, adjusted]) => ({ day: fromIso(date), close: +close, adjusted: +adjusted })));
}

let table;

/** The real prices and statements. Only for tests behind `hasShared`. */
export const sharedMarket = marketOf(sharedSeries, async (symbol) => {
  table ??= readDataFile("statements.csv", readFileSync(sharedPath("market/statements.csv")));
  return (await table).statements.get(symbol);
});
