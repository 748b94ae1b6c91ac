import { describeError, type Log } from "../../common/log.ts";
import type { Store } from "../../common/store.ts";
import { Wake } from "../../common/wake.ts";
import { fetchRates } from "../bis.ts";
import { type Clock, jakartaDay } from "../clock.ts";
import { newerRates, type RateTable } from "../reference/rates.ts";
import type { YahooClient } from "../yahoo/client.ts";
import { YahooQueue } from "../yahoo/queue.ts";
import { YahooFailure } from "../yahoo/reply.ts";
import { type Copy, decodeCopy, encodeCopy, isFresh, openCopy } from "./copy.ts";
import { RATES, RATES_KEY, splitKey } from "./feeds.ts";

/** A cache that every chat can read without coming to the door. Neither method throws. */
export interface SharedCache {
  read(key: string): Promise<Uint8Array | undefined>;
  write(key: string, bytes: Uint8Array): Promise<void>;
}

export interface Order {
  keys: string[];
  /** Copies checked at or after this time are fresh. */
  since: number;
  /** False to take only what is at hand. */
  fetch: boolean;
  /** From the first delivery, when coming back for the rest. */
  placedAt?: number;
  /** Keys whose value in the shared cache could not be read. */
  damaged?: string[];
}

export interface Delivery {
  placedAt: number;
  /** The best copy there is, fresh or not, of each key that is done. */
  copies: { key: string; bytes: Uint8Array }[];
  pending: string[];
}

export interface DoorParts {
  yahoo: YahooClient;
  store: Store;
  shared?: SharedCache;
  now: Clock;
  log: Log;
  /** There is work in the queue: the host should call `queue.drain` soon. */
  startDraining(): void | Promise<void>;
}

const LONGEST_WAIT = 1500;
/** Keeps a delivery far below the 32 MiB that one call between objects may carry. */
const LARGEST_DELIVERY = 8_000_000;

/** The one way to Yahoo: a symbol is fetched once however many ask, and its copy is kept. */
export class Door {
  readonly queue: YahooQueue;
  readonly #parts: DoorParts;
  readonly #settled = new Map<string, number>();
  /** The times of the stored copies, so that waiting chats do not read them again and again. */
  readonly #times = new Map<string, Copy<true>>();
  readonly #wake = new Wake();

  constructor(parts: DoorParts) {
    this.#parts = parts;
    const settled = (key: string, succeeded: boolean) => {
      this.#settled.set(key, parts.now());
      if (!succeeded) parts.log("yahoo-gave-up", { key });
      this.#wake.everyone();
    };
    this.queue = new YahooQueue({ attempt: (...args) => this.#fetch(...args), settled }, parts.now);
  }

  /** Queues what is not fresh. */
  async request(keys: readonly string[], since: number, placedAt = Number.POSITIVE_INFINITY): Promise<string[]> {
    const wanted = keys.filter(
      (key) => !isFresh(this.timesOf(key), since, this.#parts.now()) && !((this.#settled.get(key) ?? -1) >= placedAt),
    );
    for (const key of wanted) this.queue.add(key);
    if (wanted.length > 0) await this.#parts.startDraining();
    return wanted;
  }

  /** Waits a moment for the order, then hands over what is done. The caller comes back for what is pending. */
  async collect({ keys, since, fetch, placedAt, damaged = [] }: Order): Promise<Delivery> {
    const { now, store, shared } = this.#parts;
    const arrived = now();
    const wanted = fetch ? await this.request(keys, since, placedAt) : [];
    while (wanted.some((key) => this.queue.has(key)) && now() < arrived + LONGEST_WAIT) {
      await this.#wake.sleep(arrived + LONGEST_WAIT - now());
    }
    const delivery: Delivery = { placedAt: placedAt ?? arrived, copies: [], pending: [] };
    let size = 0;
    for (const key of keys) {
      if (size > LARGEST_DELIVERY || (this.queue.has(key) && wanted.includes(key))) {
        delivery.pending.push(key);
        continue;
      }
      const bytes = store.get(key);
      if (!bytes) continue;
      size += bytes.length;
      delivery.copies.push({ key, bytes });
      if (damaged.includes(key)) await shared?.write(key, bytes);
    }
    return delivery;
  }

  timesOf(key: string): Copy<true> | undefined {
    if (!this.#times.has(key)) this.#remember(key, openCopy(this.#parts.store.get(key)));
    return this.#times.get(key);
  }

  rates(): RateTable {
    return newerRates(decodeCopy(this.#parts.store.get(RATES_KEY), RATES)?.value);
  }

  /** Continues the BI rate from BIS. If that fails, the table at hand stands. */
  async refreshRates(root?: string): Promise<void> {
    const { now, store, shared, log } = this.#parts;
    try {
      const copy = {
        value: await fetchRates(this.rates(), jakartaDay(now()), root),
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
    const { yahoo, store, shared, now, log } = this.#parts;
    const [feed, symbol] = splitKey(key);
    // Taken before the request, so that a copy never claims a close that it may have just missed.
    const asked = now();
    try {
      const reply = await yahoo(feed.path(symbol, asked), attempt, timeout);
      const held = decodeCopy(store.get(key), feed) ?? decodeCopy(await shared?.read(key), feed);
      const value = feed.update(reply, symbol, held?.value ?? null, asked);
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
