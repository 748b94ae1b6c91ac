import { DAY_MILLISECONDS, type Day, weekdayOnOrBefore } from "../../common/days.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { HOME } from "../../common/exchanges.ts";
import { exchangeOfFullName } from "../../common/symbols.ts";
import { type Clock, closeOf, lastFinishedDay, localDay } from "../clock.ts";
import type { Lookup, Source } from "../market.ts";
import type { RateTable } from "../reference/rates.ts";
import { type Codec, type Copy, isFresh, openCopy } from "./copy.ts";
import { AREA_KEY, BILLS, type Feed, keyOf, PRICES, RATES, RATES_KEY, STATEMENTS } from "./feeds.ts";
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
const BIS_LAG_DAYS = 30;
/** Yahoo may take this long to show a statement that is already public. */
const STATEMENT_LAG_DAYS = 60;
const STATEMENTS_REREAD = 7 * DAY_MILLISECONDS;

/** A price copy is fresh if it was fetched after the close of the last day that the answer needs. */
export function freshSince(exchange: Exchange, through: Day, now: number): number {
  const last = Math.min(through, lastFinishedDay(exchange, now));
  return closeOf(exchange, exchange.trades === "coins" ? last : weekdayOnOrBefore(last));
}

/** Yahoo behind three caches: this process's memory, the shared cache, and the gateway's own copies. `home` says whose rates it gives. */
export function cachedSource({ memory, shared, gateway, now }: CacheLayers, hooks: FetchHooks, home: Exchange): Source {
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
      hooks.admit(lacking().map((key) => key.slice(key.lastIndexOf(":") + 1)));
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

  /** Each exchange has its own close, and so its own idea of a fresh copy. */
  async function load<Value>(
    feed: Feed<Value>,
    symbols: readonly string[],
    sinceOn: (exchange: Exchange) => number,
    inFull?: boolean,
  ) {
    const lookups = new Map<string, Lookup<Value>>(symbols.map((symbol) => [symbol, "failed"]));
    for (const exchange of new Set(symbols.map(exchangeOfFullName))) {
      const [asked, since] = [now(), sinceOn(exchange)];
      const own = symbols.filter((symbol) => exchangeOfFullName(symbol) === exchange);
      const copies = await gather(
        own.map((symbol) => keyOf(feed, symbol)),
        feed,
        since,
        true,
        inFull,
      );
      const lookup = (copy: Copy<Value> | undefined): Lookup<Value> => {
        const fresh = isFresh(copy, since, asked);
        if (!copy?.value) return fresh ? "unknown" : "failed";
        const oldBecause = !fresh ? "failed" : copy.fetchedAt < since ? "withdrawn" : undefined;
        return { value: copy.value, knownThrough: lastFinishedDay(exchange, copy.fetchedAt), oldBecause };
      };
      for (const symbol of own) lookups.set(symbol, lookup(copies.get(keyOf(feed, symbol))));
    }
    return lookups;
  }

  /** Another country's rates are fetched when they are first wanted. */
  async function foreignRates(through: Day): Promise<RateTable | undefined> {
    if (!home.rate) return undefined;
    const [key, lag] =
      "bill" in home.rate ? [keyOf(BILLS, home.rate.bill), 0] : [AREA_KEY + home.rate.area, BIS_LAG_DAYS];
    const copies = await gather([key], RATES, freshSince(home, through + lag, now()), true);
    return copies.get(key)?.value ?? undefined;
  }

  return {
    prices: (symbols, _period, through, inFull) =>
      load(PRICES, symbols, (exchange) => freshSince(exchange, through, now()), inFull),
    statements: (symbols, through) =>
      load(STATEMENTS, symbols, (exchange) =>
        Math.min(
          closeOf(exchange, Math.min(through, localDay(exchange, now())) + STATEMENT_LAG_DAYS),
          now() - STATEMENTS_REREAD,
        ),
      ),
    async rates(through) {
      if (home !== HOME) return foreignRates(through);
      // The BI rate is refreshed on a schedule, never on demand, so even an old answer is kept for a while.
      const recentKey = `${RATES_KEY}:recent`;
      let recent = memory.get<RateTable>(recentKey);
      if (!recent || recent.checkedAt < now() - RATES_REREAD) {
        const copies = await gather([RATES_KEY], RATES, freshSince(HOME, through, now()), false);
        recent = { value: copies.get(RATES_KEY)?.value ?? null, fetchedAt: now(), checkedAt: now() };
        memory.set(recentKey, recent, 0);
      }
      return recent.value ?? undefined;
    },
  };
}
