import * as z from "zod/mini";
import type { Day } from "../../common/days.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { HOME } from "../../common/exchanges.ts";
import { lastFinishedDay, localDay } from "../clock.ts";
import type { CorporateActions } from "../series.ts";
import { type Series, toSeries } from "../series.ts";
import { encodeSymbol, type RawReply, readJson, tomorrow, YahooFailure } from "./reply.ts";

const column = z.optional(z.array(z.nullable(z.number())));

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
          meta: z.object({ dataGranularity: z.string(), firstTradeDate: z.nullish(z.number()) }),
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

/** The whole daily history. `range=max` would come back monthly; `period1=0` does not. */
export function chartPath(symbol: string, now: number, since = 0): string {
  return `/v8/finance/chart/${encodeSymbol(symbol)}?period1=${Math.floor(since / 1000)}&period2=${tomorrow(now)}&interval=1d&events=div,splits`;
}

/** Whether most rows are a week or more apart, whatever the reply says of itself. */
function isSparse(days: Day[]): boolean {
  const wide = days.filter((day, i) => i > 0 && day - days[i - 1] >= 7).length;
  return days.length > 5 && wide > days.length / 2;
}

function readEvents({ dividends = {}, splits = {} }: z.infer<typeof events>, exchange: Exchange): CorporateActions {
  const inOrder = (list: [seconds: number, value: number][]) =>
    list
      .filter(([, value]) => value > 0 && Number.isFinite(value))
      .map(([seconds, value]): [Day, number] => [localDay(exchange, seconds * 1000), value])
      .sort(([a], [b]) => a - b);
  const inOwnCurrency = Object.values(dividends).filter(({ currency }) => !currency || currency === exchange.currency);
  return {
    dividends: inOrder(inOwnCurrency.map(({ date, amount }) => [date, amount])),
    splits: inOrder(Object.values(splits).map(({ date, numerator, denominator }) => [date, numerator / denominator])),
  };
}

/** The finished days of a chart reply; null when Yahoo has no prices for the symbol. */
export function readChart(reply: RawReply, now: number, exchange = HOME): PriceHistory | null {
  const { error, result } = readJson(reply, chartReply).chart;
  if (error?.code === "Not Found" || error?.description?.startsWith("Data doesn't exist")) return null;
  if (error || reply.status !== 200 || !result?.[0]) throw new YahooFailure("malformed");
  const { meta, timestamp = [], indicators } = result[0];
  if (timestamp.length === 0) return null;

  const days = timestamp.map((seconds) => localDay(exchange, seconds * 1000));
  if (meta.dataGranularity !== "1d" || isSparse(days)) throw new YahooFailure("not-daily");
  const { close, volume } = indicators.quote[0] ?? {};
  const adjusted = indicators.adjclose?.[0]?.adjclose;
  if (close?.length !== days.length || (adjusted && adjusted.length !== days.length)) {
    throw new YahooFailure("malformed");
  }
  const finished = lastFinishedDay(exchange, now);
  const rows = days.map((day, i) => ({ day, close: close[i], adjusted: adjusted?.[i], volume: volume?.[i] }));
  const series = {
    ...toSeries(rows.filter((row) => row.day <= finished)),
    events: readEvents(result[0].events ?? {}, exchange),
  };
  if (series.days.length === 0) return null;
  return { series, firstTraded: meta.firstTradeDate ? localDay(exchange, meta.firstTradeDate * 1000) : undefined };
}
