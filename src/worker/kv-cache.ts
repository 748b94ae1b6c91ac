import type { SharedCache } from "../data/cache/gateway.ts";
import { log } from "./env.ts";

/** KV only spares the gateway: when it fails, or its quota is spent, answers are slower and nothing more. */
export function kvCache(kv: KVNamespace): SharedCache {
  return {
    async read(key) {
      try {
        const value = await kv.get(key, "arrayBuffer");
        return value ? new Uint8Array(value) : undefined;
      } catch {
        log("kv-read-failed", { key });
        return undefined;
      }
    },
    async write(key, bytes) {
      try {
        await kv.put(key, bytes);
      } catch (error) {
        log("kv-write-failed", { key, quotaSpent: /limit exceeded/.test(String(error)) });
      }
    },
  };
}
