import { HOME } from "../../common/exchanges.ts";
import { describeError, type Log } from "../../common/log.ts";
import { Notifier } from "../../common/notifier.ts";
import type { Store } from "../../common/store.ts";
import { BisFailure, fetchAreaRates, fetchRates } from "../bis.ts";
import { type Clock, localDay } from "../clock.ts";
import { newerRates, type RateTable } from "../reference/rates.ts";
import type { Reference } from "../reference/reference.ts";
import type { YahooClient } from "../yahoo/client.ts";
import { YahooQueue } from "../yahoo/queue.ts";
import { YahooFailure } from "../yahoo/reply.ts";
import { type Copy, decodeCopy, encodeCopy, isFresh, openCopy } from "./copy.ts";
import { AREA_KEY, RATES, RATES_KEY, splitKey } from "./feeds.ts";
import type { Failure } from "./source-status.ts";
import { SourceStatus } from "./source-status.ts";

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
  /** Who asks. Askers take turns. */
  asker?: string;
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
  /** Without it, no policy rate of another country is fetched. */
  bis?: { root?: string };
  now: Clock;
  log: Log;
  /** There is work in the queue: the host should call `queue.drain` soon. */
  startDraining(): void | Promise<void>;
}

const LONGEST_WAIT = 1500;
/** Many chats may be collecting at once, and both ends of each call hold its answer in memory. */
const LARGEST_ANSWER = 2_000_000;
/** In an outage, one request this often finds out whether it is over. A command waits only a moment for it. */
const PROBE = { every: 20_000, wait: 500, timeout: 6000 };
/** After so long with no request, nothing is known of Yahoo, and it gets its full time again. */
const OUTAGE_REMEMBERED = 30 * 60_000;
/** BIS is asked for an area at most this often, however it answers. */
const AREA_RETRY = 5 * 60_000;

/** The one way to Yahoo: a symbol is fetched once however many ask, and its copy is kept. */
export class Gateway {
  readonly queue: YahooQueue;
  readonly yahoo: SourceStatus;
  readonly bis: SourceStatus;
  readonly #dependencies: GatewayDependencies;
  readonly #settled = new Map<string, number>();
  /** The times of the stored copies, so that waiting chats do not read them again and again. */
  readonly #times = new Map<string, Copy<true>>();
  readonly #notifier = new Notifier();
  readonly #areas = new Map<string, { triedAt: number; done: Promise<void> }>();
  #lastFailure: Failure = { reason: "network" };

  constructor(dependencies: GatewayDependencies) {
    this.#dependencies = dependencies;
    this.yahoo = new SourceStatus(dependencies.store, "yahoo");
    this.bis = new SourceStatus(dependencies.store, "bis");
    this.queue = new YahooQueue(
      {
        attempt: (...args) => this.#fetch(...args),
        isDown: (key) => this.#isDown(key),
        settled: (key, outcome) => {
          this.#settled.set(key, dependencies.now());
          if (outcome !== "fetched") dependencies.log("yahoo-gave-up", { key });
          // Jakarta's indices never fail on their own account.
          if (outcome === "outage")
            this.yahoo.failed(this.#lastFailure, dependencies.now(), key.includes("^JK") ? undefined : key);
          this.#notifier.notifyAll();
        },
      },
      dependencies.now,
    );
  }

  /** Queues what is not fresh, and gives the keys that are worth waiting for. In an outage, an old copy will do. */
  async request(
    keys: readonly string[],
    since: number,
    askedAt = Infinity,
    how: { once?: boolean; asker?: string } = {},
  ): Promise<string[]> {
    const { now, startDraining } = this.#dependencies;
    const lacking = keys.filter(
      (key) => !isFresh(this.timesOf(key), since, now()) && !((this.#settled.get(key) ?? -1) >= askedAt),
    );
    const makesDo = (key: string) => this.#isDown(key) && Boolean(this.timesOf(key)?.value);
    const probe = lacking.find(makesDo);
    if (probe && this.queue.size === 0 && now() >= (this.yahoo.outage?.triedAt ?? 0) + PROBE.every) {
      this.queue.add(probe, how);
      await startDraining();
      await this.#waitFor([probe], PROBE.wait);
    }
    const wanted = lacking.filter((key) => !makesDo(key) && !isFresh(this.timesOf(key), since, now()));
    for (const key of wanted) this.queue.add(key, how);
    if (wanted.length > 0) await startDraining();
    return wanted;
  }

  /** Asks each of Yahoo's hosts for the key, whatever is known of it, and says why if neither answers. */
  async probe(key: string): Promise<Failure | undefined> {
    try {
      return void (await this.#fetch(key, 0, PROBE.timeout).catch(() => this.#fetch(key, 1, PROBE.timeout)));
    } catch {
      this.yahoo.failed(this.#lastFailure, this.#dependencies.now());
      return this.#lastFailure;
    }
  }

  /** Waits a moment for the query, then hands over what is done. The caller comes back for what is pending. */
  async collect({ keys, since, fetch, askedAt, damaged = [], asker }: CacheQuery): Promise<CacheAnswer> {
    const { now, store, shared } = this.#dependencies;
    const arrived = now();
    const asked = fetch === "never" ? [] : keys;
    const isArea = (key: string) => key.startsWith(AREA_KEY);
    for (const key of asked.filter(isArea)) if (!isFresh(this.timesOf(key), since, now())) await this.#askForArea(key);
    const queued = await this.request(
      asked.filter((key) => !isArea(key)),
      since,
      askedAt,
      { once: fetch === "later", asker },
    );
    const wanted = fetch === "now" ? queued : [];
    await this.#waitFor(wanted, LONGEST_WAIT);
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
  async refreshRates(root?: string, timeout?: number): Promise<void> {
    const { now } = this.#dependencies;
    const failure = await this.#keepRates(RATES_KEY, () =>
      fetchRates(this.rates(), localDay(HOME, now()), root, timeout),
    );
    if (failure) this.bis.failed(failure, now());
    else this.bis.succeeded();
  }

  #askForArea(key: string): Promise<void> | undefined {
    const { now, store, bis } = this.#dependencies;
    if (bis && !(now() < (this.#areas.get(key)?.triedAt ?? -Infinity) + AREA_RETRY)) {
      const known = decodeCopy(store.get(key), RATES)?.value ?? null;
      const fetched = () => fetchAreaRates(key.slice(AREA_KEY.length), known, localDay(HOME, now()), bis.root);
      this.#areas.set(key, { triedAt: now(), done: this.#keepRates(key, fetched).then(() => {}) });
    }
    return this.#areas.get(key)?.done;
  }

  async #keepRates(key: string, fetched: () => Promise<RateTable>): Promise<Failure | undefined> {
    const { now, store, shared, log } = this.#dependencies;
    try {
      const copy = { value: await fetched(), fetchedAt: now(), checkedAt: now() };
      const bytes = encodeCopy(copy, RATES);
      store.put(key, bytes);
      this.#remember(key, copy);
      return void (await shared?.write(key, bytes));
    } catch (error) {
      const failure =
        error instanceof BisFailure ? { reason: error.reason, status: error.status } : { reason: "error" };
      log("bis-failed", failure);
      return failure;
    }
  }

  #isDown(key: string): boolean {
    const { outage } = this.yahoo;
    return (
      outage !== undefined &&
      (outage.only ?? key) === key &&
      this.#dependencies.now() < outage.triedAt + OUTAGE_REMEMBERED
    );
  }

  async #waitFor(keys: readonly string[], longest: number): Promise<void> {
    const { now } = this.#dependencies;
    const end = now() + longest;
    while (keys.some((key) => this.queue.has(key)) && now() < end) await this.#notifier.wait(end - now());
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
      this.yahoo.succeeded(key);
      // The shared cache allows few writes a day: none is spent on a symbol that has nothing new.
      if (value !== null) await shared?.write(key, bytes);
    } catch (error) {
      const known = error instanceof YahooFailure;
      this.#lastFailure = known ? { reason: error.reason, status: error.status } : { reason: "error" };
      log("yahoo-failed", { key, attempt, ...(known ? this.#lastFailure : describeError(error)) });
      throw error;
    }
  }
}
