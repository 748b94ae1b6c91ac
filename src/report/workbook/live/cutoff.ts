import { sum } from "../../../core/statistics.ts";
import type { Locale } from "../../locale.ts";
import { bold, cell, paragraphs, tableSheet } from "../parts/table.ts";
import type { Cell, Sheet } from "../xlsx/sheet.ts";
import { cutoffColumns } from "./cutoff-columns.ts";
import type { KeyOf, Layout } from "./layout.ts";
import type { Working, Workings } from "./workings.ts";

function cutoffFormula({ cutoff: grid, paper, marketVariance }: Layout): string {
  if (paper) return `MAX(${grid.all("ci")})`;
  const ofHeld = (key: "a" | "b") => `${marketVariance}*SUMPRODUCT(${grid.all("held")},${grid.all(key)})`;
  return `${ofHeld("a")}/(1+${ofHeld("b")})`;
}

function explanation(layout: Layout, { rows }: Workings, locale: Locale): (string | false)[] {
  const unranked = rows.some(({ beta, takesPart }) => takesPart && beta <= 0);
  return [
    locale.text("book-note-terms"),
    locale.text(layout.paper ? "book-note-ci-paper" : "book-note-ci"),
    locale.text("book-note-z"),
    unranked && locale.text("book-note-negative-beta"),
    !layout.paper && locale.text("book-note-gap"),
    layout.cutoff.has("cappedWeight") && locale.text("book-note-capped"),
  ];
}

export function cutoffSheet(
  layout: Layout,
  workings: Workings,
  notes: readonly (string | false)[],
  locale: Locale,
): Sheet {
  const { cutoff: grid } = layout;
  const columns = cutoffColumns(layout, workings, locale);
  const rowOf = (cells: Partial<Record<KeyOf<"cutoff">, Cell>>) =>
    grid.keys.map((key) => bold(cells[key] ?? cell(null)));
  const total = (key: KeyOf<"cutoff">, part: (working: Working) => number) =>
    grid.has(key) ? cell(sum(workings.rows.map(part)), columns[key].format, `SUM(${grid.all(key)})`) : undefined;
  const below = [
    rowOf({
      symbol: cell(locale.text("book-total")),
      z: total("z", ({ z }) => z),
      weight: total("weight", ({ weight }) => weight),
      cappedWeight: total("cappedWeight", ({ finalWeight }) => finalWeight),
      held: total("held", ({ z }) => Number(z > 0)),
    }),
    rowOf({ symbol: cell("C*"), ci: cell(workings.cutoff, "fine", cutoffFormula(layout)) }),
    ...paragraphs([...notes, ...explanation(layout, workings, locale)]),
  ];
  const ruled = workings.rows.findLastIndex(({ z }) => z > 0);
  return tableSheet(
    grid.name,
    grid.keys.map((key) => columns[key]),
    workings.rows,
    { below, ruled },
  );
}
