import type { Api } from "grammy";
import { DAY_MILLISECONDS } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import { lastFinishedDay } from "../data/clock.ts";
import { renderHtml } from "../report/message.ts";
import type { Host } from "../service/chat.ts";
import { Chat } from "../service/chat.ts";
import type { DueMessage } from "../service/holdings/due-messages.ts";
import { pressOf } from "../service/reply.ts";
import type { Schedule } from "../service/stored/schedule.ts";
import { changeSchedule, delayOf, nextDue, readSchedule, SCHEDULE_KEY } from "../service/stored/schedule.ts";
import { encodeButton } from "./button-data.ts";
import { TEXT_FORMAT } from "./responder.ts";
import { asTryLater, isUnreachable, says } from "./telegram.ts";

export interface ScheduledWork {
  host: Host;
  store: Store;
  api: Pick<Api, "sendMessage">;
  /** False once scheduled work has had its share of the day's quota. */
  admit(): Promise<boolean>;
}

const RETRY_AFTER = 20 * 60_000;
const MOST_FAILURES = 6;

/** A schedule from a later release is left alone. */
export function scheduledAt(store: Store): number | undefined {
  try {
    return nextDue(readSchedule(store));
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** Sends the chat's digest and alerts, if it is time. Each is noted as soon as Telegram has it, so a later run skips it. */
export async function sendScheduled({ host, store, api, admit }: ScheduledWork): Promise<void> {
  const schedule = (scheduledAt(store) ?? Infinity) <= host.now() ? readSchedule(store) : undefined;
  if (!schedule?.address) return;
  const { chatId, threadId } = schedule.address;
  const day = lastFinishedDay(HOME, host.now());
  const failures = schedule.postponed?.failures ?? 0;
  const postpone = (until: number, count: number) =>
    changeSchedule(store, (one) => ({ ...one, postponed: { until, failures: count } }));
  const done = (one: Schedule): Schedule => ({ ...one, checked: day, postponed: undefined });
  try {
    if (!(await admit()))
      return postpone((Math.floor(host.now() / DAY_MILLISECONDS) + 1) * DAY_MILLISECONDS + delayOf(chatId), failures);
    const chat = new Chat(host, store, {
      languageCode: schedule.languageCode,
      isGroup: chatId < 0,
      handOver: () => Promise.reject(new Problem("backup-forbidden")),
    });
    const { DUE_MESSAGES } = await import("../service/holdings/due-messages.ts");
    let sent: DueMessage["sent"] = (one) => one;
    for (const make of DUE_MESSAGES) {
      const due = await make(chat, schedule, day);
      if (!due?.reply.message) continue;
      const inline_keyboard = (due.reply.buttons ?? []).map((row) =>
        row.map((one) => ({ text: one.label, callback_data: encodeButton(store, pressOf(one)) })),
      );
      const html = renderHtml(due.reply.message, chat.locale.text("notes-cut"));
      // Written first, so that nothing is sent while the store could not note it.
      if (!readSchedule(store)?.postponed || failures > 0) postpone(host.now() + RETRY_AFTER, failures + 1);
      await api.sendMessage(chatId, html, {
        ...TEXT_FORMAT,
        message_thread_id: threadId,
        reply_markup: { inline_keyboard },
      });
      // The last one is noted together with the day, in one write.
      if (make === DUE_MESSAGES.at(-1) || schedule.alerts.length === 0) sent = due.sent;
      else changeSchedule(store, due.sent);
    }
    changeSchedule(store, (one) => done(sent(one)));
  } catch (error) {
    host.log("scheduled-failed", describeError(error));
    if (isUnreachable(error) || says(error, /thread not found/)) store.delete(SCHEDULE_KEY);
    else if (failures + 1 >= MOST_FAILURES) changeSchedule(store, done);
    else postpone(host.now() + Math.max(RETRY_AFTER, (asTryLater(error)?.seconds ?? 0) * 1000), failures + 1);
  }
}
