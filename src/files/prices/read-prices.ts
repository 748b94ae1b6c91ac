import { toIso } from "../../common/days.ts";
import { Problem } from "../../common/problem.ts";
import type { Series } from "../../data/series.ts";
import { symbolOfTable } from "../cells/title.ts";
import { phraseOf } from "../cells/words.ts";
import { UNNAMED } from "../data-file.ts";
import { checkSymbolCount } from "../sheet.ts";
import { resolveDates } from "../tables/date-order.ts";
import { findRecords, groupBySymbol } from "../tables/records.ts";
import type { ReadContext } from "../tables/table.ts";
import { type ColumnGroup, columnGroupsOf, findSymbolColumn, type Table, textsOf } from "../tables/table.ts";
import type { ColumnRoles } from "./columns.ts";
import { classifyColumns } from "./columns.ts";
import { labelColumns } from "./header.ts";
import { checkNotResaved, checkThousandsKept, createPriceReader } from "./price-values.ts";
import { repairSwappedDates } from "./swapped-dates.ts";
import { type Dating, toTimelines } from "./timeline.ts";
import { toSeries } from "./to-series.ts";
import { readVolumes } from "./volumes.ts";

/** A symbol may come more than once, and without a series if its cells are all empty. */
export type NamedSeries = [symbol: string, series: Series | undefined];

function readGroup(
  table: Table,
  block: ColumnGroup,
  { bySymbol, volumes }: ColumnRoles,
  symbolColumn: number | undefined,
  context: ReadContext,
): NamedSeries[] {
  const { remarks } = context;
  const columns = [...bySymbol.values()].flatMap((own) => Object.values(own));
  const records = findRecords(table, block, columns, remarks);
  if (records.rows.length === 0) return [];
  const owners =
    symbolColumn === undefined
      ? new Map([[UNNAMED, records.rows.map((_, index) => index)]])
      : groupBySymbol(records, symbolColumn, context);
  const groups = [...owners.values()];
  const days = repairSwappedDates(records, resolveDates(records, groups, remarks), groups, remarks);
  if (owners.size * bySymbol.size > 1 && groups.every((group) => group.length === 1)) {
    throw new Problem("file-single-day", { date: { date: toIso(days.reduce((a, b) => Math.max(a, b))) } });
  }
  const heads = table.header[0]?.cells.slice(block.span.from, block.span.to) ?? [];
  const change = heads.findIndex((cell) => /^(change|perubahan) %$/.test(phraseOf(cell)));
  const isFromInvesting = change >= 0;
  const dating: Dating = { records, days, isFromInvesting, remarks };
  const timelines = toTimelines(dating, groups);
  const readColumn = createPriceReader(records, remarks);

  return [...bySymbol].flatMap(([symbol, own]) => {
    const [column, adjustedColumn] = [own.close, own.adjusted].filter((one) => one !== undefined);
    if (isFromInvesting) checkNotResaved(records, column, block.span.from + change);
    const close = readColumn(column);
    const adjusted = adjustedColumn === undefined ? close : readColumn(adjustedColumn);
    const volume = readVolumes(records, volumes.get(symbol));
    return [...owners.keys()].map((owner, at): NamedSeries => {
      checkThousandsKept(records, column, close, timelines[at].order);
      return [owner || symbol, toSeries(dating, timelines[at], { column, close, adjusted, volume })];
    });
  });
}

/** Reads a one-stock, wide or long table. `names` are those of its sheet and file, which may hold a symbol. */
export function readPrices(table: Table, names: readonly string[], context: ReadContext): NamedSeries[] {
  const { listings, remarks } = context;
  const labels = labelColumns(table, listings);
  const symbolColumn = findSymbolColumn(table);
  const blocks = columnGroupsOf(table).slice(0, symbolColumn === undefined ? undefined : 1);
  if (blocks.length === 1) blocks[0].span.to = table.width;
  const layouts = blocks.map((block) => classifyColumns(table, block, labels, symbolColumn));
  const [unknown, returns] = [layouts.flatMap((one) => one.unknown), layouts.flatMap((one) => one.returns)];
  const count = layouts.reduce((sum, layout) => sum + layout.bySymbol.size, 0);
  checkSymbolCount(count);
  if (count === 0) throw new Problem(returns.length > 0 ? "file-returns" : "file-no-price-column");
  if (unknown.length > 0) remarks.add("file-columns-skipped", { columns: { list: unknown } });
  if (returns.length > 0) remarks.add("file-returns-skipped", { columns: { list: returns } });
  const rates = layouts.flatMap((one) => one.rates);
  if (rates.length > 0) remarks.add("file-rates-skipped", { columns: { list: rates } });

  const found = blocks.flatMap((block, at) =>
    layouts[at].bySymbol.size > 0 ? readGroup(table, block, layouts[at], symbolColumn, context) : [],
  );
  const unnamed = found.filter(([symbol]) => symbol === UNNAMED);
  if (unnamed.length === 0) return found;
  const symbol = symbolOfTable(textsOf(table.above), names, listings);
  const isTaken = found.some(([other]) => other === symbol);
  if (found.length > 1 && (unnamed.length > 1 || !symbol || isTaken)) throw new Problem("file-unnamed-column");
  unnamed[0][0] = symbol ?? UNNAMED;
  return found;
}
