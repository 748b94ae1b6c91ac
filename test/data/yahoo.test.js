import { readdirSync } from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { fromIso, toIso } from "../../src/common/days.ts";
import { mergeStatements, PRICES } from "../../src/data/cache/feeds.ts";
import { UNKNOWN_FIGURES } from "../../src/data/statement.ts";
import { readChart } from "../../src/data/yahoo/chart.ts";
import { createYahooClient } from "../../src/data/yahoo/client.ts";
import { readTimeseries } from "../../src/data/yahoo/timeseries.ts";
import { weekdaySeries } from "../support/series.js";
import { hasShared, readShared, sharedPath } from "../support/shared.js";
import { NOW } from "../support/study.js";
import { chartBody, monthlyBody, simulatedSeries, timeseriesBody } from "../support/yahoo.js";

const ok = (body) => ({ status: 200, body: JSON.stringify(body) });
const failure = (reason) => expect.objectContaining({ name: "YahooFailure", reason });
const datesOf = ({ days }) => Array.from(days, toIso);
const statement = (year, figures) => ({
  ...UNKNOWN_FIGURES,
  fiscalYearEnd: `${year}-12-31`,
  currency: "IDR",
  ...figures,
});

describe("a chart reply", () => {
  const week = weekdaySeries("2024-03-04", [100, 101, 102, 103, 104]);

  it("has its invalid prices dropped, never read as zero", () => {
    const rows = { days: week.days, close: [100, null, 0, 103, 104], adjusted: [90, null, 0, null, -5] };
    const { series } = readChart(ok(chartBody(rows)), NOW);
    expect(datesOf(series)).toEqual(["2024-03-04", "2024-03-07", "2024-03-08"]);
    expect([...series.close, ...series.adjusted]).toEqual([100, 103, 104, 90, Number.NaN, Number.NaN]);
  });

  it("has today's row only from 16:25 in Jakarta", () => {
    const lastAt = (time) =>
      datesOf(readChart(ok(chartBody(week)), Date.parse(`2024-03-08T${time}+07:00`)).series).at(-1);
    expect([lastAt("16:24:59"), lastAt("16:25:00")]).toEqual(["2024-03-07", "2024-03-08"]);
  });

  it("fails when its rows are monthly, whatever it says of itself", () => {
    const body = monthlyBody(simulatedSeries("BBCA"));
    body.chart.result[0].meta.dataGranularity = "1d";
    expect(() => readChart(ok(body), NOW)).toThrow(failure("not-daily"));
  });

  it("fails when its columns differ in length, or hold text", () => {
    const short = chartBody(week);
    short.chart.result[0].indicators.quote[0].close.pop();
    expect(() => readChart(ok(short), NOW)).toThrow(failure("malformed"));
    expect(() => readChart(ok(chartBody({ ...week, close: [..."abcde"] })), NOW)).toThrow(failure("malformed"));
  });
});

describe("the client", () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([
    [{}, ["query1.finance.yahoo.com", "query2.finance.yahoo.com", "query1.finance.yahoo.com"]],
    [{ YAHOO_API_ROOT: "http://127.0.0.1:1/" }, ["127.0.0.1:1", "127.0.0.1:1", "127.0.0.1:1"]],
  ])("with %j takes its hosts in turn", async (settings, hosts) => {
    const fetch = vi.fn(async () => new Response("{}"));
    vi.stubGlobal("fetch", fetch);
    for (const attempt of [0, 1, 2]) await createYahooClient(settings)("/path", attempt, 1000);
    expect(fetch.mock.calls.map(([url]) => url.replace(/^\w+:\/\//, ""))).toEqual(hosts.map((host) => `${host}/path`));
  });
});

describe("statements", () => {
  it("are read by year, past null items and types with no data", () => {
    const years = [statement(2023, { netIncome: -5, shares: 100 }), statement(2024, { netIncome: 7, totalDebt: 0 })];
    const body = timeseriesBody(years);
    body.timeseries.result.find((entry) => entry.annualNetIncome).annualNetIncome.push(null);
    expect(readTimeseries(ok(body))).toEqual(years);
    expect(readTimeseries(ok(timeseriesBody([])))).toEqual([]);
  });

  it("keep every year ever seen, and take restated figures", () => {
    const held = [statement(2021, { netIncome: 1 }), statement(2022, { netIncome: 2, totalDebt: 9 })];
    const fresh = [statement(2022, { netIncome: 3 }), statement(2023, { netIncome: 4 })];
    expect(mergeStatements(held, fresh)).toEqual([held[0], statement(2022, { netIncome: 3, totalDebt: 9 }), fresh[1]]);
  });

  it("carry a split back to the share counts of years that Yahoo no longer serves", () => {
    const held = [statement(2021, { shares: 90 }), statement(2022, { shares: 100 })];
    expect(mergeStatements(held, [statement(2022, { shares: 500 })]).map(({ shares }) => shares)).toEqual([450, 500]);
  });
});

describe.skipIf(!hasShared)("recorded replies", () => {
  const recorded = (name) => ({
    status: Number(/-(4\d\d)-/.exec(name)?.[1] ?? 200),
    body: readShared(`yahoo-replies/${name}`),
  });
  const DAILY = {
    "chart-AAPL-daily-dividend-split.json": [49, "2020-08-31", "2020-11-06"],
    "chart-BBCA.JK-daily-5d.json": [5, "2026-10-26", "2026-10-30"],
    "chart-JKSE-daily-3y.json": [707, "2023-04-26", "2026-04-20"],
    "chart-NVDA-daily-1y-split.json": [252, "2021-02-01", "2022-01-28"],
    "chart-WSKT.JK-daily-2021.json": [1, "2020-01-02", "2020-01-02"],
    "chart-WSKT.JK-daily-suspended-mutualfund.json": [1, "2020-01-02", "2020-01-02"],
    "chart-WSU.DE-daily-null-row.json": [2, "2023-08-04", "2023-08-08"],
  };
  const EMPTY = ["chart-400-no-data-in-range.json", "chart-404-not-found.json", "chart-AAPL-no-timestamps.json"];
  const FAILED = {
    "chart-429-too-many-requests.txt": "throttled",
    "chart-JKSE-monthly-TRIMMED.json": "not-daily",
    "chart-VFINX-range-max-became-3mo.json": "not-daily",
  };
  const STATEMENTS = {
    "timeseries-ITMG.JK-annual-usd-TRIMMED.json": ["annual", "USD", "2022-12-31", "2025-12-31"],
    "timeseries-MSFT-annual-balance-sheet.json": ["annual", "USD", "2022-06-30", "2025-06-30"],
    "timeseries-WSKT.JK-quarterly-idr.json": ["quarterly", "IDR", "2022-12-31", "2023-09-30"],
  };
  const NO_STATEMENTS = "timeseries-WSKT.JK-all-empty.json";

  it("are all accounted for here", () => {
    const names = readdirSync(sharedPath("yahoo-replies")).filter((name) => /^(chart|timeseries)-/.test(name));
    expect(names.sort()).toEqual(
      [...Object.keys({ ...DAILY, ...FAILED, ...STATEMENTS }), ...EMPTY, NO_STATEMENTS].sort(),
    );
  });

  it.each(Object.entries(DAILY))("%s gives its series", (name, [rows, first, last]) => {
    const { series } = readChart(recorded(name), NOW);
    const { quote, adjclose } = JSON.parse(recorded(name).body).chart.result[0].indicators;
    expect([series.days.length, datesOf(series)[0], datesOf(series).at(-1)]).toEqual([rows, first, last]);
    expect([...series.close]).toEqual(quote[0].close.filter(Boolean));
    expect([...series.adjusted]).toEqual(adjclose[0].adjclose.filter(Boolean));
  });

  it.each(EMPTY)("%s has no prices, which is no failure", (name) => expect(readChart(recorded(name), NOW)).toBeNull());

  it.each(Object.entries(FAILED))("%s is a failure: %s", (name, reason) => {
    expect(() => readChart(recorded(name), NOW)).toThrow(failure(reason));
  });

  it("lose the session that was under way when they were recorded", () => {
    const { series } = readChart(recorded("chart-JKSE-daily-3y.json"), Date.parse("2026-04-20T09:16:00+07:00"));
    expect(series.days.at(-1)).toBe(fromIso("2026-04-17"));
  });

  it("of one row do not replace a history", () => {
    const stub = recorded("chart-WSKT.JK-daily-suspended-mutualfund.json");
    expect(PRICES.update(stub, simulatedSeries("BBCA"), { symbol: "WSKT", now: NOW })).toBeNull();
  });

  it.each(Object.entries(STATEMENTS))("%s gives its statements", (name, [span, currency, first, last]) => {
    const statements = readTimeseries(recorded(name), span).filter(({ totalAssets }) => totalAssets !== null);
    const { result } = JSON.parse(recorded(name).body).timeseries;
    expect(statements).toMatchObject([
      { currency, fiscalYearEnd: first },
      { currency },
      { currency },
      { currency, fiscalYearEnd: last },
    ]);
    for (const [figure, type] of Object.entries({
      totalAssets: "TotalAssets",
      totalEquity: "StockholdersEquity",
      shares: "OrdinarySharesNumber",
    })) {
      const items = result.find((entry) => entry[span + type])[span + type].filter(Boolean);
      expect(statements.map((one) => one[figure])).toEqual(items.map((item) => item.reportedValue.raw));
    }
  });

  it("of ITMG have EBIT equal to pretax income plus interest", () => {
    const statements = readTimeseries(recorded("timeseries-ITMG.JK-annual-usd-TRIMMED.json"));
    expect(statements.map((one) => one.ebit > 0 && one.ebit - one.pretaxIncome - one.interestExpense)).toEqual([
      0, 0, 0, 0,
    ]);
  });

  it("give no annual statements when they are empty or quarterly", () => {
    for (const name of [NO_STATEMENTS, "timeseries-WSKT.JK-quarterly-idr.json"])
      expect(readTimeseries(recorded(name))).toEqual([]);
  });
});
