import type { Cell, CellValue, Format, Row, Sheet } from "../xlsx/sheet.ts";

export interface Column<Item> {
  head: string;
  /** None for text. */
  format?: Format;
  width?: number;
  value(item: Item, row: number): CellValue;
  formula?(item: Item, row: number): string | undefined;
}

const WIDTHS: Record<Format, number> = {
  whole: 10,
  price: 12,
  ratio: 11,
  fine: 12,
  variance: 13,
  percent: 11,
  finePercent: 12,
  date: 12,
};

function widthOf({ head, format, width }: Pick<Column<never>, "head" | "format" | "width">): number {
  const longestWord = Math.max(...head.split(" ").map((word) => word.length));
  return Math.max(width ?? (format ? WIDTHS[format] : 12), longestWord + 3);
}

export const cell = (value: CellValue, format?: Format, formula?: string): Cell => ({
  value,
  formula,
  style: { format },
});

export const bold = (plain: Cell): Cell => ({ ...plain, style: { ...plain.style, font: "bold" } });

const headCell = (value: string, right: boolean): Cell => ({
  value,
  style: { heading: true, wrap: true, right },
});

/** The heading of a small table whose first column is text and the rest figures. */
export const headRow = (heads: readonly string[]): Row => heads.map((head, i) => headCell(head, i > 0));

/** The paragraphs that there are, after a blank row. */
export function paragraphs(texts: readonly (string | false | null | undefined)[], title?: string): Row[] {
  const rows = texts.flatMap((text) => (text ? { text } : []));
  return rows.length > 0 ? [[], ...(title ? [{ text: title, font: "bold" } as const] : []), ...rows] : [];
}

/** `ruled` is the position of a row to draw a line under. */
export function* tableRows<Item>(
  columns: readonly Column<Item>[],
  items: Iterable<Item>,
  ruled?: number,
): Generator<Row> {
  const styles = columns.map(({ format }) => ({ format, wrap: !format, right: !!format && format !== "date" }));
  yield columns.map(({ head }, i) => headCell(head, styles[i].right));
  let row = 0;
  for (const item of items) {
    yield columns.map((column, i) => ({
      value: column.value(item, row),
      formula: column.formula?.(item, row),
      style: row === ruled ? { ...styles[i], ruled: true } : styles[i],
    }));
    row++;
  }
}

/** A sheet of one table, with its heading in the first row. */
export function tableSheet<Item>(
  name: string,
  columns: readonly Column<Item>[],
  items: Iterable<Item>,
  { below = [], ruled }: { below?: readonly Row[]; ruled?: number } = {},
): Sheet {
  function* rows(): Generator<Row> {
    yield* tableRows(columns, items, ruled);
    yield* below;
  }
  return { name, widths: columns.map(widthOf), frozen: true, rows: rows() };
}

/** A sheet with a row and a column for each stock. */
export function matrixSheet(
  name: string,
  symbols: readonly string[],
  format: Format,
  value: (row: number, column: number) => number,
  { formula, below }: { formula?(row: number, column: number): string; below?: readonly Row[] } = {},
): Sheet {
  const columns = symbols.map(
    (head, j): Column<string> => ({ head, format, value: (_, i) => value(i, j), formula: (_, i) => formula?.(i, j) }),
  );
  return tableSheet(name, [{ head: "", value: (symbol) => symbol }, ...columns], symbols, { below });
}
