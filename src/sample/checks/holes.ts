import type { DateRange, Day, Frequency } from "../../common/days.ts";
import { endOfPeriod, indexOnOrBefore } from "../../common/days.ts";
import { rememberingLast } from "../../common/memo.ts";
import type { Column } from "../../data/prices.ts";
import { lastPriced } from "../../data/prices.ts";
import type { Series } from "../../data/series.ts";
import type { Calendar } from "../calendar.ts";

const LONGEST_RUN = 5;

const holesBetween = rememberingLast((series: Series, column: Column, calendar: Calendar, from: Day, to: Day) => {
  const { days, frequency } = series;
  const prices = series[column];
  const holes: DateRange[] = [];
  const shortest = frequency === "monthly" ? 32 : 7;
  let last = indexOnOrBefore(days, lastPriced(series, column, from));
  for (let row = Math.max(0, last) + 1; row < days.length && !(days[last] >= to); row++) {
    if (!(prices[row] > 0)) continue;
    if (last >= 0 && prices[last] > 0 && days[row] - days[last] >= shortest) {
      const lacking =
        frequency === "daily"
          ? calendar.tradingDaysAfter(days[last], days[row]) - 1 > LONGEST_RUN
          : skipsPeriod(days[last], days[row], frequency, calendar);
      if (lacking) holes.push({ from: days[last] + 1, to: days[row] - 1 });
    }
    last = row;
  }
  return holes;
});

/**
 * The stretches without a valid price that touch the range: over five trading days, or a week or month of a coarser
 * series. Prices that simply end are another matter, and are not counted here.
 */
export const holesIn = (
  series: Series,
  column: Column,
  calendar: Calendar,
  { from, to }: DateRange,
): readonly DateRange[] => holesBetween(series, column, calendar, from, to);

/** A week in which the exchange never opened is not missing. */
function skipsPeriod(before: Day, after: Day, frequency: Frequency, calendar: Calendar): boolean {
  const next = endOfPeriod(before, frequency) + 1;
  const others = frequency === "monthly" ? [next] : [...calendar.between(next, after)];
  return others.some((day) => endOfPeriod(day, frequency) < after);
}

/** Gaps in the calendar itself, which show where stocks went on trading. */
export function holesInCalendar(calendar: Calendar, stocks: readonly Series[], { from, to }: DateRange): DateRange[] {
  const days = calendar.between(from, to);
  const holes: DateRange[] = [];
  for (let i = 1; i < days.length; i++) {
    if (days[i] - days[i - 1] <= LONGEST_RUN + 1) continue;
    const hole = { from: days[i - 1] + 1, to: days[i] - 1 };
    const skipped =
      calendar.resolution !== "daily" &&
      endOfPeriod(endOfPeriod(days[i - 1], calendar.resolution) + 1, calendar.resolution) < days[i];
    const isOpen = (own: Series) =>
      changesIn(own, hole) > (skipped ? (own.frequency === "daily" ? LONGEST_RUN + 5 : 0) : LONGEST_RUN);
    if ((skipped || calendar.resolution === "daily") && stocks.some(isOpen)) holes.push(hole);
  }
  return holes;
}

function changesIn({ days, close }: Series, { from, to }: DateRange): number {
  let count = 0;
  for (let row = Math.max(1, indexOnOrBefore(days, from - 1) + 1); days[row] <= to; row++)
    if (close[row] !== close[row - 1]) count++;
  return count;
}
