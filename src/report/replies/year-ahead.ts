import { firstDayOf, fromIso, monthOf, toIso } from "../../common/days.ts";
import { roughMoney } from "../../common/note.ts";
import type { YearRange } from "../../core/measures/year-range.ts";
import type { BacktestResult } from "../../studies/backtest.ts";
import type { BaseResult } from "../../studies/result.ts";
import { periodLabel } from "../heading.ts";
import type { Locale } from "../locale.ts";

/** The twelve months after a day: `Jan 2024 – Dec 2024`, or with the days if it does not end a month. */
export function yearAfter(date: string, locale: Locale): string {
  const from = fromIso(date) + 1;
  const to = firstDayOf(monthOf(from) + 12) + (from - firstDayOf(monthOf(from))) - 1;
  return periodLabel({ from: toIso(from), to: toIso(to) }, locale);
}

/** The period as asked for ends on a calendar day, which may be a few days after its last sample date. */
export function yearAfterPeriod({ end, to }: BaseResult["period"], locale: Locale): string {
  return yearAfter(fromIso(to) - fromIso(end) < 7 ? to : end, locale);
}

export function rangeText(range: YearRange | null, period: BaseResult["period"], locale: Locale): string | undefined {
  if (!range) return undefined;
  return locale.text("range", {
    months: yearAfterPeriod(period, locale),
    low: locale.change(range.low, 0),
    high: locale.change(range.high, 0),
  });
}

export function moneyRangeText(
  { range, date }: { range: YearRange | null; date: string },
  currency: string,
  locale: Locale,
): string {
  if (!range) return locale.text("range-money-none");
  const [low, high] = [range.low, range.high].map(
    (amount) => (amount > 0 ? "+" : "") + locale.text("list", { items: roughMoney(amount, currency) }),
  );
  return locale.text("range-money", { months: yearAfter(date, locale), low, high });
}

export function rangeRecordText({ rangeRecord }: BacktestResult, locale: Locale): string | false {
  const total = rangeRecord.inside + rangeRecord.below + rangeRecord.above;
  return total > 0 && locale.text("range-record", { ...rangeRecord, total });
}
