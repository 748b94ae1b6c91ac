import * as z from "zod/mini";
import type { Day } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { lastFinishedDay, localDay } from "../clock.ts";
import { type Series, toSeries } from "../series.ts";
import { encodeSymbol, type RawReply, readJson, tomorrow, YahooFailure } from "./reply.ts";

const column = z.optional(z.array(z.nullable(z.number())));

const chartReply = z.object({
  chart: z.object({
    error: z.nullish(z.object({ code: z.string(), description: z.nullish(z.string()) })),
    result: z.nullish(
      z.array(
        z.object({
          meta: z.object({ dataGranularity: z.string(), firstTradeDate: z.nullish(z.number()) }),
          timestamp: z.optional(z.array(z.number())),
          indicators: z.object({
            quote: z.array(z.object({ close: column })),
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
  return `/v8/finance/chart/${encodeSymbol(symbol)}?period1=${Math.floor(since / 1000)}&period2=${tomorrow(now)}&interval=1d`;
}

/** Whether most rows are a week or more apart, whatever the reply says of itself. */
function isSparse(days: Day[]): boolean {
  const wide = days.filter((day, i) => i > 0 && day - days[i - 1] >= 7).length;
  return days.length > 5 && wide > days.length / 2;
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
  const close = indicators.quote[0]?.close;
  const adjusted = indicators.adjclose?.[0]?.adjclose;
  if (close?.length !== days.length || (adjusted && adjusted.length !== days.length)) {
    throw new YahooFailure("malformed");
  }
  const finished = lastFinishedDay(exchange, now);
  const rows = days.map((day, i) => ({ day, close: close[i], adjusted: adjusted?.[i] }));
  const series = toSeries(rows.filter((row) => row.day <= finished));
  if (series.days.length === 0) return null;
  return { series, firstTraded: meta.firstTradeDate ? localDay(exchange, meta.firstTradeDate * 1000) : undefined };
}
