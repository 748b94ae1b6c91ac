import type { DateRange } from "../common/days.ts";
import {
  coarser,
  type Day,
  endOfPeriod,
  type Frequency,
  indexOnOrBefore,
  weekdayOf,
  weekdayOnOrBefore,
} from "../common/days.ts";
import { memoised } from "../common/memo.ts";
import type { Series } from "../data/series.ts";

/** The trading days. With weekly or monthly prices, only the days that those have. */
export class Calendar {
  readonly days: Int32Array;
  readonly resolution: Frequency;
  readonly #samples: Partial<Record<Frequency, Int32Array>> = {};

  constructor(days: Int32Array, resolution: Frequency) {
    this.days = days;
    this.resolution = resolution;
  }

  get range(): DateRange {
    return { from: this.days[0], to: this.days[this.days.length - 1] };
  }

  /** The last trading day of every finished day, week or month. */
  samples(frequency: Frequency): Int32Array {
    if (coarser(frequency, this.resolution) === this.resolution) return this.days;
    this.#samples[frequency] ??= this.days.filter((day, i) => {
      const end = endOfPeriod(day, frequency);
      return i + 1 < this.days.length ? this.days[i + 1] > end : weekdayOnOrBefore(end) <= day;
    });
    return this.#samples[frequency];
  }

  /** The calendar that series of a coarser resolution can share with this one. */
  at(resolution: Frequency): Calendar {
    return coarser(resolution, this.resolution) === this.resolution
      ? this
      : new Calendar(this.samples(resolution), resolution);
  }

  /**
   * The base, then the sample dates inside the range. If the sample before the range is earlier than `earliest`,
   * or there is none, the first one inside is the base.
   */
  window({ from, to }: DateRange, frequency: Frequency, earliest: Day): Int32Array {
    const samples = this.samples(frequency);
    const base = Math.max(indexOnOrBefore(samples, from - 1), indexOnOrBefore(samples, earliest - 1) + 1);
    return samples.subarray(base, indexOnOrBefore(samples, to) + 1);
  }

  /** The trading days after `from`, up to `to`. Where the calendar has no daily rows to count, weekdays stand in. */
  tradingDaysAfter(from: Day, to: Day): number {
    const isKnown = this.resolution === "daily" && from >= this.range.from && to <= this.range.to;
    // A series may have a row on a day that the calendar lacks, which was then a trading day all the same.
    if (isKnown) return this.between(from + 1, to - 1).length + 1;
    let count = 1;
    for (let day = from + 1; day < to; day++) if (weekdayOf(day) < 5) count++;
    return count;
  }

  between(from: Day, to: Day): Int32Array {
    return this.days.subarray(indexOnOrBefore(this.days, from - 1) + 1, indexOnOrBefore(this.days, to) + 1);
  }
}

/** The days on which the index has a close. */
export const calendarOf = memoised(
  (index: Series) =>
    new Calendar(
      index.days.filter((_, i) => index.close[i] > 0),
      index.frequency,
    ),
  new WeakMap(),
);
