import type { DateRange, Day } from "../common/days.ts";
import { toIso } from "../common/days.ts";
import type { Code, Note } from "../common/note.ts";
import { dateValue } from "../common/note.ts";
import { displayName } from "../common/symbols.ts";
import { lastDay } from "../data/series.ts";
import { namedSymbols, withOptions, withoutSymbols } from "../request/request.ts";
import type { Fault } from "./checks/fault.ts";
import { holesIn, holesInCalendar } from "./checks/holes.ts";
import type { Findings } from "./findings.ts";
import { note, suggest, warn } from "./findings.ts";
import type { Sample } from "./sample.ts";
import { LONGEST_HOLIDAY } from "./scope.ts";
import { columnOf } from "./stocks.ts";

type NamedFault = Fault & { symbol: string };
type Stocks = Pick<Sample, "scope" | "stocks">;

/** A stock, and days over which a figure rests on its prices. */
export interface Use extends DateRange {
  symbol: string;
}

const MOST_ITEMS = 4;

/** One warning or note that lists each item, if there are any. */
export function itemised<Item extends { symbol: string }>(
  tell: typeof warn,
  code: Code,
  items: readonly Item[],
  describe: (item: Item) => Note,
): Findings {
  const notes = items.map((item) => {
    const { code: own, values } = describe(item);
    return { code: own, values: { symbol: displayName(item.symbol), ...values } };
  });
  const symbols = { list: [...new Set(items.map(({ symbol }) => displayName(symbol)))] };
  return items.length > 0 && tell(code, { symbols, items: { notes, most: MOST_ITEMS } });
}

const ofKind = <Kind extends Fault["kind"]>(faults: readonly NamedFault[], kind: Kind) =>
  faults.filter((fault): fault is NamedFault & { kind: Kind } => fault.kind === kind);

export const changeOn = ({ day, change }: { day: Day; change: number }): Note => ({
  code: "item-change",
  values: { change: { change }, date: dateValue(day) },
});
const onDay = ({ day }: { day: Day }): Note => ({ code: "item-on", values: { date: dateValue(day) } });
const shareOn = ({ day, share }: { day: Day; share: number }): Note => ({
  code: "item-dividend",
  values: { share: { percent: share }, date: dateValue(day) },
});
const between = ({ from, to }: DateRange): Note => ({
  code: "item-between",
  values: { from: dateValue(from), to: dateValue(to) },
});

/** Says what was repaired. */
export function repairNotes(faults: readonly NamedFault[]): Findings {
  const ticks = ofKind(faults, "bad-tick").map(({ symbol, day }) => `${displayName(symbol)} ${toIso(day)}`);
  return [
    ticks.length > 0 && note("note-bad-ticks", { ticks: { list: ticks } }),
    itemised(note, "note-split-applied", ofKind(faults, "split"), onDay),
    itemised(note, "note-unit-mended", ofKind(faults, "unit"), onDay),
    itemised(note, "note-dividend-added", ofKind(faults, "missed-dividend"), shareOn),
    itemised(note, "note-dividend-large", ofKind(faults, "large-dividend"), shareOn),
  ];
}

/** A step on the first day of a range comes from before it, but a close dropped there is the range's own. */
const isIn = ({ kind, day }: Fault, { from, to }: DateRange) =>
  day <= to && (kind === "bad-tick" ? day >= from : day > from);

/** The request without these stocks, if it then still has some. */
export function suggestWithout({ scope, stocks }: Stocks, symbols: readonly string[]): Findings {
  const list = [...new Set(symbols)];
  const fewest = scope.benchmark ? 1 : 2;
  return (
    list.length > 0 &&
    [...stocks.keys()].filter((symbol) => !list.includes(symbol)).length >= fewest &&
    suggest(withoutSymbols(scope.request, list), "offer-without-doubtful", { symbols: { list, most: MOST_ITEMS } })
  );
}

/** Every figure against the market rests on its prices, so a doubt about them always stands in the open. */
function marketDoubts({ scope, stocks }: Stocks, range: DateRange): Findings {
  const { benchmark, tradingDays, market, request, asked } = scope;
  const [{ symbol: main }] = market.exchange.indices;
  const own = [...stocks.values()].flatMap(({ series, exchange }) => (exchange === market.exchange ? series : []));
  const gaps = scope.loaded.has(main)
    ? holesInCalendar(tradingDays, own, range).map((hole) => ({ ...hole, symbol: main }))
    : [];
  if (!benchmark) return itemised(warn, "warn-holes", gaps, between);
  const { symbol, series } = benchmark;
  // A wrong last close is why the period ends early.
  const to = Math.max(range.to, asked.to);
  const faults = benchmark.faults
    .filter((fault) => isIn(fault, fault.kind === "move" ? range : { ...range, to }))
    .map((fault) => ({ ...fault, symbol }));
  const holes = [...gaps, ...holesIn(series, "close", tradingDays, range).map((hole) => ({ ...hole, symbol }))];
  const moves = ofKind(faults, "move");
  const other = symbol !== main ? { market: undefined } : stocks.size > 1 && { market: "equal" };
  return [
    itemised(warn, "warn-market-move", moves, changeOn),
    itemised(warn, "warn-holes", holes, between),
    moves.length + holes.length > 0 && other && suggest(withOptions(request, other), "offer-other-market"),
    repairNotes(faults),
  ];
}

/** A rate this much older than the last day that needs it has ended. */
const OLD_RATE = 7;

/** Every converted price rests on its exchange rates. */
export function rateDoubts({ scope: { benchmark, tradingDays }, stocks }: Stocks, range: DateRange): Findings {
  const used = [benchmark, ...stocks.values()].flatMap((one) => one?.rate?.pairs ?? []);
  const pairs = [...new Map(used.map((pair) => [pair.symbol, pair])).values()];
  const faults = pairs.flatMap(({ symbol, faults: own }) =>
    own.filter((fault) => isIn(fault, range)).map((fault) => ({ ...fault, symbol })),
  );
  const holes = pairs.flatMap(({ symbol, series }) => {
    const ended = lastDay(series) < range.to - OLD_RATE ? [{ from: lastDay(series) + 1, to: range.to }] : [];
    return [...holesIn(series, "close", tradingDays, range), ...ended].map((hole) => ({ ...hole, symbol }));
  });
  return [
    itemised(warn, "warn-rate-move", ofKind(faults, "move"), changeOn),
    itemised(warn, "warn-rate-holes", holes, between),
    repairNotes(faults),
    pairs.length > 0 && note("note-converted", { rates: { list: pairs.map(({ symbol }) => symbol) } }),
  ];
}

/**
 * What the checks found in the prices that a result rests on. A doubt about a stock in `shown` is a warning, and any
 * other is a note.
 */
export function doubtFindings(
  sample: Stocks,
  range: DateRange,
  uses: readonly Use[],
  shown: ReadonlySet<string>,
): Findings {
  const { scope, stocks } = sample;
  const column = columnOf(scope);
  const faults: NamedFault[] = [];
  const holes: Use[] = [];
  const bySymbol = new Map<string, Use[]>();
  for (const use of uses) bySymbol.set(use.symbol, [...(bySymbol.get(use.symbol) ?? []), use]);
  for (const [symbol, own] of bySymbol) {
    const stock = stocks.get(symbol);
    if (!stock || symbol === scope.benchmark?.symbol) continue;
    const matters = (fault: Fault) =>
      (column === "adjusted" || !/dividend|adjusted/.test(fault.kind)) && own.some((use) => isIn(fault, use));
    faults.push(...stock.faults.filter(matters).map((fault) => ({ ...fault, symbol })));
    const whole = { from: Math.min(...own.map(({ from }) => from)), to: Math.max(...own.map(({ to }) => to)) };
    // Another country's long holiday is no hole.
    const isHoliday = ({ from, to }: DateRange) =>
      stock.exchange !== scope.market.exchange && to - from < LONGEST_HOLIDAY;
    const touches = (hole: DateRange) =>
      !isHoliday(hole) && own.some(({ from, to }) => hole.from <= to && hole.to >= from);
    holes.push(
      ...holesIn(stock.native, column, scope.tradingDays, whole)
        .filter(touches)
        .map((hole) => ({ ...hole, symbol })),
    );
  }

  const named = new Set(namedSymbols(scope.request.sides[0]));
  const doubted: string[] = [];
  function report<Item extends { symbol: string }>(
    code: Code,
    items: Item[],
    describe: (item: Item) => Note,
    isGrave: (item: Item) => boolean,
  ) {
    const grave = items.filter(isGrave);
    doubted.push(...grave.map(({ symbol }) => symbol));
    return [
      itemised(warn, code, grave, describe),
      itemised(
        note,
        code,
        items.filter((item) => !isGrave(item)),
        describe,
      ),
    ];
  }
  const moves = ofKind(faults, "move");
  const hasLimit = ({ symbol }: NamedFault) => stocks.get(symbol)?.exchange.dailyLimit !== undefined;
  return [
    marketDoubts(sample, range),
    rateDoubts(sample, range),
    report(
      "warn-beyond-limit",
      moves.filter(hasLimit),
      changeOn,
      ({ symbol, isSlight }) => shown.has(symbol) && !isSlight,
    ),
    report(
      "warn-wild-move",
      moves.filter((move) => !hasLimit(move)),
      changeOn,
      ({ symbol }) => shown.has(symbol),
    ),
    report("warn-adjusted-step", ofKind(faults, "adjusted-step"), changeOn, ({ symbol }) => shown.has(symbol)),
    report("warn-holes", holes, between, ({ symbol }) => shown.has(symbol) || named.has(symbol)),
    suggestWithout(sample, doubted),
    repairNotes(faults),
  ];
}
