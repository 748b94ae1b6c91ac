import { type Day, type Frequency, firstDayOf, lastDayOf, monthOf } from "../../common/days.ts";
import { fileFor, type HeldFile } from "../../data/file-source.ts";
import type { Span } from "../../data/market.ts";
import { IHSG } from "../../data/series.ts";
import type { Period } from "../../request/request.ts";

/** The days a period means, given the last finished day and the last finished month. */
export function spanOfPeriod(period: Period, today: Day, lastFullMonth = monthOf(today + 1) - 1): Span {
  if (period.kind === "range") return { from: period.from, to: period.to };
  if (period.kind === "since") return { from: period.from, to: Math.max(period.from, today) };
  if (period.kind === "ytd") return { from: firstDayOf(monthOf(today) - (monthOf(today) % 12)), to: today };
  return { from: firstDayOf(lastFullMonth - period.months + 1), to: lastDayOf(lastFullMonth) };
}

export function naturalFrequency({ from, to }: Span): Frequency {
  const months = monthOf(to) - monthOf(from) + 1;
  return months >= 36 ? "monthly" : months >= 12 ? "weekly" : "daily";
}

function overlap(spans: Span[]): Span | undefined {
  const span = { from: Math.max(...spans.map(({ from }) => from)), to: Math.min(...spans.map(({ to }) => to)) };
  return spans.length > 0 && span.from < span.to ? span : undefined;
}

/** The days that the files holding these symbols have in common, IHSG's among them if it shares any. */
export function spanOfFiles(files: readonly HeldFile[], symbols: readonly string[]): Span | undefined {
  const spans = (wanted: readonly string[]) =>
    [...new Set(wanted.map((symbol) => fileFor(files, symbol)))].flatMap((file) => file?.span ?? []);
  const own = spans(symbols);
  return overlap([...own, ...spans([IHSG])]) ?? overlap(own) ?? own[0];
}
