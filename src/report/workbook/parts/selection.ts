import type { Panel } from "../../../sample/sample.ts";
import type { BaseResult, Outcome } from "../../../studies/result.ts";
import type { Locale } from "../../locale.ts";
import type { Sheet } from "../xlsx/sheet.ts";
import type { Column } from "./table.ts";
import { paragraphs, tableSheet } from "./table.ts";

/** The sample's selection, as a thesis tabulates it: every stock that was considered, and what became of it. */
export function selectionSheet(
  { result, panel, listingOf }: Outcome<BaseResult> & { panel: Panel },
  locale: Locale,
): Sheet {
  const { excluded } = result;
  const all = [...panel.symbols.toSorted(), ...Object.keys(excluded).sort()];
  const sector = (symbol: string) => listingOf?.(symbol)?.sector;
  const columns: Column<string>[] = [
    { head: "No", format: "whole", value: (_, row) => row + 1 },
    { head: locale.text("column-stock"), value: (symbol) => symbol },
    {
      head: locale.text("book-company"),
      width: 44,
      value: (symbol) => listingOf?.(symbol)?.name ?? result.foreign?.[symbol]?.name,
    },
    {
      head: locale.text("book-sector"),
      width: 22,
      value: (symbol) => [sector(symbol)].map((own) => own && locale.text(`sector-${own}`))[0],
    },
    {
      head: locale.text("book-status"),
      width: 34,
      value: (symbol) => locale.text("book-selected", { reason: excluded[symbol] ?? "none" }),
    },
  ];
  const counts = { total: all.length, out: all.length - panel.symbols.length, kept: panel.symbols.length };
  return tableSheet(locale.text("book-sheet-sample"), columns, all, {
    ruled: panel.symbols.length - 1,
    below: paragraphs([locale.text("book-note-sample", counts)]),
  });
}
