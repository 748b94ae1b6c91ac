import { type Day, firstDayOf, monthOf, toIso, weekdayOf } from "../../../common/days.ts";
import type { Locale } from "../../locale.ts";
import { SIZE } from "../drawing/theme.ts";
import { widest } from "../drawing/typeset.ts";
import type { Tick } from "./axes.ts";

const MONTH_STEPS = [1, 2, 3, 4, 6, 12, 24, 60, 120, 240, 600, 1200];
const LONGEST_IN_WEEKS = 75;
/** The space between two labels. No label is narrower than this. */
const GAP = 28;

function weekTicks(from: Day, to: Day, weeks: number, locale: Locale): Tick[] {
  const ticks: Tick[] = [];
  for (let day = from + ((7 - weekdayOf(from)) % 7); day <= to; day += 7 * weeks) {
    ticks.push({ value: day, label: locale.date(toIso(day)).replace(/ \d+$/, "") });
  }
  return ticks;
}

function monthTicks(from: Day, to: Day, step: number, locale: Locale): Tick[] {
  const ticks: Tick[] = [];
  for (let month = Math.ceil((monthOf(from - 1) + 1) / step) * step; firstDayOf(month) <= to; month += step) {
    const date = toIso(firstDayOf(month));
    ticks.push({ value: firstDayOf(month), label: step < 12 ? locale.month(date) : date.slice(0, 4) });
  }
  return ticks;
}

/** The finest round dates whose labels stay apart on an axis of this width. */
export function timeTicks(from: Day, to: Day, width: number, locale: Locale): Tick[] {
  const fit = (ticks: Tick[]) => {
    const labels = ticks.map((tick) => tick.label);
    return (
      ticks.length < 2 || ((ticks[1].value - ticks[0].value) / (to - from)) * width > widest(labels, SIZE.small) + GAP
    );
  };
  const weekly = to - from > LONGEST_IN_WEEKS ? [] : [1, 2].map((weeks) => weekTicks(from, to, weeks, locale));
  const hasRoom = (step: number) => step * 31 * width > (to - from) * GAP * 2;
  return [...weekly, ...MONTH_STEPS.filter(hasRoom).map((step) => monthTicks(from, to, step, locale))].find(fit) ?? [];
}
