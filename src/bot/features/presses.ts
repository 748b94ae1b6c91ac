import { Composer } from "grammy";
import { Problem } from "../../common/problem.ts";
import { refusalOf } from "../admission.ts";
import { decodeButton, type Press } from "../chat/buttons.ts";
import { readCommandLine } from "../command-line.ts";
import { dispatch } from "../dispatch.ts";
import type { Turn, TurnContext } from "../turn.ts";

export async function carryOut(turn: Turn, { action, command, lists }: Press): Promise<void> {
  const line = readCommandLine(command);
  turn.pressedLists = lists;
  if (line) await dispatch(turn, line, turn.ctx.chat ? action : "fill");
}

export const presses = new Composer<TurnContext>();

presses.on("callback_query:data", async (ctx) => {
  const { turn, callbackQuery } = ctx;
  // A query that has expired costs the user only a spinner, so the work goes ahead.
  const acknowledge = (problem?: Problem) =>
    ctx.answerCallbackQuery(problem && { text: turn.writer.note(problem.note), show_alert: true }).catch(() => {});

  const press = decodeButton(turn.store, callbackQuery.data);
  if (!press) return acknowledge(new Problem(ctx.chat ? "button-forgotten" : "button-not-yours"));
  const refusal = refusalOf(turn);
  if (refusal) return acknowledge(refusal.problem);
  if (press.action === "replace" && callbackQuery.message) {
    // These buttons change settings, and a refusal must not take the place of the group's menu.
    try {
      await turn.requireAdmin();
    } catch (error) {
      if (error instanceof Problem) return acknowledge(error);
      throw error;
    }
    turn.responder.takeOver(callbackQuery.message.message_id);
  }
  await acknowledge();
  if (press.action === "chart" || press.action === "excel") {
    await ctx.replyWithChatAction(press.action === "chart" ? "upload_photo" : "upload_document").catch(() => {});
  }
  await carryOut(turn, press);
});
