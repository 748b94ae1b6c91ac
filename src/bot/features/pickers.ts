import { firstDayOf, monthOf, toDay } from "../../common/days.ts";
import { jakartaDay } from "../../data/clock.ts";
import { DEMO } from "../../data/demo/market.ts";
import { stocksLabel } from "../../report/heading.ts";
import type { Line } from "../../report/message.ts";
import { spellPeriod } from "../../request/period.ts";
import {
  DEFAULT_PERIOD,
  emptySide,
  type Period,
  RANKINGS,
  type Request,
  type Side,
  withOptions,
  withPeriod,
} from "../../request/request.ts";
import { spell } from "../../request/spell.ts";
import { INDICES, SECTORS } from "../../request/universes.ts";
import { MOST_SIDES } from "../../request/validate.ts";
import { spanOfPeriod } from "../../studies/steps/span.ts";
import type { Keyboard } from "../responder.ts";
import { inRows, type Turn } from "../turn.ts";

const CAPITALS = [10e6, 50e6, 100e6, 250e6, 500e6, 1e9];
const MOST_LISTS_SHOWN = 6;

const example = (turn: Turn, code: string): Line => [`${turn.writer.text("or-type")} `, { code }];

/** A button that adds stocks to the request, and runs it or goes on to ask for the period. */
function stocksButton(turn: Turn, request: Request, stocks: Partial<Side>) {
  const sides = request.sides.map((side) => ({ ...side, ...stocks }));
  const ready = sides[0].period !== undefined || request.command === "members" || request.command === "compare";
  return turn.button(stocksLabel(sides[0], turn.writer), ready ? "run" : "period", spell({ ...request, sides }));
}

export function stocksKeyboard(turn: Turn, request: Request): Keyboard {
  const choose = (stocks: Partial<Side>) => stocksButton(turn, request, stocks);
  const ranks = RANKINGS.some((ranking) => ranking === request.command);
  if (turn.parts.preferDemo)
    return [[choose({ universes: [DEMO] }), ...(ranks ? [choose({ symbols: ["DM01"] })] : [])]];
  return [
    ...(ranks ? [["BBCA", "BBRI", "TLKM", "^JKSE"].map((symbol) => choose({ symbols: [symbol] }))] : []),
    INDICES.map((index) => choose({ universes: [index] })),
    ...inRows(
      turn.lists.slice(0, MOST_LISTS_SHOWN).map((list) => choose({ lists: [list] })),
      3,
    ),
    [turn.button(turn.writer.text("button-sectors"), "sectors", spell(request))],
  ];
}

export async function pickStocks(turn: Turn, request: Request): Promise<void> {
  const { command } = request;
  const { text } = turn.writer;
  const title = { bold: text(`about-${command}`) };
  if (command === "portfolio") {
    const [a, b, c] = turn.parts.preferDemo ? ["DM01", "DM02", "DM03"] : ["BBCA", "TLKM", "ASII"];
    const examples = [`/portfolio ${a}:50% ${b}:30% ${c}:20%`, `/portfolio ${a}:10lot ${b}:25lot`];
    const blocks = [[title, text("pick-holdings"), ...examples.map((code) => ({ code }))]];
    return turn.say({ blocks }, turn.offerButtons(examples.map((one) => ({ command: one }))));
  }
  const typed = command === "compare" ? "/compare LQ45 2020-2021 vs 2022-2023" : `/${command} BBCA TLKM ASII 2023`;
  await turn.say({ blocks: [[title, text("pick-stocks"), example(turn, typed)]] }, stocksKeyboard(turn, request));
}

export async function pickSector(turn: Turn, request: Request): Promise<void> {
  const buttons = SECTORS.map((sector) => stocksButton(turn, request, { universes: [sector] }));
  await turn.say({ blocks: [[turn.writer.text("pick-sector")]] }, inRows(buttons, 2));
}

export async function pickPeriod(turn: Turn, request: Request): Promise<void> {
  const { text } = turn.writer;
  const year = Math.floor(monthOf(jakartaDay(turn.parts.now())) / 12);
  const years = (first: number, last: number): Period => ({
    kind: "range",
    from: toDay(first, 1, 1),
    to: toDay(last, 12, 31),
  });
  const last = (count: number): Period => ({ kind: "last", months: 12 * count });
  const periods: Period[] =
    request.command === "backtest"
      ? [last(3), last(5), last(8), years(2020, 2023)]
      : [last(1), last(3), last(5), { kind: "ytd" }, years(year - 1, year - 1), years(2020, 2023)];
  const label = (period: Period) =>
    period.kind === "last"
      ? text("period-years", { years: period.months / 12 })
      : period.kind === "ytd"
        ? text("period-ytd")
        : spellPeriod(period);
  const over = (period: Period) => spell(withPeriod(request, period));
  const question = text("pick-period", { stocks: stocksLabel(request.sides[0], turn.writer) });
  const typed = over({ kind: "range", from: toDay(2021, 7, 1), to: toDay(2024, 6, 30) });
  await turn.say(
    { blocks: [[question, typed.length < 100 && example(turn, typed)]] },
    inRows(
      periods.map((period) => turn.button(label(period), "run", over(period))),
      3,
    ),
  );
}

export async function pickCapital(turn: Turn, request: Request): Promise<void> {
  const { text, shortAmount } = turn.writer;
  const label = (capital: number) => `Rp${shortAmount(capital).replace(/[.,]0(?=\D)/, "")}`;
  const buttons = CAPITALS.map((capital) =>
    turn.button(label(capital), "run", spell(withOptions(request, { capital }))),
  );
  await turn.say(
    { blocks: [[text("pick-capital"), [`${text("or-add")} `, { code: text("capital-example") }]]] },
    inRows(buttons, 3),
  );
}

/** `/compare` with one side: its own indices set apart, the period before it, or another index. */
export async function pickOtherSide(turn: Turn, request: Request): Promise<void> {
  const [side] = request.sides;
  const { from, to } = spanOfPeriod(side.period ?? DEFAULT_PERIOD, jakartaDay(turn.parts.now()));
  const before: Period = {
    kind: "range",
    from: firstDayOf(2 * monthOf(from) - monthOf(to) - 1),
    to: firstDayOf(monthOf(from)) - 1,
  };
  const own = { ...side, period: side.period ?? DEFAULT_PERIOD };
  const indices = side.universes.includes(DEMO) ? [] : INDICES.filter((index) => !side.universes.includes(index));
  const others: [string, Side][] = [
    [spellPeriod(before), { ...side, period: before }],
    ...indices.map((index): [string, Side] => [index, { ...emptySide(), universes: [index], period: own.period }]),
  ];
  const buttons = others.map(([label, other]) =>
    turn.button(`vs ${label}`, "run", spell({ ...request, sides: [own, other] })),
  );
  const apart = side.universes.map((name) => ({ ...own, universes: [name] }));
  if (apart.length > 1 && apart.length <= MOST_SIDES) {
    buttons.unshift(turn.button(side.universes.join(" vs "), "run", spell({ ...request, sides: apart })));
  }
  const lines = [turn.writer.text("pick-other-side"), example(turn, "/compare LQ45 2020-2021 vs 2022-2023")];
  await turn.say({ blocks: [lines] }, inRows(buttons, 2));
}
