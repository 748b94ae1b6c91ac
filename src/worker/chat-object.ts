import { DurableObject } from "cloudflare:workers";
import type { Update, UserFromGetMe } from "grammy/types";
import { createBot, type Handler } from "../bot/bot.ts";
import { freshJob, type Job } from "../bot/job.ts";
import type { Lane } from "../bot/routing.ts";
import { clientOptions } from "../bot/telegram.ts";
import { describeError } from "../common/log.ts";
import type { Store } from "../common/store.ts";
import { cachedSource } from "../data/cache/cached-source.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import { limitsFrom } from "../service/stored/usage.ts";
import type { ChatMethods } from "./env.ts";
import { chatObject, type Env, log, now } from "./env.ts";
import { Inbox } from "./inbox.ts";
import { cacheLayers, identify, rasteriser } from "./isolate.ts";
import { Runner } from "./runner.ts";
import { sqlStore } from "./sql-store.ts";

/** One chat: its inbox and all that it has stored. The bot runs from the alarm, which has 30 s of CPU. */
export class ChatObject extends DurableObject<Env> implements ChatMethods {
  readonly #store: Store;
  readonly #inbox: Inbox;
  readonly #runner: Runner;
  #bot?: Handler;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    this.#store = sqlStore(ctx.storage.sql, "chat");
    this.#inbox = new Inbox(ctx.storage.sql);
    this.#runner = new Runner(this.#inbox, (update, job) => this.#handle(update, job));
  }

  /** Returns once the update is safely stored, before any work on it. */
  async receive(updateId: number, lane: Lane, body: string): Promise<void> {
    if (!this.#inbox.isNew(updateId)) return;
    if (lane === "fleeting") {
      const answering = this.#handle(JSON.parse(body), freshJob());
      return this.ctx.waitUntil(answering.catch((error) => log("dropped", describeError(error))));
    }
    this.#inbox.add(lane, body);
    if (!this.#runner.nudge()) await this.ctx.storage.setAlarm(now());
  }

  override async alarm(): Promise<void> {
    const next = await this.#runner.run();
    if (next !== undefined) await this.ctx.storage.setAlarm(next);
  }

  /** Hands everything to the supergroup that this group has become. */
  async moveTo(chatId: number): Promise<void> {
    const keys = this.#store.keys("");
    await chatObject(this.env, chatId).adopt(keys.map((key) => [key, this.#store.get(key) ?? new Uint8Array()]));
    for (const key of keys) this.#store.delete(key);
  }

  adopt(rows: [key: string, value: Uint8Array][]): void {
    for (const [key, value] of rows) if (!this.#store.get(key)) this.#store.put(key, value);
  }

  async #handle(update: Update, job: Job): Promise<void> {
    this.#bot ??= this.#createBot(await identify(this.env, job.spend));
    await this.#bot(update, job);
  }

  #createBot(botInfo: UserFromGetMe): Handler {
    const { env } = this;
    const layers = cacheLayers(env);
    return createBot({
      token: env.BOT_TOKEN ?? "",
      botInfo,
      client: clientOptions(env.TELEGRAM_API_ROOT),
      storeOf: () => this.#store,
      moveChat: async (from, to) => void (from !== to && (await chatObject(env, from).moveTo(to))),
      reference: builtInReference,
      source: (hooks, exchange) => cachedSource(layers, hooks, exchange),
      online: true,
      limits: limitsFrom(env),
      rasteriser,
      now,
      log,
    });
  }
}
