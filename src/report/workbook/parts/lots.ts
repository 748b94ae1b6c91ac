import { HOME } from "../../../common/exchanges.ts";
import type { Code } from "../../../common/note.ts";
import type { OptimalResult } from "../../../studies/optimal/optimal.ts";
import type { Locale } from "../../locale.ts";
import { lotsTexts, lotsTitle } from "../../replies/lots.ts";
import type { Format, Row } from "../xlsx/sheet.ts";
import { type Column, cell, paragraphs, tableRows } from "./table.ts";

export function lotRows(result: OptimalResult, locale: Locale): Row[] {
  const { allocation, currency } = result;
  if (!allocation) return [];
  const { targets, lots, prices, values } = allocation;
  const money = currency === HOME.currency ? "whole" : "price";
  const amounts = (head: Code, record: Record<string, number>, format: Format = money): Column<string> => ({
    head: locale.text(head),
    format,
    value: (symbol) => record[symbol],
  });
  const columns = [
    { head: locale.text("column-stock"), value: (symbol: string) => symbol },
    amounts("column-target", targets),
    amounts("column-lots", lots, Object.values(lots).every(Number.isInteger) ? "whole" : "ratio"),
    amounts("column-close", prices),
    amounts("column-value", values),
  ];

  const symbols = Object.keys(lots);

  return [
    [],
    { text: lotsTitle(result, allocation, locale), font: "bold" },
    ...tableRows(columns, symbols, symbols.length - 1),
    ...(["invested", "fees", "cash"] as const).map((name) => [
      cell(locale.text(`row-${name}`)),
      cell(null),
      cell(null),
      cell(null),
      cell(allocation[name], money),
    ]),
    ...paragraphs(lotsTexts(result, locale)),
  ];
}
