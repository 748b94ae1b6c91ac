import { type Frequency, fromIso, PERIODS_PER_YEAR, yearsBetween } from "../common/days.ts";
import { compoundAnnualReturn } from "../core/returns.ts";

type Figure = number | null | undefined;

/** Brings per-period figures to a year: `rate` for means, Treynor and Jensen; `root` for risk, Sharpe and Sortino. */
export function perYear(frequency: Frequency) {
  const periods = PERIODS_PER_YEAR[frequency];
  const times = (factor: number) => (figure: Figure) => (typeof figure === "number" ? figure * factor : null);
  return { periods, rate: times(periods), root: times(Math.sqrt(periods)) };
}

/** The compounded yearly return. None for less than a year, which would have to be stretched to one. */
export function compoundedPerYear(totalReturn: number, { base, end }: { base: string; end: string }): number | null {
  const years = yearsBetween(fromIso(base), fromIso(end));
  return years >= 0.97 ? compoundAnnualReturn(totalReturn, years) : null;
}
