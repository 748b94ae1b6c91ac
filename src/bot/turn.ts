import type { Context } from "grammy";
import type { InlineKeyboardButton } from "grammy/types";
import { type Offer, Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import type { HeldFile } from "../data/file-source.ts";
import { UNNAMED } from "../data/files/data-file.ts";
import { marketWords } from "../data/vocabulary.ts";
import { languageOf, type Writer, writerFor } from "../report/language.ts";
import { type Message, renderHtml } from "../report/message.ts";
import { problemReply } from "../report/replies/problem.ts";
import type { SavedList, Vocabulary } from "../request/request.ts";
import { type Action, encodeButton } from "./chat/buttons.ts";
import { listFiles, openFile } from "./chat/files.ts";
import { changeProfile, type Profile, readProfile } from "./chat/profile.ts";
import type { BotParts, Job } from "./parts.ts";
import { type Keyboard, Responder, type Target } from "./responder.ts";

const LONGEST_LABEL = 60;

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

/** One update's view of its chat: what is stored, the language, and the way to answer. */
export class Turn {
  readonly ctx: Context;
  readonly parts: BotParts;
  readonly job: Job;
  readonly store: Store;
  readonly responder: Responder;
  /** Lists as a pressed button remembers them. They come before the chat's own. */
  pressedLists: readonly SavedList[] = [];
  #profile?: Profile;
  #files?: HeldFile[];

  constructor(ctx: Context, parts: BotParts, job: Job) {
    const target = targetOf(ctx);
    this.ctx = ctx;
    this.parts = parts;
    this.job = job;
    this.store = parts.storeOf(target.chatId);
    this.responder = new Responder(ctx.api, parts, job, target);
  }

  get profile(): Profile {
    this.#profile ??= readProfile(this.store);
    return this.#profile;
  }

  /** Changes the stored profile. */
  update(change: (profile: Profile) => Profile): void {
    this.#profile = changeProfile(this.store, change);
  }

  /** To be called after the store has changed behind the turn's back. */
  reload(): void {
    this.#profile = this.#files = undefined;
  }

  get writer(): Writer {
    return writerFor(this.parts.language ?? this.profile.language ?? languageOf(this.ctx.from?.language_code));
  }

  get isPrivate(): boolean {
    return this.ctx.chat?.type === "private";
  }

  /** A chat's files are its own, so inline mode, which speaks in other chats, has none. */
  get files(): readonly HeldFile[] {
    const stored = () => listFiles(this.store).filter(({ symbols }) => symbols[0] !== UNNAMED);
    this.#files ??= this.ctx.chat
      ? [...stored().map((entry) => openFile(this.store, entry)), ...(this.parts.files ?? [])]
      : [];
    return this.#files;
  }

  get lists(): SavedList[] {
    const pressed = new Set(this.pressedLists.map(({ name }) => name.toLowerCase()));
    return [...this.pressedLists, ...this.profile.lists.filter(({ name }) => !pressed.has(name.toLowerCase()))];
  }

  get vocabulary(): Vocabulary {
    const own = [...this.files.flatMap((file) => file.symbols), ...(this.parts.folderSymbols ?? [])];
    return { ...marketWords(own), lists: this.lists };
  }

  button(label: string, action: Action, command: string): InlineKeyboardButton.CallbackButton {
    const letters = [...label];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
    return { text, callback_data: encodeButton(this.store, { action, command, lists: this.lists }) };
  }

  offerButtons(offers: readonly Offer[]): Keyboard {
    const action = this.ctx.chat ? "run" : "fill";
    return offers.map(({ command, label }) => [
      this.button(label ? this.writer.note(label) : command, action, command),
    ]);
  }

  html(message: Message): string {
    return renderHtml(message, this.writer.text("notes-cut"));
  }

  async say(message: Message, keyboard?: Keyboard): Promise<void> {
    await this.responder.answer(this.html(message), keyboard);
  }

  async sayProblem(problem: Problem): Promise<void> {
    this.parts.ended?.({ failure: problem.kind });
    await this.say(problemReply(problem, this.writer), this.offerButtons(problem.offers));
  }

  /** In a group, only admins change what is stored. An anonymous admin speaks as the group itself. */
  async requireAdmin(): Promise<void> {
    const { chat, from, callbackQuery, msg } = this.ctx;
    const speaksAs = callbackQuery ? undefined : msg?.sender_chat;
    if (this.isPrivate || (chat && speaksAs?.id === chat.id)) return;
    const member = chat && from && !speaksAs ? await this.ctx.api.getChatMember(chat.id, from.id) : undefined;
    if (member?.status !== "creator" && member?.status !== "administrator") throw new Problem("admins-only");
  }
}

export type TurnContext = Context & { turn: Turn };

export function inRows<Item>(items: readonly Item[], perRow: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / perRow) }, (_, row) =>
    items.slice(row * perRow, (row + 1) * perRow),
  );
}
