import type { Allocation } from "../../../studies/steps/allocation.ts";
import type { Writer } from "../../language.ts";
import type { Row } from "../xlsx/sheet.ts";
import { type Column, cell, paragraphs, tableRows } from "./table.ts";

export function lotRows(allocation: Allocation | undefined, writer: Writer): Row[] {
  if (!allocation) return [];
  const { capital, date, targets, lots, prices, values, invested, fees, cash, expectedGain, badYear } = allocation;
  const amounts = (head: string, record: Record<string, number>): Column<string> => ({
    head: writer.text(head),
    format: "whole",
    value: (symbol) => record[symbol],
  });
  const columns = [
    { head: writer.text("column-stock"), value: (symbol: string) => symbol },
    amounts("column-target", targets),
    amounts("column-lots", lots),
    amounts("column-close", prices),
    amounts("column-value", values),
  ];
  const sums = Object.entries({ "row-invested": invested, "row-fees": fees, "row-cash": cash });
  const symbols = Object.keys(lots);
  const history = { gain: { rupiah: expectedGain }, bad: { rupiah: badYear } };
  return [
    [],
    { text: writer.text("lots-title", { capital: { rupiah: capital }, date: { date } }), font: "bold" },
    ...tableRows(columns, symbols, symbols.length - 1),
    ...sums.map(([code, amount]) => [
      cell(writer.text(code)),
      cell(null),
      cell(null),
      cell(null),
      cell(amount, "whole"),
    ]),
    ...paragraphs([invested > 0 && writer.text("lots-history", history)]),
  ];
}
