import type { DateRange } from "../common/days.ts";
import { coarser, type Day, firstDayOf, lastDayOf, monthOf } from "../common/days.ts";
import { dateValue } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { displayName, exchangeOf, indexNamed } from "../common/symbols.ts";
import { DEMO } from "../data/demo/market.ts";
import type { UserFile } from "../data/file-source.ts";
import type { Found, Market } from "../data/market.ts";
import { firstPriced } from "../data/prices.ts";
import { lastDay, type Series } from "../data/series.ts";
import type { Period } from "../request/request.ts";
import { namedSymbols, type Request, withOptions, withRange } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { Calendar, calendarOf } from "./calendar.ts";
import type { CheckedSeries } from "./checks/check-series.ts";
import { checkSeries } from "./checks/check-series.ts";
import type { ExchangeRate } from "./currency.ts";
import { converted, loadExchangeRates } from "./currency.ts";
import type { Findings } from "./findings.ts";
import { note } from "./findings.ts";
import { requireLoaded } from "./load.ts";
import { rangeOfFiles, rangeOfPeriod } from "./period.ts";
import { checkSize, select } from "./selection.ts";
import type { MemberRule } from "./universe.ts";

/** All that a study is given besides its request. */
export interface StudyContext {
  market: Market;
  /** The user's files. With no period typed, theirs is used. */
  files: readonly UserFile[];
  defaultPeriod: Period;
}

/** What a study needs of its sample, beyond the returns of its period. */
export interface Needs {
  monthsBefore?: number;
  /** Infinity reaches the latest close. */
  monthsAfter?: number;
  /** In place of the request's `members=`. */
  members?: MemberRule;
  /** No other frequency will do, so none is suggested. */
  monthlyOnly?: boolean;
  /** A lone stock that was listed late is measured from its first price, and not left out. */
  ownLife?: boolean;
  /** A market that closes after home counts with the close that was known at home's, as a daily digest needs. */
  asAtHomeClose?: boolean;
  /** Each series is read in its own currency, so one without an exchange rate will do. */
  mayLackRates?: boolean;
  /** Throws if so many stocks are too many for the study. It is asked before any are fetched. */
  admit?(stocks: number): void;
}

/** A request's market and period, settled. */
export interface Scope {
  request: Request;
  market: Market;
  needs: Needs;
  /** The days that all the series can share. */
  calendar: Calendar;
  /** The days that the market has, which are finer if a file is weekly or monthly. */
  tradingDays: Calendar;
  /** The index that returns are measured against. None for `market=equal`. */
  benchmark?: CheckedSeries & { symbol: string; raw: Series; rate?: ExchangeRate };
  marketName: string;
  /** What was loaded to settle this: the calendar's index and the benchmark, by symbol. */
  loaded: Map<string, Found<Series>>;
  /** The period as asked for. */
  asked: DateRange;
  /** The period, cut to the market's prices. */
  range: DateRange;
  /** The days for which the market has prices. */
  available: DateRange;
  /** No base may be earlier. */
  earliest: Day;
  /** The last day whose prices the answer would like. */
  through: Day;
  periodFromFiles: boolean;
  findings: Findings;
}

/** Only a later trading day shows that a month's last one was the last, and holidays can run this long. */
export const LONGEST_HOLIDAY = 14;
/** When Yahoo is down, an index copy this close to the period's end is better than no answer. */
const OLD_INDEX_TOLERANCE = 7;

/** With no index at hand, `market=equal` can still work on the days that the stocks have. */
async function calendarOfStocks(market: Market, symbols: string[], range: DateRange): Promise<Calendar | undefined> {
  const lookups = [...(await market.source.prices(symbols, range, range.to)).values()];
  const all = lookups.flatMap((lookup) => (typeof lookup === "string" ? [] : lookup.value));
  const days = Int32Array.from(new Set(all.flatMap((series) => [...series.days]))).sort();
  return days.length > 0 ? new Calendar(days, "daily").at(all.map((s) => s.frequency).reduce(coarser)) : undefined;
}

function indexMissing(request: Request, market: Market, symbol: string, stocks: number): Problem {
  const isMain = symbol === market.exchange.indices[0].symbol;
  const instead = withOptions(request, { market: isMain ? "equal" : undefined });
  const code = market.demo ? "demo-one-index" : market.online ? "index-missing" : "index-not-in-files";
  const works = !isMain || (stocks > 1 && request.options.market !== "equal");
  return new RequestProblem(code, { index: displayName(symbol) }, works ? [instead] : []);
}

function outsidePrices(request: Request, name: string, asked: DateRange, { from, to }: DateRange): Problem {
  const length = Math.max(asked.to - asked.from, 364);
  const [first, last] = asked.to < from ? [from, Math.min(to, from + length)] : [Math.max(from, to - length), to];
  const closest = withRange(request, { from: firstDayOf(monthOf(first)), to: lastDayOf(monthOf(last)) });
  return new RequestProblem("period-outside", { index: name, from: dateValue(from), to: dateValue(to) }, [closest]);
}

function filesApart(index: string, own: DateRange, { from, to }: DateRange): Problem {
  const [first, last, start, end] = [own.from, own.to, from, to].map(dateValue);
  return new Problem("files-apart", { index, first, last, from: start, to: end });
}

/** Loads the calendar and the benchmark. `stocks` give the trading days when there is no index and none is needed. */
async function loadIndices(request: Request, market: Market, stocks: string[], range: DateRange, through: Day) {
  const [main] = market.exchange.indices;
  const chosen = indexNamed(request.options.market ?? main.name);
  const wanted = [...new Set([main.symbol, chosen?.symbol ?? main.symbol])];
  const lookups = await market.source.prices(wanted, range, through + LONGEST_HOLIDAY);
  const needed = Math.min(range.to, market.today) - OLD_INDEX_TOLERANCE;
  const { found: loaded, findings } = requireLoaded(lookups, needed, { request, market });

  const mainSeries = loaded.get(main.symbol)?.value;
  const calendar = mainSeries ? calendarOf(mainSeries) : !chosen && (await calendarOfStocks(market, stocks, range));
  if (!calendar || calendar.days.length === 0) throw indexMissing(request, market, main.symbol, stocks.length);
  const raw = chosen && loaded.get(chosen.symbol)?.value;
  if (chosen && !raw?.days.length) throw indexMissing(request, market, chosen.symbol, stocks.length);
  const benchmark: Scope["benchmark"] = chosen &&
    raw && { symbol: chosen.symbol, raw, ...checkSeries(chosen.symbol, raw, calendar) };
  const currencies = benchmark ? [exchangeOf(benchmark.symbol).currency] : [];
  const exchangeRates = await loadExchangeRates({ request, market, range, through, tradingDays: calendar }, currencies);
  const rate = exchangeRates.rates.get(currencies[0]);
  return {
    calendar,
    loaded,
    benchmark:
      benchmark && rate ? { ...benchmark, rate, series: converted(benchmark.series, rate, calendar) } : benchmark,
    marketName: !chosen ? "EW" : market.demo ? DEMO : chosen.name,
    findings: [findings, exchangeRates.findings, !mainSeries && note("note-own-calendar", { index: main.name })],
  };
}

export async function openScope(request: Request, context: StudyContext, needs: Needs = {}): Promise<Scope> {
  const { market, files, defaultPeriod } = context;
  const { monthsBefore: before, monthsAfter: after } = needs;
  const [side] = request.sides;
  const ofFiles = side.period ? undefined : rangeOfFiles(files, namedSymbols(side), market.exchange.indices[0].symbol);
  const fileStart = ofFiles && (before ? firstDayOf(monthOf(ofFiles.from) + before + 1) : ofFiles.from);
  const period: Period =
    side.period ??
    (ofFiles && fileStart ? { kind: "range", from: Math.min(fileStart, ofFiles.to), to: ofFiles.to } : defaultPeriod);

  const byClock = rangeOfPeriod(period, market.today);
  const expected = select(side, market, byClock, needs.members ?? request.options.members ?? "always").symbols;
  checkSize(request, market, new Set(expected));
  // A folder may have prices for only a few of them, and costs nothing to look in.
  if (market.online) needs.admit?.(expected.length);
  const through = after === Infinity ? market.today : after ? lastDayOf(monthOf(byClock.to) + after) : byClock.to;
  const indices = await loadIndices(request, market, expected, byClock, through);
  const { calendar, marketName } = indices;
  const benchmark = indices.benchmark?.series;

  const available = {
    from: Math.max(calendar.range.from, benchmark ? firstPriced(benchmark, "close") : -Infinity),
    to: Math.min(calendar.range.to, benchmark ? lastDay(benchmark) : Infinity),
  };
  // A file may be too short to hold one whole month.
  const lastFullMonth = period.kind === "last" ? (calendar.samples("monthly").at(-1) ?? calendar.range.to) : undefined;
  const asked = rangeOfPeriod(period, calendar.range.to, lastFullMonth && monthOf(lastFullMonth));
  const range = { from: Math.max(asked.from, available.from), to: Math.min(asked.to, available.to) };
  if (ofFiles && (ofFiles.from > available.to || ofFiles.to < available.from))
    throw filesApart(marketName, ofFiles, available);
  if (range.from > range.to) throw outsidePrices(request, marketName, asked, available);

  return {
    ...indices,
    request,
    market,
    needs,
    tradingDays: calendar,
    calendar: benchmark ? calendar.at(benchmark.frequency) : calendar,
    asked,
    range,
    available,
    earliest: Math.max(available.from, ofFiles ? firstDayOfRow(ofFiles.from, calendar) : -Infinity),
    through: Math.max(through, range.to),
    periodFromFiles: ofFiles !== undefined,
  };
}

/** A file's first row may be dated on a holiday, after the trading day that it stands for. */
export function firstDayOfRow(day: Day, calendar: Calendar): Day {
  return calendar.between(day - LONGEST_HOLIDAY, day).at(-1) ?? day;
}
