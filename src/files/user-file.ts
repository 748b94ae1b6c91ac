import type { DateRange } from "../common/days.ts";
import type { UserFile } from "../data/file-source.ts";
import { lastDay } from "../data/series.ts";
import type { DataFile } from "./data-file.ts";

/** From the first price in a file to the last; undefined for statements. */
export function rangeOf(file: DataFile): DateRange | undefined {
  const all = [...file.series.values()].filter((series) => series.days.length > 0);
  if (all.length === 0) return undefined;
  return {
    from: all.reduce((first, series) => Math.min(first, series.days[0]), Infinity),
    to: all.reduce((last, series) => Math.max(last, lastDay(series)), -Infinity),
  };
}

export function toUserFile(file: DataFile): UserFile {
  return {
    name: file.name,
    symbols: [...file.series.keys(), ...file.statements.keys()],
    span: rangeOf(file),
    series: (symbol) => file.series.get(symbol),
    statements: (symbol) => file.statements.get(symbol),
  };
}
