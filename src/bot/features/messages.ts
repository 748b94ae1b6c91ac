import { Composer } from "grammy";
import type { Message } from "grammy/types";
import { readCommandLine } from "../../service/command-line.ts";
import { start } from "../../service/help.ts";
import type { Reply } from "../../service/reply.ts";
import { refusal } from "../../service/reply.ts";
import { respondToCommand, respondToPress, respondToText } from "../../service/respond.ts";
import { answersQuestion, documentOf, textOf } from "../addressing.ts";
import type { Turn, TurnContext } from "../turn.ts";
import { receiveDocument } from "./documents.ts";

async function respond(turn: Turn, message: Message): Promise<Reply> {
  const { chat, job, ctx } = turn;
  const text = textOf(message);
  if (job.refusal) return refusal(job.refusal, chat.locale);
  if (job.state.fromPage) return respondToPress(chat, { action: job.state.fromPage, command: text, lists: [] });
  const document = job.state.fileSeen ? undefined : documentOf(message, ctx.me);
  // That command reads its own file, which holds no prices.
  if (document && readCommandLine(text)?.name !== "setindex") return receiveDocument(turn, document, text);
  if (answersQuestion(message, ctx.me, chat.store))
    return respondToCommand(chat, { word: "name", name: "name", rest: text.trim() });
  const { unnamed } = chat.profile;
  if (unnamed?.asking && turn.isPrivate && !ctx.editedMessage)
    chat.update((profile) => ({ ...profile, unnamed: { ...unnamed, asking: false } }));
  return respondToText(chat, text);
}

export const messages = new Composer<TurnContext>();

// Both halves of a move to a supergroup do the same, so that whichever comes first carries the settings over.
messages.on("message:migrate_to_chat_id", ({ turn, message }) =>
  turn.dependencies.moveChat(message.chat.id, message.migrate_to_chat_id),
);
messages.on("message:migrate_from_chat_id", ({ turn, message }) =>
  turn.dependencies.moveChat(message.migrate_from_chat_id, message.chat.id),
);
messages.on("message:new_chat_members:me", ({ turn }) => turn.answer(async () => start(turn.chat)));
messages.on(["message", "edited_message"], async ({ turn, msg, me }) => {
  // The intake may not have known our name.
  const addressee = readCommandLine(textOf(msg))?.addressee;
  if (!addressee || addressee === me.username.toLowerCase()) await turn.answer(() => respond(turn, msg));
});
