import type { HeldFile } from "./file-source.ts";
import type { DataFile } from "./files/data-file.ts";
import type { Span } from "./market.ts";
import { lastDay } from "./series.ts";

/** From the first price in a file to the last; undefined for statements. */
export function spanOf(file: DataFile): Span | undefined {
  const all = [...file.series.values()].filter((series) => series.days.length > 0);
  if (all.length === 0) return undefined;
  return {
    from: all.reduce((first, series) => Math.min(first, series.days[0]), Infinity),
    to: all.reduce((last, series) => Math.max(last, lastDay(series)), -Infinity),
  };
}

export function holdInMemory(file: DataFile): HeldFile {
  return {
    name: file.name,
    symbols: [...file.series.keys(), ...file.statements.keys()],
    span: spanOf(file),
    series: (symbol) => file.series.get(symbol),
    statements: (symbol) => file.statements.get(symbol),
  };
}
