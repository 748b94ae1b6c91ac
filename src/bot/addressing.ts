import type { Document, Message } from "grammy/types";
import type { Store } from "../common/store.ts";
import { readCommandLine } from "../service/command-line.ts";
import { readProfile } from "../service/stored/profile.ts";
import { readQuestion } from "../service/stored/question.ts";
import { isStudy } from "../service/studies.ts";

/** The bot. Its name is unknown while Telegram cannot be asked, and any `@name` may then be its own. */
export interface Me {
  id: number;
  username?: string;
}

const CONTENT = ["text", "document", "photo", "voice", "video", "audio", "sticker"] as const;

export const textOf = (message: Message) => message.text ?? message.caption ?? "";
const repliesTo = (message: Message, me: Me) => message.reply_to_message?.from?.id === me.id;

/** The answer to "which stock is this file?": one word, straight after the question. */
export function answersQuestion(message: Message, me: Me, store: Store): boolean {
  const toUs = message.chat.type === "private" || repliesTo(message, me);
  return toUs && /^[^\s/]{2,12}$/.test(textOf(message).trim()) && readProfile(store).unnamed?.asking === true;
}

/** In a group, most of what arrives is for somebody else. */
export function isForUs(message: Message, me: Me, store: Store, now: number): boolean {
  const line = readCommandLine(textOf(message));
  if (message.via_bot?.id === me.id || message.is_automatic_forward) return false;
  if (line?.addressee) return line.addressee === (me.username?.toLowerCase() ?? line.addressee);
  if (message.chat.type === "private") return CONTENT.some((kind) => kind in message);
  if (line) return line.name !== undefined;
  const mayAnswer = message.text !== undefined && repliesTo(message, me) && readQuestion(store, now) !== undefined;
  return mayAnswer || (message.document !== undefined && repliesTo(message, me)) || answersQuestion(message, me, store);
}

/** The file that came with a command: as its caption or, in a group, where we never saw the file, as a reply to it. */
export function documentOf(message: Message, me: Me): Document | undefined {
  const asksOfReplied = isStudy(readCommandLine(textOf(message))?.name) && !repliesTo(message, me);
  return message.document ?? (asksOfReplied ? message.reply_to_message?.document : undefined);
}
