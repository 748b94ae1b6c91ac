import { join } from "node:path";
import type { InputFile, Transformer } from "grammy";
import type { InlineKeyboardButton, InlineKeyboardMarkup, Update, UserFromGetMe } from "grammy/types";
import { createBot } from "../bot/bot.ts";
import { PROFILE_KEY } from "../bot/chat/profile.ts";
import { NO_LIMITS } from "../bot/chat/usage.ts";
import { type BotParts, type Ending, freshJob } from "../bot/parts.ts";
import { memoryStore, type Store } from "../common/store.ts";
import { type Environment, folderStore, homeFolder } from "./folder-store.ts";
import { painter } from "./painter.ts";
import { showProgress } from "./screen.ts";

export type Button = InlineKeyboardButton.CallbackButton;

/** All that the bot sent for one command or press. */
export interface Exchange {
  ending?: Ending;
  messages: string[];
  buttons: Button[];
  files: { name: string; bytes: Uint8Array }[];
}

interface Payload {
  text?: string;
  parse_mode?: string;
  reply_markup?: InlineKeyboardMarkup;
  photo?: InputFile;
  document?: InputFile;
}

const CHAT = { id: 1, type: "private", first_name: "terminal" } as const;

/** Settings and lists last between runs; counters and buttons need not. */
export function terminalStore(env: Environment): Store {
  const [disk, memory] = [folderStore(join(homeFolder(env, "data"), "terminal")), memoryStore()];
  const place = (key: string) => (key === PROFILE_KEY ? disk : memory);
  return {
    get: (key) => place(key).get(key),
    put: (key, value) => place(key).put(key, value),
    delete: (key) => place(key).delete(key),
    keys: (prefix) => [...disk.keys(prefix), ...memory.keys(prefix)],
  };
}

type HostParts = Pick<BotParts, "source" | "online" | "files" | "folderSymbols" | "preferDemo" | "language" | "log">;

/** A private chat with the real bot, in which this program plays Telegram. */
export function startConversation(host: HostParts, store: Store, languageCode: string) {
  let exchange: Exchange;
  let nextId = 0;

  const playTelegram: Transformer = async (_call, method, sent) => {
    const { text, parse_mode, reply_markup, photo, document } = sent as Payload;
    const file = photo ?? document;
    if (file) exchange.files.push({ name: file.filename ?? method, bytes: (await file.toRaw()) as Uint8Array });
    else if (text && !parse_mode) showProgress(text);
    else if (text) {
      exchange.messages.push(text);
      exchange.buttons = (reply_markup?.inline_keyboard.flat() ?? []).filter((button) => "callback_data" in button);
    }
    return { ok: true, result: { message_id: ++nextId } as never };
  };

  const parts: BotParts = {
    ...host,
    token: "terminal",
    botInfo: { id: 0, is_bot: true, first_name: "Bobot", username: "bot" } as UserFromGetMe,
    storeOf: () => store,
    moveChat: () => Promise.reject(new Error("A terminal is one chat, and cannot move")),
    limits: NO_LIMITS,
    painter,
    now: Date.now,
    ended: (ending) => Object.assign(exchange, { ending }),
  };
  const handle = createBot(parts, playTelegram);
  const from = { id: CHAT.id, is_bot: false, first_name: CHAT.first_name, language_code: languageCode };
  const message = (text: string) => ({
    message_id: ++nextId,
    date: Math.floor(Date.now() / 1000),
    chat: CHAT,
    from,
    text,
  });

  async function deliver(update: Omit<Update, "update_id">): Promise<Exchange> {
    exchange = { messages: [], buttons: [], files: [] };
    await handle({ update_id: ++nextId, ...update }, freshJob());
    return exchange;
  }

  return {
    type: (text: string) => deliver({ message: message(text) }),
    press: ({ callback_data: data }: Button) =>
      deliver({
        callback_query: { id: String(++nextId), chat_instance: "terminal", from, data, message: message("") },
      }),
  };
}

export type Conversation = ReturnType<typeof startConversation>;
