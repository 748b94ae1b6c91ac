import { stocksLabel } from "../report/heading.ts";
import { formatRequest } from "../request/format.ts";
import { formatPeriod } from "../request/period.ts";
import { hasStocks, type Request, withOptions } from "../request/request.ts";
import type { Answer } from "./answer.ts";
import type { Chat } from "./chat.ts";
import { parseWithHoldings } from "./holdings/in-studies.ts";
import { onOneScreen } from "./one-screen.ts";
import { pickCapital, pickIndex, pickOtherSide, pickPeriod, pickSector, pickStocks } from "./pickers.ts";
import type { Action, Attachment, Reply } from "./reply.ts";
import { button, captionOf, inRows } from "./reply.ts";
import { resultButtons } from "./result-buttons.ts";
import { runStudy, withStocksOfFiles } from "./run-study.ts";
import type { OpenQuestion } from "./stored/question.ts";
import { keepQuestion } from "./stored/question.ts";
import { STUDIES } from "./studies.ts";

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
  const caption = (text: string) => captionOf(text, answer.result.demo, locale);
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

const LONGEST_COMMAND = 200;
const quoteCommand = (request: Request) =>
  formatRequest(request).replace(new RegExp(`(?<=^.{${LONGEST_COMMAND}}).+`), "…");

type Picker = (chat: Chat, request: Request) => Reply | Promise<Reply>;

const PICKERS: Partial<Record<Action, Picker>> = {
  period: pickPeriod,
  lots: pickCapital,
  sectors: pickSector,
  indices: pickIndex,
};

/** The request without the part that the picker asks for, which a typed answer will then add. */
function questionOf(picker: Picker, request: Request, { host }: Chat): OpenQuestion {
  const asked =
    picker === pickCapital
      ? "capital"
      : picker === pickPeriod
        ? "period"
        : picker === pickOtherSide
          ? "side"
          : "stocks";
  const sides = request.sides.map((side) => (asked === "period" ? { ...side, period: undefined } : side));
  const waiting = withOptions({ ...request, sides }, asked === "capital" ? { capital: undefined } : {});
  return { asked, command: formatRequest(waiting), at: host.now() };
}

/** Answers a study's command, or the button for one of its views. */
export async function answerStudy(chat: Chat, command: string, text: string, action: Action = "run"): Promise<Reply> {
  const typed = await parseWithHoldings(chat, command, text);
  const request =
    action === "sectors" || action === "indices" || (command === "members" && !hasStocks(typed.sides[0]))
      ? typed
      : withStocksOfFiles(chat, typed);
  const lacking = !request.sides.every(hasStocks)
    ? command === "members"
      ? pickIndex
      : pickStocks
    : STUDIES[command].takesSides && request.sides.length === 1 && pickOtherSide;
  const picker = PICKERS[action] ?? lacking;
  if (picker === pickIndex) await chat.host.renewals?.load([]);
  if (!chat.caller.isInline && (picker || action === "run"))
    keepQuestion(chat.store, picker ? questionOf(picker, request, chat) : undefined);
  if (picker) return picker(chat, request);

  const answer = await runStudy(chat, request);
  const { locale } = chat;
  if (action === "chart" || action === "excel") return { attachments: await attachmentsOf(chat, answer, action) };
  if (action === "steps" && answer.steps) {
    return { message: answer.steps(locale), buttons: [[button(locale.text("button-excel"), "excel", answer.request)]] };
  }
  const { message, showAll } = onOneScreen(chat, answer.reply(locale), answer.request, action);
  const { buttons, folded } = chat.caller.isInline
    ? { buttons: inRows(showAll, 1), folded: [] }
    : resultButtons(chat, answer, showAll);
  if (action === "more" && folded.length > 0)
    return {
      message: { blocks: [[[`${locale.text("more-for")} `, { code: quoteCommand(answer.request) }]]] },
      buttons: folded,
    };
  return { message, buttons, folded, result: answer.result };
}
