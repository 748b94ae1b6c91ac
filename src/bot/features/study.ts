import { firstDayOf, monthOf } from "../../common/days.ts";
import { stocksLabel } from "../../report/heading.ts";
import { OPTION_NAMES, OPTIONS } from "../../request/options.ts";
import { parse } from "../../request/parse.ts";
import { spellPeriod } from "../../request/period.ts";
import { hasStocks, RANKINGS, type Request, type StudyName, withOptions, withPeriod } from "../../request/request.ts";
import { spell } from "../../request/spell.ts";
import type { Action } from "../chat/buttons.ts";
import type { Keyboard } from "../responder.ts";
import { runStudy, withStocksOfFiles } from "../run-study.ts";
import type { Answer } from "../studies.ts";
import { inRows, type Turn } from "../turn.ts";
import { pickCapital, pickOtherSide, pickPeriod, pickSector, pickStocks } from "./pickers.ts";

/** The same stocks and period under another command, with the options that it takes. */
function asCommand(request: Request, command: StudyName): Request {
  const kept = OPTION_NAMES.filter((name) => OPTIONS[name].commands.includes(command));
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

/** The buttons that fit a result, under those that mend its warnings. */
function keyboardFor(turn: Turn, answer: Answer): Keyboard {
  const { request, result } = answer;
  const { command, sides } = request;
  const button = (code: string, action: Action, other = request) =>
    turn.button(turn.writer.text(code), action, spell(other));
  const several = Object.keys(result.stocks ?? {}).length > 1;
  const ranks = RANKINGS.some((ranking) => ranking === command);
  const buttons = [
    answer.charts && button("button-chart", "chart"),
    answer.steps && button("button-steps", "steps"),
    button("button-excel", "excel"),
    result.portfolio && button("button-lots", "lots"),
    command === "optimal" && several && button("button-backtest", "run", asBacktest(request)),
    ranks &&
      several &&
      !sides[0].symbols.some((symbol) => symbol.startsWith("^")) &&
      button("button-optimal", "run", asCommand(request, "optimal")),
    sides.length === 1 && button("button-period", "period"),
  ];
  return [
    ...inRows(
      buttons.flatMap((one) => one || []),
      3,
    ),
    ...turn.offerButtons(result.offers ?? []),
  ];
}

/** `bobot-optimal-LQ45-2020-2023`, safe as a file's name anywhere. */
function fileStem(turn: Turn, { command, sides: [side] }: Request): string {
  const stocks = stocksLabel({ ...side, removed: [] }, turn.writer).slice(0, 24);
  return ["bobot", command, stocks, side.period ? spellPeriod(side.period) : ""]
    .join("-")
    .replace(/[^A-Za-z0-9]+/g, "-")
    .replace(/-$/, "");
}

async function sendFiles(turn: Turn, answer: Answer, action: "chart" | "excel"): Promise<void> {
  const { writer, responder, parts } = turn;
  const stem = fileStem(turn, answer.request);
  const caption = (text: string) =>
    [text, answer.result.demo && writer.text("demo-label"), writer.text("not-advice")].filter(Boolean).join("\n");
  if (responder.hasProgress) await turn.say({ blocks: [[writer.text("progress-done")]] });
  if (action === "excel") {
    return responder.attach("document", `${stem}.xlsx`, caption(writer.text("workbook-caption")), () =>
      answer.workbook(writer),
    );
  }
  for (const chart of answer.charts?.(writer) ?? []) {
    await responder.attach("photo", `${stem}-${chart.name}.png`, caption(chart.caption), () =>
      parts.painter(chart.svg),
    );
  }
}

const PICKERS: Partial<Record<Action, (turn: Turn, request: Request) => Promise<void>>> = {
  period: pickPeriod,
  lots: pickCapital,
  sectors: pickSector,
};

/** Answers a study's command, or the button for one of its views. */
export async function answerStudy(turn: Turn, command: StudyName, text: string, action: Action = "run"): Promise<void> {
  const typed = parse(command, text, turn.vocabulary);
  const request = action === "sectors" ? typed : withStocksOfFiles(turn, typed);
  const lacking = !request.sides.every(hasStocks)
    ? pickStocks
    : command === "compare" && request.sides.length === 1 && pickOtherSide;
  const picker = PICKERS[action] ?? lacking;
  if (picker) {
    turn.parts.ended?.({ incomplete: true });
    return picker(turn, request);
  }

  const answer = await runStudy(turn, request);
  if (action === "chart" || action === "excel") return sendFiles(turn, answer, action);
  if (action === "steps" && answer.steps) {
    return turn.say(answer.steps(turn.writer), [
      [turn.button(turn.writer.text("button-excel"), "excel", spell(answer.request))],
    ]);
  }
  turn.parts.ended?.({ result: answer.result });
  await turn.say(answer.reply(turn.writer), action === "fill" ? [] : keyboardFor(turn, answer));
}
