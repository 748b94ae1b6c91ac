import type { Code } from "../../../common/note.ts";
import type { ScreenOutcome } from "../../../studies/screen.ts";
import type { Locale } from "../../locale.ts";
import { type Column, paragraphs, tableSheet } from "../parts/table.ts";
import type { Format, Sheet } from "../xlsx/sheet.ts";
import type { KeyOf, Layout } from "./layout.ts";

const INDICES = ["sharpe", "treynor", "jensen"] as const;
/** The approximation of p is accurate below this only. */
const HIGHEST_CHANCE = 0.1;

export function screenSheet(layout: Layout, { panel, result, fit }: ScreenOutcome, locale: Locale): Sheet {
  const { screen: grid, estimates } = layout;
  const { stocks } = result;
  const tested = grid.has("normal");
  const index = (key: (typeof INDICES)[number], head: Code, format: Format): Column<string> => ({
    head: locale.text(head),
    format,
    value: (symbol) => stocks[symbol][key],
    formula: (_, stock) => estimates.cell(key, stock),
  });
  const shownChance = (chance: number | null) =>
    chance !== null && chance > HIGHEST_CHANCE ? `> ${locale.decimal(HIGHEST_CHANCE, 1)}` : chance;

  const columns: Record<KeyOf<"screen">, Column<string>> = {
    symbol: { head: locale.text("column-stock"), value: (symbol) => symbol },
    distance: { head: "D", format: "ratio", value: (symbol) => stocks[symbol].ksDistance },
    chance: { head: "p", format: "ratio", value: (symbol) => shownChance(stocks[symbol].pValue) },
    normal: { head: locale.text("book-normal"), format: "whole", value: (symbol) => Number(stocks[symbol].normal) },
    sharpe: index("sharpe", "book-sharpe", "ratio"),
    treynor: index("treynor", "book-treynor", "finePercent"),
    jensen: index("jensen", "book-jensen", "finePercent"),
    passes: {
      head: locale.text("book-passes"),
      format: "whole",
      value: (symbol) => Number(fit.data.symbols.includes(symbol)),
      formula(_, stock) {
        // N() because a blank index is text, and text compares above every number.
        const tests = INDICES.map((key) => `N(${grid.at(key, stock)})>0`);
        return `IF(AND(${[...(tested ? [`${grid.at("normal", stock)}=1`] : []), ...tests].join(",")}),1,0)`;
      },
    },
  };
  return tableSheet(
    grid.name,
    grid.keys.map((key) => columns[key]),
    panel.symbols,
    {
      below: paragraphs([locale.text("book-note-indices"), tested && locale.text("book-note-normality")]),
    },
  );
}
