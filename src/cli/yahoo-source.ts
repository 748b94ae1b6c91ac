import { spawn } from "node:child_process";
import { join } from "node:path";
import { checksum, toBytes } from "../common/bytes.ts";
import type { Day } from "../common/days.ts";
import { HOME, HOME_INDEX } from "../common/exchanges.ts";
import type { Log } from "../common/log.ts";
import { memoryStore, type Store } from "../common/store.ts";
import { cachedSource } from "../data/cache/cached-source.ts";
import { RATES_KEY } from "../data/cache/feeds.ts";
import type { CacheQuery } from "../data/cache/gateway.ts";
import { Gateway } from "../data/cache/gateway.ts";
import { MemoryCache } from "../data/cache/memory.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import type { RateTable } from "../data/reference/rates.ts";
import type { Series } from "../data/series.ts";
import { chartPath, readChart } from "../data/yahoo/chart.ts";
import { createYahooClient } from "../data/yahoo/client.ts";
import type { Host } from "../service/chat.ts";
import { type Environment, folderStore, homeFolder } from "./folder-store.ts";

const RATES_REFRESH = 12 * 3_600_000;
const RATES_WAIT = 1000;
const PROBE_TIMEOUT = 3000;

/** A full or read-only disk costs the cache, not the answer. */
function forgiving(disk: Store): Store {
  const spare = memoryStore();
  const orElse = <Result>(work: () => Result, otherwise: () => Result) => {
    try {
      return work();
    } catch {
      return otherwise();
    }
  };
  return {
    keys: disk.keys,
    get: (key) =>
      spare.get(key) ??
      orElse(
        () => disk.get(key),
        () => undefined,
      ),
    put(key, value) {
      spare.delete(key);
      orElse(
        () => disk.put(key, value),
        () => spare.put(key, value),
      );
    },
    delete(key) {
      spare.delete(key);
      orElse(
        () => disk.delete(key),
        () => {},
      );
    },
  };
}

/** A run that is pointed at a stand-in for Yahoo calls no real service. */
const usesBis = (env: Environment) => Boolean(env.BIS_API_ROOT) || !env.YAHOO_API_ROOT;

function openGateway(env: Environment, log: Log): Gateway {
  // A stand-in's prices must never be taken for Yahoo's.
  const origin = env.YAHOO_API_ROOT ? `root-${checksum(toBytes(env.YAHOO_API_ROOT)).toString(36)}` : "yahoo";
  const store = forgiving(folderStore(join(homeFolder(env, "cache"), origin)));
  let draining = false;
  const gateway: Gateway = new Gateway({
    yahoo: createYahooClient(env),
    store,
    reference: builtInReference(),
    bis: usesBis(env) ? { root: env.BIS_API_ROOT } : undefined,
    now: Date.now,
    log,
    startDraining: () => void drain(),
  });

  async function drain(): Promise<void> {
    if (draining) return;
    draining = true;
    while (gateway.queue.size > 0) await gateway.queue.drain(Infinity);
    draining = false;
  }

  return gateway;
}

/** Gives BIS all the time it needs. It runs as a program of its own, so that no command waits for it. */
export async function refreshRates(env: Environment): Promise<number> {
  await openGateway(env, () => {}).refreshRates(env.BIS_API_ROOT);
  return 0;
}

/** Yahoo through the same gateway as on the Worker, cached on disk. */
export function yahooSource(env: Environment, log: Log): Host["source"] {
  const gateway = openGateway(env, log);
  let ratesTried = Math.max(gateway.timesOf(RATES_KEY)?.checkedAt ?? 0, gateway.bis.outage?.triedAt ?? 0);
  const memory = new MemoryCache(256 * 1024 * 1024);
  let requests = 0;
  const layers = (asker: string) => ({
    memory,
    gateway: { collect: (query: CacheQuery) => gateway.collect({ ...query, asker }) },
    now: Date.now,
  });
  async function homeRates(through: Day): Promise<RateTable> {
    if (usesBis(env) && through > gateway.rates().knownTo && Date.now() > ratesTried + RATES_REFRESH) {
      ratesTried = Date.now();
      await gateway.refreshRates(env.BIS_API_ROOT, RATES_WAIT);
      if (gateway.bis.outage?.reason === "timeout")
        spawn(process.execPath, [process.argv[1], "refresh-rates"], { detached: true, stdio: "ignore" }).unref();
    }
    return gateway.rates();
  }
  return (hooks, exchange) => ({
    ...cachedSource(layers(String(requests++)), hooks, exchange),
    ...(exchange === HOME && { rates: homeRates }),
  });
}

/** Asks both hosts at once for IHSG's last weeks. Throws the first one's `YahooFailure` if neither answers. */
export async function probeYahoo(env: Environment): Promise<Series | undefined> {
  const yahoo = createYahooClient(env);
  const path = chartPath(HOME_INDEX.symbol, Date.now(), Date.now() - 21 * 86_400_000);
  const attempts = (env.YAHOO_API_ROOT ? [0] : [0, 1]).map(async (host) =>
    readChart(await yahoo(path, host, PROBE_TIMEOUT), Date.now()),
  );
  return (await Promise.any(attempts).catch(() => attempts[0]))?.series;
}
