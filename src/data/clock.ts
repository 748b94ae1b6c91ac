import { DAY_MILLISECONDS, type Day } from "../common/days.ts";

/** Milliseconds since 1970, as from `Date.now`. */
export type Clock = () => number;

const MINUTE = 60_000;
const JAKARTA_OFFSET = 7 * 60 * MINUTE;
/** The exchange closes at 16:15 WIB, and Yahoo lags by ten minutes. */
const DAY_IS_FINISHED = (16 * 60 + 25) * MINUTE;

export function jakartaDay(time: number): Day {
  return Math.floor((time + JAKARTA_OFFSET) / DAY_MILLISECONDS);
}

/** The moment from which a day's prices are final. */
export function closeOf(day: Day): number {
  return day * DAY_MILLISECONDS + DAY_IS_FINISHED - JAKARTA_OFFSET;
}

export function lastFinishedDay(time: number): Day {
  return jakartaDay(time - DAY_IS_FINISHED);
}
