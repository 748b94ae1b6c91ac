import { HOME } from "../../common/exchanges.ts";
import { describeError, type Log } from "../../common/log.ts";
import { Notifier } from "../../common/notifier.ts";
import type { Store } from "../../common/store.ts";
import { fetchRates } from "../bis.ts";
import { type Clock, localDay } from "../clock.ts";
import { newerRates, type RateTable } from "../reference/rates.ts";
import type { Reference } from "../reference/reference.ts";
import type { YahooClient } from "../yahoo/client.ts";
import { YahooQueue } from "../yahoo/queue.ts";
import { YahooFailure } from "../yahoo/reply.ts";
import { type Copy, decodeCopy, encodeCopy, isFresh, openCopy } from "./copy.ts";
import { RATES, RATES_KEY, splitKey } from "./feeds.ts";

/** A cache that every chat can read without coming to the gateway. Neither method throws. */
export interface SharedCache {
  read(key: string): Promise<Uint8Array | undefined>;
  write(key: string, bytes: Uint8Array): Promise<void>;
}

export interface CacheQuery {
  keys: string[];
  /** Copies checked at or after this time are fresh. */
  since: number;
  /** What to do for a key that is not fresh: wait for it, fetch it for next time, or nothing. */
  fetch: "now" | "later" | "never";
  /** From the first answer, when coming back for the rest. */
  askedAt?: number;
  /** Keys whose value in the shared cache could not be read. */
  damaged?: string[];
}

export interface CacheAnswer {
  askedAt: number;
  /** The best copy there is, fresh or not, of each key that is done. */
  copies: { key: string; bytes: Uint8Array }[];
  pending: string[];
}

export interface GatewayDependencies {
  yahoo: YahooClient;
  store: Store;
  reference: Reference;
  shared?: SharedCache;
  now: Clock;
  log: Log;
  /** There is work in the queue: the host should call `queue.drain` soon. */
  startDraining(): void | Promise<void>;
}

const LONGEST_WAIT = 1500;
/** Keeps an answer far below the 32 MiB that one call between objects may carry. */
const LARGEST_ANSWER = 8_000_000;

/** The one way to Yahoo: a symbol is fetched once however many ask, and its copy is kept. */
export class Gateway {
  readonly queue: YahooQueue;
  readonly #dependencies: GatewayDependencies;
  readonly #settled = new Map<string, number>();
  /** The times of the stored copies, so that waiting chats do not read them again and again. */
  readonly #times = new Map<string, Copy<true>>();
  readonly #notifier = new Notifier();

  constructor(dependencies: GatewayDependencies) {
    this.#dependencies = dependencies;
    const settled = (key: string, succeeded: boolean) => {
      this.#settled.set(key, dependencies.now());
      if (!succeeded) dependencies.log("yahoo-gave-up", { key });
      this.#notifier.notifyAll();
    };
    this.queue = new YahooQueue({ attempt: (...args) => this.#fetch(...args), settled }, dependencies.now);
  }

  /** Queues what is not fresh. */
  async request(
    keys: readonly string[],
    since: number,
    askedAt = Number.POSITIVE_INFINITY,
    once = false,
  ): Promise<string[]> {
    const wanted = keys.filter(
      (key) =>
        !isFresh(this.timesOf(key), since, this.#dependencies.now()) && !((this.#settled.get(key) ?? -1) >= askedAt),
    );
    for (const key of wanted) this.queue.add(key, once);
    if (wanted.length > 0) await this.#dependencies.startDraining();
    return wanted;
  }

  /** Waits a moment for the query, then hands over what is done. The caller comes back for what is pending. */
  async collect({ keys, since, fetch, askedAt, damaged = [] }: CacheQuery): Promise<CacheAnswer> {
    const { now, store, shared } = this.#dependencies;
    const arrived = now();
    const queued = fetch === "never" ? [] : await this.request(keys, since, askedAt, fetch === "later");
    const wanted = fetch === "now" ? queued : [];
    while (wanted.some((key) => this.queue.has(key)) && now() < arrived + LONGEST_WAIT) {
      await this.#notifier.wait(arrived + LONGEST_WAIT - now());
    }
    const answer: CacheAnswer = { askedAt: askedAt ?? arrived, copies: [], pending: [] };
    let size = 0;
    for (const key of keys) {
      if (size > LARGEST_ANSWER || (this.queue.has(key) && wanted.includes(key))) {
        answer.pending.push(key);
        continue;
      }
      const bytes = store.get(key);
      if (!bytes) continue;
      size += bytes.length;
      answer.copies.push({ key, bytes });
      if (damaged.includes(key)) await shared?.write(key, bytes);
    }
    return answer;
  }

  timesOf(key: string): Copy<true> | undefined {
    if (!this.#times.has(key)) this.#remember(key, openCopy(this.#dependencies.store.get(key)));
    return this.#times.get(key);
  }

  rates(): RateTable {
    return newerRates(
      this.#dependencies.reference.rates,
      decodeCopy(this.#dependencies.store.get(RATES_KEY), RATES)?.value,
    );
  }

  /** Continues the BI rate from BIS. If that fails, the table at hand stands. */
  async refreshRates(root?: string): Promise<void> {
    const { now, store, shared, log } = this.#dependencies;
    try {
      const copy = {
        value: await fetchRates(this.rates(), localDay(HOME, now()), root),
        fetchedAt: now(),
        checkedAt: now(),
      };
      const bytes = encodeCopy(copy, RATES);
      store.put(RATES_KEY, bytes);
      this.#remember(RATES_KEY, copy);
      await shared?.write(RATES_KEY, bytes);
    } catch (error) {
      log("bis-failed", describeError(error));
    }
  }

  #remember(key: string, copy: Copy<unknown> | undefined): void {
    if (copy) this.#times.set(key, { ...copy, value: copy.value === null ? null : true });
  }

  async #fetch(key: string, attempt: number, timeout: number): Promise<void> {
    const { yahoo, store, shared, reference, now, log } = this.#dependencies;
    const [feed, symbol] = splitKey(key);
    // Taken before the request, so that a copy never claims a close that it may have just missed.
    const asked = now();
    try {
      const reply = await yahoo(feed.path(symbol, asked), attempt, timeout);
      const held = decodeCopy(store.get(key), feed) ?? decodeCopy(await shared?.read(key), feed);
      const value = feed.update(reply, held?.value ?? null, {
        symbol,
        listed: reference.listings.get(symbol)?.listed,
        now: asked,
      });
      const copy =
        value === null && held?.value ? { ...held, checkedAt: asked } : { value, fetchedAt: asked, checkedAt: asked };
      const bytes = encodeCopy(copy, feed);
      store.put(key, bytes);
      this.#remember(key, copy);
      // The shared cache allows few writes a day: none is spent on a symbol that has nothing new.
      if (value !== null) await shared?.write(key, bytes);
    } catch (error) {
      log("yahoo-failed", {
        key,
        attempt,
        ...(error instanceof YahooFailure ? { reason: error.reason } : describeError(error)),
      });
      throw error;
    }
  }
}
