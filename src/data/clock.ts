import type { Day } from "../common/days.ts";
import { DAY_MILLISECONDS } from "../common/days.ts";
import type { Exchange } from "../common/exchanges.ts";

/** Milliseconds since 1970, as from `Date.now`. */
export type Clock = () => number;

const HOUR = 3_600_000;

const closingTime = ({ closesAt: [hour, minute] }: Exchange) => hour * HOUR + minute * 60_000;

/** The date on the exchange at that moment. */
export function localDay(exchange: Exchange, time: number): Day {
  return Math.floor((time + exchange.utcOffsetHours * HOUR) / DAY_MILLISECONDS);
}

/** The moment from which a day's prices are final. */
export function closeOf(exchange: Exchange, day: Day): number {
  return day * DAY_MILLISECONDS + closingTime(exchange) - exchange.utcOffsetHours * HOUR;
}

export function lastFinishedDay(exchange: Exchange, time: number): Day {
  return localDay(exchange, time - closingTime(exchange));
}
