import { existsSync, readFileSync } from "node:fs";
import { fromIso } from "../../src/common/days.ts";
import { HOME } from "../../src/common/exchanges.ts";
import { memoised } from "../../src/common/memo.ts";
import { Problem } from "../../src/common/problem.ts";
import { lastFinishedDay } from "../../src/data/clock.ts";
import { demoMarket } from "../../src/data/demo/market.ts";
import { EMPTY_SOURCE } from "../../src/data/file-source.ts";
import { builtInReference } from "../../src/data/reference/built-in.ts";
import { toSeries } from "../../src/data/series.ts";
import { readDataFile } from "../../src/files/read.ts";
import { formatRequest } from "../../src/request/format.ts";
import { parse } from "../../src/request/parse.ts";
import { DEFAULT_PERIOD } from "../../src/request/request.ts";
import { suggestionsOf } from "../../src/request/suggestion.ts";
import { readCommandLine } from "../../src/service/command-line.ts";
import { STUDIES } from "../../src/service/studies.ts";
import { vocabularyOf } from "../../src/service/vocabulary.ts";
import { foreignSeries } from "./abroad.js";
import { sharedPath } from "./shared.js";
import { simulatedSeries, simulatedStatements } from "./yahoo.js";

export const reference = builtInReference();
export const simulated = demoMarket(reference);

export const NOW = Date.parse("2026-12-21T12:00:00Z");

/** Parses a command and runs its study, without a chat. */
export function study(text, market = simulated, lists = []) {
  const { name, rest } = readCommandLine(text);
  const request = parse(name, rest, vocabularyOf(reference, [...market.reference.listings.keys()], lists));
  return STUDIES[name].run(request, { market, files: [], defaultPeriod: DEFAULT_PERIOD });
}

/** A market with the real reference tables over the given look-ups, each a function from a symbol to its value. */
export function marketOf(prices, statements = () => undefined) {
  const lookUp = (find) => async (symbols) => {
    const values = await Promise.all(symbols.map(find));
    return new Map(
      symbols.map((symbol, i) => [symbol, values[i] ? { value: values[i], knownThrough: Infinity } : "unknown"]),
    );
  };
  const source = { ...EMPTY_SOURCE, prices: lookUp(prices), statements: lookUp(statements) };
  const today = lastFinishedDay(HOME, NOW);
  return { exchange: HOME, reference, source, demo: false, online: false, today, maxSymbols: Infinity };
}

/** Made-up prices and statements under the real tickers. */
export const simulatedMarket = marketOf(
  memoised((name) => foreignSeries(name) ?? simulatedSeries(name)),
  memoised(simulatedStatements),
);

/** The Problem that a command meets. */
export async function problemOf(text, market) {
  try {
    await study(text, market);
  } catch (error) {
    if (error instanceof Problem)
      return {
        ...error.note,
        details: error.details,
        offers: suggestionsOf(error).map(({ request }) => formatRequest(request)),
      };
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
  table ??= readDataFile("statements.csv", readFileSync(sharedPath("market/statements.csv")), reference);
  return (await table).statements.get(symbol);
});
