import type { Day } from "../../common/days.ts";
import { isStock } from "../../common/exchanges.ts";
import { rememberingLast } from "../../common/memo.ts";
import type { Series } from "../../data/series.ts";
import { keepRows } from "../../data/series.ts";
import type { Calendar } from "../calendar.ts";
import { dropBadTicks } from "./bad-ticks.ts";
import { checkDividends } from "./dividends.ts";
import type { Checked } from "./fault.ts";
import { checkMoves } from "./moves.ts";

export interface CheckedSeries extends Checked {
  /** Without its grossest bad ticks, and otherwise as it came. Whether a stock is left out is judged on this. */
  unrepaired: Series;
}

function runChecks(symbol: string, raw: Series, calendar: Calendar): CheckedSeries {
  // An index is never left out, and the first rule would only cut a long run of wrong closes in two.
  const ticks = isStock(symbol) ? dropBadTicks(raw) : { series: raw, faults: [] };
  const moves = checkMoves(symbol, ticks.series, calendar);
  const dividends = isStock(symbol) ? checkDividends(moves.series) : { ...moves, faults: [] };
  const faults = [...ticks.faults, ...moves.faults, ...dividends.faults].sort((a, b) => a.day - b.day);
  return { series: dividends.series, unrepaired: ticks.series, faults };
}

const checked = rememberingLast((raw: Series, symbol: string, calendar: Calendar) => runChecks(symbol, raw, calendar));

/** The one set of checks that every series passes, whatever its origin and its use. */
export const checkSeries = (symbol: string, raw: Series, calendar: Calendar) => checked(raw, symbol, calendar);

/** The series as it could have been checked on `day`: a bad tick shows only later, and a backtest must not look ahead. */
export function checkedAsOf(symbol: string, raw: Series, calendar: Calendar, day: Day): CheckedSeries {
  const whole = checkSeries(symbol, raw, calendar);
  const looksAhead = whole.faults.some((fault) => fault.day <= day && fault.kind === "bad-tick" && fault.shownOn > day);
  const endsInDoubt = whole.faults.some((fault) => fault.day <= day && fault.day > day - 14 && fault.kind === "move");
  return looksAhead || endsInDoubt
    ? runChecks(
        symbol,
        keepRows(raw, (row) => raw.days[row] <= day),
        calendar,
      )
    : whole;
}
