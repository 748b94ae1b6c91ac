import { fromIso } from "../../common/days.ts";
import type { MembersOutcome, MembersResult } from "../../studies/members.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { type Column, paragraphs, tableSheet } from "./parts/table.ts";
import type { Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

function changesSheets({ changes }: MembersResult, writer: Writer): Sheet[] {
  const columns: Column<(typeof changes)[number]>[] = [
    { head: writer.text("book-date"), format: "date", value: ({ date }) => fromIso(date) },
    { head: writer.text("book-index"), value: ({ index }) => index },
    { head: writer.text("book-came"), width: 30, value: ({ came }) => came.join(", ") },
    { head: writer.text("book-went"), width: 30, value: ({ went }) => went.join(", ") },
  ];
  return changes.length > 0 ? [tableSheet(writer.text("book-sheet-changes"), columns, changes)] : [];
}

function spellsSheets(result: MembersResult, writer: Writer): Sheet[] {
  const spells = Object.entries(result.spells).flatMap(([symbol, own]) => own.map((spell) => ({ ...spell, symbol })));
  const columns: Column<(typeof spells)[number]>[] = [
    { head: writer.text("column-stock"), value: ({ symbol }) => symbol },
    { head: writer.text("book-index"), value: ({ index }) => index },
    { head: writer.text("book-from"), format: "date", value: ({ from }) => fromIso(from) },
    { head: writer.text("book-to"), format: "date", value: ({ to }) => fromIso(to) },
  ];
  return spells.length > 0 ? [tableSheet(writer.text("book-sheet-spells"), columns, spells)] : [];
}

export function membersWorkbook({ request, result }: MembersOutcome, writer: Writer): Uint8Array {
  const never = Object.keys(result.spells).filter((symbol) => result.spells[symbol].length === 0);
  const summary = {
    title: heading(request.sides[0], result, writer),
    result,
    body: [
      ...paragraphs([result.members.join(", ")], writer.text("members-count", { count: result.members.length })),
      ...paragraphs(never.map((symbol) => writer.text("members-never", { symbol }))),
      ...remarkRows(result, writer),
    ],
    about: [],
  };
  const stock = { head: writer.text("column-stock"), value: (symbol: string) => symbol };
  return writeXlsx([
    summarySheet(summary, writer),
    tableSheet(writer.text("book-sheet-members"), [stock], result.members),
    ...changesSheets(result, writer),
    ...spellsSheets(result, writer),
  ]);
}
