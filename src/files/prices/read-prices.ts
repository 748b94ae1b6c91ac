import { Problem } from "../../common/problem.ts";
import { isStock } from "../../common/symbols.ts";
import { symbolOfTable } from "../cells/title.ts";
import { UNNAMED } from "../data-file.ts";
import { checkSymbolCount } from "../sheet.ts";
import { columnGroupsOf, findSymbolColumn, type ReadContext, type Table, titlesOf } from "../tables/table.ts";
import { classifyColumns, headingOfColumn } from "./columns.ts";
import { roughNumber } from "./content.ts";
import { type NamedSeries, withoutFilledDays } from "./filled-days.ts";
import { labelColumns } from "./header.ts";
import { fieldOfTitle, namesRate } from "./labels.ts";
import { aboutRates } from "./rates.ts";
import { type Block, readPriceColumns, readReturnColumns } from "./read-group.ts";

const HIGHEST_YIELD = 30;

/** A table whose columns are understood, and whose rows are still to be read. */
export interface PriceTable {
  holds: "prices" | "returns";
  /** Its title says that it is of something else, such as volumes. */
  isTitledOtherwise: boolean;
  /** Its title says that its prices are adjusted. */
  isAdjusted: boolean;
  /** Whose it is, as far as the headings show. A long table's stocks are not known yet. */
  symbols?: string[];
  /** No heading is a known symbol or says "price". */
  isVague: boolean;
  read(): NamedSeries[];
}

/** A download of yields has the very headings of one of prices, and only its name tells. */
function checkNotRates(table: Table, [{ roles, labels }]: Block[], names: readonly string[]): void {
  const column =
    roles.prices.get(UNNAMED)?.close ??
    (roles.prices.size === 0 ? (roles.unknown[0] ?? roles.unexplained[0]) : undefined);
  if (column === undefined || labels[column].isSure || !names.some(namesRate)) return;
  const values = table.body.map(({ cells }) => roughNumber(String(cells[column] ?? "").replace(",", ".")));
  if (!values.some((value) => value > HIGHEST_YIELD)) throw new Problem("file-rates", aboutRates(table, [column]));
}

/** Opens a one-stock, wide or long table. `names` are those of its sheet and file, and `given` a symbol that its owner gave it. */
export function openPriceTable(
  table: Table,
  names: readonly string[],
  given: string | undefined,
  context: ReadContext,
): PriceTable {
  const { listings, remarks } = context;
  const [labels, symbolColumn, titles] = [labelColumns(table, listings), findSymbolColumn(table), titlesOf(table)];
  const groups = columnGroupsOf(table).slice(0, symbolColumn === undefined ? undefined : 1);
  if (groups.length === 1) groups[0].span.to = table.width;
  const owner = given ?? symbolOfTable(titles, names, listings) ?? UNNAMED;
  const blocks = groups.map(
    (group): Block => ({
      ...group,
      table,
      labels,
      symbolColumn,
      owner,
      roles: classifyColumns(table, group, labels, symbolColumn),
    }),
  );
  if (!listings.has(owner)) checkNotRates(table, blocks, [...titles, ...names, owner]);

  const [priced, returned] = (["prices", "returns"] as const).map((role) =>
    blocks.flatMap(({ roles }) => [...roles[role].keys()]),
  );
  const isOfStock = (heading: string) => isStock(heading || (symbolColumn === undefined ? owner : UNNAMED));
  const namesOwner = symbolColumn !== undefined || listings.has(owner);
  const hasStockReturns = returned.some((heading) => (heading || namesOwner) && isOfStock(heading));
  // The market may be given as its level beside the stocks' returns.
  const holds = priced.some(isOfStock) || (priced.length > 0 && !hasStockReturns) ? "prices" : "returns";
  const headings = holds === "prices" ? priced : returned;
  const [rates, unknown, unexplained] = (["rates", "unknown", "unexplained"] as const).map((role) =>
    blocks.flatMap(({ roles }) => roles[role]),
  );
  checkSymbolCount(headings.length);
  if (headings.length === 0)
    throw rates.length > 0 ? new Problem("file-rates", aboutRates(table, rates)) : new Problem("file-no-price-column");
  const unnamed = symbolColumn === undefined ? headings.filter((symbol) => symbol === UNNAMED).length : 0;
  if (unnamed > 0 && headings.length > 1 && (unnamed > 1 || headings.includes(owner)))
    throw new Problem("file-unnamed-column");

  const listed = (columns: number[]) => ({
    columns: { list: columns.map((column) => headingOfColumn(table, column)) },
  });
  if (unknown.length > 0) remarks.add("file-columns-skipped", listed(unknown));
  if (unexplained.length > 0 && holds === "prices") remarks.add("file-returns-skipped", listed(unexplained));
  if (rates.length > 0) remarks.add("file-rates-skipped", aboutRates(table, rates));
  const said = [...titles, table.sheet.name].map(fieldOfTitle).find((field) => field !== undefined);
  return {
    holds,
    isTitledOtherwise: said === "other" || (said === "return" && holds === "prices"),
    isAdjusted: [said, fieldOfTitle(table.sheet.name)].includes("adjusted"),
    symbols: symbolColumn === undefined ? headings.map((symbol) => symbol || owner) : undefined,
    isVague:
      symbolColumn === undefined &&
      !(holds === "returns" && (listings.has(owner) || !isStock(owner))) &&
      !labels.some(({ isSure, field }) => isSure || /close|price|adjusted/.test(field ?? "")),
    read() {
      // A sheet that says what it holds outranks the file's name.
      const captions = [...titles, ...names.slice(0, fieldOfTitle(table.sheet.name) ? 1 : 2)];
      const fromReturns = holds === "returns" ? blocks : [];
      const withPrices = blocks.filter(({ roles }) => roles.prices.size > 0);
      return [
        ...fromReturns.flatMap((block) => readReturnColumns(block, captions, priced, context)),
        ...withoutFilledDays(
          withPrices.flatMap((block) => readPriceColumns(block, context)),
          remarks,
        ),
      ];
    },
  };
}
