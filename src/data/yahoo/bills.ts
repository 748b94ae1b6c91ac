import type { Day } from "../../common/days.ts";
import { AMERICA } from "../../common/exchanges.ts";
import { lastFinishedDay } from "../clock.ts";
import type { RateTable } from "../reference/rates.ts";
import { readRows } from "./chart.ts";
import type { RawReply } from "./reply.ts";

/** Percentages a year. A yield outside these, or so far from both its neighbours, is a bad tick. */
const YIELDS = { lowest: -5, highest: 25, widestStep: 2 };
/** The bond market has holidays of its own. */
const LONGEST_HOLIDAY = 5;

/** A bill's yields, which unlike prices may be zero or less. Every day is kept, so that a hole shows. Null if there are none. */
export function readBills(reply: RawReply, now: number): RateTable | null {
  const yields = (readRows(reply, now, AMERICA)?.rows ?? []).flatMap(({ day, close }): [Day, number][] =>
    close !== null && close >= YIELDS.lowest && close <= YIELDS.highest ? [[day, close]] : [],
  );
  const isApart = (row: number, other: number) => !(Math.abs(yields[row][1] - yields[other]?.[1]) <= YIELDS.widestStep);
  const sound = yields.filter((_, row) => !(isApart(row, row - 1) && isApart(row, row + 1)));
  if (sound.length === 0) return null;
  const days = sound.map(([day]) => day);
  const [last, finished] = [days[days.length - 1], lastFinishedDay(AMERICA, now)];
  return {
    days,
    rates: sound.map(([, percent]) => percent / 100),
    knownTo: finished - last <= LONGEST_HOLIDAY ? finished : last,
  };
}
