import { type Day, endOfPeriod, type Frequency, indexOnOrBefore, weekdayOnOrBefore } from "../common/days.ts";
import type { Span } from "./market.ts";
import type { Series } from "./series.ts";

export const FINEST_FIRST: readonly Frequency[] = ["daily", "weekly", "monthly"];

export function coarser(a: Frequency, b: Frequency): Frequency {
  return FINEST_FIRST.indexOf(a) >= FINEST_FIRST.indexOf(b) ? a : b;
}

/** The trading days. With weekly or monthly prices, only the days that those have. */
export class Calendar {
  readonly days: Int32Array;
  readonly grain: Frequency;
  readonly #samples: Partial<Record<Frequency, Int32Array>> = {};

  constructor(days: Int32Array, grain: Frequency) {
    this.days = days;
    this.grain = grain;
  }

  get span(): Span {
    return { from: this.days[0], to: this.days[this.days.length - 1] };
  }

  /** The last trading day of every finished day, week or month. */
  samples(frequency: Frequency): Int32Array {
    if (coarser(frequency, this.grain) === this.grain) return this.days;
    this.#samples[frequency] ??= this.days.filter((day, i) => {
      const end = endOfPeriod(day, frequency);
      return i + 1 < this.days.length ? this.days[i + 1] > end : weekdayOnOrBefore(end) <= day;
    });
    return this.#samples[frequency];
  }

  /** The calendar that series of a coarser grain can share with this one. */
  at(grain: Frequency): Calendar {
    return coarser(grain, this.grain) === this.grain ? this : new Calendar(this.samples(grain), grain);
  }

  /**
   * The base, then the sample dates inside the span. If the sample before the span is earlier than `earliest`,
   * or there is none, the first one inside is the base.
   */
  window({ from, to }: Span, frequency: Frequency, earliest: Day): Int32Array {
    const samples = this.samples(frequency);
    const base = Math.max(indexOnOrBefore(samples, from - 1), indexOnOrBefore(samples, earliest - 1) + 1);
    return samples.subarray(base, indexOnOrBefore(samples, to) + 1);
  }

  between(from: Day, to: Day): Int32Array {
    return this.days.subarray(indexOnOrBefore(this.days, from - 1) + 1, indexOnOrBefore(this.days, to) + 1);
  }
}

const calendars = new WeakMap<Series, Calendar>();

/** The days on which the index has a close. */
export function calendarOf(index: Series): Calendar {
  let calendar = calendars.get(index);
  if (!calendar) {
    const days = index.days.filter((_, i) => index.close[i] > 0);
    calendar = new Calendar(days, index.frequency);
    calendars.set(index, calendar);
  }
  return calendar;
}
