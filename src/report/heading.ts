import { firstDayOf, fromIso, lastDayOf, monthOf } from "../common/days.ts";
import { displayName } from "../common/exchanges.ts";
import { isSector } from "../common/sectors.ts";
import type { Side } from "../request/request.ts";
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

/** `LQ45 · Jan 2020 – Dec 2023`. */
export function heading(side: Side, period: { from: string; to: string }, locale: Locale): string {
  return `${stocksLabel(side, locale)} · ${periodLabel(period, locale)}`;
}
