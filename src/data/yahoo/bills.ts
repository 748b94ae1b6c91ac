import type { Day } from "../../common/days.ts";
import { AMERICA } from "../../common/exchanges.ts";
import { lastFinishedDay } from "../clock.ts";
import { extendRates, NO_RATES, type RateTable } from "../reference/rates.ts";
import { readRows } from "./chart.ts";
import type { RawReply } from "./reply.ts";

/** Percentages a year. A yield outside these, or so far from both its neighbours, is a bad tick. */
const YIELDS = { lowest: -5, highest: 25, widestStep: 2 };
/** The bond market has holidays of its own. */
const LONGEST_HOLIDAY = 5;

/** A bill's yields, which unlike prices may be zero or less. Null if the reply has none. */
export function readBills(reply: RawReply, now: number): RateTable | null {
  const yields = (readRows(reply, now, AMERICA)?.rows ?? []).flatMap(({ day, close }): [Day, number][] =>
    close !== null && close >= YIELDS.lowest && close <= YIELDS.highest ? [[day, close]] : [],
  );
  const isApart = (row: number, other: number) => !(Math.abs(yields[row][1] - yields[other]?.[1]) <= YIELDS.widestStep);
  const sound = yields.filter((_, row) => !(isApart(row, row - 1) && isApart(row, row + 1)));
  if (sound.length === 0) return null;
  const table = extendRates(
    { ...NO_RATES, knownTo: 0 },
    sound.map(([day, percent]) => [day, percent / 100]),
  );
  const finished = lastFinishedDay(AMERICA, now);
  return finished - table.knownTo <= LONGEST_HOLIDAY ? { ...table, knownTo: finished } : table;
}
