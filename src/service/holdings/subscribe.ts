import { HOME } from "../../common/exchanges.ts";
import { closeOf, lastFinishedDay } from "../../data/clock.ts";
import { warning } from "../../report/replies/parts.ts";
import type { Chat } from "../chat.ts";
import type { Schedule } from "../stored/schedule.ts";
import { changeSchedule, nextDue } from "../stored/schedule.ts";

export const OFF = /^(off|stop|mati|matikan|berhenti|hapus|delete)\b ?/i;

/** Changes the chat's schedule, and notes where and in which language its messages go. */
export function subscribe({ store, host, caller }: Chat, change: (schedule: Schedule) => Schedule): void {
  const checked = lastFinishedDay(HOME, host.now());
  const { address, languageCode } = caller;
  const isIdle = (schedule: Schedule) => (nextDue(schedule) ?? Infinity) > closeOf(HOME, checked + 1);
  changeSchedule(store, (old) => ({ ...change(old), address, languageCode, ...(isIdle(old) && { checked }) }), {
    alerts: [],
    nextId: 1,
    checked,
  });
}

export const terminalRemark = ({ caller, locale }: Chat) =>
  !caller.address && warning(locale.text("schedule-terminal"));
