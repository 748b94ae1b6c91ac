import { Composer } from "grammy";
import type { Document, Message } from "grammy/types";
import { checksum, toBytes } from "../../common/bytes.ts";
import { type CommandLine, readCommandLine } from "../../service/command-line.ts";
import { start } from "../../service/help.ts";
import { refusal } from "../../service/reply.ts";
import { respondToCommand, respondToText } from "../../service/respond.ts";
import { wasAnswered } from "../../service/stored/usage.ts";
import { isStudy } from "../../service/studies.ts";
import type { Turn, TurnContext } from "../turn.ts";
import { receiveDocument } from "./documents.ts";

const CONTENT = ["text", "document", "photo", "voice", "video", "audio", "sticker"] as const;

/** The answer to "which stock is this file?": one word, straight after the question. */
function answersQuestion(turn: Turn, message: Message): boolean {
  const toUs = turn.isPrivate || message.reply_to_message?.from?.id === turn.ctx.me.id;
  return toUs && /^\S{2,12}$/.test(message.text?.trim() ?? "") && turn.chat.profile.unnamed?.asking === true;
}

/** In a group, most of what arrives is for somebody else. */
function isForUs(turn: Turn, message: Message, line: CommandLine | undefined): boolean {
  const { me } = turn.ctx;
  if (message.via_bot?.id === me.id || message.is_automatic_forward) return false;
  if (line?.addressee) return line.addressee === me.username.toLowerCase();
  if (turn.isPrivate) return CONTENT.some((kind) => kind in message);
  if (line) return line.name !== undefined;
  return (
    (message.document !== undefined && message.reply_to_message?.from?.id === me.id) || answersQuestion(turn, message)
  );
}

/** The file that came with a command: as its caption or, in a group, where we never saw the file, as a reply to it. */
function documentOf(turn: Turn, message: Message, line: CommandLine | undefined): Document | undefined {
  const replied = message.reply_to_message;
  return (
    message.document ?? (isStudy(line?.name) && replied?.from?.id !== turn.ctx.me.id ? replied?.document : undefined)
  );
}

async function onMessage(turn: Turn, message: Message): Promise<void> {
  const text = message.text ?? message.caption ?? "";
  const typed = readCommandLine(text);
  const { chat } = turn;
  if (!isForUs(turn, message, typed)) return;

  // An edit may leave the text as it was.
  const digest = checksum(toBytes(`${message.message_id} ${text} ${message.document?.file_unique_id}`));
  if (turn.ctx.editedMessage && !turn.job.state.admitted && wasAnswered(chat.store, chat.host.now(), digest)) return;
  const document = documentOf(turn, message, typed);
  // Files come many at once, one for each stock.
  const limit = turn.admit({ digest, burst: document !== undefined });
  if (limit) return limit.told ? undefined : turn.send(refusal(limit.problem, chat.locale));

  if (document) return receiveDocument(turn, document, text);
  if (!typed && answersQuestion(turn, message))
    return turn.send(await respondToCommand(chat, { word: "name", name: "name", rest: text.trim() }));
  const { unnamed } = chat.profile;
  if (unnamed?.asking && turn.isPrivate)
    chat.update((profile) => ({ ...profile, unnamed: { ...unnamed, asking: false } }));
  await turn.send(await respondToText(chat, text));
}

export const messages = new Composer<TurnContext>();

// Both halves of a move to a supergroup do the same, so that whichever comes first carries the settings over.
messages.on("message:migrate_to_chat_id", ({ turn, message }) =>
  turn.dependencies.moveChat(message.chat.id, message.migrate_to_chat_id),
);
messages.on("message:migrate_from_chat_id", ({ turn, message }) =>
  turn.dependencies.moveChat(message.migrate_from_chat_id, message.chat.id),
);
messages.on("message:new_chat_members:me", ({ turn }) => turn.send(start(turn.chat)));
messages.on(["message", "edited_message"], ({ turn, msg }) => onMessage(turn, msg));
