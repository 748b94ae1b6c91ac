import { firstDayOf, monthOf, toDay, toIso } from "../common/days.ts";
import { HOME, HOME_INDEX } from "../common/exchanges.ts";
import { SECTORS } from "../common/sectors.ts";
import { localDay } from "../data/clock.ts";
import { DEMO } from "../data/demo/market.ts";
import { statusOf } from "../data/reference/reviews.ts";
import { currencySign } from "../report/formats.ts";
import { ruleLabel, stocksLabel } from "../report/heading.ts";
import type { Line, Message } from "../report/message.ts";
import { formatRequest } from "../request/format.ts";
import { formatPeriod } from "../request/period.ts";
import {
  DEFAULT_PERIOD,
  emptySide,
  type Period,
  type Request,
  requestOn,
  type Side,
  withOptions,
  withPeriod,
  withRange,
} from "../request/request.ts";
import { ruleConflict } from "../request/rule-conflict.ts";
import { isDefaultRule } from "../request/rules.ts";
import { MOST_SIDES } from "../request/validate.ts";
import { rangeOfPeriod } from "../sample/period.ts";
import type { Chat } from "./chat.ts";
import type { Button, Reply } from "./reply.ts";
import { button, commandButtons, inRows } from "./reply.ts";
import { studyContext } from "./run-study.ts";
import { aboutStudy, STUDIES } from "./studies.ts";

const CAPITALS = [10e6, 50e6, 100e6, 250e6, 500e6, 1e9];
const FOREIGN_CAPITALS = [1e3, 5e3, 1e4, 5e4, 1e5, 1e6];
const MOST_LISTS_SHOWN = 6;

const question = (blocks: Message["blocks"], buttons: Button[][]): Reply => ({
  message: { blocks },
  buttons,
  incomplete: true,
});

const example = (chat: Chat, code: string): Line => [`${chat.locale.text("or-type")} `, { code }];

/** A button that adds stocks to the request, and runs it or goes on to ask for the period. */
function stocksButton(chat: Chat, request: Request, stocks: Partial<Side>) {
  const sides = request.sides.map((side) => ({ ...side, ...stocks }));
  const { options, takesSides } = STUDIES[request.command];
  const ready = sides[0].period !== undefined || takesSides || !options.includes("freq");
  return button(stocksLabel(sides[0], chat.locale), ready ? "run" : "period", { ...request, sides });
}

export function stocksButtons(chat: Chat, request: Request): Button[][] {
  const choose = (stocks: Partial<Side>) => stocksButton(chat, request, stocks);
  const ranks = STUDIES[request.command].takesIndices;
  if (chat.host.preferDemo) return [[choose({ universes: [DEMO] }), ...(ranks ? [choose({ symbols: ["DM01"] })] : [])]];
  return [
    ...(ranks ? [["BBCA", "BBRI", "TLKM", HOME_INDEX.symbol].map((symbol) => choose({ symbols: [symbol] }))] : []),
    chat.indices.map((index) => choose({ universes: [index] })),
    ...inRows(
      chat.lists.slice(0, MOST_LISTS_SHOWN).map((list) => choose({ lists: [list] })),
      3,
    ),
    [
      button(chat.locale.text("button-indices"), "indices", request),
      button(chat.locale.text("button-sectors"), "sectors", request),
    ],
  ];
}

export function pickStocks(chat: Chat, request: Request): Reply {
  const { command } = request;
  const { text } = chat.locale;
  const title = { bold: text(aboutStudy(command)) };
  if (STUDIES[command].takesHoldings) {
    const [a, b, c] = chat.host.preferDemo ? ["DM01", "DM02", "DM03"] : ["BBCA", "TLKM", "ASII"];
    const examples = [
      { ...requestOn(command, {}), holdings: { unit: "percent", amounts: { [a]: 0.5, [b]: 0.3, [c]: 0.2 } } },
      { ...requestOn(command, {}), holdings: { unit: "lots", amounts: { [a]: 10, [b]: 25 } } },
    ] satisfies Request[];
    return question(
      [[title, text("pick-holdings"), ...examples.map((one) => ({ code: formatRequest(one) }))]],
      commandButtons(examples),
    );
  }
  const typed = STUDIES[command].latestOnly
    ? `/${command} BBCA TLKM`
    : STUDIES[command].takesSides
      ? "/compare LQ45 2020-2021 vs 2022-2023"
      : `/${command} BBCA TLKM ASII 2023`;
  return question([[title, text("pick-stocks"), example(chat, typed)]], stocksButtons(chat, request));
}

/** Every index, with a line on what it is. */
export function pickIndex(chat: Chat, request: Request): Reply {
  const { locale, host } = chat;
  const today = localDay(HOME, host.now());
  const indices = [...host.reference().indices].map(([name, record]) => ({
    name,
    size: record.size ?? null,
    about: record.about?.[locale.language] ?? "",
    from: toIso(record.lists[0].from),
    ...statusOf(record, today),
  }));
  const lines = indices.map(
    ({ name, size, about, overdue }): Line => [
      { bold: name },
      ` ${about}${size ? ` (${size})` : ""}${overdue ? " *" : ""}`,
    ],
  );
  const blocks = [
    [locale.text("pick-index")],
    lines,
    [indices.some(({ overdue }) => overdue) && locale.text("legend-overdue")],
  ];
  const buttons = inRows(
    indices.map(({ name }) => stocksButton(chat, request, { universes: [name] })),
    3,
  );
  return request.command === "members"
    ? { message: { blocks }, buttons, result: { command: "/members", demo: false, indices } }
    : question(blocks, buttons);
}

export function pickSector(chat: Chat, request: Request): Reply {
  const buttons = SECTORS.map((sector) => stocksButton(chat, request, { universes: [sector] }));
  return question([[chat.locale.text("pick-sector")]], inRows(buttons, 2));
}

export function pickPeriod(chat: Chat, request: Request): Reply {
  const { text } = chat.locale;
  const year = Math.floor(monthOf(localDay(HOME, chat.host.now())) / 12);
  const years = (first: number, last: number): Period => ({
    kind: "range",
    from: toDay(first, 1, 1),
    to: toDay(last, 12, 31),
  });
  const last = (count: number): Period => ({ kind: "last", months: 12 * count });
  const periods: Period[] = STUDIES[request.command].monthlyOnly
    ? [last(3), last(5), last(8), years(2020, 2023)]
    : [last(1), last(3), last(5), { kind: "ytd" }, years(year - 1, year - 1), years(2020, 2023)];
  const label = (period: Period) =>
    period.kind === "last"
      ? text("period-years", { years: period.months / 12 })
      : period.kind === "ytd"
        ? text("period-ytd")
        : formatPeriod(period);

  const asked = text("pick-period", { stocks: stocksLabel(request.sides[0], chat.locale) });
  const typed = formatRequest(withRange(request, { from: toDay(2021, 7, 1), to: toDay(2024, 6, 30) }));
  return question(
    [[asked, typed.length < 100 && example(chat, typed)]],
    inRows(
      periods.map((period) => button(label(period), "run", withPeriod(request, period))),
      3,
    ),
  );
}

export async function pickCapital(chat: Chat, request: Request): Promise<Reply> {
  const { text, shortAmount } = chat.locale;
  const { currency } = (await studyContext(chat, request)).market.exchange;
  const label = (capital: number) => currencySign(currency) + shortAmount(capital).replace(/[.,]0(?=\D)/, "");
  const isHome = currency === HOME.currency;
  const buttons = (isHome ? CAPITALS : FOREIGN_CAPITALS).map((capital) =>
    button(label(capital), "run", withOptions(request, isHome ? { capital } : { capital, currency })),
  );
  return question(
    [[text("pick-capital"), [`${text("or-add")} `, { code: text("capital-example") }]]],
    inRows(buttons, 3),
  );
}

/** `/compare` with one side: its own indices set apart, the period before it, another index, or another rule. */
export function pickOtherSide(chat: Chat, request: Request): Reply {
  const [side] = request.sides;
  const { from, to } = rangeOfPeriod(side.period ?? DEFAULT_PERIOD, localDay(HOME, chat.host.now()));
  const before: Period = {
    kind: "range",
    from: firstDayOf(2 * monthOf(from) - monthOf(to) - 1),
    to: firstDayOf(monthOf(from)) - 1,
  };
  const own = { ...side, period: side.period ?? DEFAULT_PERIOD };
  const indices = side.universes.includes(DEMO) ? [] : chat.indices.filter((index) => !side.universes.includes(index));
  const others: [string, Side][] = [
    [formatPeriod(before), { ...side, period: before }],
    ...indices.map((index): [string, Side] => [index, { ...emptySide(), universes: [index], period: own.period }]),
  ];
  const buttons = others.map(([label, other]) => button(`vs ${label}`, "run", { ...request, sides: [own, other] }));
  const rules = ([{ model: "markowitz" }, { goal: "minrisk" }] as const).filter(
    (rule) => isDefaultRule(request.options) && !ruleConflict({ ...request.options, ...rule }),
  );
  for (const options of rules)
    buttons.push(
      button(`vs ${ruleLabel(options, chat.locale)}`, "run", { ...request, sides: [own, { ...own, options }] }),
    );
  const apart = side.universes.map((name) => ({ ...own, universes: [name] }));
  if (apart.length > 1 && apart.length <= MOST_SIDES) {
    buttons.unshift(button(side.universes.join(" vs "), "run", { ...request, sides: apart }));
  }
  const lines = [chat.locale.text("pick-other-side"), example(chat, "/compare LQ45 2020-2021 vs 2022-2023")];
  return question([lines], inRows(buttons, 2));
}
