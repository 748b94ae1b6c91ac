import type { ApiClientOptions } from "grammy";
import type { UserFromGetMe } from "grammy/types";
import type { Log } from "../common/log.ts";
import type { ProblemKind } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import type { Fetching } from "../data/cache/cached-source.ts";
import type { Clock } from "../data/clock.ts";
import type { HeldFile } from "../data/file-source.ts";
import type { Source } from "../data/market.ts";
import type { Painter } from "../report/charts/painter.ts";
import type { Language } from "../report/language.ts";
import type { Limits } from "./chat/usage.ts";

/** What has been done for an update so far. A host that may run one twice keeps this between the runs. */
export interface JobState {
  /** It has passed the rate limit, and is not to be counted again. */
  admitted?: boolean;
  /** The progress message, which becomes the answer. */
  messageId?: number;
  /** The steps that must not be repeated. */
  done?: string[];
}

export interface Job {
  state: JobState;
  save(): void;
  /** Called before each outside request. It throws `TryLater` when none is left. */
  spend(): void;
  /** Earlier runs all failed: apologise, and do nothing else. */
  hopeless: boolean;
}

/** The update is sound, but Telegram cannot take its answer just now. */
export class TryLater extends Error {
  /** Undefined when the host should choose. */
  readonly seconds?: number;

  constructor(seconds?: number) {
    super("try later");
    this.name = "TryLater";
    this.seconds = seconds;
  }
}

const RETRIES_SECONDS = [1, 4, 16, 64, 256];

/** After so many failed runs, an update gets an apology in place of an answer. */
export const isHopeless = (failures: number) => failures > RETRIES_SECONDS.length;

/** Milliseconds until the next run, or undefined when not even the apology gets through. */
export function retryDelay({ seconds }: TryLater, failures: number): number | undefined {
  if (failures > 2 * RETRIES_SECONDS.length) return undefined;
  return 1000 * (seconds ?? RETRIES_SECONDS[Math.min(failures, RETRIES_SECONDS.length) - 1]);
}

/** How a command ended, for a host that reports more than the message. */
export type Ending = { result: object } | { failure: ProblemKind | "bug" } | { incomplete: true };

/** All that the bot needs from its host. */
export interface BotParts {
  token: string;
  botInfo: UserFromGetMe;
  client?: ApiClientOptions;
  storeOf(chatId: number): Store;
  /** Moves all that one chat has stored to another, keeping what that already has. */
  moveChat(from: number, to: number): Promise<void>;
  source(fetching: Fetching): Source;
  /** False when the source is a folder of files, and Yahoo is not to be used. */
  online: boolean;
  /** Files that the host was given, and the symbols of a folder. */
  files?: readonly HeldFile[];
  folderSymbols?: readonly string[];
  /** Lead to DEMO, since Yahoo is known to be out of reach. */
  preferDemo?: boolean;
  /** Overrides the chat's and the user's. */
  language?: Language;
  limits: Limits;
  painter: Painter;
  now: Clock;
  log: Log;
  ended?(ending: Ending): void;
}

export function freshJob(): Job {
  return { state: {}, save() {}, spend() {}, hopeless: false };
}
