import { type Day, indexOnOrBefore } from "../../common/days.ts";

/** A central bank's policy rate: annual fractions, each in force from its day. */
export interface RateTable {
  days: Day[];
  rates: number[];
  knownTo: Day;
}

export const NO_RATES: RateTable = { days: [], rates: [], knownTo: Number.POSITIVE_INFINITY };

/** A stored table, unless the reference's own has since overtaken it. */
export function newerRates(known: RateTable, stored: RateTable | null | undefined): RateTable {
  return stored && stored.knownTo > known.knownTo ? stored : known;
}

/** Undefined before the table starts. */
export function rateOn({ days, rates }: RateTable, day: Day): number | undefined {
  return rates[indexOnOrBefore(days, day)];
}

/** How long BIS may go on showing the old rate after a decision. */
const LAG_DAYS = 10;

/** The table, continued with the daily observations that come after it. */
export function extendRates(known: RateTable, observations: readonly (readonly [Day, number])[]): RateTable {
  const extended = { days: [...known.days], rates: [...known.rates], knownTo: known.knownTo };
  const [decided] = known.days.slice(-1);
  const [previous] = known.rates.slice(-2);
  const same = (a: number, b: number) => Math.abs(a - b) < 1e-9;
  for (const [day, rate] of observations) {
    if (day <= extended.knownTo || (day <= decided + LAG_DAYS && same(rate, previous))) continue;
    if (!same(rate, extended.rates[extended.rates.length - 1])) {
      extended.days.push(day);
      extended.rates.push(rate);
    }
    extended.knownTo = day;
  }
  return extended;
}
