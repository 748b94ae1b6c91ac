import { type Api, GrammyError, InputFile } from "grammy";
import type { InlineKeyboardButton } from "grammy/types";
import type { BotDependencies } from "./dependencies.ts";
import type { Job } from "./job.ts";
import { asTryLater, isMediaForbidden, ONE_TRY, says } from "./telegram.ts";

export type Keyboard = InlineKeyboardButton[][];

/** Where an update's answer goes. */
export interface Target {
  chatId: number;
  threadId?: number;
  replyTo?: number;
  /** A message sent through inline mode, which can only be edited. */
  inlineMessageId?: string;
}

export const TEXT_FORMAT = { parse_mode: "HTML", link_preview_options: { is_disabled: true } } as const;
const PROGRESS_INTERVAL = 2000;
/** Groups allow twenty edits a minute, and every edit is an outside request. */
const MOST_PROGRESS_EDITS = 5;

/** Speaks for one update. Slow work posts one message and edits it, so a second run repeats nothing. */
export class Responder {
  readonly #api: Api;
  readonly #dependencies: BotDependencies;
  readonly #job: Job;
  #target: Target;
  #progress = { text: "", at: 0, edits: 0 };

  constructor(api: Api, dependencies: BotDependencies, job: Job, target: Target) {
    this.#api = api;
    this.#dependencies = dependencies;
    this.#job = job;
    this.#target = target;
  }

  get hasProgress(): boolean {
    return this.#job.state.messageId !== undefined;
  }

  /** Makes the next answer an edit of this message. */
  takeOver(messageId: number): void {
    this.#job.state.messageId ??= messageId;
  }

  async progress(text: string): Promise<void> {
    const { chatId, inlineMessageId } = this.#target;
    const { messageId } = this.#job.state;
    const now = this.#dependencies.now();
    const { text: last, at, edits } = this.#progress;
    if (inlineMessageId || text === last) return;
    if (messageId === undefined) {
      this.#progress = { text, at: now, edits: 0 };
      const sent = await this.#send((to, place) => this.#api.sendMessage(to, text, place));
      this.#job.state.messageId = sent.message_id;
      this.#job.save();
    } else if (now >= at + PROGRESS_INTERVAL * (1 + edits) && edits < MOST_PROGRESS_EDITS) {
      this.#progress = { text, at: now, edits: edits + 1 };
      // A lost progress line harms nobody.
      await this.#api.editMessageText(chatId, messageId, text, {}, ONE_TRY).catch(() => {});
    }
  }

  async answer(html: string, keyboard: Keyboard = []): Promise<void> {
    const { chatId, inlineMessageId } = this.#target;
    const { messageId } = this.#job.state;
    const other = { ...TEXT_FORMAT, ...(keyboard.length > 0 && { reply_markup: { inline_keyboard: keyboard } }) };
    try {
      if (inlineMessageId) return void (await this.#api.editMessageTextInline(inlineMessageId, html, other));
      if (messageId !== undefined) return void (await this.#api.editMessageText(chatId, messageId, html, other));
    } catch (error) {
      if (says(error, /message is not modified/)) return;
      if (inlineMessageId || asTryLater(error)) throw error;
      // The message was deleted, or its chat has moved: the answer goes out as a new one.
      this.#job.state.messageId = undefined;
    }
    await this.#send((to, place) => this.#api.sendMessage(to, html, { ...other, ...place }));
  }

  /** Does a step unless an earlier run of this update did. */
  async once(step: string, work: () => Promise<unknown>): Promise<void> {
    const { state } = this.#job;
    if (state.done?.includes(step)) return;
    await work();
    state.done = [...(state.done ?? []), step];
    this.#job.save();
  }

  /** Sends a file once. A photo that the group forbids goes as a document. False if that is forbidden too. */
  async attach(
    kind: "photo" | "document",
    step: string,
    { name, caption }: { name: string; caption: string },
    make: () => Promise<Uint8Array> | Uint8Array,
  ): Promise<boolean> {
    try {
      await this.once(step, async () => {
        const bytes = await make();
        const send = (method: "sendPhoto" | "sendDocument") =>
          this.#send<unknown>((to, place) => this.#api[method](to, new InputFile(bytes, name), { caption, ...place }));
        if (kind === "document") return send("sendDocument");
        return send("sendPhoto").catch((error) =>
          isMediaForbidden(error) ? send("sendDocument") : Promise.reject(error),
        );
      });
      return true;
    } catch (error) {
      if (isMediaForbidden(error)) return false;
      throw error;
    }
  }

  /** Sends to the right topic and message, following the chat if it has become a supergroup. */
  async #send<Result>(call: (chatId: number, place: object) => Promise<Result>): Promise<Result> {
    const { chatId, threadId, replyTo } = this.#target;
    const reply = replyTo === undefined ? undefined : { message_id: replyTo, allow_sending_without_reply: true };
    try {
      return await call(chatId, { message_thread_id: threadId, reply_parameters: reply });
    } catch (error) {
      const moved = error instanceof GrammyError ? error.parameters.migrate_to_chat_id : undefined;
      const lost =
        says(error, /message thread not found|message to be replied not found/) && (threadId ?? replyTo) !== undefined;
      if (moved !== undefined && moved !== chatId) await this.#dependencies.moveChat(chatId, moved);
      else if (!lost) throw error;
      const keepThread = lost && replyTo !== undefined && !says(error, /thread/);
      this.#target = { chatId: moved ?? chatId, threadId: keepThread ? threadId : undefined };
      return this.#send(call);
    }
  }
}
