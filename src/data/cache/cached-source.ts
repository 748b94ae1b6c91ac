import { DAY_MILLISECONDS, type Day, weekdayOnOrBefore } from "../../common/days.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { type Clock, closeOf, lastFinishedDay } from "../clock.ts";
import type { Lookup, Source } from "../market.ts";
import type { RateTable } from "../reference/rates.ts";
import { type Codec, type Copy, isFresh, openCopy } from "./copy.ts";
import { type Feed, keyOf, PRICES, RATES, RATES_KEY, STATEMENTS } from "./feeds.ts";
import type { CacheAnswer, CacheQuery, SharedCache } from "./gateway.ts";
import type { MemoryCache } from "./memory.ts";

/** What one request wants to know of, and allow in, its trips to Yahoo. */
export interface FetchHooks {
  /** Called before Yahoo is asked for these symbols. It may throw to forbid that. */
  admit(symbols: string[]): void;
  progress(done: number, total: number): Promise<void>;
}

export interface CacheLayers {
  memory: MemoryCache;
  shared?: Pick<SharedCache, "read">;
  gateway: { collect(query: CacheQuery): Promise<CacheAnswer> };
  now: Clock;
}

const PARTIAL_REREAD = 3_600_000;
const RATES_REREAD = 3_600_000;
/** Yahoo may take this long to show a statement that is already public. */
const STATEMENT_LAG_DAYS = 60;
const STATEMENTS_REREAD = 7 * DAY_MILLISECONDS;

/** A price copy is fresh if it was fetched after the close of the last day that the answer needs. */
export function freshSince(exchange: Exchange, through: Day, now: number): number {
  return closeOf(exchange, weekdayOnOrBefore(Math.min(through, lastFinishedDay(exchange, now))));
}

/** Yahoo behind three caches: this process's memory, the shared cache, and the gateway's own copies. */
export function cachedSource(
  { memory, shared, gateway, now }: CacheLayers,
  hooks: FetchHooks,
  exchange: Exchange,
): Source {
  async function gather<Value>(
    keys: string[],
    codec: Codec<Value> & Partial<Feed<Value>>,
    since: number,
    fetch: boolean,
    inFull = false,
  ) {
    const copies = new Map(keys.map((key) => [key, memory.get<Value>(key)]));
    const lacking = () => keys.filter((key) => !isFresh(copies.get(key), since, now()));

    /** Keeps the newest copy seen, and says whether the bytes were sound. */
    function take(key: string, bytes: Uint8Array): boolean {
      const opened = openCopy(bytes);
      if (!opened) return false;
      // Another chat may have decoded the same copy meanwhile.
      let copy = memory.get<Value>(key) ?? copies.get(key);
      if (!copy || opened.checkedAt > copy.checkedAt) {
        copy = { ...opened, value: opened.value && codec.decode(opened.value) };
        memory.set(key, copy, 2 * bytes.length);
      }
      copies.set(key, copy);
      return true;
    }

    async function collect(query: CacheQuery, onWait?: (pending: number) => Promise<void>): Promise<void> {
      while (query.keys.length > 0) {
        await onWait?.(query.keys.length);
        const answer = await gateway.collect(query);
        for (const { key, bytes } of answer.copies) take(key, bytes);
        query = { ...query, keys: answer.pending, askedAt: answer.askedAt };
      }
    }

    if (lacking().length > 0) {
      const damaged: string[] = [];
      await Promise.all(
        lacking().map(async (key) => {
          const bytes = await shared?.read(key);
          if (bytes && !take(key, bytes)) damaged.push(key);
        }),
      );
      await collect({ keys: lacking(), since, fetch: "never", damaged });
    }
    const showProgress = (pending: number) => hooks.progress(keys.length - pending, keys.length);
    if (fetch && lacking().length > 0) {
      hooks.admit(lacking().map((key) => key.split(":")[1]));
      await collect({ keys: lacking(), since, fetch: "now" }, showProgress);
    }
    // A copy of an older format answers as it is, and is fetched again without anyone waiting unless they need it whole.
    const partial = keys.filter((key) => {
      const copy = copies.get(key);
      return (
        copy?.value &&
        codec.isPartial?.(copy.value) &&
        isFresh(copy, since, now()) &&
        copy.checkedAt < now() - PARTIAL_REREAD
      );
    });
    await collect(
      { keys: partial, since: now() - PARTIAL_REREAD, fetch: inFull ? "now" : "later" },
      inFull ? showProgress : undefined,
    );
    return copies;
  }

  async function load<Value>(feed: Feed<Value>, symbols: readonly string[], since: number, inFull?: boolean) {
    const asked = now();
    const keys = symbols.map((symbol) => keyOf(feed, symbol));
    const copies = await gather(keys, feed, since, true, inFull);
    const lookup = (copy: Copy<Value> | undefined): Lookup<Value> => {
      const fresh = isFresh(copy, since, asked);
      if (!copy?.value) return fresh ? "unknown" : "failed";
      const oldBecause = !fresh ? "failed" : copy.fetchedAt < since ? "withdrawn" : undefined;
      return { value: copy.value, knownThrough: lastFinishedDay(exchange, copy.fetchedAt), oldBecause };
    };
    return new Map(symbols.map((symbol, i) => [symbol, lookup(copies.get(keys[i]))]));
  }

  return {
    prices: (symbols, _period, through, inFull) => load(PRICES, symbols, freshSince(exchange, through, now()), inFull),
    statements: (symbols, through) =>
      load(STATEMENTS, symbols, Math.min(closeOf(exchange, through + STATEMENT_LAG_DAYS), now() - STATEMENTS_REREAD)),
    async rates(through) {
      // Rates are refreshed on a schedule, never on demand, so even an old answer is kept for a while.
      const recentKey = `${RATES_KEY}:recent`;
      let recent = memory.get<RateTable>(recentKey);
      if (!recent || recent.checkedAt < now() - RATES_REREAD) {
        const copies = await gather([RATES_KEY], RATES, freshSince(exchange, through, now()), false);
        recent = { value: copies.get(RATES_KEY)?.value ?? null, fetchedAt: now(), checkedAt: now() };
        memory.set(recentKey, recent, 0);
      }
      return recent.value ?? undefined;
    },
  };
}
