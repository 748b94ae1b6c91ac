import type { Day } from "../../common/days.ts";
import { endOfPeriod, fromIso, weekdayOnOrBefore } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { symbolsOf } from "../../common/trade.ts";
import { digestReply } from "../../report/replies/digest.ts";
import { checkAlert } from "../../studies/holdings/alerts.ts";
import type { Chat } from "../chat.ts";
import type { Reply } from "../reply.ts";
import { readLedger } from "../stored/ledger.ts";
import type { Schedule } from "../stored/schedule.ts";
import { lastWeekdayOf } from "../stored/schedule.ts";
import { stopAlerts } from "./alerts.ts";
import { makeDigest, stopDigest } from "./digest.ts";
import { pricesFor } from "./own-record.ts";

/** A message that is due, and the change to the schedule that keeps it from being sent again. */
export interface DueMessage {
  reply: Reply;
  sent(schedule: Schedule): Schedule;
}

async function dueAlerts(chat: Chat, { alerts }: Schedule, day: Day): Promise<DueMessage | undefined> {
  const own = alerts.some(({ kind }) => kind === "drift") ? readLedger(chat.store) : { trades: [] };
  const symbols = new Set([
    ...alerts.flatMap((one) => (one.kind === "drift" ? [] : one.symbol)),
    ...symbolsOf(own.trades),
  ]);
  if (symbols.size === 0) return undefined;
  const prices = await pricesFor(chat, [...symbols], undefined, { mayLackRates: own.trades.length === 0 });
  const fired = alerts.flatMap((one) => {
    const note = checkAlert(one, prices, weekdayOnOrBefore(day), own);
    return note ? { id: one.id, note } : [];
  });
  if (fired.length === 0) return undefined;
  const { locale } = chat;
  const blocks = [
    fired.map(({ note }) => locale.note(note)),
    [prices.scope.market.demo && locale.text("demo-label"), locale.text("alert-once")],
  ];
  return {
    reply: { message: { blocks, footer: locale.text("not-advice") }, buttons: [[stopAlerts(chat)]] },
    sent: (schedule) => ({
      ...schedule,
      alerts: schedule.alerts.filter(({ id }) => !fired.some((one) => one.id === id)),
    }),
  };
}

async function dueDigest(chat: Chat, { digest, checked }: Schedule, day: Day): Promise<DueMessage | undefined> {
  if (!digest) return undefined;
  let end = day;
  while (end > checked && lastWeekdayOf(end, digest.every) !== end) end--;
  if (end <= checked) return undefined;
  const buttons = [[stopDigest(chat)]];
  try {
    const result = await makeDigest(chat, digest.stocks, digest.every);
    const since = fromIso(result.to);
    // The period had no trading, or none that has not been told.
    if (since <= digest.since || endOfPeriod(since, digest.every) < end) return undefined;
    return {
      reply: { message: digestReply(result, digest.stocks, chat.locale), buttons },
      sent: (schedule) => ({ ...schedule, digest: schedule.digest && { ...schedule.digest, since } }),
    };
  } catch (error) {
    if (!(error instanceof Problem && error.kind === "input")) throw error;
    // Its list has been deleted, or nothing is held any more.
    const message = { blocks: [[chat.locale.text("digest-ended"), chat.locale.note(error.note)]] };
    return { reply: { message }, sent: (schedule) => ({ ...schedule, digest: undefined }) };
  }
}

/** The makers of the messages that a finished day may call for, in the order of sending. */
export const DUE_MESSAGES = [dueDigest, dueAlerts];
