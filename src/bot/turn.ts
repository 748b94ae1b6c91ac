import { type Api, type Context, GrammyError } from "grammy";
import type { InlineKeyboardButton } from "grammy/types";
import { checksum } from "../common/bytes.ts";
import { Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import { MAX_FILE_BYTES } from "../files/limits.ts";
import { type Message, renderHtml } from "../report/message.ts";
import { Chat } from "../service/chat.ts";
import type { Attachment, Button, FileAttachment, Reply } from "../service/reply.ts";
import { pressOf } from "../service/reply.ts";
import { orRefusal, respondToCommand } from "../service/respond.ts";
import { QUESTION_KEY } from "../service/stored/question.ts";
import { USAGE_KEY } from "../service/stored/usage.ts";
import { encodeButton } from "./button-data.ts";
import type { BotDependencies } from "./dependencies.ts";
import type { Job, JobState, Outgoing } from "./job.ts";
import type { Reservation } from "./memory-budget.ts";
import { ownPageLink, sharedPageLink } from "./page-link.ts";
import { Responder, type Target } from "./responder.ts";
import { download } from "./telegram.ts";

function targetOf(ctx: Context, { late, fromPage }: JobState): Target {
  const { chat, msg } = ctx;
  // Inline mode has no chat of its own, and uses the user's private one.
  if (!chat) return { chatId: ctx.from?.id ?? 0, inlineMessageId: ctx.inlineMessageId };
  const quoted = chat.type !== "private" || ctx.editedMessage !== undefined || (late && !fromPage);
  return {
    chatId: chat.id,
    threadId: msg?.is_topic_message ? msg.message_thread_id : undefined,
    replyTo: quoted ? msg?.message_id : undefined,
  };
}

/** Where a group hides its members, Telegram answers for none of them, but still lists the admins. */
async function isAdmin(api: Api, chatId: number, userId: number): Promise<boolean> {
  const refused = (error: unknown) => {
    if (!(error instanceof GrammyError && error.error_code === 400)) throw error;
    return undefined;
  };
  const member = await api.getChatMember(chatId, userId).catch(refused);
  if (member) return member.status === "creator" || member.status === "administrator";
  const admins = await api.getChatAdministrators(chatId).catch(refused);
  if (!admins) throw new Problem("admins-unknown");
  return admins.some(({ user }) => user.id === userId);
}

/** In a group, only admins change what is stored. An anonymous admin speaks as the group itself. */
async function requireAdmin({ chat, from, callbackQuery, msg, api }: Context): Promise<void> {
  const speaksAs = callbackQuery ? undefined : msg?.sender_chat;
  if (chat?.type === "private" || (chat && speaksAs?.id === chat.id)) return;
  if (!(chat && from && !speaksAs && (await isAdmin(api, chat.id, from.id)))) throw new Problem("admins-only");
}

/** A forwarded message is somebody else's words, and one sent as a group or a channel has no real sender. */
function isOwner({ from, callbackQuery, msg }: Context, { owners = [] }: BotDependencies): boolean {
  const isBorrowed = !callbackQuery && (msg?.forward_origin ?? msg?.sender_chat ?? msg?.via_bot) !== undefined;
  return from !== undefined && owners.includes(from.id) && !isBorrowed;
}

/** One update: its chat in the service, and the way to answer it in Telegram. */
export class Turn {
  readonly ctx: Context;
  readonly dependencies: BotDependencies;
  readonly job: Job;
  readonly chat: Chat;
  readonly responder: Responder;
  readonly memory?: Reservation;
  /** The command has changed what the user keeps here, so it must never run again. */
  #changed = false;

  constructor(ctx: Context, dependencies: BotDependencies, job: Job) {
    const target = targetOf(ctx, job.state);
    this.ctx = ctx;
    this.dependencies = dependencies;
    this.job = job;
    this.responder = new Responder(ctx.api, dependencies, job, target);
    this.memory = dependencies.memory?.open();
    const store = dependencies.storeOf(target.chatId);
    const noting = (key: string) => {
      this.#changed ||= key !== USAGE_KEY && key !== QUESTION_KEY;
      return key;
    };
    const watched: Store = {
      ...store,
      put: (key, value) => store.put(noting(key), value),
      delete: (key) => store.delete(noting(key)),
    };
    this.chat = new Chat(dependencies, watched, {
      languageCode: ctx.from?.language_code,
      botName: ctx.me.username,
      isInline: !ctx.chat,
      isGroup: ctx.chat !== undefined && ctx.chat.type !== "private",
      address: { chatId: target.chatId, threadId: target.threadId },
      messageId: ctx.callbackQuery ? undefined : ctx.msg?.message_id,
      isForwarded: !ctx.callbackQuery && (ctx.msg?.forward_origin ?? ctx.msg?.via_bot) !== undefined,
      isOwner: isOwner(ctx, dependencies),
      userId: ctx.from?.id,
      attached: async () => {
        const document = !ctx.callbackQuery && ctx.msg && (ctx.msg.document ?? ctx.msg.reply_to_message?.document);
        return document
          ? { bytes: await download(ctx.api, dependencies, job, document.file_id, MAX_FILE_BYTES), isNamed: false }
          : undefined;
      },
      pageLink: (command) => this.#pageLink(command),
      requireAdmin: () => requireAdmin(ctx),
      handOver: (file) => this.#handOver(file),
      reserve: this.memory?.reserve,
      progress: (text) => this.responder.progress(text),
    });
  }

  get isPrivate(): boolean {
    return this.ctx.chat?.type === "private";
  }

  encode(one: Button): InlineKeyboardButton.CallbackButton {
    const press = pressOf(this.ctx.chat || one.action === "all" ? one : { ...one, action: "fill" });
    return { text: one.label, callback_data: encodeButton(this.chat.store, press) };
  }

  #pageLink(command?: string): string | undefined {
    const { origin } = this.job.state;
    if (!origin || !this.ctx.chat) return undefined;
    return this.isPrivate ? ownPageLink(origin, command) : sharedPageLink(this.ctx.me, command);
  }

  #show(one: Button): InlineKeyboardButton {
    const { label: text, link: url } = one;
    return !url ? this.encode(one) : this.isPrivate ? { text, web_app: { url } } : { text, url };
  }

  html(message: Message): string {
    return renderHtml(message, this.chat.locale.text("notes-cut"));
  }

  /**
   * Carries out the command and shows its reply. The reply is noted in the same instant as any change, with no outside
   * call between them, so a later run finds either both or neither.
   */
  async answer(work: () => Promise<Reply>): Promise<void> {
    const { chat, job } = this;
    const { message, notices = [], buttons = [], attachments = [], next, ...rest } = await orRefusal(chat, work);
    const changed = this.#changed || rest.changed;
    const blocks = [notices.map((notice) => `⚠ ${notice}`), ...(message?.blocks ?? [])];
    const html = message || notices.length > 0 ? this.html({ ...message, blocks }) : undefined;
    const reply = { html, keyboard: buttons.map((row) => row.map((one) => this.#show(one))), next };
    // Charts and workbooks are too large to keep, and are made again if need be.
    if (attachments.length > 0) return this.#sendAttachments(reply, attachments);
    this.memory?.release();
    job.state.reply = reply;
    job.state.next = undefined;
    if (changed) job.save();
    await this.finish();
  }

  /** Sends the reply that has been noted, and then runs any command that was waiting for it. */
  async finish(): Promise<void> {
    const { chat, job, responder } = this;
    const { reply } = job.state;
    if (reply?.html) await responder.answer(reply.html, reply.keyboard);
    const next = reply?.next ?? job.state.next;
    if (!next) return;
    if (reply) {
      Object.assign(job.state, { reply: undefined, next });
      job.save();
    }
    this.#changed = false;
    await this.answer(() => respondToCommand(chat, next));
  }

  async #sendAttachments({ html, keyboard }: Outgoing, attachments: Attachment[]): Promise<void> {
    const { responder, chat, dependencies } = this;
    if (html) await responder.once("message", () => responder.answer(html, keyboard));
    else if (responder.hasProgress) await responder.answer(chat.locale.text("progress-done"));
    for (const file of attachments) {
      const make = () => ("svg" in file ? dependencies.rasteriser(file.svg) : file.bytes);
      const sent = await responder.attach("svg" in file ? "photo" : "document", file.name, file, make);
      if (!sent) return responder.answer(chat.locale.text("svg" in file ? "photos-forbidden" : "files-forbidden"));
    }
  }

  async #handOver(file: FileAttachment): Promise<void> {
    // The name holds the time, which differs from one run to the next.
    const step = `file-${checksum(file.bytes)}`;
    if (!(await this.responder.attach("document", step, file, () => file.bytes))) throw new Problem("backup-forbidden");
  }
}

export type TurnContext = Context & { turn: Turn };
