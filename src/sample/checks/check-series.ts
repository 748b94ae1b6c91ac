import type { Day } from "../../common/days.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { HOME } from "../../common/exchanges.ts";
import { rememberingLast } from "../../common/memo.ts";
import { exchangeOf } from "../../common/symbols.ts";
import type { Series } from "../../data/series.ts";
import { keepRows } from "../../data/series.ts";
import type { Calendar } from "../calendar.ts";
import { dropBadTicks } from "./bad-ticks.ts";
import { checkDividends } from "./dividends.ts";
import type { Checked } from "./fault.ts";
import { checkMoves } from "./moves.ts";
import { checkUnits } from "./units.ts";

export interface CheckedSeries extends Checked {
  /** Without its grossest bad ticks, and otherwise as it came. Whether a stock is left out is judged on this. */
  unrepaired: Series;
}

function runChecks(raw: Series, symbol: string, calendar: Calendar, exchange: Exchange): CheckedSeries {
  const kind = symbol.startsWith("^") ? "index" : exchange.trades === "currencies" ? "rate" : "stock";
  const unchanged = (series: Series): Checked => ({ series, faults: [] });
  const units = kind === "stock" && exchange !== HOME ? checkUnits(raw) : unchanged(raw);
  // An index or a rate is never left out, and the first rule would only cut a long run of wrong closes in two.
  const ticks = kind === "stock" ? dropBadTicks(units.series) : unchanged(raw);
  const moves = checkMoves(kind, exchange, ticks.series, calendar);
  const dividends = kind === "stock" ? checkDividends(moves.series) : unchanged(moves.series);
  const faults = [units, ticks, moves, dividends].flatMap((one) => one.faults).sort((a, b) => a.day - b.day);
  return { series: dividends.series, unrepaired: ticks.series, faults };
}

const checked = rememberingLast(runChecks);

/** The one set of checks that every series passes, whatever its origin and its use. */
export const checkSeries = (symbol: string, raw: Series, calendar: Calendar, exchange = exchangeOf(symbol)) =>
  checked(raw, symbol, calendar, exchange);

/** The series as it could have been checked on `day`: a bad tick shows only later, and a backtest must not look ahead. */
export function checkedAsOf(
  symbol: string,
  raw: Series,
  calendar: Calendar,
  day: Day,
  exchange = exchangeOf(symbol),
): CheckedSeries {
  const whole = checkSeries(symbol, raw, calendar, exchange);
  const looksAhead = whole.faults.some((fault) => fault.day <= day && fault.kind === "bad-tick" && fault.shownOn > day);
  const endsInDoubt = whole.faults.some((fault) => fault.day <= day && fault.day > day - 14 && fault.kind === "move");
  const known = () => keepRows(raw, (row) => raw.days[row] <= day);
  return looksAhead || endsInDoubt ? runChecks(known(), symbol, calendar, exchange) : whole;
}
