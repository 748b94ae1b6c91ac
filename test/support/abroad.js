import { fromIso, toIso, weekdayOf } from "../../src/common/days.ts";
import { memoised } from "../../src/common/memo.ts";
import { exchangeOfFullName } from "../../src/common/symbols.ts";
import { readChart } from "../../src/data/yahoo/chart.ts";

// Made-up prices under Yahoo's foreign symbols, stamped and quoted as Yahoo does it.

const NEW_YORK = { zone: "America/New_York", opens: 9.5, currency: "USD" };
const LONDON = { zone: "Europe/London", opens: 8, currency: "GBP" };
const KUALA_LUMPUR = { zone: "Asia/Kuala_Lumpur", opens: 9, currency: "MYR" };
const TOKYO = { zone: "Asia/Tokyo", opens: 9, currency: "JPY" };
const rate = (currency, level) => ({ ...LONDON, opens: 0, currency, level, swing: 0.003 });

export const FOREIGN = {
  "^GSPC": { ...NEW_YORK, level: 3000, swing: 0.01 },
  "^IRX": { ...NEW_YORK, level: 2, swing: 0.01 },
  AAPL: { ...NEW_YORK, level: 150, name: "Apple Inc." },
  MSFT: { ...NEW_YORK, level: 300, name: "Microsoft Corporation" },
  NVDA: { ...NEW_YORK, level: 30, swing: 0.03, name: "NVIDIA Corporation" },
  TSLA: { ...NEW_YORK, level: 200, swing: 0.03, name: "Tesla, Inc." },
  V: { ...NEW_YORK, level: 220, name: "Visa Inc." },
  KO: { ...NEW_YORK, level: 60, name: "The Coca-Cola Company" },
  META: { ...NEW_YORK, level: 250, name: "Meta Platforms, Inc." },
  HOOD: { ...NEW_YORK, level: 20, name: "<b>Hood & Co" },
  TXN: { ...NEW_YORK, level: 160, name: "Texas Instruments" },
  // One letter away from BBCA.
  BBCX: { ...NEW_YORK, level: 50, name: "Some Canada Fund" },
  "GC=F": { ...NEW_YORK, opens: 0, level: 1800, swing: 0.008, name: "Gold" },
  "BTC-USD": {
    zone: "UTC",
    opens: 0,
    currency: "USD",
    level: 30_000,
    swing: 0.03,
    isAlwaysOpen: true,
    name: "Bitcoin USD",
  },
  "ETH-USD": {
    zone: "UTC",
    opens: 0,
    currency: "USD",
    level: 2000,
    swing: 0.03,
    isAlwaysOpen: true,
    name: "Ethereum USD",
  },
  "^FTSE": { ...LONDON, level: 7000, swing: 0.01 },
  "SHEL.L": { ...LONDON, currency: "GBp", level: 2500, name: "Shell plc" },
  "^KLSE": { ...KUALA_LUMPUR, level: 1500, swing: 0.01 },
  "1155.KL": { ...KUALA_LUMPUR, level: 9, name: "Malayan Banking Berhad" },
  "^N225": { ...TOKYO, level: 28_000, swing: 0.01 },
  "7203.T": { ...TOKYO, level: 2000, name: "Toyota Motor Corporation" },
  "SHOP.TO": { zone: "America/Toronto", opens: 9.5, currency: "CAD", level: 80, name: "Shopify Inc." },
  "MYR=X": rate("MYR", 4.4),
  "JPY=X": rate("JPY", 130),
  "CAD=X": rate("CAD", 1.3),
  "GBPUSD=X": rate("USD", 1.25),
};

const DAYS = Array.from({ length: fromIso("2027-12-31") - fromIso("2016-01-01") }, (_, i) => fromIso("2016-01-01") + i);

/** Rows of a day and a close, in the unit that Yahoo quotes. Each swings about its level, and most drift upwards. */
export const foreignRows = memoised((symbol) => {
  const { level, swing = 0.015, isAlwaysOpen } = FOREIGN[symbol];
  let [seed, gap] = [[...symbol].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) % 65_521, 7), 0];
  const drift = /=X|IRX/.test(symbol) ? 0 : 0.0004;
  return DAYS.filter((day) => isAlwaysOpen || (weekdayOf(day) < 5 && !/-07-04$/.test(toIso(day)))).map((day) => {
    seed = (seed * 48_271) % 2_147_483_647;
    gap = 0.995 * gap + swing * 3.4 * (seed / 2_147_483_647 - 0.5);
    return [day, Number((level * Math.exp(gap + drift * (day - fromIso("2022-01-01")))).toPrecision(6))];
  });
});

export const foreignClose = (symbol, date) => foreignRows(symbol).findLast(([day]) => day <= fromIso(date))[1];

const stamps = memoised((key) => {
  const [timeZone, opens] = key.split(" ");
  const clock = new Intl.DateTimeFormat("en-GB", { timeZone, hour: "numeric", hourCycle: "h23" });
  return new Map(
    DAYS.map((day) => [day, day * 86_400 + (opens - (clock.format((day + 0.5) * 86_400_000) - 12)) * 3600]),
  );
});

/** Yahoo's reply for a foreign symbol, with any change to its rows. Undefined for one that it lacks. */
export function foreignBody(symbol, change = (rows) => rows, events = {}) {
  if (!FOREIGN[symbol]) return undefined;
  const { zone, opens, currency, name } = FOREIGN[symbol];
  const stamp = (day) => stamps(`${zone} ${opens}`).get(day);
  const rows = change(foreignRows(symbol));
  const close = rows.map(([, price]) => price);
  const dated = (list = [], fields) =>
    Object.fromEntries(list.map(([date, value]) => [date, { date: stamp(fromIso(date)), ...fields(value) }]));
  const result = {
    // One offset for all the year, as Yahoo gives it, which is wrong for half of it.
    meta: { currency, exchangeTimezoneName: zone, gmtoffset: 0, longName: name, dataGranularity: "1d" },
    timestamp: rows.map(([day]) => stamp(day)),
    events: {
      dividends: dated(events.dividends, (amount) => ({ amount })),
      splits: dated(events.splits, (numerator) => ({ numerator, denominator: 1 })),
    },
    indicators: { quote: [{ close, volume: close.map(() => 5000) }], adjclose: [{ adjclose: close }] },
  };
  return { chart: { result: [result], error: null } };
}

/** BIS's daily policy rates of an area, which lag. Japan's were below zero. */
export function policyCsv(area, start, now) {
  const percent = { JP: -0.1, MY: 3, GB: 0.75 }[area];
  const days = DAYS.filter((day) => percent !== undefined && day >= fromIso(start) && day < now / 86_400_000 - 11);
  return [
    "FREQ,REF_AREA,TIME_PERIOD,OBS_VALUE",
    ...days.map((day) => `D,${area},${toIso(day)},${weekdayOf(day) > 4 ? "NaN" : percent}`),
  ].join("\n");
}

/** A foreign series by its full name, as a source would give it. */
export function foreignSeries(name) {
  const body = name.match(/^US:|[-.=^]/) && foreignBody(name.replace("US:", ""));
  return body
    ? readChart({ status: 200, body: JSON.stringify(body) }, Date.parse("2026-12-01T12:00Z"), exchangeOfFullName(name))
        .series
    : undefined;
}
