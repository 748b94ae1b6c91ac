import { type Frequency, PERIODS_PER_YEAR, toIso, weekdayOnOrBefore } from "../../common/days.ts";
import type { Note, Offer } from "../../common/problem.ts";
import type { Measures } from "../../core/measures.ts";
import { type ExclusionReason, hasJump } from "../../data/exclusion.ts";
import type { Found } from "../../data/market.ts";
import { lastPriced, pricesOn } from "../../data/prices.ts";
import { displayName, isStock, type Series } from "../../data/series.ts";
import { type Request, withOptions, withPeriod } from "../../request/request.ts";
import { spell } from "../../request/spell.ts";
import type { Scope } from "./scope.ts";
import { columnOf, noteBadTicks, type Stock } from "./stocks.ts";

/** The fields that every study's result has. Dates are ISO; `from` and `to` are the period after any cut. */
export interface Basis {
  command: string;
  demo: boolean;
  period: { base: string; end: string; frequency: Frequency; observations: number; from: string; to: string };
  riskFree: number;
  marketName: string;
  market: Measures;
  excluded: Record<string, ExclusionReason>;
  /** The series that came from a user's file, and its name. */
  files: Record<string, string>;
  warnings: Note[];
  notes: Note[];
  offers: Offer[];
}

/** A price this much older than the period's end is worth a warning, not just a note. */
const LONG_CARRY = 7;
const LONGEST_GAP = { daily: 16, weekly: 22, monthly: 45 };

/** The request with its dates fixed, so that it means the same next month. */
export function pinned(scope: Scope, days: Int32Array, frequency: Frequency): Request {
  const { request, span } = scope;
  if (days[0] < span.from) return withPeriod(request, { kind: "range", ...span });
  return withOptions(withPeriod(request, { kind: "range", from: days[0] + 1, to: span.to }), { freq: frequency });
}

function namesWhere<One>(series: Iterable<[string, One]>, test: (one: One) => boolean): string[] {
  return [...series].filter(([, one]) => test(one)).map(([symbol]) => displayName(symbol));
}

/** Says how the returns were made, and every liberty taken with the prices. `atEnd` are the stocks still in use then. */
export function remarkOnPrices(
  scope: Scope,
  stocks: ReadonlyMap<string, Stock>,
  days: Int32Array,
  atEnd = stocks,
): void {
  const { remarks, asked, span, calendar, indices } = scope;
  const [base, end, column] = [days[0], days[days.length - 1], columnOf(scope)];
  const listed = (tell: "note" | "warn", code: string, symbols: string[]) => {
    if (symbols.length > 0) remarks[tell](code, { symbols: { list: symbols } });
  };

  if (scope.periodFromFiles) remarks.note("note-period-of-files");
  else if (base >= asked.from && scope.earliest > asked.from - 31)
    remarks.warn("warn-cut-start", { date: { date: toIso(base) } });
  if (!scope.periodFromFiles && weekdayOnOrBefore(asked.to) > span.to)
    remarks.warn("warn-cut-end", { date: { date: toIso(span.to) } });

  const tradingDays = calendar.between(base, end);
  const gap = tradingDays.findIndex((day, i) => day - tradingDays[i - 1] > LONGEST_GAP[calendar.grain]);
  if (gap > 0) {
    remarks.warn("warn-calendar-gap", {
      from: { date: toIso(tradingDays[gap - 1]) },
      to: { date: toIso(tradingDays[gap]) },
    });
  }

  const age = (stock: Stock) => end - lastPriced(stock.series, column, end);
  listed(
    "warn",
    "warn-carried",
    namesWhere(atEnd, (stock) => age(stock) > LONG_CARRY),
  );
  listed(
    "note",
    "note-carried",
    namesWhere(atEnd, (stock) => age(stock) > 0 && age(stock) <= LONG_CARRY),
  );
  const hasHole = ({ frequency, days: own }: Series) =>
    own.some((day, i) => day > base && own[i - 1] < end && day - own[i - 1] > LONGEST_GAP[frequency]);
  listed(
    "warn",
    "warn-holes",
    namesWhere(stocks, (stock) => stock.file !== undefined && hasHole(stock.series)),
  );
  const leaps = ({ series }: Stock) => series.frequency !== "daily" && hasJump(pricesOn(series, column, days));
  listed("warn", "warn-large-move", namesWhere(stocks, leaps));
  noteBadTicks(scope, [...stocks, ...indices], base, end);

  if (column === "adjusted") {
    const shares = [...stocks].filter(([symbol]) => isStock(symbol));
    listed(
      "note",
      "note-one-column",
      namesWhere(shares, ({ series }) => series.adjusted === series.close),
    );
    if (scope.benchmark && shares.length > 0) remarks.note("note-alpha-flattered");
  }
  const all = new Map<string, Found<Series>>([...indices, ...stocks]);
  listed(
    "warn",
    "warn-file-passed-over",
    namesWhere(all, (found) => found.passedOver !== undefined),
  );
}

export function filesUsed(found: Iterable<[string, Found<unknown>]>): Record<string, string> {
  const named = [...found].map(([symbol, { file, folder }]) => [displayName(symbol), file?.name ?? folder]);
  return Object.fromEntries(named.filter(([, name]) => name !== undefined));
}

export function basisOf(
  scope: Scope,
  stocks: ReadonlyMap<string, Stock>,
  sample: { days: Int32Array; frequency: Frequency; riskFree: number; market: Measures },
  excluded: Basis["excluded"],
): Basis {
  const { request, remarks, span } = scope;
  const { days, frequency, riskFree } = sample;
  const observations = days.length - 1;
  const unadjusted = [...stocks.values()].every(({ series }) => series.adjusted === series.close);
  remarks.notes.unshift({
    code: "note-sample",
    values: {
      count: observations,
      frequency: { term: `frequency-${frequency}` },
      base: { date: toIso(days[0]) },
      price: unadjusted && columnOf(scope) === "adjusted" ? "given" : columnOf(scope),
      origin: request.options.rf === undefined ? "bank" : "typed",
      rate: { percent: riskFree * PERIODS_PER_YEAR[frequency], digits: 2 },
    },
  });
  if (!scope.benchmark) remarks.note("note-equal-market");
  const [base, end, from, to] = [days[0], days[observations], Math.max(span.from, days[0] + 1), span.to].map(toIso);
  return {
    command: spell(request),
    demo: scope.market.demo,
    period: { base, end, frequency, observations, from, to },
    riskFree,
    marketName: scope.marketName,
    market: sample.market,
    excluded,
    files: filesUsed([...scope.indices, ...stocks]),
    // The same arrays, so that a study can add to them after this.
    warnings: remarks.warnings,
    notes: remarks.notes,
    offers: remarks.offers,
  };
}
