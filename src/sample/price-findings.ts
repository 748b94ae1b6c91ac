import type { Day } from "../common/days.ts";
import { weekdayOnOrBefore } from "../common/days.ts";
import { dateValue } from "../common/note.ts";
import { displayName, isStock } from "../common/symbols.ts";
import { lastPriced, pricesOn } from "../data/prices.ts";
import { hasJump } from "./exclusion.ts";
import type { Findings } from "./findings.ts";
import { naming, note, warn } from "./findings.ts";
import type { Scope } from "./scope.ts";
import type { Stock } from "./stock.ts";
import { columnOf } from "./stocks.ts";

/** A price this much older than the period's end is worth a warning, not just a note. */
const LONG_CARRY = 7;
const LONGEST_GAP = { daily: 16, weekly: 22, monthly: 45 };

function namesWhere<One>(series: Iterable<[string, One]>, test: (one: One) => boolean): string[] {
  return [...series].filter(([, one]) => test(one)).map(([symbol]) => displayName(symbol));
}

function periodFindings({ asked, range, calendar, earliest, periodFromFiles }: Scope, base: Day, end: Day): Findings {
  const days = calendar.between(base, end);
  const gap = days.findIndex((day, i) => day - days[i - 1] > LONGEST_GAP[calendar.resolution]);
  const cuts = [
    base >= asked.from && earliest > asked.from - 31 && warn("warn-cut-start", { date: dateValue(base) }),
    weekdayOnOrBefore(asked.to) > range.to && warn("warn-cut-end", { date: dateValue(range.to) }),
  ];
  return [
    periodFromFiles ? note("note-period-of-files") : cuts,
    gap > 0 && warn("warn-calendar-gap", { from: dateValue(days[gap - 1]), to: dateValue(days[gap]) }),
  ];
}

/** Every liberty taken with the period and the prices. `atEnd` are the stocks still in use on the last day. */
export function priceFindings(
  scope: Scope,
  stocks: ReadonlyMap<string, Stock>,
  days: Int32Array,
  atEnd = stocks,
): Findings {
  const [base, end, column] = [days[0], days[days.length - 1], columnOf(scope)];
  const age = (stock: Stock) => end - lastPriced(stock.native, column, end);

  const leaps = ({ series }: Stock) => series.frequency !== "daily" && hasJump(pricesOn(series, column, days));
  const isCarried = (stock: Stock) => age(stock) > 0 && age(stock) <= LONG_CARRY;
  const hasOneColumn = ({ series }: Stock) => series.adjusted === series.close;
  const shares =
    column === "adjusted" ? [...stocks].filter(([symbol, { exchange }]) => isStock(symbol) && !exchange.trades) : [];
  const passedOver = namesWhere(new Map([...scope.loaded, ...stocks]), (found) => found.passedOver !== undefined);
  return [
    periodFindings(scope, base, end),
    naming(
      warn,
      "warn-carried",
      namesWhere(atEnd, (one) => age(one) > LONG_CARRY),
    ),
    naming(note, "note-carried", namesWhere(atEnd, isCarried)),

    naming(warn, "warn-large-move", namesWhere(stocks, leaps)),

    naming(note, "note-one-column", namesWhere(shares, hasOneColumn)),
    scope.benchmark && shares.length > 0 && note("note-alpha-flattered"),
    naming(warn, "warn-file-passed-over", passedOver),
    !scope.benchmark && note("note-equal-market"),
  ];
}
