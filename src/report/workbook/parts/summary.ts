import type { Note, Value } from "../../../common/problem.ts";
import type { Basis } from "../../../studies/steps/basis.ts";
import type { Writer } from "../../language.ts";
import type { Row, Sheet } from "../xlsx/sheet.ts";
import { paragraphs } from "./table.ts";

type Text = string | false | null | undefined;
type Remarked = Pick<Basis, "warnings" | "notes"> & Partial<Pick<Basis, "excluded" | "files">>;

export interface Summary {
  title: string;
  result: Pick<Basis, "command" | "demo">;
  body: readonly Row[];
  /** What to know about the file itself. */
  about: readonly Text[];
  widths?: readonly number[];
}

const whole = (list: readonly string[]): Value => ({ list, most: Number.POSITIVE_INFINITY });

/** A chat cuts long lists short; here there is room. */
function inFull({ code, values = {} }: Note, writer: Writer): string {
  const uncut = (value: Value) => (typeof value === "object" && "list" in value ? whole(value.list) : value);
  return writer.text(code, Object.fromEntries(Object.entries(values).map(([name, value]) => [name, uncut(value)])));
}

function groupedByValue(record: Record<string, string>): [value: string, keys: Value][] {
  const keysOf = (value: string) => whole(Object.keys(record).filter((key) => record[key] === value));
  return [...new Set(Object.values(record))].map((value) => [value, keysOf(value)]);
}

export function filesText(files: Record<string, string>, writer: Writer): Text {
  const series = groupedByValue(files).map(([name, symbols]) => writer.text("file-series", { symbols, name }));
  return series.length > 0 && writer.text("from-files", { series: whole(series) });
}

/** The warnings, what was left out and why, and the notes. */
export function remarkRows(
  { warnings, notes, excluded = {}, files = {} }: Remarked,
  writer: Writer,
  more: { warnings?: readonly Text[]; notes?: readonly Text[] } = {},
): Row[] {
  const written = (all: Note[]) =>
    all.filter(({ code }) => !code.startsWith("left-out-")).map((note) => inFull(note, writer));
  const leftOut = groupedByValue(excluded).map(([reason, symbols]) => writer.text(`left-out-${reason}`, { symbols }));
  return [
    ...paragraphs([...written(warnings), ...(more.warnings ?? [])], writer.text("book-warnings")),
    ...paragraphs(leftOut, writer.text("book-left-out")),
    ...paragraphs([filesText(files, writer), ...written(notes), ...(more.notes ?? [])], writer.text("notes-title")),
  ];
}

export function summarySheet({ title, result, body, about, widths }: Summary, writer: Writer): Sheet {
  return {
    name: writer.text("book-sheet-summary"),
    widths: widths ?? [20, 16, 13, 13, 16],
    rows: [
      { text: title, font: "title" },
      { text: result.command },
      ...(result.demo ? [{ text: writer.text("demo-label"), font: "bold" } as const] : []),
      { text: writer.text("not-advice"), font: "italic" },
      ...body,
      ...paragraphs(about, writer.text("book-about")),
    ],
  };
}
