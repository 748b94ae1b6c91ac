export const FORMATS = {
  whole: "#,##0",
  price: "#,##0.00",
  ratio: "0.0000",
  fine: "0.000000",
  variance: "0.00000000",
  percent: "0.00%",
  finePercent: "0.0000%",
  /** The value is a `Day`. */
  date: "yyyy\\-mm\\-dd",
};
export type Format = keyof typeof FORMATS;

/** A string is always text, whatever it starts with. Null, undefined, NaN and infinities leave the cell empty. */
export type CellValue = string | number | null | undefined;

export interface Style {
  format?: Format;
  font?: "bold" | "italic" | "title";
  heading?: boolean;
  wrap?: boolean;
  right?: boolean;
  /** A heavy line under the cell. */
  ruled?: boolean;
}

export interface Cell {
  /** With a formula, its result: previewers calculate nothing. */
  value: CellValue;
  /** Without the equals sign. */
  formula?: string;
  style?: Style;
}

/** Wrapped text across the first columns. */
export interface Paragraph {
  text: string;
  font?: Style["font"];
}

export type Row = readonly Cell[] | Paragraph;

export interface Sheet {
  name: string;
  /** In characters. */
  widths: readonly number[];
  /** Keeps the first row and column in view. */
  frozen?: boolean;
  /** Read once, as they are written, so that a large sheet never exists whole. */
  rows: Iterable<Row>;
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function withoutFormulas(sheet: Sheet): Sheet {
  function* rows(): Generator<Row> {
    for (const row of sheet.rows) yield "text" in row ? row : row.map(({ value, style }) => ({ value, style }));
  }
  return { ...sheet, rows: rows() };
}
