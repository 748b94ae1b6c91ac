import { fromJsonBytes } from "../../common/bytes.ts";
import type { Day } from "../../common/days.ts";
import { weekdayOnOrBefore } from "../../common/days.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { HOME } from "../../common/exchanges.ts";
import type { UserFile } from "../../data/file-source.ts";
import { EMPTY_SOURCE } from "../../data/file-source.ts";
import type { Lookup, Source } from "../../data/market.ts";
import type { RateTable } from "../../data/reference/rates.ts";
import type { Series } from "../../data/series.ts";
import type { PageProfile } from "../../service/page/protocol.ts";
import { MOST_SYMBOLS_AT_ONCE, unpackPrices } from "../../service/page/protocol.ts";
import { inRows } from "../../service/reply.ts";

export type CallHost = (path: string, body?: object) => Promise<Uint8Array>;
export type Progress = (done: number, total: number) => void;

/** The host was asked for the latest close. A copy that lacks it is still as good as new for an earlier period. */
function asOf(lookup: Lookup<Series>, through: Day): Lookup<Series> {
  const isEnough = typeof lookup !== "string" && lookup.knownThrough >= weekdayOnOrBefore(through);
  return isEnough ? { ...lookup, oldBecause: undefined } : lookup;
}

/** The host's prices. Each symbol is fetched once, and again only after `forgetFailures`. */
export function remoteSource(
  call: CallHost,
  progress: Progress,
): { at(exchange: Exchange): Source; forgetFailures(): void } {
  const known = new Map<string, Lookup<Series>>();
  let rates: RateTable | undefined;
  const foreignRates = new Map<Exchange, RateTable | null>();
  const source: Source = {
    ...EMPTY_SOURCE,
    async prices(symbols, _period, through) {
      const lacking = symbols.filter((symbol) => !known.has(symbol));
      for (const [i, batch] of inRows(lacking, MOST_SYMBOLS_AT_ONCE).entries()) {
        progress(i * MOST_SYMBOLS_AT_ONCE, lacking.length);
        const answer = await unpackPrices(await call("prices", { symbols: batch }));
        for (const [symbol, lookup] of answer.lookups) known.set(symbol, lookup);
        rates = answer.rates ?? rates;
      }
      return new Map(symbols.map((symbol) => [symbol, asOf(known.get(symbol) ?? "unknown", through)]));
    },
    rates: async () => rates,
  };

  async function ratesOf(exchange: Exchange): Promise<RateTable | undefined> {
    if (!foreignRates.has(exchange))
      foreignRates.set(exchange, fromJsonBytes(await call("rates", { exchange: exchange.code })) as RateTable | null);
    return foreignRates.get(exchange) ?? undefined;
  }

  return {
    at: (exchange) => (exchange === HOME ? source : { ...source, rates: () => ratesOf(exchange) }),
    forgetFailures() {
      for (const [exchange, table] of foreignRates) if (!table) foreignRates.delete(exchange);
      for (const [symbol, lookup] of known)
        if (lookup === "failed" || (lookup !== "unknown" && lookup.oldBecause === "failed")) known.delete(symbol);
    },
  };
}

/** One of the user's files, fetched when a study first needs it. */
export function remoteFile(call: CallHost, about: PageProfile["files"][number]): UserFile {
  let lookups: Map<string, Lookup<Series>> | undefined;
  return {
    ...about,
    async load() {
      lookups ??= (await unpackPrices(await call("file", { name: about.name }))).lookups;
    },
    series(symbol) {
      const lookup = lookups?.get(symbol);
      return typeof lookup === "object" ? lookup.value : undefined;
    },
    statements: () => undefined,
  };
}
