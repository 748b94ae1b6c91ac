import regular from "@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf";
import semiBold from "@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf";
import wasm from "@resvg/resvg-wasm/index_bg.wasm";
import type { UserFromGetMe } from "grammy/types";
import { MemoryBudget } from "../bot/memory-budget.ts";
import { createApi } from "../bot/telegram.ts";
import { describeError } from "../common/log.ts";
import { sleep } from "../common/notifier.ts";
import { cachedSource } from "../data/cache/cached-source.ts";
import type { CacheAnswer, CacheQuery } from "../data/cache/gateway.ts";
import { MemoryCache } from "../data/cache/memory.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import type { Renewals, SharedRenewals } from "../data/reference/renewals.ts";
import { NO_RENEWALS, renewableReference } from "../data/reference/renewals.ts";
import { createRasteriser } from "../report/charts/rasteriser.ts";
import type { Host } from "../service/chat.ts";
import { limitsFrom } from "../service/stored/usage.ts";
import { type Env, gatewayObject, log, now } from "./env.ts";
import { kvCache } from "./kv-cache.ts";

// What all the chats in one isolate share.

const memory = new MemoryCache(20 * 1024 * 1024);
export const memoryBudget = new MemoryBudget(now);
const RENEWALS_REREAD = 5000;
const renewable = renewableReference(builtInReference);
let loaded = { renewals: NO_RENEWALS, at: 0, indices: [] as readonly string[] };
let botInfo: UserFromGetMe | undefined;

export const rasteriser = createRasteriser(async () => ({
  wasm,
  fonts: [new Uint8Array(regular), new Uint8Array(semiBold)],
}));

export async function identify(env: Env, spend?: () => void): Promise<UserFromGetMe> {
  botInfo ??= await createApi(env.BOT_TOKEN ?? "", env.TELEGRAM_API_ROOT, spend).getMe();
  return botInfo;
}

/** A deploy restarts the gateway in mid-call. If it stays out of reach, its symbols count as failed. */
async function collect(env: Env, query: CacheQuery): Promise<CacheAnswer> {
  for (const delay of [250, 1000, 0]) {
    try {
      return await gatewayObject(env).collect(query);
    } catch (error) {
      log("gateway-failed", describeError(error));
      await sleep(delay);
    }
  }
  return { askedAt: now(), copies: [], pending: [] };
}

/** The gateway has the renewals. Its answer serves this isolate's chats for a few seconds, and stands in if it fails. */
function sharedRenewals(env: Env): SharedRenewals {
  const take = (renewals: Renewals, indices: readonly string[]) => {
    loaded = { renewals: renewable.take(renewals), at: now(), indices };
    return renewals;
  };
  return {
    async load(indices, exact) {
      const isRecent = Math.abs(now() - loaded.at) < RENEWALS_REREAD;
      if (!exact && isRecent && indices.every((name) => loaded.indices.includes(name))) return loaded.renewals;
      try {
        return take(await gatewayObject(env).renewals(indices), [...(isRecent ? loaded.indices : []), ...indices]);
      } catch (error) {
        if (exact) throw error;
        log("gateway-failed", describeError(error));
        return loaded.renewals;
      }
    },
    change: async (change) => void take(await gatewayObject(env).renew(change), []),
  };
}

/** `asker` stands for one chat, so that chats take turns at Yahoo. */
export function workerHost(env: Env, asker: string): Host {
  const gateway = { collect: (query: CacheQuery) => collect(env, { ...query, asker }) };
  const layers = { memory, shared: kvCache(env.CACHE), gateway, now };
  return {
    reference: renewable.reference,
    renewals: sharedRenewals(env),
    source: (hooks, exchange) => cachedSource(layers, hooks, exchange),
    online: true,
    limits: limitsFrom(env),
    now,
    log,
  };
}
