import { fromIso, toIso, weekdayOf } from "../../src/common/days.ts";
import { toSeries } from "../../src/data/series.ts";
import { marketOf } from "./study.js";
import { simulatedSeries } from "./yahoo.js";

/** A series with these closes on successive weekdays. */
export function weekdaySeries(first, closes) {
  let day = fromIso(first) - 1;
  return toSeries(
    closes.map((close) => {
      do day++;
      while (weekdayOf(day) > 4);
      return { day, close };
    }),
  );
}

/** A copy in which `change(price, date)` gives each price. Undefined drops the row. */
export function altered({ days, close, adjusted, volume }, change) {
  return toSeries(
    Array.from(days, (day, row) => {
      const date = toIso(day);
      return { day, close: change(close[row], date), adjusted: change(adjusted[row], date), volume: volume?.[row] };
    }),
  );
}

/** The simulated market, with the prices of some symbols changed as by `altered`. */
export function marketWith(changes) {
  return marketOf((symbol) => {
    const series = simulatedSeries(symbol);
    return changes[symbol] ? altered(series, changes[symbol]) : series;
  });
}
