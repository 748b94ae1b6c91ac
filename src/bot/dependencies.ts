import type { ApiClientOptions } from "grammy";
import type { UserFromGetMe } from "grammy/types";
import type { Store } from "../common/store.ts";
import type { Rasteriser } from "../report/charts/rasteriser.ts";
import type { Host } from "../service/chat.ts";
import type { MemoryBudget } from "./memory-budget.ts";

/** All that the bot needs from the program that runs it. */
export interface BotDependencies extends Host {
  token: string;
  botInfo: UserFromGetMe;
  /** The user ids of `ADMIN_IDS`. */
  owners?: readonly number[];
  client?: ApiClientOptions;
  storeOf(chatId: number): Store;
  /** Moves all that one chat has stored to another, keeping what that already has. */
  moveChat(from: number, to: number): Promise<void>;
  rasteriser: Rasteriser;
  /** Without it, no job waits for memory. */
  memory?: MemoryBudget;
}

export const ownersFrom = ({ ADMIN_IDS = "" }: { ADMIN_IDS?: string | number }) =>
  String(ADMIN_IDS)
    .split(/[\s,;]+/)
    .flatMap((id) => (/^[1-9]\d*$/.test(id) ? Number(id) : []));
