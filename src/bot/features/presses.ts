import { Composer } from "grammy";
import { Problem } from "../../common/problem.ts";
import { respondToPress } from "../../service/respond.ts";
import { decodeButton } from "../button-data.ts";
import type { TurnContext } from "../turn.ts";

export const presses = new Composer<TurnContext>();

presses.on("callback_query:data", async (ctx) => {
  const { turn, callbackQuery } = ctx;
  const { chat } = turn;
  // A query that has expired costs the user only a spinner, so the work goes ahead.
  const acknowledge = (problem?: Problem) =>
    ctx.answerCallbackQuery(problem && { text: chat.locale.note(problem.note), show_alert: true }).catch(() => {});

  const press = decodeButton(chat.store, callbackQuery.data);
  if (!press) return acknowledge(new Problem(ctx.chat ? "button-forgotten" : "button-not-yours"));
  if (turn.job.refusal) return acknowledge(turn.job.refusal);
  if (press.action === "replace" && callbackQuery.message) {
    // These buttons change settings, and a refusal must not take the place of the group's menu.
    try {
      await chat.caller.requireAdmin?.();
    } catch (error) {
      if (error instanceof Problem) return acknowledge(error);
      throw error;
    }
    turn.responder.takeOver(callbackQuery.message.message_id);
  }
  if (press.action === "all" && callbackQuery.message) turn.responder.takeOver(callbackQuery.message.message_id);
  await acknowledge();
  if (press.action === "chart" || press.action === "excel") {
    await ctx.replyWithChatAction(press.action === "chart" ? "upload_photo" : "upload_document").catch(() => {});
  }
  await turn.answer(() => respondToPress(chat, press));
});
