import { firstDayOf, monthOf } from "../common/days.ts";
import { isStock } from "../common/exchanges.ts";
import type { Code } from "../common/note.ts";
import { stocksLabel } from "../report/heading.ts";
import { parse } from "../request/parse.ts";
import { formatPeriod } from "../request/period.ts";
import { hasStocks, type Request, withOptions, withPeriod } from "../request/request.ts";
import type { Answer } from "./answer.ts";
import type { Chat } from "./chat.ts";
import { pickCapital, pickOtherSide, pickPeriod, pickSector, pickStocks } from "./pickers.ts";
import type { Action, Attachment, Button, Reply } from "./reply.ts";
import { button, inRows, suggestionButtons } from "./reply.ts";
import { runStudy, withStocksOfFiles } from "./run-study.ts";
import { STUDIES } from "./studies.ts";

/** The same stocks and period under another command, with the options that it takes. */
function asCommand(request: Request, command: string): Request {
  const kept = STUDIES[command].options;
  return {
    command,
    sides: request.sides,
    options: Object.fromEntries(kept.map((name) => [name, request.options[name]])),
  };
}

function asBacktest(request: Request): Request {
  const backtest = withOptions(asCommand(request, "backtest"), { freq: undefined });
  const { period } = request.sides[0];
  if (period?.kind !== "range" || monthOf(period.to) - monthOf(period.from) >= 23) return backtest;
  // A few months say nothing, and would be refused.
  return withPeriod(backtest, { ...period, from: firstDayOf(monthOf(period.to) - 35) });
}

/** The buttons that fit a result, above those that answer its warnings. */
function buttonsFor({ locale }: Chat, answer: Answer): Button[][] {
  const { request, result, suggestions = [] } = answer;
  const { command, sides } = request;
  const labelled = (code: Code, action: Action, other = request) => button(locale.text(code), action, other);
  const leadsTo =
    Object.keys(result.stocks ?? {}).length > 1 && sides[0].symbols.every(isStock) && STUDIES[command].leadsTo;
  const buttons = [
    answer.charts && labelled("button-chart", "chart"),
    answer.steps && labelled("button-steps", "steps"),
    answer.workbook && labelled("button-excel", "excel"),
    result.portfolio && labelled("button-lots", "lots"),
    leadsTo &&
      labelled(`button-${leadsTo}`, "run", leadsTo === "backtest" ? asBacktest(request) : asCommand(request, leadsTo)),
    sides.length === 1 && labelled("button-period", "period"),
  ];
  return [
    ...inRows(
      buttons.flatMap((one) => one || []),
      3,
    ),
    ...suggestionButtons(suggestions, locale),
  ];
}

/** `bobot-optimal-LQ45-2020-2023`, safe as a file's name anywhere. */
function fileStem(chat: Chat, { command, sides: [side] }: Request): string {
  const stocks = stocksLabel({ ...side, removed: [] }, chat.locale).slice(0, 24);
  return ["bobot", command, stocks, side.period ? formatPeriod(side.period) : ""]
    .join("-")
    .replace(/[^A-Za-z0-9]+/g, "-")
    .replace(/-$/, "");
}

async function attachmentsOf(chat: Chat, answer: Answer, action: "chart" | "excel"): Promise<Attachment[]> {
  const { locale } = chat;
  const stem = fileStem(chat, answer.request);
  const caption = (text: string) =>
    [text, answer.result.demo && locale.text("demo-label"), locale.text("not-advice")].filter(Boolean).join("\n");
  if (action === "excel" && answer.workbook) {
    return [
      { name: `${stem}.xlsx`, caption: caption(locale.text("workbook-caption")), bytes: await answer.workbook(locale) },
    ];
  }
  const charts = (await answer.charts?.(locale)) ?? [];
  return charts.map((chart) => ({
    name: `${stem}-${chart.name}.png`,
    caption: caption(chart.caption),
    svg: chart.svg,
  }));
}

const PICKERS: Partial<Record<Action, (chat: Chat, request: Request) => Reply>> = {
  period: pickPeriod,
  lots: pickCapital,
  sectors: pickSector,
};

/** Answers a study's command, or the button for one of its views. */
export async function answerStudy(chat: Chat, command: string, text: string, action: Action = "run"): Promise<Reply> {
  const typed = parse(command, text, chat.vocabulary);
  const request = action === "sectors" ? typed : withStocksOfFiles(chat, typed);
  const lacking = !request.sides.every(hasStocks)
    ? pickStocks
    : STUDIES[command].takesSides && request.sides.length === 1 && pickOtherSide;
  const picker = PICKERS[action] ?? lacking;
  if (picker) return picker(chat, request);

  const answer = await runStudy(chat, request);
  const { locale } = chat;
  if (action === "chart" || action === "excel") return { attachments: await attachmentsOf(chat, answer, action) };
  if (action === "steps" && answer.steps) {
    return { message: answer.steps(locale), buttons: [[button(locale.text("button-excel"), "excel", answer.request)]] };
  }
  return {
    message: answer.reply(locale),
    buttons: action === "fill" ? [] : buttonsFor(chat, answer),
    result: answer.result,
  };
}
