import { DurableObject } from "cloudflare:workers";
import { fromJsonBytes, toJsonBytes } from "../common/bytes.ts";
import { toIso } from "../common/days.ts";
import type { Store } from "../common/store.ts";
import { freshSince } from "../data/cache/cached-source.ts";
import { decodeCopy } from "../data/cache/copy.ts";
import { type Delivery, Door, type Order } from "../data/cache/door.ts";
import { keyOf, PRICES } from "../data/cache/feeds.ts";
import { currentMembers } from "../data/reference/membership.ts";
import { IHSG, lastDay } from "../data/series.ts";
import { createYahooClient } from "../data/yahoo/client.ts";
import { type Env, log, now, OUTSIDE_REQUESTS } from "./env.ts";
import { kvCache } from "./kv-cache.ts";
import { sqlStore } from "./sql-store.ts";

/** When the unfinished daily refresh began. It is stored, since nobody waits for it who would ask again. */
const REFRESH_KEY = "refresh";

/** The door to Yahoo. It fetches from its alarm, where each run has outside requests of its own. */
export class DoorObject extends DurableObject<Env> {
  readonly #store: Store;
  readonly #door: Door;
  #draining = false;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    this.#store = sqlStore(ctx.storage.sql, "door");
    this.#door = new Door({
      yahoo: createYahooClient(env),
      store: this.#store,
      shared: kvCache(env.CACHE),
      now,
      log,
      startDraining: () => this.#arm(),
    });
  }

  collect(order: Order): Promise<Delivery> {
    return this.#door.collect(order);
  }

  async refresh(): Promise<void> {
    this.#store.put(REFRESH_KEY, toJsonBytes(now()));
    await this.#arm();
  }

  health() {
    const copy = decodeCopy(this.#store.get(keyOf(PRICES, IHSG)), PRICES);
    return {
      pricesTo: copy?.value ? toIso(lastDay(copy.value)) : null,
      fetchedAt: copy ? new Date(copy.fetchedAt).toISOString() : null,
      ageSeconds: copy ? Math.round((now() - copy.fetchedAt) / 1000) : null,
      ratesTo: toIso(this.#door.rates().knownTo),
    };
  }

  override async alarm(): Promise<void> {
    const { queue } = this.#door;
    this.#draining = true;
    try {
      const refreshing = this.#store.get(REFRESH_KEY);
      if (refreshing) {
        const keys = [IHSG, ...currentMembers()].map((symbol) => keyOf(PRICES, symbol));
        await this.#door.request(keys, freshSince(Infinity, now()), Number(fromJsonBytes(refreshing)));
      }
      // One request is kept for BIS.
      log("door-run", { requests: await queue.drain(OUTSIDE_REQUESTS - 1) });
      if (refreshing && queue.size === 0) {
        await this.#door.refreshRates(this.env.BIS_API_ROOT);
        this.#store.delete(REFRESH_KEY);
      }
    } finally {
      this.#draining = false;
    }
    if (queue.size > 0 || this.#store.get(REFRESH_KEY)) await this.ctx.storage.setAlarm(now());
  }

  async #arm(): Promise<void> {
    if (!this.#draining && (await this.ctx.storage.getAlarm()) === null) await this.ctx.storage.setAlarm(now());
  }
}
