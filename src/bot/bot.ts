import { Bot, BotError, GrammyError, type Transformer } from "grammy";
import type { Update } from "grammy/types";
import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import { languageOf, writerFor } from "../report/language.ts";
import { createInline } from "./features/inline.ts";
import { messages } from "./features/messages.ts";
import { presses } from "./features/presses.ts";
import { type BotParts, freshJob, type Job } from "./parts.ts";
import { asTryLater, guardApi, isUnreachable } from "./telegram.ts";
import { Turn, type TurnContext } from "./turn.ts";

export const ALLOWED_UPDATES = [
  "message",
  "edited_message",
  "callback_query",
  "inline_query",
  "chosen_inline_result",
] as const;

/** Uses nothing that the chat has stored, since that may be what failed. */
async function apologise({ ctx, parts, responder }: Turn): Promise<void> {
  parts.ended?.({ failure: "bug" });
  if (ctx.chat || ctx.inlineMessageId)
    await responder.answer(writerFor(languageOf(ctx.from?.language_code)).text("apology"));
}

/** Runs `work`, and `otherwise` if it fails for good. A failure that time may mend goes up to the host. */
async function attempt(turn: Turn, work: () => Promise<void>, otherwise?: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const later = asTryLater(error);
    if (later) throw later;
    const status = error instanceof GrammyError ? { method: error.method, status: error.error_code } : {};
    turn.parts.log(isUnreachable(error) ? "unreachable" : "failed", { ...describeError(error), ...status });
    if (!isUnreachable(error) && otherwise) await attempt(turn, otherwise);
  }
}

/** Handles one update. It throws nothing but `TryLater`. */
export type Handler = (update: Update, job: Job) => Promise<void>;

/** The one bot that every host drives. With `telegram`, the host answers the API calls itself. */
export function createBot(parts: BotParts, telegram?: Transformer): Handler {
  const bot = new Bot<TurnContext>(parts.token, { botInfo: parts.botInfo, client: parts.client });
  if (telegram) bot.api.config.use(telegram);
  const jobs = new WeakMap<Update, Job>();

  bot.use(async (ctx, next) => {
    const job = jobs.get(ctx.update) ?? freshJob();
    guardApi(ctx.api, job);
    const turn = new Turn(ctx, parts, job);
    ctx.turn = turn;
    const answer = () =>
      next().catch((error) => {
        if (!(error instanceof Problem)) throw error;
        parts.log("refused", { code: error.note.code });
        return turn.sayProblem(error);
      });
    await (job.hopeless ? attempt(turn, () => apologise(turn)) : attempt(turn, answer, () => apologise(turn)));
  });
  bot.use(messages, presses, createInline());

  return async (update, job) => {
    jobs.set(update, job);
    await bot.handleUpdate(update).catch((error) => {
      // A BotError holds the context, and so the token.
      throw error instanceof BotError ? error.error : error;
    });
  };
}
