// Signs of damage in a column of prices. Both the full reader and the quick one look for them.
import { monthOf } from "../../common/days.ts";
import { keepRows, type Series } from "../../data/series.ts";

/** Whether so many days stand still that the holidays must have been filled in. There are some fifteen a year. */
export const areHolidaysFilled = (still: number, days: number) => still >= 3 && still > days / 100 && still < days / 4;

/** A month's price that was written on each of its days changes only where the months meet. */
export function asMonthly(series: Series): Series | undefined {
  const { days, close } = series;
  const months = monthOf(days[days.length - 1]) - monthOf(days[0]);
  const endsMonth = (row: number) => row === days.length - 1 || monthOf(days[row]) !== monthOf(days[row + 1]);
  let changes = 0;
  for (let row = 1; row < days.length; row++) {
    if (close[row] === close[row - 1]) continue;
    if (!endsMonth(row) && !endsMonth(row - 1)) return undefined;
    changes++;
  }
  const isMonthly = changes >= Math.max(4, 0.7 * months) && days.length > 10 * months;
  return isMonthly ? { ...keepRows(series, endsMonth), frequency: "monthly", volume: undefined } : undefined;
}

/** Prices in rupiah are whole below this, unless a split has divided them. */
export const LOWEST_USUAL_PRICE = 50;

/** Whether every price is the `7.250` of an Indonesian table that a spreadsheet set to English took for 7.25. */
export function hasLostThousands(prices: Float64Array, isKnown: boolean): boolean {
  const valid = prices.filter((price) => price > 0);
  const thousandths = valid.map((price) => Math.round(price * 1e6) / 1e3);
  const share = (test: (value: number) => boolean) => thousandths.filter(test).length / valid.length;
  if (valid.length < 3 || !valid.every((price) => price >= 1 && price < 100) || !thousandths.every(Number.isInteger))
    return false;
  // From Rp1,000 up, the exchange's ticks are multiples of 5, which two decimals of another currency would not show.
  const showsTicks = share((value) => value % 5 === 0) === 1 && share((value) => value % 10 === 5) > 0.1;
  return (
    showsTicks ||
    (isKnown && share((value) => value < 1000 * LOWEST_USUAL_PRICE) > 0.5 && share((value) => value % 1000 > 0) > 0.5)
  );
}

/** A number that has lost its last digits is about a tenth of the two above it, or less. */
export const isCutShort = (last: number, ...before: number[]) =>
  last > 0 && before.length > 0 && before.every((price) => last < price / 5);
