import type { Note, Value } from "../../../common/note.ts";
import type { Denominated } from "../../../sample/foreign.ts";
import type { BaseResult } from "../../../studies/result.ts";
import { measuredLine, namesLine } from "../../abroad.ts";
import type { Locale } from "../../locale.ts";
import type { Row, Sheet } from "../xlsx/sheet.ts";
import { paragraphs } from "./table.ts";

type Text = string | false | null | undefined;
type Remarked = Pick<BaseResult, "warnings" | "notes"> & Partial<Pick<BaseResult, "excluded" | "files">>;

export interface Summary {
  title: string;
  result: Pick<BaseResult, "command" | "demo"> & Partial<Denominated>;
  body: readonly Row[];
  /** What to know about the file itself. */
  about: readonly Text[];
  widths?: readonly number[];
}

const whole = (list: readonly string[]): Value => ({ list, most: Number.POSITIVE_INFINITY });

/** A chat cuts long lists short; here there is room. */
function inFull({ code, values = {} }: Note, locale: Locale): string {
  const uncut = (value: Value) =>
    typeof value === "object" && ("list" in value || "notes" in value) ? { ...value, most: Infinity } : value;
  return locale.text(code, Object.fromEntries(Object.entries(values).map(([name, value]) => [name, uncut(value)])));
}

function groupedByValue<Group extends string>(record: Record<string, Group>): [value: Group, keys: Value][] {
  const keysOf = (value: string) => whole(Object.keys(record).filter((key) => record[key] === value));
  return [...new Set(Object.values(record))].map((value) => [value, keysOf(value)]);
}

export function filesText(files: Record<string, string>, locale: Locale): Text {
  const series = groupedByValue(files).map(([name, symbols]) => locale.text("file-series", { symbols, name }));
  return series.length > 0 && locale.text("from-files", { series: whole(series) });
}

/** The warnings, what was left out and why, and the notes. */
export function remarkRows(
  { warnings, notes, excluded = {}, files = {} }: Remarked,
  locale: Locale,
  more: { warnings?: readonly Text[]; notes?: readonly Text[] } = {},
): Row[] {
  const written = (all: Note[]) =>
    all.filter(({ code }) => !code.startsWith("left-out-")).map((note) => inFull(note, locale));
  const leftOut = groupedByValue(excluded).map(([reason, symbols]) => locale.text(`left-out-${reason}`, { symbols }));
  return [
    ...paragraphs([...written(warnings), ...(more.warnings ?? [])], locale.text("book-warnings")),
    ...paragraphs(leftOut, locale.text("book-left-out")),
    ...paragraphs([filesText(files, locale), ...written(notes), ...(more.notes ?? [])], locale.text("notes-title")),
  ];
}

export function summarySheet({ title, result, body, about, widths }: Summary, locale: Locale): Sheet {
  return {
    name: locale.text("book-sheet-summary"),
    widths: widths ?? [20, 16, 13, 13, 16],
    rows: [
      { text: title, font: "title" },
      { text: result.command },
      ...[measuredLine(result, locale), namesLine(result, locale, Infinity)].flatMap((text) => (text ? { text } : [])),
      ...(result.demo ? [{ text: locale.text("demo-label"), font: "bold" } as const] : []),
      { text: locale.text("not-advice"), font: "italic" },
      ...body,
      ...paragraphs(about, locale.text("book-about")),
    ],
  };
}
