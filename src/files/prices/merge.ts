import { endOfPeriod, toIso } from "../../common/days.ts";
import { displayName } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import type { Series } from "../../data/series.ts";

/** Joins the parts of one symbol's history, such as a sheet for each year. Where they overlap they must agree. */
export function mergeSeries(symbol: string, parts: readonly Series[]): Series {
  if (parts.length === 1) return parts[0];
  const { frequency } = parts[0];
  const hasOneColumn = (part: Series) => part.adjusted === part.close;
  if (parts.some((part) => part.frequency !== frequency || hasOneColumn(part) !== hasOneColumn(parts[0]))) {
    throw new Problem("file-parts-differ", { symbol: displayName(symbol) });
  }
  const rows = parts
    .flatMap((part) =>
      Array.from(part.days, (day, at) => ({
        day,
        close: part.close[at],
        adjusted: part.adjusted[at],
        volume: part.volume?.[at] ?? 0,
      })),
    )
    .sort((a, b) => a.day - b.day)
    .filter((row, at, all) => {
      const next = all[at + 1];
      if (!next || endOfPeriod(next.day, frequency) !== endOfPeriod(row.day, frequency)) return true;
      if (Object.is(next.close, row.close) && Object.is(next.adjusted, row.adjusted)) return false;
      throw new Problem("file-parts-disagree", { symbol: displayName(symbol), date: { date: toIso(row.day) } });
    });
  const close = Float64Array.from(rows, (row) => row.close);
  const adjusted = hasOneColumn(parts[0]) ? close : Float64Array.from(rows, (row) => row.adjusted);
  const volume = parts.every((part) => part.volume) && { volume: Float32Array.from(rows, (row) => row.volume) };
  return { days: Int32Array.from(rows, (row) => row.day), close, adjusted, frequency, ...volume };
}
