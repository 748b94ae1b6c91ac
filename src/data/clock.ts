import type { Day } from "../common/days.ts";
import { DAY_MILLISECONDS } from "../common/days.ts";
import type { Exchange } from "../common/exchanges.ts";
import { HOME, HOME_UTC_OFFSET_HOURS } from "../common/exchanges.ts";
import { memoised } from "../common/memo.ts";

/** Milliseconds since 1970, as from `Date.now`. */
export type Clock = () => number;

const HOUR = 3_600_000;
/** No clock changes twice within this time, so one that is the same at both ends has not changed. */
const STEADY = 14 * DAY_MILLISECONDS;

/** How far a zone's clocks are ahead of UTC at a moment. It throws for a zone that does not exist. */
export const offsetsOf = memoised((timeZone: string): ((time: number) => number) => {
  // Intl takes longer to start than a study does to run.
  if (timeZone === HOME.timeZone) return () => HOME_UTC_OFFSET_HOURS * HOUR;
  if (timeZone === "UTC") return () => 0;
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  function exactly(time: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([-+−])(\d+):(\d+)/.exec(format.format(time)) ?? [];
    return (sign === "+" ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * 60_000) || 0;
  }
  const atStartOf = memoised((stretch: number) => exactly(stretch * STEADY));
  return (time) => {
    const stretch = Math.floor(time / STEADY);
    return atStartOf(stretch) === atStartOf(stretch + 1) ? atStartOf(stretch) : exactly(time);
  };
});

const closingTime = ({ closesAt: [hour, minute] }: Exchange) => hour * HOUR + minute * 60_000;
const onLocalClock = ({ timeZone }: Exchange, time: number) => time + offsetsOf(timeZone)(time);

/** The date on the exchange at that moment. */
export function localDay(exchange: Exchange, time: number): Day {
  return Math.floor(onLocalClock(exchange, time) / DAY_MILLISECONDS);
}

/** The moment from which a day's prices are final. */
export function closeOf(exchange: Exchange, day: Day): number {
  const offsetAt = offsetsOf(exchange.timeZone);
  const local = day * DAY_MILLISECONDS + closingTime(exchange);
  return local - offsetAt(local - offsetAt(local));
}

export function lastFinishedDay(exchange: Exchange, time: number): Day {
  return Math.floor((onLocalClock(exchange, time) - closingTime(exchange)) / DAY_MILLISECONDS);
}
