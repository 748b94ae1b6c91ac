import type { Day } from "../../common/days.ts";
import { indexOnOrBefore } from "../../common/days.ts";
import { firstPriced, lastPriced, priceOn } from "../../data/prices.ts";
import type { Series } from "../../data/series.ts";
import { lastDay } from "../../data/series.ts";
import type { Checked, Fault } from "./fault.ts";
import { scaleBefore } from "./fault.ts";

/** Real dividends reach 37% of the price, and a file has no list to tell them by. */
const LARGEST_STEP = 0.4;
/** Above this, Yahoo's way of adjusting overstates what a holder received. */
const LARGE_DIVIDEND = 0.15;
/** A smaller step is lost in the rounding of a price. */
const SMALLEST_DIVIDEND = 0.001;
/** Yahoo's step and its list may be a few days apart. */
const NEARBY_DAYS = 7;

/**
 * Compares the adjusted close with the close. Their ratio should step only on an ex-date, by the dividend's share of the
 * close before. A listed dividend without its step is put in; a large step without a dividend is only reported.
 */
export function checkDividends(series: Series): Checked {
  const { days, close, events } = series;
  if (series.adjusted === close || series.frequency !== "daily") return { series, faults: [] };
  const faults: Fault[] = [];
  /** Each step's row, with the dividend that it implies as a share of the price. */
  const steps: { row: number; from: number; share: number }[] = [];
  let before = Number.NaN;
  for (let row = 0, from = 0; row < close.length; row++) {
    const ratio = series.adjusted[row] / close[row];
    if (!(ratio > 0)) continue;
    if (Math.abs(before - ratio) > (ratio * SMALLEST_DIVIDEND) / 2)
      steps.push({ row, from, share: 1 - before / ratio });
    before = ratio;
    from = row;
  }
  const near = ({ row, from }: (typeof steps)[number], day: Day) =>
    day >= days[from] - NEARBY_DAYS && day <= days[row] + NEARBY_DAYS;
  const listed = (events?.dividends ?? [])
    .filter(([day]) => day > days[0] && day <= lastDay(series))
    .map(([day, amount]) => ({ day, share: amount / priceOn(series, "close", day - 1) }));

  for (const step of steps) {
    const { row, share } = step;
    const isListed = listed.some((one) => near(step, one.day) && Math.abs(one.share - share) <= 0.01);
    const size = share > 0 ? share : share / (share - 1);
    if (!isListed && size > LARGEST_STEP)
      faults.push({ kind: "adjusted-step", day: days[row], change: share / (1 - share) });
    else if (share > LARGE_DIVIDEND) faults.push({ kind: "large-dividend", day: days[row], share });
  }
  const missed = listed.filter(
    ({ day, share }) =>
      share >= SMALLEST_DIVIDEND &&
      share <= LARGEST_STEP &&
      firstPriced(series, "adjusted") < day &&
      lastPriced(series, "adjusted", Infinity) >= day &&
      !steps.some((step) => near(step, day) && step.share > share / 4),
  );
  const adjusted = missed.length > 0 ? series.adjusted.slice() : series.adjusted;
  for (const { day, share } of missed) {
    scaleBefore(adjusted, indexOnOrBefore(days, day - 1) + 1, 1 - share);
    faults.push({ kind: "missed-dividend", day, share });
  }
  return { series: missed.length > 0 ? { ...series, adjusted } : series, faults };
}
