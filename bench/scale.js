import { execFileSync } from "node:child_process";
import { toDay } from "../src/common/days.ts";
import { createDemoMarket } from "../src/data/demo/market.ts";
import { simulateIndex, simulateStock } from "../src/data/demo/simulate.ts";
import { EMPTY_SOURCE } from "../src/data/file-source.ts";
import { decodeSeries, encodeSeries } from "../src/data/series-format.ts";
import { readDataFile } from "../src/files/read.ts";
import { localeFor } from "../src/report/locale.ts";
import { renderHtml } from "../src/report/message.ts";
import { optimalReply } from "../src/report/replies/optimal.ts";
import { reference, study } from "../test/support/study.js";
import { wideCsv } from "../test/support/tables.js";
import { milliseconds, race } from "./timing.js";

const MEGABYTE = 2 ** 20;
const LAST_YEAR = 2025;

/** A job that starts from cached bytes, as on the Worker, and ends with the reply. Its result holds all that it made. */
export function dailyOptimum(stocks, years) {
  const market = createDemoMarket(reference.rates, stocks);
  const stored = new Map();
  for (const [symbol, { sector }] of [["^JKSE", {}], ...market.reference.listings]) {
    const series = sector ? simulateStock(symbol, sector) : simulateIndex();
    const [first, end] = [toDay(LAST_YEAR - years, 12, 20), toDay(LAST_YEAR + 1, 1, 10)].map((bound) =>
      series.days.findIndex((day) => day >= bound),
    );
    const [days, close, adjusted, volume] = [series.days, series.close, series.adjusted, series.volume].map((column) =>
      column?.subarray(first, end),
    );
    stored.set(symbol, encodeSeries({ ...series, days, close, adjusted, volume }));
  }
  return async () => {
    const loaded = [];
    async function prices(symbols) {
      loaded.push(
        new Map(symbols.map((symbol) => [symbol, { value: decodeSeries(stored.get(symbol)), knownThrough: Infinity }])),
      );
      return loaded.at(-1);
    }
    const outcome = await study(`/optimal IDX ${LAST_YEAR - years + 1}-${LAST_YEAR} freq=daily`, {
      ...market,
      source: { ...EMPTY_SOURCE, prices },
    });
    return { loaded, outcome, html: renderHtml(optimalReply(outcome, localeFor("en")), "") };
  };
}

function weighApart(size) {
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "scripts/run.js", "bench/weigh.js", JSON.stringify(size)]),
  );
}

const megabytes = (...sizes) => sizes.map((bytes) => `${(bytes / MEGABYTE).toFixed(1)} MB`).join(" against ");

export async function benchScale() {
  const rows = [];
  for (const [name, ...sizes] of [
    ["950 / 95 stocks, 5 daily years", [950, 5], [95, 5]],
    ["10 / 1 daily years, 200 stocks", [200, 10], [200, 1]],
  ]) {
    const times = await race(
      sizes.map((size) => dailyOptimum(...size)),
      9,
    );
    const [large, small] = sizes.map(weighApart);
    rows.push({ name: `${name}, time`, ratio: times[0] / times[1], most: 12, detail: milliseconds(...times) });
    rows.push({
      name: `${name}, memory`,
      ratio: large.held / small.held,
      most: 12,
      detail: megabytes(large.held, small.held),
    });
    if (large.stocks === 950) {
      rows.push({
        name: "950 stocks, 5 daily years / a Worker's memory",
        ratio: large.uncollected / (128 * MEGABYTE),
        most: 1,
        detail: megabytes(large.uncollected, 128 * MEGABYTE),
      });
    }
  }
  const table = (columns) =>
    Buffer.from(
      wideCsv(
        Object.fromEntries(Array.from({ length: columns }, (_, i) => [`S${i}`, "BBCA"])),
        "2011-01-01",
        "2025-12-31",
      ).replace(/(\.\d\d)\d+/g, "$1"),
    );
  const times = await race(
    [100, 10].map(table).map((bytes) => () => readDataFile("prices.csv", bytes, reference)),
    5,
  );
  return [
    ...rows,
    {
      name: "reading a file of 100 / 10 stocks, time",
      ratio: times[0] / times[1],
      most: 12,
      detail: milliseconds(...times),
    },
  ];
}
