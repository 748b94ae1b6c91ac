import { displayName } from "../../common/symbols.ts";
import type { Locale } from "../../report/locale.ts";
import { priceValue } from "../../report/replies/trades.ts";
import { plainRequest } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import type { Alert } from "../../studies/holdings/alerts.ts";
import type { Chat } from "../chat.ts";
import type { Reply } from "../reply.ts";
import { button, commandButtons, inRows } from "../reply.ts";
import type { Schedule } from "../stored/schedule.ts";
import { changeSchedule, readSchedule } from "../stored/schedule.ts";
import { readAlert } from "./read-alert.ts";
import { OFF, subscribe, terminalRemark } from "./subscribe.ts";

const MOST_ALERTS = 50;
const MOST_BUTTONS = 6;

function describe(alert: Alert, { text }: Locale): string {
  const level =
    alert.kind === "below" || alert.kind === "above"
      ? priceValue(alert.level, alert.currency)
      : { percent: alert.level };
  return text("alert-condition", {
    kind: alert.kind,
    symbol: alert.kind === "drift" ? "" : displayName(alert.symbol),
    level,
  });
}

export const stopAlerts = ({ locale }: Chat) =>
  button(locale.text("button-stop-alerts"), "run", plainRequest("alert", "off"));

function listAlerts(chat: Chat, lead?: string): Reply {
  const { locale } = chat;
  const alerts = readSchedule(chat.store)?.alerts ?? [];
  const examples = ["/alert BBCA < 8000", "/alert BBCA 5%", "/alert drift 5%"].map((code) => ({ code }));
  const blocks = [
    [lead],
    alerts.length > 0
      ? [{ bold: locale.text("alerts-title") }, ...alerts.map((one) => `${one.id}. ${describe(one, locale)}`)]
      : [locale.text("alert-how"), ...examples],
    alerts.length > MOST_BUTTONS && [[`${locale.text("alerts-remove")} `, { code: `/alert off ${alerts[0].id}` }]],
  ];
  const removals = alerts
    .slice(-MOST_BUTTONS)
    .map(({ id }) => button(`✕ ${id}`, "run", plainRequest("alert", `off ${id}`)));
  return { message: { blocks }, buttons: alerts.length > 0 ? [...inRows(removals, 3), [stopAlerts(chat)]] : [] };
}

export async function alert(chat: Chat, text: string): Promise<Reply> {
  const { locale, store } = chat;
  if (text === "") return listAlerts(chat);
  await chat.caller.requireAdmin?.();
  if (OFF.test(text)) {
    const which = text.replace(OFF, "").toUpperCase();
    const isMeant = (one: Schedule["alerts"][number]) =>
      ["", "ALL", "SEMUA", String(one.id), one.kind === "drift" ? "DRIFT" : displayName(one.symbol)].includes(which);
    const count = readSchedule(store)?.alerts.filter(isMeant).length ?? 0;
    changeSchedule(store, (schedule) => ({ ...schedule, alerts: schedule.alerts.filter((one) => !isMeant(one)) }));
    return listAlerts(chat, locale.text("alerts-removed", { count }));
  }
  const { alert: wanted, remarks, instead } = await readAlert(chat, text);
  const said = describe(wanted, locale);
  subscribe(chat, (schedule) => {
    const { alerts, nextId } = schedule;
    if (alerts.some((one) => describe(one, locale) === said)) return schedule;
    if (alerts.length >= MOST_ALERTS)
      throw new RequestProblem("alerts-too-many", { most: MOST_ALERTS }, [plainRequest("alert")]);
    return { ...schedule, alerts: [...alerts, { ...wanted, id: nextId }], nextId: nextId + 1 };
  });
  const id = readSchedule(store)?.alerts.find((one) => describe(one, locale) === said)?.id;
  return {
    message: { blocks: [[{ bold: said }, locale.text("alert-set"), ...remarks, terminalRemark(chat)]] },
    buttons: [
      [button(locale.text("button-delete"), "run", plainRequest("alert", `off ${id}`))],
      ...commandButtons(instead ? [instead] : []),
    ],
  };
}
