import { DurableObject } from "cloudflare:workers";
import { Api } from "grammy";
import type { Update, UserFromGetMe } from "grammy/types";
import type { Me } from "../bot/addressing.ts";
import { textOf } from "../bot/addressing.ts";
import { createBot } from "../bot/bot.ts";
import type { CheckReport } from "../bot/check-report.ts";
import { ownersFrom } from "../bot/dependencies.ts";
import type { Inbox } from "../bot/inbox.ts";
import type { PageUser } from "../bot/init-data.ts";
import type { Admitted } from "../bot/intake.ts";
import { fromPage, Intake } from "../bot/intake.ts";
import type { Handler, Job } from "../bot/job.ts";
import { TEXT_FORMAT } from "../bot/responder.ts";
import { Runner } from "../bot/runner.ts";
import { scheduledAt, sendScheduled } from "../bot/scheduled.ts";
import { clientOptions, createApi } from "../bot/telegram.ts";
import { describeError } from "../common/log.ts";
import type { Store } from "../common/store.ts";
import type { IndexStatus } from "../data/reference/reviews.ts";
import { localeFor } from "../report/locale.ts";
import { renderHtml } from "../report/message.ts";
import { reviewsReply } from "../report/replies/reviews.ts";
import { Chat } from "../service/chat.ts";
import { readCommandLine } from "../service/command-line.ts";
import type { PageCall, SendToChat } from "../service/page/api.ts";
import { answerPage } from "../service/page/api.ts";
import { chosenLanguage, readProfile } from "../service/stored/profile.ts";
import { readdress, SCHEDULE_KEY } from "../service/stored/schedule.ts";
import { limitsFrom } from "../service/stored/usage.ts";
import type { ChatMethods } from "./env.ts";
import { chatObject, type Env, gatewayObject, log, now, OUTSIDE_REQUESTS } from "./env.ts";
import { identify, memoryBudget, rasteriser, workerHost } from "./isolate.ts";
import { selfCheck } from "./self-check.ts";
import { earlierUpdateIds, sqlInbox, sqlStore } from "./sql-store.ts";

const withOrigin = (one: Admitted, origin?: string): Admitted => ({ ...one, state: { ...one.state, origin } });

/** One chat: its inbox and all that it has stored. The bot runs from the alarm, which has 30 s of CPU. */
export class ChatObject extends DurableObject<Env> implements ChatMethods {
  readonly #store: Store;
  readonly #inbox: Inbox;
  readonly #intake: Intake;
  readonly #runner: Runner;
  readonly #earlierIds: Float64Array;
  #bot?: Handler;
  /** Set while a self-check waits for the alarm. */
  #report?: (report: CheckReport) => void;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    this.#store = sqlStore(ctx.storage.sql, "chat");
    this.#inbox = sqlInbox(ctx.storage.sql);
    this.#earlierIds = earlierUpdateIds(ctx.storage.sql);
    this.#intake = new Intake({ limits: limitsFrom(env), now, log }, this.#store);
    const handle: Handler = (update, job) => this.#handle(update, job);
    this.#runner = new Runner({ inbox: this.#inbox, handle, requests: OUTSIDE_REQUESTS, now, log });
  }

  /** Returns once the update is safely stored, before any work on it. If it throws, the update is not marked as seen. */
  async deliver(body: string, origin?: string): Promise<void> {
    const { storage } = this.ctx;
    const update: Update = JSON.parse(body);
    const me = await this.#whoIsAddressed(update);
    if (this.#earlierIds.includes(update.update_id)) return;
    let stored = false;
    const answerFleeting = storage.transactionSync(() => {
      const admitted = this.#intake.admit(update, me);
      stored = admitted.some(({ lane }) => lane !== "fleeting");
      return this.#runner.accept(admitted.map((one) => withOrigin(one, origin)));
    });
    this.ctx.waitUntil(answerFleeting());
    if (this.#runner.nudge()) return;
    // The second case is the repeat of an update that was stored, but whose alarm could not be set.
    if (stored || (this.#inbox.pending().length > 0 && ((await storage.getAlarm()) ?? Infinity) > now()))
      await storage.setAlarm(now());
  }

  /** Answers the page of this chat's own user. */
  async page(call: PageCall, user: PageUser, origin: string): Promise<Response> {
    const memory = memoryBudget.open();
    const caller = { languageCode: user.language_code, reserve: memory.reserve, handOver: async () => {} };
    const chat = new Chat(workerHost(this.env, this.ctx.id.toString()), this.#store, caller);
    const send: SendToChat = async (command, action) => {
      this.#runner.accept([withOrigin(fromPage(user, command, action, now()), origin)]);
      if (!this.#runner.nudge()) await this.ctx.storage.setAlarm(now());
    };
    return answerPage(chat, call, send).finally(memory.close);
  }

  /** Runs the self-check from the alarm, where commands run. */
  async check(): Promise<CheckReport> {
    const earlier = this.#report;
    const report = new Promise<CheckReport>((resolve) => {
      this.#report = (result) => {
        earlier?.(result);
        resolve(result);
      };
    });
    await this.ctx.storage.setAlarm(now());
    return report;
  }

  /** Tells an owner of the reviews that are due, in the chat's language or, if it has none, in both. False if that failed. */
  async remind(chatId: number, due: [string, IndexStatus][]): Promise<boolean> {
    const chosen = chosenLanguage(() => readProfile(this.#store));
    const blocks = (chosen ? [chosen] : (["id", "en"] as const)).flatMap(
      (language) => reviewsReply(due, localeFor(language)).blocks,
    );
    try {
      await createApi(this.env.BOT_TOKEN ?? "", this.env.TELEGRAM_API_ROOT).sendMessage(
        chatId,
        renderHtml({ blocks }, ""),
        TEXT_FORMAT,
      );
      return true;
    } catch (error) {
      log("reminder-failed", describeError(error));
      return false;
    }
  }

  override async alarm(): Promise<void> {
    if (this.#report) {
      const result = await selfCheck(this.env);
      this.#report(result);
      this.#report = undefined;
    }
    // Before the inbox, so that an update which arrives meanwhile is still seen by this run.
    if ((scheduledAt(this.#store) ?? Infinity) <= now()) await this.#sendScheduled();
    const next = Math.min((await this.#runner.run()) ?? Infinity, scheduledAt(this.#store) ?? Infinity);
    if (next < Infinity) await this.ctx.storage.setAlarm(next);
  }

  /** Hands everything to the supergroup that this group has become. */
  async moveTo(chatId: number): Promise<void> {
    const keys = this.#store.keys("");
    await chatObject(this.env, chatId).adopt(
      keys.map((key) => [key, this.#store.get(key) ?? new Uint8Array()]),
      chatId,
    );
    for (const key of keys) this.#store.delete(key);
  }

  async adopt(rows: [key: string, value: Uint8Array][], chatId: number): Promise<void> {
    for (const [key, value] of rows) if (!this.#store.get(key)) this.#store.put(key, value);
    if (!rows.some(([key]) => key === SCHEDULE_KEY)) return;
    readdress(this.#store, chatId);
    if (!this.#runner.nudge()) await this.ctx.storage.setAlarm(now());
  }

  #sendScheduled(): Promise<void> {
    const { env } = this;
    return sendScheduled({
      host: workerHost(env, this.ctx.id.toString()),
      store: this.#store,
      // One try each, so that the commands that follow keep their outside requests.
      api: new Api(env.BOT_TOKEN ?? "", clientOptions(env.TELEGRAM_API_ROOT)),
      admit: async () => gatewayObject(env).admitScheduled(),
    });
  }

  /** Telegram is asked for our name only when a command names a bot. */
  async #whoIsAddressed({ message, edited_message }: Update): Promise<Me> {
    const said = message ?? edited_message;
    const named = said && readCommandLine(textOf(said))?.addressee;
    const me = named ? await identify(this.env).catch(() => undefined) : undefined;
    return me ?? { id: Number.parseInt(this.env.BOT_TOKEN ?? "", 10) };
  }

  async #handle(update: Update, job: Job): Promise<void> {
    this.#bot ??= this.#createBot(await identify(this.env, job.spend));
    await this.#bot(update, job);
  }

  #createBot(botInfo: UserFromGetMe): Handler {
    const { env } = this;
    return createBot({
      ...workerHost(env, this.ctx.id.toString()),
      token: env.BOT_TOKEN ?? "",
      botInfo,
      owners: ownersFrom(env),
      client: clientOptions(env.TELEGRAM_API_ROOT),
      storeOf: () => this.#store,
      moveChat: async (from, to) => void (from !== to && (await chatObject(env, from).moveTo(to))),
      rasteriser,
      memory: memoryBudget,
    });
  }
}
