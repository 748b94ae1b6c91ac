import { firstDayOf, fromIso, lastDayOf, monthOf } from "../common/days.ts";
import { isSector } from "../common/sectors.ts";
import { displayName } from "../common/symbols.ts";
import { formatOptions } from "../request/format.ts";
import type { Options, Request, Side } from "../request/request.ts";
import type { BaseResult } from "../studies/result.ts";
import type { Locale } from "./locale.ts";

const MOST_NAMES = 4;

/** `LQ45`, `Energy −ADRO`, or `BBCA, BBRI, BMRI +9`. It may hold a list's name, which is the user's own text. */
export function stocksLabel({ universes, lists, symbols, removed }: Side, locale: Locale): string {
  const show = (name: string) => (isSector(name) ? locale.text(`sector-${name}`) : displayName(name));
  const names = [...universes.map(show), ...lists.map((list) => list.name), ...symbols.map(show)];
  const cut = (all: string[], most: number, separator: string) =>
    all.length > most ? `${all.slice(0, most - 1).join(separator)} +${all.length - most + 1}` : all.join(separator);
  const without = removed.map((name) => `−${show(name)}`);
  return `${cut(names, MOST_NAMES, ", ")} ${cut(without, 3, " ")}`.trim();
}

/** `Jan 2020 – Dec 2023` for whole months, else with the days. */
export function periodLabel({ from, to }: { from: string; to: string }, locale: Locale): string {
  const [first, last] = [fromIso(from), fromIso(to)];
  const wholeMonths = first === firstDayOf(monthOf(first)) && last === lastDayOf(monthOf(last));
  return [...new Set([from, to].map(wholeMonths ? locale.month : locale.date))].join(" – ");
}

/** `Markowitz, least risk`. The default rule has no label, unless it is to stand beside others. */
export function ruleLabel({ model = "index", goal = "sharpe" }: Options, locale: Locale, always = false): string {
  const parts = [model !== "index" && locale.text(`model-${model}`), goal !== "sharpe" && locale.text(`goal-${goal}`)];
  return parts.filter(Boolean).join(", ") || (always ? locale.text("model-index") : "");
}

/** What tells one side of a comparison from the others, besides its stocks and period. */
export function sideLabel({ sides, options }: Request, position: number, locale: Locale): string {
  const { model = options.model, goal = options.goal, ...own } = sides[position].options ?? {};
  const rulesDiffer = sides.some((side) => side.options?.model ?? side.options?.goal);
  return [ruleLabel({ model, goal }, locale, rulesDiffer), ...formatOptions(own)].filter(Boolean).join(" ");
}

/** `LQ45 · Jan 2020 – Dec 2023`, and any label. */
export function heading(side: Side, period: { from: string; to: string }, locale: Locale, label = ""): string {
  return [stocksLabel(side, locale), periodLabel(period, locale), label].filter(Boolean).join(" · ");
}

/** A result's heading, with its rule if that is not the default. */
export function headingOf(
  { request, result }: { request: Request; result: Pick<BaseResult, "period"> },
  locale: Locale,
): string {
  return heading(request.sides[0], result.period, locale, ruleLabel(request.options, locale));
}
