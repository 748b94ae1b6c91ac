import type { LimitSettings } from "../bot/chat/usage.ts";
import { jsonLog } from "../common/log.ts";
import type { YahooSettings } from "../data/yahoo/client.ts";
import type { ChatObject } from "./chat-object.ts";
import type { DoorObject } from "./door-object.ts";

export interface Env extends YahooSettings, LimitSettings {
  BOT_TOKEN?: string;
  WEBHOOK_SECRET?: string;
  TELEGRAM_API_ROOT?: string;
  BIS_API_ROOT?: string;
  CACHE: KVNamespace;
  CHATS: DurableObjectNamespace<ChatObject>;
  DOOR: DurableObjectNamespace<DoorObject>;
}

/** The free plan allows 50 outside requests in an invocation; this leaves a margin. */
export const OUTSIDE_REQUESTS = 45;

export const log = jsonLog((line) => console.log(line));
export const now = () => Date.now();

export const chatObject = (env: Env, chatId: number) => env.CHATS.getByName(String(chatId));
export const doorObject = (env: Env) => env.DOOR.getByName("yahoo");
