import { sum } from "../../../core/statistics.ts";
import type { Options } from "../../../request/request.ts";
import type { Fit, StockMeasures } from "../../../studies/steps/fit.ts";
import type { Writer } from "../../language.ts";
import { bold, cell, paragraphs, tableSheet } from "../parts/table.ts";
import { type Cell, type Sheet, withoutFormulas } from "../xlsx/sheet.ts";
import { cutoffColumns } from "./cutoff-columns.ts";
import { type KeyOf, type Layout, layOut } from "./layout.ts";
import { type Working, type Workings, workOut } from "./workings.ts";

function cutoffFormula({ cutoff: grid, paper, marketVariance }: Layout): string {
  if (paper) return `MAX(${grid.all("ci")})`;
  const ofHeld = (key: "a" | "b") => `${marketVariance}*SUMPRODUCT(${grid.all("held")},${grid.all(key)})`;
  return `${ofHeld("a")}/(1+${ofHeld("b")})`;
}

function explanation(layout: Layout, { rows }: Workings, writer: Writer): (string | false)[] {
  const unranked = rows.some(({ beta, takesPart }) => takesPart && beta <= 0);
  return [
    writer.text("book-note-terms"),
    writer.text(layout.paper ? "book-note-ci-paper" : "book-note-ci"),
    writer.text("book-note-z"),
    unranked && writer.text("book-note-negative-beta"),
    !layout.paper && writer.text("book-note-gap"),
    layout.cutoff.has("cappedWeight") && writer.text("book-note-capped"),
  ];
}

export function cutoffSheet(
  layout: Layout,
  workings: Workings,
  notes: readonly (string | false)[],
  writer: Writer,
): Sheet {
  const { cutoff: grid } = layout;
  const columns = cutoffColumns(layout, workings, writer);
  const rowOf = (cells: Partial<Record<KeyOf<"cutoff">, Cell>>) =>
    grid.keys.map((key) => bold(cells[key] ?? cell(null)));
  const total = (key: KeyOf<"cutoff">, part: (working: Working) => number) =>
    grid.has(key) ? cell(sum(workings.rows.map(part)), columns[key].format, `SUM(${grid.all(key)})`) : undefined;
  const below = [
    rowOf({
      symbol: cell(writer.text("book-total")),
      z: total("z", ({ z }) => z),
      weight: total("weight", ({ weight }) => weight),
      cappedWeight: total("cappedWeight", ({ finalWeight }) => finalWeight),
      held: total("held", ({ z }) => Number(z > 0)),
    }),
    rowOf({ symbol: cell("C*"), ci: cell(workings.cutoff, "fine", cutoffFormula(layout)) }),
    ...paragraphs([...notes, ...explanation(layout, workings, writer)]),
  ];
  const ruled = workings.rows.findLastIndex(({ z }) => z > 0);
  return tableSheet(
    grid.name,
    grid.keys.map((key) => columns[key]),
    workings.rows,
    { below, ruled },
  );
}

/** The same table as values, for the studies whose workbooks are not live. */
export function plainCutoffSheet(
  prefix: string,
  fit: Fit,
  stocks: Record<string, StockMeasures>,
  options: Options,
  writer: Writer,
): Sheet {
  const { symbols, market } = fit.data;
  const layout = layOut({ stocks: symbols.length, returns: market.length, options }, writer);
  const sheet = cutoffSheet(layout, workOut(symbols, stocks, fit, options), [], writer);
  return withoutFormulas({ ...sheet, name: prefix + sheet.name });
}
