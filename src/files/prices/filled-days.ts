import type { Day } from "../../common/days.ts";
import { displayName } from "../../common/symbols.ts";
import { keepRows, type Series } from "../../data/series.ts";
import type { Remarks } from "../remarks.ts";
import { isWeekend } from "../tables/date-order.ts";
import { areHolidaysFilled, asMonthly } from "./signs.ts";

/** A symbol may come more than once, and without a series if its cells are all empty. */
export type NamedSeries = [symbol: string, series: Series | undefined];

/** So many stocks that all stand still show a holiday, as an index that stands still does. */
const TELLING_STOCKS = 4;

/** Drops a table's daily rows for days on which the exchange was closed, which would count as returns of zero. */
export function withoutFilledDays(all: NamedSeries[], remarks: Remarks): NamedSeries[] {
  const found = all.map(([symbol, series]): NamedSeries => {
    const monthly = series?.frequency === "daily" ? asMonthly(series) : undefined;
    if (monthly) remarks.add("file-monthly-column", { symbol: displayName(symbol) || "?" });
    return [symbol, monthly ?? series];
  });
  /** For each day, how much speaks for a holiday; minus infinity once any price has moved. */
  const stillness = new Map<Day, number>();
  for (const [symbol, series] of found) {
    if (series?.frequency !== "daily") continue;
    const { days, close } = series;
    const weight = symbol.startsWith("^") ? TELLING_STOCKS : 1;
    for (let row = 0; row < days.length; row++)
      stillness.set(days[row], (stillness.get(days[row]) ?? 0) + (close[row] === close[row - 1] ? weight : -Infinity));
  }
  const weekends = [...stillness.keys()].filter(isWeekend);
  const still = [...stillness].flatMap(([day, weight]) =>
    !isWeekend(day) && weight >= (weekends.length > 1 ? 2 : TELLING_STOCKS) ? day : [],
  );
  const closed = new Set([
    ...weekends,
    ...(weekends.length > 1 || areHolidaysFilled(still.length, stillness.size) ? still : []),
  ]);
  if (closed.size === 0 || closed.size === stillness.size) return found;
  remarks.add("file-closed-days", { count: closed.size });
  return found.map(([symbol, series]) => {
    const open = series?.frequency === "daily" ? keepRows(series, (row) => !closed.has(series.days[row])) : series;
    return [symbol, open?.days.length ? open : undefined];
  });
}
