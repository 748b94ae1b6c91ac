import { fromIso } from "../../common/days.ts";
import type { MembersOutcome, MembersResult } from "../../studies/members.ts";
import { heading } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { membershipText } from "../replies/members.ts";
import { remarkRows, summarySheet } from "./parts/summary.ts";
import { type Column, paragraphs, tableSheet } from "./parts/table.ts";
import type { Sheet } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

function changesSheets({ changes }: MembersResult, locale: Locale): Sheet[] {
  const columns: Column<(typeof changes)[number]>[] = [
    { head: locale.text("book-date"), format: "date", value: ({ date }) => fromIso(date) },
    { head: locale.text("book-index"), value: ({ index }) => index },
    { head: locale.text("book-came"), width: 30, value: ({ came }) => came.join(", ") },
    { head: locale.text("book-went"), width: 30, value: ({ went }) => went.join(", ") },
  ];
  return changes.length > 0 ? [tableSheet(locale.text("book-sheet-changes"), columns, changes)] : [];
}

function membershipSheets(result: MembersResult, locale: Locale): Sheet[] {
  const rows = Object.entries(result.spells).flatMap(([symbol, own]) => own.map((one) => ({ ...one, symbol })));
  const columns: Column<(typeof rows)[number]>[] = [
    { head: locale.text("column-stock"), value: ({ symbol }) => symbol },
    { head: locale.text("book-index"), value: ({ index }) => index },
    { head: locale.text("book-from"), format: "date", value: ({ from }) => fromIso(from) },
    { head: locale.text("book-to"), format: "date", value: ({ to }) => fromIso(to) },
    { head: locale.text("notes-title"), width: 70, value: (one) => membershipText(one, locale) },
  ];
  return rows.length > 0 ? [tableSheet(locale.text("book-sheet-spells"), columns, rows)] : [];
}

export function membersWorkbook({ request, result }: MembersOutcome, locale: Locale): Uint8Array {
  const never = Object.keys(result.spells).filter((symbol) => result.spells[symbol].length === 0);
  const summary = {
    title: heading(request.sides[0], result, locale),
    result,
    body: [
      ...paragraphs([result.members.join(", ")], locale.text("members-count", { count: result.members.length })),
      ...paragraphs(never.map((symbol) => locale.text("members-never", { symbol }))),
      ...remarkRows(result, locale),
    ],
    about: [],
  };
  const stock = { head: locale.text("column-stock"), value: (symbol: string) => symbol };
  return writeXlsx([
    summarySheet(summary, locale),
    tableSheet(locale.text("book-sheet-members"), [stock], result.members),
    ...changesSheets(result, locale),
    ...membershipSheets(result, locale),
  ]);
}
