import type { CheckReport } from "../bot/check-report.ts";
import type { PageUser } from "../bot/init-data.ts";
import { jsonLog } from "../common/log.ts";
import type { CacheAnswer, CacheQuery } from "../data/cache/gateway.ts";
import type { Failure } from "../data/cache/source-status.ts";
import type { RenewalChange, Renewals } from "../data/reference/renewals.ts";
import type { IndexStatus, tablesOf } from "../data/reference/reviews.ts";
import type { YahooSettings } from "../data/yahoo/client.ts";
import type { PageCall } from "../service/page/api.ts";
import type { LimitSettings } from "../service/stored/usage.ts";

// The objects' methods are declared here, and not taken from their classes, which themselves import this file.

export interface ChatMethods extends Rpc.DurableObjectBranded {
  deliver(body: string, origin?: string): Promise<void>;
  page(call: PageCall, user: PageUser, origin: string): Promise<Response>;
  check(): Promise<CheckReport>;
  remind(chatId: number, due: [string, IndexStatus][]): Promise<boolean>;
  moveTo(chatId: number): Promise<void>;
  adopt(rows: [key: string, value: Uint8Array][], chatId: number): Promise<void>;
}

export interface Health {
  data: Record<"pricesTo" | "fetchedAt" | "ageSeconds", string | number | null> & ReturnType<typeof tablesOf>;
  /** Null for a source that is not failing. */
  failing: Record<"yahoo" | "bis", { since: string; reason: string; status?: number } | null>;
}

export interface GatewayMethods extends Rpc.DurableObjectBranded {
  collect(query: CacheQuery): Promise<CacheAnswer>;
  renewals(inUse: readonly string[]): Renewals;
  renew(change: RenewalChange): Renewals;
  admitScheduled(): boolean;
  refresh(): Promise<void>;
  health(): Health;
  probe(): Promise<Failure | undefined>;
}

export interface Env extends YahooSettings, LimitSettings {
  BOT_TOKEN?: string;
  WEBHOOK_SECRET?: string;
  TELEGRAM_API_ROOT?: string;
  BIS_API_ROOT?: string;
  ADMIN_IDS?: string;
  REFERENCE_URL?: string;
  WORKER_URL?: string;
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
