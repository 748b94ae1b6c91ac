import { columnLetters } from "../xlsx/sheet.ts";

/** Where a table's cells are, so that formulas can name them. Rows count from 0, under the heading. */
export class Grid<Key extends string | number> {
  readonly name: string;
  readonly keys: readonly Key[];
  readonly count: number;
  readonly #letters: Map<Key, string>;

  /** A false in place of a key is a column that this workbook does not have. */
  constructor(name: string, keys: readonly (Key | false)[], count: number) {
    this.name = name;
    this.keys = keys.filter((key) => key !== false);
    this.count = count;
    this.#letters = new Map(this.keys.map((key, column) => [key, columnLetters(column)]));
  }

  has(key: Key): boolean {
    return this.#letters.has(key);
  }

  /** `C5`. */
  at(key: Key, row: number): string {
    return this.#column(key) + (row + 2);
  }

  /** `$C$5`, which stays put when a formula is filled down. */
  fixed(key: Key, row: number): string {
    return `$${this.#column(key)}$${row + 2}`;
  }

  /** `$C$2:$C$24`. */
  all(key: Key): string {
    return `${this.fixed(key, 0)}:${this.fixed(key, this.count - 1)}`;
  }

  /** `at`, for a formula on another sheet. */
  cell(key: Key, row: number): string {
    return `'${this.name}'!${this.at(key, row)}`;
  }

  /** `fixed`, for a formula on another sheet. */
  constant(key: Key, row: number): string {
    return `'${this.name}'!${this.fixed(key, row)}`;
  }

  /** `all`, for a formula on another sheet. */
  range(key: Key): string {
    return `'${this.name}'!${this.all(key)}`;
  }

  #column(key: Key): string {
    const letters = this.#letters.get(key);
    if (!letters) throw new RangeError(`${this.name} has no column "${key}"`);
    return letters;
  }
}

/** The formula for `ratio` in the core: blank where the denominator is zero or rounding noise. */
export const quotient = (numerator: string, denominator: string) =>
  `IF(ABS(${denominator})<1E-14,"",${numerator}/${denominator})`;
