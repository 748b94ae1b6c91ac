import * as z from "zod/mini";
import type { Day } from "../../common/days.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { HOME } from "../../common/exchanges.ts";
import { exchangeOfFullName } from "../../common/symbols.ts";
import { lastFinishedDay, offsetsOf } from "../clock.ts";
import type { CorporateActions } from "../series.ts";
import { type Series, toSeries } from "../series.ts";
import { encodeSymbol, type RawReply, readJson, tomorrow, YahooFailure } from "./reply.ts";

const column = z.optional(z.array(z.nullable(z.number())));

const text = z.catch(z.nullish(z.string()), undefined);

const dated = <Shape extends z.core.$ZodShape>(shape: Shape) =>
  z.optional(z.record(z.string(), z.object({ date: z.number(), ...shape })));
const events = z.object({
  dividends: dated({ amount: z.number(), currency: z.nullish(z.string()) }),
  splits: dated({ numerator: z.number(), denominator: z.number() }),
});

const chartReply = z.object({
  chart: z.object({
    error: z.nullish(z.object({ code: z.string(), description: z.nullish(z.string()) })),
    result: z.nullish(
      z.array(
        z.object({
          meta: z.object({
            dataGranularity: z.string(),
            firstTradeDate: z.nullish(z.number()),
            currency: text,
            exchangeTimezoneName: text,
            longName: text,
            shortName: text,
          }),
          // An odd event must not cost the prices.
          events: z.catch(z.optional(events), undefined),
          timestamp: z.optional(z.array(z.number())),
          indicators: z.object({
            quote: z.array(z.object({ close: column, volume: column })),
            adjclose: z.optional(z.array(z.object({ adjclose: column }))),
          }),
        }),
      ),
    ),
  }),
});

export interface PriceHistory {
  series: Series;
  firstTraded?: Day;
}

/** Foreign histories can be three times as long as Jakarta's, which is what the memory is budgeted for. */
const EARLIEST_FOREIGN = Date.UTC(1999, 11);

/** The whole daily history. `range=max` would come back monthly; a start in 1970 does not. */
export function chartPath(
  symbol: string,
  now: number,
  since = exchangeOfFullName(symbol) === HOME ? 0 : EARLIEST_FOREIGN,
): string {
  return `/v8/finance/chart/${encodeSymbol(symbol)}?period1=${Math.floor(since / 1000)}&period2=${tomorrow(now)}&interval=1d&events=div,splits`;
}

/** Whether most rows are a week or more apart, whatever the reply says of itself. */
function isSparse(days: Day[]): boolean {
  const wide = days.filter((day, i) => i > 0 && day - days[i - 1] >= 7).length;
  return days.length > 5 && wide > days.length / 2;
}

/** Yahoo's codes for the parts of a currency in which some exchanges quote, with how many make one. */
const SUBUNITS: Record<string, [currency: string, parts: number]> = {
  GBp: ["GBP", 100],
  ZAc: ["ZAR", 100],
  ILA: ["ILS", 100],
  KWF: ["KWD", 1000],
};
const inWholeUnits = (code: string) => (Object.hasOwn(SUBUNITS, code) ? SUBUNITS[code] : ([code, 1] as const));

function offsetsFor(exchange: Exchange, timeZone?: string | null): (time: number) => number {
  try {
    return offsetsOf((exchange !== HOME && timeZone) || exchange.timeZone);
  } catch {
    return offsetsOf(exchange.timeZone);
  }
}

/** Dates Yahoo's stamps. One at 22:00 or 23:00 sharp is a midnight that daylight saving has shifted. */
function dating(exchange: Exchange, timeZone?: string | null): (seconds: number) => Day {
  const offsetAt = offsetsFor(exchange, timeZone);
  return (seconds) => {
    const hours = (seconds + offsetAt(seconds * 1000) / 1000) / 3600;
    return Math.floor((exchange !== HOME && Number.isInteger(hours) ? hours + 2 : hours) / 24);
  };
}

function readEvents(
  { dividends = {}, splits = {} }: z.infer<typeof events>,
  dayOf: (seconds: number) => Day,
  quotedIn: string,
): CorporateActions {
  const inOrder = (list: [seconds: number, value: number][]) =>
    list
      .filter(([, value]) => value > 0 && Number.isFinite(value))
      .map(([seconds, value]): [Day, number] => [dayOf(seconds), value])
      .sort(([a], [b]) => a - b);
  const inOwnCurrency = Object.values(dividends).flatMap(({ date, amount, currency: code }): [number, number][] => {
    const [currency, parts] = inWholeUnits(code || quotedIn);
    return currency === inWholeUnits(quotedIn)[0] ? [[date, amount / parts]] : [];
  });
  return {
    dividends: inOrder(inOwnCurrency),
    splits: inOrder(Object.values(splits).map(({ date, numerator, denominator }) => [date, numerator / denominator])),
  };
}

const LONGEST_NAME = 48;
const tidied = (name?: string | null) =>
  [...(name ?? "").replace(/[\p{C}\s]+/gu, " ").trim()].slice(0, LONGEST_NAME).join("");

/** A chart reply's rows as they came, with their dates; null when Yahoo has none for the symbol. */
export function readRows(reply: RawReply, now: number, exchange: Exchange) {
  const { error, result } = readJson(reply, chartReply).chart;
  if (error?.code === "Not Found" || error?.description?.startsWith("Data doesn't exist")) return null;
  if (error || reply.status !== 200 || !result?.[0]) throw new YahooFailure("malformed");
  const { meta, timestamp = [], indicators, events: actions = {} } = result[0];
  if (timestamp.length === 0) return null;

  const dayOf = dating(exchange, meta.exchangeTimezoneName);
  const days = timestamp.map(dayOf);
  if (meta.dataGranularity !== "1d" || isSparse(days)) throw new YahooFailure("not-daily");
  const { close, volume } = indicators.quote[0] ?? {};
  const adjusted = indicators.adjclose?.[0]?.adjclose;
  if (close?.length !== days.length || (adjusted && adjusted.length !== days.length)) {
    throw new YahooFailure("malformed");
  }
  const finished = lastFinishedDay(exchange, now);
  const rows = days.map((day, i) => ({ day, close: close[i], adjusted: adjusted?.[i], volume: volume?.[i] }));
  return { meta, actions, dayOf, rows: rows.filter((row) => row.day <= finished) };
}

/** The finished days of a chart reply; null when Yahoo has no prices for the symbol. */
export function readChart(reply: RawReply, now: number, exchange = HOME): PriceHistory | null {
  const chart = readRows(reply, now, exchange);
  if (!chart) return null;
  const { meta, actions, dayOf, rows } = chart;
  const quotedIn =
    exchange !== HOME && meta.currency && /^[A-Za-z]{3}$/.test(meta.currency) ? meta.currency : exchange.currency;
  const [currency, parts] = inWholeUnits(quotedIn);
  for (const row of exchange === HOME ? [] : rows) {
    row.close &&= row.close / parts;
    row.adjusted &&= row.adjusted / parts;
    // A coin's volume is in dollars and a future's in contracts, so neither says what was traded.
    if (exchange.trades) row.volume = null;
  }
  const series = {
    ...toSeries(rows),
    events: readEvents(actions, dayOf, quotedIn),
    ...(exchange !== HOME && { name: tidied(meta.longName || meta.shortName), currency: currency.toUpperCase() }),
  };
  if (series.days.length === 0) return null;
  return { series, firstTraded: meta.firstTradeDate ? dayOf(meta.firstTradeDate) : undefined };
}
