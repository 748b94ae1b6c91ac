import { fromJsonBytes, toJsonBytes } from "../../common/bytes.ts";
import type { Day } from "../../common/days.ts";
import { HOME_INDEX } from "../../common/exchanges.ts";
import { exchangeOfFullName } from "../../common/symbols.ts";
import type { RateTable } from "../reference/rates.ts";
import type { Series } from "../series.ts";
import { decodeSeries, encodeSeries } from "../series-format.ts";
import type { Statement, StatementFigure } from "../statement.ts";
import { readBills } from "../yahoo/bills.ts";
import { chartPath, type PriceHistory, readChart } from "../yahoo/chart.ts";
import { type RawReply, YahooFailure } from "../yahoo/reply.ts";
import { readTimeseries, timeseriesPath } from "../yahoo/timeseries.ts";
import type { Codec } from "./copy.ts";

/** One kind of thing that Yahoo serves. Its cache keys are its name, a colon and a symbol's full name. */
export interface Feed<Value> extends Codec<Value> {
  name: string;
  path(symbol: string, now: number): string;
  /** Whether the value is of an older format, which lacks something. */
  isPartial?(value: Value): boolean;
  /** The value to keep, given the one held so far; null when the reply has nothing worth keeping. */
  update(reply: RawReply, held: Value | null, about: FeedContext): Value | null;
}

interface FeedContext {
  symbol: string;
  /** Its listing date, if the reference has one. */
  listed?: Day;
  now: number;
}

const jsonCodec = <Value>(): Codec<Value> => ({
  encode: toJsonBytes,
  decode: (bytes) => fromJsonBytes(bytes) as Value,
});

/** Yahoo cuts a suspended stock down to a row or so, which must not pass for a new listing. */
function isStub({ series, firstTraded }: PriceHistory, held: Series | null, listed = Infinity): boolean {
  const rows = series.days.length;
  if (held) return rows <= 20 && rows < held.days.length / 2;
  return rows <= 2 && series.days[0] - Math.min(firstTraded ?? Infinity, listed) > 30;
}

export const PRICES: Feed<Series> = {
  name: "prices",
  path: chartPath,
  encode: encodeSeries,
  decode: decodeSeries,
  isPartial: (series) => !series.events,
  update(reply, held, { symbol, listed, now }) {
    const chart = readChart(reply, now, exchangeOfFullName(symbol));
    // Yahoo restates the past after every split and dividend, so a history is replaced, never appended to.
    if (chart && !isStub(chart, held, listed)) return chart.series;
    if (symbol === HOME_INDEX.symbol) throw new YahooFailure("malformed");
    return null;
  },
};

/** Yahoo serves four years, so older ones are kept. Their share counts follow a split that restated the newer ones. */
export function mergeStatements(held: readonly Statement[], fresh: readonly Statement[]): Statement[] {
  const years = new Map(held.map((statement) => [statement.fiscalYearEnd, statement]));
  const restatements = fresh.map(
    ({ fiscalYearEnd, shares }) => (shares ?? 0) / (years.get(fiscalYearEnd)?.shares ?? 0),
  );
  const factor = restatements.find((value) => value > 0 && Number.isFinite(value)) ?? 1;
  if (Math.abs(Math.log(factor)) > 0.2) {
    for (const [year, old] of years) years.set(year, { ...old, shares: old.shares && old.shares * factor });
  }
  for (const statement of fresh) {
    const old = years.get(statement.fiscalYearEnd);
    const known = Object.entries(statement).filter(([, value]) => value !== null);
    const figures: Partial<Record<StatementFigure, number>> = Object.fromEntries(known);
    years.set(statement.fiscalYearEnd, old?.currency === statement.currency ? { ...old, ...figures } : statement);
  }
  return [...years.values()].sort((a, b) => a.fiscalYearEnd.localeCompare(b.fiscalYearEnd));
}

export const STATEMENTS: Feed<Statement[]> = {
  name: "statements",
  path: timeseriesPath,
  ...jsonCodec(),
  update(reply, held) {
    const fresh = readTimeseries(reply);
    return fresh.length > 0 ? mergeStatements(held ?? [], fresh) : null;
  },
};

export const BILLS: Feed<RateTable> = {
  name: "bills",
  path: chartPath,
  ...jsonCodec(),
  update: (reply, held, { now }) => {
    const table = readBills(reply, now);
    // Yahoo at times serves only the last few rows.
    return table && !(held && table.days[0] > held.days[0] + 365) ? table : null;
  },
};

/** Before an area of BIS. */
export const AREA_KEY = "policy:";

export const RATES_KEY = "rates:BI";
export const RATES = jsonCodec<RateTable>();

export const keyOf = (feed: { name: string }, symbol: string) => `${feed.name}:${symbol}`;

export function splitKey(key: string): [feed: Feed<unknown>, symbol: string] {
  const name = key.slice(0, key.indexOf(":"));
  const feeds: Feed<unknown>[] = [PRICES, BILLS];
  return [feeds.find((feed) => feed.name === name) ?? STATEMENTS, key.slice(name.length + 1)];
}
