import { HOME } from "../../common/exchanges.ts";
import { dateValue } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { displayName, indexNamed, isForeign } from "../../common/symbols.ts";
import { highestPrice } from "../../common/trade.ts";
import { lastFinishedDay } from "../../data/clock.ts";
import { lastDay } from "../../data/series.ts";
import type { Locale } from "../../report/locale.ts";
import { priceValue } from "../../report/replies/trades.ts";
import { currencyOfAmount, readFigure, readPercent } from "../../request/numbers.ts";
import { quote } from "../../request/parse.ts";
import { plainRequest } from "../../request/request.ts";
import { RequestProblem } from "../../request/suggestion.ts";
import { FIGURE, readPiece, readStock } from "../../request/trades/read-trades.ts";
import type { Alert } from "../../studies/holdings/alerts.ts";
import type { Chat } from "../chat.ts";
import { settledSymbols } from "../home-market.ts";
import type { Reply } from "../reply.ts";
import { button, inRows } from "../reply.ts";
import { readLedger } from "../stored/ledger.ts";
import type { Schedule } from "../stored/schedule.ts";
import { changeSchedule, readSchedule } from "../stored/schedule.ts";
import { pricesFor, requirePrivate } from "./own-record.ts";
import { OFF, subscribe, terminalRemark } from "./subscribe.ts";
import { currencyOfPrice } from "./trade-price.ts";

const MOST_ALERTS = 50;
const MOST_BUTTONS = 6;
const BELOW = "<=?|≤|below|under|di ?bawah|turun ke";
const ABOVE = ">=?|≥|above|over|di ?atas|naik ke";
const CONDITION = new RegExp(`^(.+?) ?(?:(${BELOW})|(${ABOVE})|[±@ ]) ?(${FIGURE}(?: ?(?:%|persen))?)$`, "i");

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

/** The alert that the text asks for, and the latest close of its stock. */
async function readAlert(chat: Chat, text: string): Promise<{ alert: Alert; latest?: string }> {
  const usage = () => new RequestProblem("alert-usage", { quote: quote(text) }, [plainRequest("alert")]);
  const [, subject, below, above, figure] = (text.length < 200 && CONDITION.exec(text)) || [];
  if (!subject) throw usage();
  const since = lastFinishedDay(HOME, chat.host.now());
  const share = () => readPiece(figure.toLowerCase(), (piece) => readPercent(piece, 0.001, 1, "5%"));
  if (/^(drift|geser|pergeseran)$/i.test(subject)) {
    requirePrivate(chat);
    if (!readLedger(chat.store).target) throw new RequestProblem("alert-no-target", {}, [plainRequest("rebalance")]);
    return { alert: { kind: "drift", level: share(), since } };
  }
  const named = indexNamed(subject)?.symbol ?? readStock(subject, chat.vocabulary);
  const [symbol] = named ? await settledSymbols(chat, [named]) : [];
  const isMove = /%|persen/i.test(figure);
  if (!symbol || (isMove && (below || above))) throw usage();
  const level = isMove ? share() : readFigure(figure.toLowerCase(), isForeign(symbol) ? 8 : 2);
  if (!(level > 0 && level <= highestPrice(symbol))) throw usage();
  const prices = await pricesFor(chat, [symbol]);
  const stock = prices.stocks.get(symbol);
  const quoted = prices.quote(symbol, prices.lastDayUpTo(since));
  if (!stock || !quoted) throw new Problem("rebalance-unpriced", { symbols: { list: [symbol] } });
  const isAbroad = isForeign(symbol);
  const day = isAbroad ? lastDay(stock.native) : prices.lastDayUpTo(since);
  const isInRupiah = currencyOfAmount(figure)?.currency === HOME.currency;
  const currency = !isAbroad
    ? undefined
    : isMove
      ? stock.currency
      : currencyOfPrice(prices, symbol, day, level, isInRupiah);
  const close = isAbroad ? prices.quotedClose(symbol, day, currency) : quoted.close;
  const kind = isMove ? "move" : below || (!above && level < close) ? "below" : "above";
  const isPast = kind === "below" ? close < level : kind === "above" && close > level;
  const latest = chat.locale.text("alert-latest", {
    close: priceValue(isAbroad ? close : Math.round(close), currency),
    date: dateValue(day),
    past: String(isPast),
  });
  if (!isAbroad) return { alert: { kind, symbol, level, since }, latest };
  const abroad = chat.locale.text("alert-abroad", { symbol: displayName(symbol), name: stock.value.name || symbol });
  return {
    alert: { kind, symbol, level, currency, since: lastFinishedDay(stock.exchange, chat.host.now()) },
    latest: `${latest}\n${abroad}`,
  };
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
  const { alert: wanted, latest } = await readAlert(chat, text);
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
    message: { blocks: [[{ bold: said }, locale.text("alert-set"), latest, terminalRemark(chat)]] },
    buttons: [[button(locale.text("button-delete"), "run", plainRequest("alert", `off ${id}`))]],
  };
}
