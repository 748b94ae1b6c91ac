import { expect, it } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { AMERICA } from "../../src/common/exchanges.ts";
import { exchangeOf } from "../../src/common/symbols.ts";
import { TWINS, WELL_KNOWN } from "../../src/common/well-known.ts";
import { freshSince } from "../../src/data/cache/cached-source.ts";
import { closeOf, lastFinishedDay } from "../../src/data/clock.ts";
import { isKnownTicker } from "../../src/data/reference/reference.ts";
import { decodeSeries, encodeSeries } from "../../src/data/series-format.ts";
import { chartPath, readChart } from "../../src/data/yahoo/chart.ts";
import { foreignBody, foreignClose, foreignRows } from "../support/abroad.js";
import { reference } from "../support/study.js";

const LATER = Date.parse("2028-06-01");
const read = (symbol, body, now = LATER) =>
  readChart({ status: 200, body: JSON.stringify(body) }, now, exchangeOf(symbol)).series;

it.each(["AAPL", "GC=F", "BTC-USD", "GBPUSD=X", "7203.T", "SHOP.TO"])(
  "dates every row of %s across daylight saving",
  (symbol) => {
    expect([...read(symbol, foreignBody(symbol)).days]).toEqual(foreignRows(symbol).map(([day]) => day));
  },
);

it("takes a stamp at 23:00 for the next day, but not a last trade late in the evening", () => {
  const body = foreignBody("MYR=X", (rows) => rows.slice(0, 3));
  body.chart.result[0].timestamp = ["2024-01-08T23:00Z", "2024-01-10T00:00Z", "2024-01-11T22:41Z"].map(
    (time) => Date.parse(time) / 1000,
  );
  expect([...read("MYR=X", body).days].map(toIso)).toEqual(["2024-01-09", "2024-01-10", "2024-01-11"]);
});

it("turns pence into pounds, in dividends too, and stores the name and the currency", () => {
  const series = read("SHEL.L", foreignBody("SHEL.L", undefined, { dividends: [["2023-05-18", 23]] }));
  expect(decodeSeries(encodeSeries(series))).toMatchObject({
    name: "Shell plc",
    currency: "GBP",
    events: { dividends: [[fromIso("2023-05-18"), 0.23]] },
  });
  expect(series.close.at(-1)).toBe(foreignClose("SHEL.L", "2027-12-31") / 100);
});

it.each([
  ["2026-03-06", "2026-03-06T21:20Z"],
  ["2026-03-09", "2026-03-09T20:20Z"],
  ["2026-11-02", "2026-11-02T21:20Z"],
])("New York's close of %s is final at %s", (date, time) => {
  const [day, close] = [fromIso(date), Date.parse(time)];
  expect([closeOf(AMERICA, day), lastFinishedDay(AMERICA, close), lastFinishedDay(AMERICA, close - 1)]).toEqual([
    close,
    day,
    day - 1,
  ]);
  expect(read("AAPL", foreignBody("AAPL"), close - 1).days.at(-1)).toBeLessThan(day);
});

it("wants a coin's copy anew at the weekend, and a stock's not", () => {
  const sunday = Date.parse("2026-11-15T12:00Z");
  const since = (symbol) => new Date(freshSince(exchangeOf(symbol), Infinity, sunday)).toISOString().slice(0, 16);
  expect(["BTC", "AAPL", "BBCA"].map(since)).toEqual(["2026-11-15T00:10", "2026-11-13T21:20", "2026-11-13T09:25"]);
});

it.each([
  ["BBCA", "BBCA.JK"],
  ["US:META", "META"],
  ["M&M.NS", "M%26M.NS"],
  ["GC=F", "GC%3DF"],
])("asks Yahoo for %s as %s", (name, spelt) => {
  expect(chartPath(name, LATER)).toContain(`/chart/${spelt}?`);
});

it("knows no American ticker that Jakarta lists, except as a twin", () => {
  expect(
    [...WELL_KNOWN.keys(), "XAU", "BTC", "ETH", "USD"].filter((symbol) => isKnownTicker(reference, symbol)),
  ).toEqual([]);
  expect([...TWINS.keys()].filter((symbol) => !isKnownTicker(reference, symbol))).toEqual([]);
});
