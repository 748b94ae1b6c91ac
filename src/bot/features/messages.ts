import { Composer } from "grammy";
import type { Document, Message } from "grammy/types";
import { checksum, toBytes } from "../../common/bytes.ts";
import { refusalOf } from "../admission.ts";
import { wasAnswered } from "../chat/usage.ts";
import { type CommandLine, isStudy, readCommandLine } from "../command-line.ts";
import { dispatch, impliedCommand, notUnderstood } from "../dispatch.ts";
import type { Turn, TurnContext } from "../turn.ts";
import { start } from "./help.ts";
import { receiveFile } from "./uploads.ts";

const CONTENT = ["text", "document", "photo", "voice", "video", "audio", "sticker"] as const;

/** The answer to "which stock is this file?": one word, straight after the question. */
function answersQuestion(turn: Turn, message: Message): boolean {
  const toUs = turn.isPrivate || message.reply_to_message?.from?.id === turn.ctx.me.id;
  return toUs && /^\S{2,12}$/.test(message.text?.trim() ?? "") && turn.profile.unnamed?.asking === true;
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
  if (!isForUs(turn, message, typed)) return;

  // An edit may leave the text as it was.
  const digest = checksum(toBytes(`${message.message_id} ${text} ${message.document?.file_unique_id}`));
  if (turn.ctx.editedMessage && !turn.job.state.admitted && wasAnswered(turn.store, turn.parts.now(), digest)) return;
  const document = documentOf(turn, message, typed);
  // Files come many at once, one for each stock.
  const refusal = refusalOf(turn, { digest, burst: document !== undefined });
  if (refusal) return refusal.told ? undefined : turn.sayProblem(refusal.problem);

  if (document) {
    const ready = await receiveFile(turn, document, typed?.rest ?? text, typed && `/${typed.word} ${typed.rest}`);
    const line = typed ?? impliedCommand(text, turn.vocabulary);
    return ready && line ? dispatch(turn, line) : undefined;
  }
  if (!typed && answersQuestion(turn, message))
    return dispatch(turn, { word: "name", name: "name", rest: text.trim() });
  const { unnamed } = turn.profile;
  if (unnamed?.asking && turn.isPrivate)
    turn.update((profile) => ({ ...profile, unnamed: { ...unnamed, asking: false } }));
  const line = typed ?? impliedCommand(text, turn.vocabulary);
  if (!line) throw notUnderstood(text);
  await dispatch(turn, line);
}

export const messages = new Composer<TurnContext>();

// Both halves of a move to a supergroup do the same, so that whichever comes first carries the settings over.
messages.on("message:migrate_to_chat_id", ({ turn, message }) =>
  turn.parts.moveChat(message.chat.id, message.migrate_to_chat_id),
);
messages.on("message:migrate_from_chat_id", ({ turn, message }) =>
  turn.parts.moveChat(message.migrate_from_chat_id, message.chat.id),
);
messages.on("message:new_chat_members:me", ({ turn }) => start(turn));
messages.on(["message", "edited_message"], ({ turn, msg }) => onMessage(turn, msg));
