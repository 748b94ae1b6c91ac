import { Bot, BotError, GrammyError, type Transformer } from "grammy";
import type { Update } from "grammy/types";
import { describeError } from "../common/log.ts";
import { languageOf, localeFor } from "../report/locale.ts";
import type { BotDependencies } from "./dependencies.ts";
import { createInline } from "./features/inline.ts";
import { messages } from "./features/messages.ts";
import { presses } from "./features/presses.ts";
import type { Handler } from "./job.ts";
import { freshJob, type Job } from "./job.ts";
import { asTryLater, isUnreachable, limitAndRetry } from "./telegram.ts";
import { Turn, type TurnContext } from "./turn.ts";

export const ALLOWED_UPDATES = [
  "message",
  "edited_message",
  "callback_query",
  "inline_query",
  "chosen_inline_result",
] as const;

/** Uses nothing that the chat has stored, since that may be what failed. */
async function apologise({ ctx, responder }: Turn): Promise<void> {
  if (ctx.chat || ctx.inlineMessageId)
    await responder.answer(localeFor(languageOf(ctx.from?.language_code)).text("apology"));
}

/** Runs `work`, and `otherwise` if it fails for good. A failure that time may cure goes up to the host. */
async function attempt(turn: Turn, work: () => Promise<void>, otherwise?: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const later = asTryLater(error);
    if (later) throw later;
    const status = error instanceof GrammyError ? { method: error.method, status: error.error_code } : {};
    turn.dependencies.log(isUnreachable(error) ? "unreachable" : "failed", { ...describeError(error), ...status });
    if (!isUnreachable(error) && otherwise) await attempt(turn, otherwise);
  }
}

/** The bot that both the Worker and `bobot poll` drive. With `telegram`, the caller answers the API calls itself. */
export function createBot(dependencies: BotDependencies, telegram?: Transformer): Handler {
  const bot = new Bot<TurnContext>(dependencies.token, { botInfo: dependencies.botInfo, client: dependencies.client });
  if (telegram) bot.api.config.use(telegram);
  const jobs = new WeakMap<Update, Job>();

  bot.use(async (ctx, next) => {
    const job = jobs.get(ctx.update) ?? freshJob();
    limitAndRetry(ctx.api, job);
    const turn = new Turn(ctx, dependencies, job);
    ctx.turn = turn;
    const sorry = () => apologise(turn);
    try {
      // What has been carried out gets its own reply or none: an apology would say that it had failed.
      if (job.state.reply || (job.state.next && !job.exhausted)) await attempt(turn, () => turn.finish(), sorry);
      else await (job.exhausted ? attempt(turn, sorry) : attempt(turn, next, sorry));
    } finally {
      turn.memory?.close();
    }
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
