import type { DateRange } from "../common/days.ts";
import { type Day, type Frequency, firstDayOf, lastDayOf, monthOf } from "../common/days.ts";
import { fileFor, type UserFile } from "../data/file-source.ts";
import type { Period } from "../request/request.ts";

/** The days a period means, given the last finished day and the last finished month. */
export function rangeOfPeriod(period: Period, today: Day, lastFullMonth = monthOf(today + 1) - 1): DateRange {
  if (period.kind === "range") return { from: period.from, to: period.to };
  if (period.kind === "since") return { from: period.from, to: Math.max(period.from, today) };
  if (period.kind === "ytd") return { from: firstDayOf(monthOf(today) - (monthOf(today) % 12)), to: today };
  return { from: firstDayOf(lastFullMonth - period.months + 1), to: lastDayOf(lastFullMonth) };
}

export function naturalFrequency({ from, to }: DateRange): Frequency {
  const months = monthOf(to) - monthOf(from) + 1;
  return months >= 36 ? "monthly" : months >= 12 ? "weekly" : "daily";
}

function overlap(ranges: DateRange[]): DateRange | undefined {
  const range = { from: Math.max(...ranges.map(({ from }) => from)), to: Math.min(...ranges.map(({ to }) => to)) };
  return ranges.length > 0 && range.from < range.to ? range : undefined;
}

/** The days that the files holding these symbols have in common, the market's among them if it shares any. */
export function rangeOfFiles(
  files: readonly UserFile[],
  symbols: readonly string[],
  index: string,
): DateRange | undefined {
  const ranges = (wanted: readonly string[]) =>
    [...new Set(wanted.map((symbol) => fileFor(files, symbol)))].flatMap((file) => file?.span ?? []);
  const own = ranges(symbols);
  return overlap([...own, ...ranges([index])]) ?? overlap(own) ?? own[0];
}
