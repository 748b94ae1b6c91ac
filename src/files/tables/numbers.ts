import { Problem } from "../../common/problem.ts";
import { type DecimalMark, isMissing, markShownBy, parseNumber } from "../cells/number.ts";
import type { Remarks } from "../remarks.ts";
import { cellAt, type InputRow, pointAt } from "../sheet.ts";
import type { Records } from "./records.ts";

/** How numbers such as `6.030` are read when nothing else in the table shows its decimal mark. */
export interface Reading {
  isThousands: boolean;
  isCertain: boolean;
}

/** Is given the doubtful cells read as thousands, and the column's other numbers. */
export type Tiebreaker = (doubtful: number[], others: number[]) => Reading;

/** Makes a reader of columns of numbers, in which a missing value is NaN. */
export function createNumberReader(records: Records, tiebreaker: Tiebreaker, remarks: Remarks) {
  const { sheet, rows, dateColumn, span } = records;
  let marksOfTable: Set<DecimalMark> | undefined;

  function markOfTable(): DecimalMark | undefined {
    if (!marksOfTable) {
      marksOfTable = new Set();
      for (const { cells } of rows) {
        for (let column = span.from; column < Math.min(cells.length, span.to); column++) {
          const mark = column === dateColumn ? undefined : markShownBy(cells[column]);
          if (mark === "." || mark === ",") marksOfTable.add(mark);
        }
      }
    }
    return marksOfTable.size === 1 ? [...marksOfTable][0] : undefined;
  }

  function markByTiebreaker(column: number, doubtful: InputRow[]): DecimalMark {
    const example = cellAt(doubtful[0], column);
    const [written, other]: DecimalMark[] = Math.abs(parseNumber(example, ".")) < 1000 ? [".", ","] : [",", "."];
    const [asThousands, others]: number[][] = [[], []];
    for (const row of rows) {
      const value = parseNumber(cellAt(row, column), other);
      if (!Number.isNaN(value)) (row === doubtful[asThousands.length] ? asThousands : others).push(value);
    }
    const { isThousands, isCertain } = tiebreaker(asThousands, others);
    const mark = isThousands ? other : written;
    if (!isCertain) {
      remarks.add(
        isThousands ? "file-read-as-thousands" : "file-read-as-decimals",
        pointAt(sheet, doubtful[0], column),
      );
    }
    return mark;
  }

  function markOfColumn(column: number): DecimalMark {
    const doubtful: InputRow[] = [];
    for (const row of rows) {
      const mark = markShownBy(cellAt(row, column));
      if (mark === "either") doubtful.push(row);
      else if (mark) return mark;
    }
    return doubtful.length === 0 ? "." : (markOfTable() ?? markByTiebreaker(column, doubtful));
  }

  return (column: number): Float64Array => {
    const mark = markOfColumn(column);
    const values = new Float64Array(rows.length);
    for (let index = 0; index < rows.length; index++) {
      const cell = cellAt(rows[index], column);
      values[index] = parseNumber(cell, mark);
      if (Number.isNaN(values[index]) && !isMissing(cell)) throw badNumber(records, rows[index], column, mark);
    }
    return values;
  };
}

function badNumber({ sheet, rows }: Records, row: InputRow, column: number, mark: DecimalMark): Problem {
  const witness = rows.find((other) => markShownBy(cellAt(other, column)) === mark);
  if (!witness || Number.isNaN(parseNumber(cellAt(row, column), mark === "." ? "," : "."))) {
    return new Problem("file-bad-number", pointAt(sheet, row, column));
  }
  const other = pointAt(sheet, witness, column);
  const values = { ...pointAt(sheet, row, column), otherCell: other.cell, otherValue: other.value };
  return new Problem("file-mixed-numbers", values);
}
