import type { Lane } from "../bot/routing.ts";
import { jsonLog } from "../common/log.ts";
import type { CacheAnswer, CacheQuery } from "../data/cache/gateway.ts";
import type { YahooSettings } from "../data/yahoo/client.ts";
import type { LimitSettings } from "../service/stored/usage.ts";

// The objects' methods are declared here, and not taken from their classes, which themselves import this file.

export interface ChatMethods extends Rpc.DurableObjectBranded {
  receive(updateId: number, lane: Lane, body: string): Promise<void>;
  moveTo(chatId: number): Promise<void>;
  adopt(rows: [key: string, value: Uint8Array][]): void;
}

export interface GatewayMethods extends Rpc.DurableObjectBranded {
  collect(query: CacheQuery): Promise<CacheAnswer>;
  refresh(): Promise<void>;
  health(): Record<string, string | number | null>;
}

export interface Env extends YahooSettings, LimitSettings {
  BOT_TOKEN?: string;
  WEBHOOK_SECRET?: string;
  TELEGRAM_API_ROOT?: string;
  BIS_API_ROOT?: string;
  CACHE: KVNamespace;
  CHATS: DurableObjectNamespace<ChatMethods>;
  /** The gateway. Its binding and class keep the names under which they were released. */
  DOOR: DurableObjectNamespace<GatewayMethods>;
}

/** The free plan allows 50 outside requests in an invocation; this leaves a margin. */
export const OUTSIDE_REQUESTS = 45;

export const log = jsonLog((line) => console.log(line));
export const now = () => Date.now();

export const chatObject = (env: Env, chatId: number) => env.CHATS.getByName(String(chatId));
export const gatewayObject = (env: Env) => env.DOOR.getByName("yahoo");
