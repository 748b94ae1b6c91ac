import { type Day, firstDayOf, lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import { withoutBadTicks } from "../../data/bad-ticks.ts";
import { Calendar, calendarOf, coarser } from "../../data/calendar.ts";
import type { Found, Market, Span } from "../../data/market.ts";
import { firstPriced } from "../../data/prices.ts";
import { displayName, IHSG, JII_INDEX, LQ45_INDEX, lastDay, type Series } from "../../data/series.ts";
import { type Request, withOptions, withPeriod } from "../../request/request.ts";
import { offer, Remarks, type StudyContext } from "./context.ts";
import { requireLoaded } from "./load.ts";
import { checkSize, namedSymbols, select } from "./selection.ts";
import { spanOfFiles, spanOfPeriod } from "./span.ts";

/** A request's market and period, settled. */
export interface Scope {
  request: Request;
  market: Market;
  remarks: Remarks;
  calendar: Calendar;
  /** The index that returns are measured against. None for `market=equal`. */
  benchmark?: Series;
  /** The same with its bad ticks, for cleaning as of an earlier date. */
  index?: Series;
  marketName: string;
  /** IHSG and the benchmark, as they were found. */
  indices: Map<string, Found<Series>>;
  /** As asked for, and as cut to the market's prices. */
  asked: Span;
  span: Span;
  /** The days for which the market has prices. */
  available: Span;
  /** No base may be earlier. */
  earliest: Day;
  /** The last day whose prices the answer would like. */
  through: Day;
  periodFromFiles: boolean;
}

/** How far beyond its period a study looks, in months. */
export interface Reach {
  before?: number;
  after?: number;
}

const BENCHMARKS = { IHSG, LQ45: LQ45_INDEX, JII: JII_INDEX, equal: IHSG };
/** Only a later trading day shows that a month's last one was the last, and holidays can run this long. */
const LONGEST_HOLIDAY = 14;
/** When Yahoo is down, an index copy this close to the period's end is better than no answer. */
const OLD_INDEX_TOLERANCE = 7;

/** With no IHSG at hand, `market=equal` can still work on the days that the stocks have. */
async function calendarOfStocks(market: Market, symbols: string[], span: Span): Promise<Calendar | undefined> {
  const lookups = [...(await market.source.prices(symbols, span, span.to)).values()];
  const all = lookups.flatMap((lookup) => (typeof lookup === "string" ? [] : lookup.value));
  const days = Int32Array.from(new Set(all.flatMap((series) => [...series.days]))).sort();
  return days.length > 0 ? new Calendar(days, "daily").at(all.map((s) => s.frequency).reduce(coarser)) : undefined;
}

function indexMissing(request: Request, market: Market, symbol: string, stocks: number): Problem {
  const instead = withOptions(request, { market: symbol === IHSG ? "equal" : undefined });
  const code = market.demo ? "demo-one-index" : market.online ? "index-missing" : "index-not-in-files";
  const works = symbol !== IHSG || (stocks > 1 && request.options.market !== "equal");
  return new Problem(code, { index: displayName(symbol) }, { offers: works ? [offer(instead)] : [] });
}

function outsidePrices(request: Request, name: string, asked: Span, { from, to }: Span): Problem {
  const length = Math.max(asked.to - asked.from, 364);
  const [first, last] = asked.to < from ? [from, Math.min(to, from + length)] : [Math.max(from, to - length), to];
  const nearest = withPeriod(request, {
    kind: "range",
    from: firstDayOf(monthOf(first)),
    to: lastDayOf(monthOf(last)),
  });
  const values = { index: name, from: { date: toIso(from) }, to: { date: toIso(to) } };
  return new Problem("period-outside", values, { offers: [offer(nearest)] });
}

function filesApart(index: string, own: Span, { from, to }: Span): Problem {
  const date = (day: Day) => ({ date: toIso(day) });
  return new Problem("files-apart", {
    index,
    first: date(own.from),
    last: date(own.to),
    from: date(from),
    to: date(to),
  });
}

export async function openScope(request: Request, context: StudyContext, reach: Reach = {}): Promise<Scope> {
  const { market, files, defaultPeriod } = context;
  const [side] = request.sides;
  const remarks = new Remarks();
  const ofFiles = side.period ? undefined : spanOfFiles(files, namedSymbols(side));
  const fileStart = ofFiles && (reach.before ? firstDayOf(monthOf(ofFiles.from) + reach.before + 1) : ofFiles.from);
  const period =
    side.period ??
    (ofFiles && fileStart
      ? ({ kind: "range", from: Math.min(fileStart, ofFiles.to), to: ofFiles.to } as const)
      : defaultPeriod);

  const byClock = spanOfPeriod(period, market.today);
  const rule = request.command === "backtest" ? "any" : (request.options.members ?? "always");
  const expected = select(side, market, byClock, rule).symbols;
  checkSize(request, market, new Set(expected));

  const choice = request.options.market ?? "IHSG";
  const after = reach.after ?? 0;
  const through = after === Infinity ? market.today : after ? lastDayOf(monthOf(byClock.to) + after) : byClock.to;
  const wanted = [...new Set([IHSG, BENCHMARKS[choice]])];
  const lookups = await market.source.prices(wanted, byClock, through + LONGEST_HOLIDAY);
  const needed = Math.min(byClock.to, market.today) - OLD_INDEX_TOLERANCE;
  const indices = requireLoaded(lookups, needed, { request, market, remarks });

  const ihsg = indices.get(IHSG)?.value;
  const calendar = ihsg ? calendarOf(ihsg) : choice === "equal" && (await calendarOfStocks(market, expected, byClock));
  if (!calendar || calendar.days.length === 0) throw indexMissing(request, market, IHSG, expected.length);
  if (!ihsg) remarks.note("note-own-calendar");
  const index = choice === "equal" ? undefined : indices.get(BENCHMARKS[choice])?.value;
  if (choice !== "equal" && !index?.days.length)
    throw indexMissing(request, market, BENCHMARKS[choice], expected.length);
  const benchmark = index && withoutBadTicks(index).series;
  const marketName = choice === "equal" ? "EW" : market.demo ? "DEMO" : choice;

  const available = {
    from: Math.max(calendar.span.from, benchmark ? firstPriced(benchmark, "close") : -Infinity),
    to: Math.min(calendar.span.to, benchmark ? lastDay(benchmark) : Infinity),
  };
  const lastFullMonth = period.kind === "last" ? calendar.samples("monthly").at(-1) : undefined;
  const asked = spanOfPeriod(period, calendar.span.to, lastFullMonth && monthOf(lastFullMonth));
  const span = { from: Math.max(asked.from, available.from), to: Math.min(asked.to, available.to) };
  if (ofFiles && (ofFiles.from > available.to || ofFiles.to < available.from))
    throw filesApart(marketName, ofFiles, available);
  if (span.from > span.to) throw outsidePrices(request, marketName, asked, available);

  return {
    request,
    market,
    remarks,
    calendar: benchmark ? calendar.at(benchmark.frequency) : calendar,
    benchmark,
    index,
    marketName,
    indices,
    asked,
    span,
    available,
    earliest: Math.max(available.from, ofFiles ? firstDayOfRow(ofFiles.from, calendar) : -Infinity),
    through: Math.max(through, span.to),
    periodFromFiles: ofFiles !== undefined,
  };
}

/** A monthly file's first row may be dated on a holiday, after the trading day that it stands for. */
function firstDayOfRow(day: Day, calendar: Calendar): Day {
  return calendar.between(day - LONGEST_HOLIDAY, day).at(-1) ?? day;
}
