import { memoryStore } from "../../src/common/store.ts";
import { cachedSource } from "../../src/data/cache/cached-source.ts";
import { Gateway } from "../../src/data/cache/gateway.ts";
import { MemoryCache } from "../../src/data/cache/memory.ts";
import { createYahooClient } from "../../src/data/yahoo/client.ts";
import { hostOf, openChat } from "./chat.js";
import { NOW, reference, simulatedMarket } from "./study.js";

/** A host that fetches from a stand-in for Yahoo and BIS, through a gateway and caches of its own. */
export function onlineHost({ root, client }, now = () => NOW) {
  let draining = false;
  async function drain() {
    draining = true;
    while (gateway.queue.size > 0) await gateway.queue.drain(Infinity);
    draining = false;
  }
  // The gateway's waits need a clock that runs.
  const started = Date.now();
  const running = () => now() + Date.now() - started;
  const gateway = new Gateway({
    yahoo: client ?? createYahooClient({ YAHOO_API_ROOT: root }),
    bis: { root },
    store: memoryStore(),
    reference,
    now: running,
    log() {},
    startDraining: () => void (draining || drain()),
  });
  const layers = { memory: new MemoryCache(1e9), gateway, now: running };
  return hostOf(simulatedMarket, { source: (hooks, exchange) => cachedSource(layers, hooks, exchange), now });
}

export const onlineChat = (yahoo, { now, ...more } = {}) => openChat({ host: onlineHost(yahoo, now), ...more });
