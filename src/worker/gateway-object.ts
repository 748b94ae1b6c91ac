import { DurableObject } from "cloudflare:workers";
import { scheduledQuota } from "../bot/scheduled-quota.ts";
import { fromJsonBytes, toJsonBytes } from "../common/bytes.ts";
import { toIso } from "../common/days.ts";
import { HOME, HOME_INDEX } from "../common/exchanges.ts";
import type { Store } from "../common/store.ts";
import { freshSince } from "../data/cache/cached-source.ts";
import { decodeCopy } from "../data/cache/copy.ts";
import { keyOf, PRICES } from "../data/cache/feeds.ts";
import { type CacheAnswer, type CacheQuery, Gateway } from "../data/cache/gateway.ts";
import type { Failure, Outage } from "../data/cache/source-status.ts";
import { localDay } from "../data/clock.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import type { RenewalChange, Renewals } from "../data/reference/renewals.ts";
import { changeRenewals, readRenewals } from "../data/reference/renewals.ts";
import { tablesOf } from "../data/reference/reviews.ts";
import { lastDay } from "../data/series.ts";
import { createYahooClient } from "../data/yahoo/client.ts";
import type { GatewayMethods, Health } from "./env.ts";
import { type Env, log, now, OUTSIDE_REQUESTS } from "./env.ts";
import { IndexUpkeep } from "./index-upkeep.ts";
import { kvCache } from "./kv-cache.ts";
import { sqlStore } from "./sql-store.ts";

/** When the unfinished daily refresh began. It is stored, since nobody waits for it who would ask again. */
const REFRESH_KEY = "refresh";

/** The gateway to Yahoo. It fetches from its alarm, where each run has outside requests of its own. */
export class GatewayObject extends DurableObject<Env> implements GatewayMethods {
  readonly #store: Store;
  readonly #gateway: Gateway;
  readonly #upkeep: IndexUpkeep;
  readonly #takeRun: () => boolean;
  #draining = false;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    this.#store = sqlStore(ctx.storage.sql, "door");
    this.#takeRun = scheduledQuota(this.#store, now);
    this.#upkeep = new IndexUpkeep(env, this.#store);
    this.#gateway = new Gateway({
      yahoo: createYahooClient(env),
      store: this.#store,
      reference: builtInReference(),
      shared: kvCache(env.CACHE),
      bis: { root: env.BIS_API_ROOT },
      now,
      log,
      startDraining: () => this.#arm(),
    });
  }

  collect(query: CacheQuery): Promise<CacheAnswer> {
    return this.#gateway.collect(query);
  }

  renewals(inUse: readonly string[]): Renewals {
    this.#upkeep.noteUse(inUse);
    return readRenewals(this.#store);
  }

  renew(change: RenewalChange): Renewals {
    return changeRenewals(this.#store, builtInReference(), change);
  }

  admitScheduled(): boolean {
    return this.#takeRun();
  }

  async refresh(): Promise<void> {
    await this.#upkeep.follow();
    this.#store.put(REFRESH_KEY, toJsonBytes(now()));
    await this.#arm();
    // Not from the alarm, where a slow BIS would hold up everyone's prices.
    await Promise.all([this.#gateway.refreshRates(this.env.BIS_API_ROOT), this.#upkeep.remind()]);
  }

  probe(): Promise<Failure | undefined> {
    return this.#gateway.probe(keyOf(PRICES, HOME_INDEX.symbol));
  }

  health(): Health {
    const copy = decodeCopy(this.#store.get(keyOf(PRICES, HOME_INDEX.symbol)), PRICES);
    const shown = (outage?: Outage) =>
      outage && !outage.only
        ? { since: new Date(outage.since).toISOString(), reason: outage.reason, status: outage.status }
        : null;
    const data = {
      pricesTo: copy?.value ? toIso(lastDay(copy.value)) : null,
      fetchedAt: copy ? new Date(copy.fetchedAt).toISOString() : null,
      ageSeconds: copy ? Math.round((now() - copy.fetchedAt) / 1000) : null,
      ...tablesOf({ ...this.#upkeep.reference, rates: this.#gateway.rates() }, localDay(HOME, now())),
    };
    return { data, failing: { yahoo: shown(this.#gateway.yahoo.outage), bis: shown(this.#gateway.bis.outage) } };
  }

  override async alarm(): Promise<void> {
    const { queue } = this.#gateway;
    this.#draining = true;
    try {
      const refreshing = this.#store.get(REFRESH_KEY);
      if (refreshing) {
        const keys = [HOME_INDEX.symbol, ...this.#upkeep.toWarm()].map((symbol) => keyOf(PRICES, symbol));
        await this.#gateway.request(keys, freshSince(HOME, Infinity, now()), Number(fromJsonBytes(refreshing)));
      }
      // Requests are kept for BIS and the followed table, whose calls may overlap this run.
      log("gateway-run", { requests: await queue.drain(OUTSIDE_REQUESTS - 2) });
      if (refreshing && queue.size === 0) this.#store.delete(REFRESH_KEY);
    } finally {
      this.#draining = false;
    }
    if (queue.size > 0 || this.#store.get(REFRESH_KEY)) await this.ctx.storage.setAlarm(now());
  }

  async #arm(): Promise<void> {
    if (!this.#draining && (await this.ctx.storage.getAlarm()) === null) await this.ctx.storage.setAlarm(now());
  }
}
