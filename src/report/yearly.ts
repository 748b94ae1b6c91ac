import { type Frequency, PERIODS_PER_YEAR } from "../common/days.ts";

type Figure = number | null | undefined;

/** Brings per-period figures to a year: `rate` for means, Treynor and Jensen; `root` for risk, Sharpe and Sortino. */
export function perYear(frequency: Frequency) {
  const periods = PERIODS_PER_YEAR[frequency];
  const times = (factor: number) => (figure: Figure) => (typeof figure === "number" ? figure * factor : null);
  return { periods, rate: times(periods), root: times(Math.sqrt(periods)) };
}
