import type { Context } from "grammy";
import type { InlineKeyboardButton } from "grammy/types";
import { Problem } from "../common/problem.ts";
import { type Message, renderHtml } from "../report/message.ts";
import { Chat } from "../service/chat.ts";
import type { Button, Reply } from "../service/reply.ts";
import { pressOf } from "../service/reply.ts";
import { respondToCommand } from "../service/respond.ts";
import { countCommand } from "../service/stored/usage.ts";
import { encodeButton } from "./button-data.ts";
import type { BotDependencies } from "./dependencies.ts";
import type { Job } from "./job.ts";
import { Responder, type Target } from "./responder.ts";

function targetOf(ctx: Context): Target {
  const { chat, msg } = ctx;
  // Inline mode has no chat of its own, and uses the user's private one.
  if (!chat) return { chatId: ctx.from?.id ?? 0, inlineMessageId: ctx.inlineMessageId };
  const quoted = chat.type !== "private" || ctx.editedMessage !== undefined;
  return {
    chatId: chat.id,
    threadId: msg?.is_topic_message ? msg.message_thread_id : undefined,
    replyTo: quoted ? msg?.message_id : undefined,
  };
}

/** In a group, only admins change what is stored. An anonymous admin speaks as the group itself. */
async function requireAdmin({ chat, from, callbackQuery, msg, api }: Context): Promise<void> {
  const speaksAs = callbackQuery ? undefined : msg?.sender_chat;
  if (chat?.type === "private" || (chat && speaksAs?.id === chat.id)) return;
  const member = chat && from && !speaksAs ? await api.getChatMember(chat.id, from.id) : undefined;
  if (member?.status !== "creator" && member?.status !== "administrator") throw new Problem("admins-only");
}

/** One update: its chat in the service, and the way to answer it in Telegram. */
export class Turn {
  readonly ctx: Context;
  readonly dependencies: BotDependencies;
  readonly job: Job;
  readonly chat: Chat;
  readonly responder: Responder;

  constructor(ctx: Context, dependencies: BotDependencies, job: Job) {
    const target = targetOf(ctx);
    this.ctx = ctx;
    this.dependencies = dependencies;
    this.job = job;
    this.responder = new Responder(ctx.api, dependencies, job, target);
    this.chat = new Chat(dependencies, dependencies.storeOf(target.chatId), {
      languageCode: ctx.from?.language_code,
      botName: ctx.me.username,
      isInline: !ctx.chat,
      requireAdmin: () => requireAdmin(ctx),
      progress: (text) => this.responder.progress(text),
    });
  }

  get isPrivate(): boolean {
    return this.ctx.chat?.type === "private";
  }

  /** Counts the update against its chat's limits, once however often it runs. Gives the refusal if it is over them. */
  admit(details: { digest?: number; burst?: boolean } = {}): ReturnType<typeof countCommand> {
    const { store, host } = this.chat;
    if (this.job.state.admitted) return undefined;
    const limit = countCommand(store, host.limits, host.now(), details);
    if (limit) host.log("limited", { code: limit.problem.note.code });
    else this.job.state.admitted = true;
    return limit;
  }

  encode(one: Button): InlineKeyboardButton.CallbackButton {
    const press = pressOf(this.ctx.chat ? one : { ...one, action: "fill" });
    return { text: one.label, callback_data: encodeButton(this.chat.store, press) };
  }

  html(message: Message): string {
    return renderHtml(message, this.chat.locale.text("notes-cut"));
  }

  /** Shows a reply, then runs any command that was waiting for it. */
  async send({ message, buttons = [], attachments = [], next }: Reply): Promise<void> {
    const { responder, chat, dependencies } = this;
    if (message)
      await responder.answer(
        this.html(message),
        buttons.map((row) => row.map((one) => this.encode(one))),
      );
    else if (attachments.length > 0 && responder.hasProgress) await responder.answer(chat.locale.text("progress-done"));
    for (const file of attachments) {
      if ("svg" in file)
        await responder.attach("photo", file.name, file.caption, () => dependencies.rasteriser(file.svg));
      else await responder.attach("document", file.name, file.caption, () => file.bytes);
    }
    if (next) await this.send(await respondToCommand(chat, next));
  }
}

export type TurnContext = Context & { turn: Turn };
