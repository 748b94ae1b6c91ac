import { toIso } from "../../common/days.ts";
import { memoised } from "../../common/memo.ts";
import { Problem } from "../../common/problem.ts";
import { displayName, isStock } from "../../common/symbols.ts";
import type { Series } from "../../data/series.ts";
import { isMissing } from "../cells/number.ts";
import { phraseOf } from "../cells/words.ts";
import { UNNAMED } from "../data-file.ts";
import { cellAt, type InputRow, pointAt, quote, textOf } from "../sheet.ts";
import { type Group, resolveDates } from "../tables/date-order.ts";
import { findRecords, groupBySymbol, keepRecords, type Records } from "../tables/records.ts";
import { type ColumnGroup, datedPart, type ReadContext, type Table, textsOf } from "../tables/table.ts";
import type { ColumnRoles } from "./columns.ts";
import { roughNumber } from "./content.ts";
import type { NamedSeries } from "./filled-days.ts";
import { checkPlainReturns, closeBefore, isBase, seriesOfReturns, unitsOf } from "./from-returns.ts";
import { type Label, namesLogarithm, readLabel } from "./labels.ts";
import { checkNotCutOff, checkNotResaved, checkThousandsKept, createPriceReader } from "./price-values.ts";
import { describeRates } from "./rates.ts";
import { hasLostThousands } from "./signs.ts";
import { repairSwappedDates, repairYearsAsDays } from "./swapped-dates.ts";
import { type Dating, type Timeline, timelineMaker } from "./timeline.ts";
import { toSeries } from "./to-series.ts";
import { readVolumes } from "./volumes.ts";

/** One column of dates with the columns that go by it, and what is known of them. */
export interface Block extends ColumnGroup {
  table: Table;
  labels: Label[];
  roles: ColumnRoles;
  symbolColumn?: number;
  /** Whose the columns that name no symbol are. */
  owner: string;
}

/** Each symbol's records in a long table. Those of a rate or some other figure are named and left out. */
function groupLongTable(all: Records, symbolColumn: number, column: number, context: ReadContext) {
  const labelOf = memoised((text: string) => readLabel(text, context.listings));
  const isOther = (text: string) => Boolean(labelOf(text).isRate || labelOf(text).isVariable);
  const owners = groupBySymbol(all, symbolColumn, context, isOther);
  for (const [name, group] of [...owners].filter(([one]) => isOther(one))) {
    owners.delete(name);
    const cells = group.map((index) => cellAt(all.rows[index], column));
    if (labelOf(name).isRate) context.remarks.add("file-rates-skipped", describeRates([quote(name)], cells));
    else context.remarks.add("file-columns-skipped", { columns: { list: [quote(name)] } });
  }
  return owners;
}

/** The block's dated rows, each symbol's share of them, and their true dates. */
function openBlock(block: Block, columns: readonly number[], keep: (row: InputRow) => boolean, context: ReadContext) {
  const { table, span, symbolColumn } = block;
  const { remarks } = context;
  const all = findRecords(table, block, columns, remarks);
  const owners =
    symbolColumn === undefined
      ? new Map([[UNNAMED, [...all.rows.keys()]]])
      : groupLongTable(all, symbolColumn, columns[0], context);
  const { records, groups } = keepRecords(all, [...owners.values()], keep);
  if (records.rows.length === 0) return undefined;
  const written = repairYearsAsDays(records, resolveDates(records, groups, remarks), remarks);
  const days = repairSwappedDates(records, written, groups, remarks);
  // A lone month, such as the December before a study, goes with the other tables.
  const isMonth = table.sheet.isFromGrid || /^\D+\d+$/.test(textOf(cellAt(records.rows[0], block.dateColumn)));
  if (!isMonth && owners.size * Math.max(block.roles.prices.size, 1) > 1 && groups.every((group) => group.length <= 1))
    throw new Problem("file-single-day", { date: { date: toIso(days.reduce((a, b) => Math.max(a, b))) } });
  const heads = table.header[0]?.cells.slice(span.from, span.to) ?? [];
  const change = heads.findIndex((cell) => /^(change|perubahan) %$/.test(phraseOf(cell)));
  const dating: Dating = { records, days, isFromInvesting: change >= 0, remarks };

  /** The series of one column. In a long table that is each stock's, but an index's column is the index's alone. */
  function sharesOf(symbol: string, column: number): [symbol: string, group: Group][] {
    if (symbol === UNNAMED || symbolColumn === undefined)
      return [...owners.keys()].map((owner, at) => [owner || symbol || block.owner, groups[at]]);
    const given = [...records.rows.keys()].filter((index) => !isMissing(cellAt(records.rows[index], column)));
    return [[symbol, given.sort((a, b) => days[a] - days[b])]];
  }
  return { dating, records, sharesOf, timelineOf: timelineMaker(dating, groups), changeColumn: span.from + change };
}

/** A table of `Pt` and `Pt-1` has its base in the first row alone. */
function withPrevious(series: Series, { records }: Dating, { order }: Timeline, column: number): Series {
  const before = (at: number) => roughNumber(cellAt(records.rows[order[at]] ?? { cells: [] }, column));
  // The second row shows the column's scale, whichever mark it was written with.
  const scale = series.close[0] / before(1);
  const base = before(0) * scale;
  if (series.adjusted !== series.close || !(base > 0) || ![1, 1000].some((one) => Math.abs(scale / one - 1) < 1e-9))
    return series;
  const close = new Float64Array([base].concat([...series.close]));
  const days = new Int32Array([closeBefore(series.days[0], series.frequency)].concat([...series.days]));
  return { days, close, adjusted: close, frequency: series.frequency };
}

export function readPriceColumns(block: Block, context: ReadContext): NamedSeries[] {
  const { prices, volumes, previous } = block.roles;
  const { remarks, listings } = context;
  const columns = [...prices.values()].flatMap((own) => Object.values(own));
  // A date without a price is often left over from something else, and says nothing of the others.
  const opened = openBlock(block, columns, (row) => columns.some((column) => !isMissing(cellAt(row, column))), context);
  if (!opened) return [];
  const { dating, records } = opened;
  const readColumn = createPriceReader(records, remarks);

  return [...prices].flatMap(([heading, own]) => {
    const [column, adjustedColumn] = [own.close, own.adjusted].filter((one) => one !== undefined);
    if (dating.isFromInvesting) checkNotResaved(records, column, opened.changeColumn);
    const close = readColumn(column);
    const adjusted = adjustedColumn === undefined ? close : readColumn(adjustedColumn);
    const volume = readVolumes(records, volumes.get(heading));
    return opened.sharesOf(heading, column).map(([symbol, group]): NamedSeries => {
      const priced = group.filter((index) => close[index] > 0 || adjusted[index] > 0);
      if (priced.length === 0) return [symbol, undefined];
      // One column of a daily table may hold a price a month.
      const timeline = opened.timelineOf(priced.length < 0.6 * group.length ? priced : group);
      checkThousandsKept(records, column, close, timeline.order);
      checkNotCutOff(records, column, close, priced, symbol);
      if (adjustedColumn !== undefined) checkNotCutOff(records, adjustedColumn, adjusted, priced, symbol);
      const read = toSeries(dating, timeline, { column, close, adjusted, volume });
      const before = previous.get(heading);
      const series = read && before !== undefined && !read.volume ? withPrevious(read, dating, timeline, before) : read;
      if (!series || !hasLostThousands(series.close, listings.has(symbol) || symbol.startsWith("^")))
        return [symbol, series];
      remarks.add("file-thousands-restored", {
        ...pointAt(records.sheet, records.rows[priced[0]], column),
        symbol: displayName(symbol) || "?",
      });
      const restore = (price: number) => Math.round(price * 1e9) / 1e6;
      const whole = series.close.map(restore);
      return [
        symbol,
        { ...series, close: whole, adjusted: series.adjusted === series.close ? whole : series.adjusted.map(restore) },
      ];
    });
  });
}

/** `skipped` are the symbols that have prices. */
export function readReturnColumns(
  block: Block,
  titles: readonly string[],
  skipped: readonly string[],
  context: ReadContext,
): NamedSeries[] {
  const headings = [...block.roles.returns].filter(([heading]) => !skipped.includes(heading));
  const columns = headings.map(([, column]) => column);
  const opened = columns.length > 0 && openBlock(block, columns, () => true, context);
  if (!opened) return [];
  const { records, dating } = opened;
  const shares = headings.flatMap(([heading, column]) =>
    opened.sharesOf(heading, column).map(([symbol, group]) => {
      const once = isStock(symbol)
        ? group
        : group.filter((index, at) => dating.days[index] !== dating.days[group[at - 1]]);
      return { symbol, column, timeline: once.length > 0 ? opened.timelineOf(once) : undefined };
    }),
  );
  const units = unitsOf(records, columns);
  const hasBaseRow = shares.every(
    ({ column, timeline }) => !timeline || isBase(cellAt(records.rows[timeline.order[0]], column)),
  );
  const [usual, other] = new Set(units.values());
  const footnotes = textsOf(block.table.body.slice(datedPart(block.table, block.dateColumn).length));
  const isLogTable = [...titles, ...footnotes].some(namesLogarithm);
  context.remarks.add("file-read-returns", { unit: other ? "mixed" : usual });
  const found = shares.map(({ symbol, column, timeline }): NamedSeries => {
    const isLog = block.labels[column].isLog || isLogTable;
    return [
      symbol,
      timeline && seriesOfReturns(records, timeline, column, { unit: units.get(column) ?? usual, isLog, hasBaseRow }),
    ];
  });
  checkPlainReturns(
    titles,
    found.flatMap(([, series]) => series ?? []),
  );
  return found;
}
