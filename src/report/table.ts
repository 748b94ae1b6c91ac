/** What fits across a phone in Telegram's fixed-width font. */
export const WIDTH = 34;

/** A row of cells, or a line of its own across the table. */
export type TextRow = readonly string[] | { rule: string };

const isCells = (row: TextRow): row is readonly string[] => Array.isArray(row);

/**
 * Lays rows out in at most 34 columns: the first cell to the left, the others to the right unless listed in
 * `leftAligned`. Columns that do not fit move to a second table below, which repeats the first column.
 */
export function formatTable(rows: readonly TextRow[], leftAligned: readonly number[] = []): string {
  const cells = rows.filter(isCells);
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const widthOf = (columns: number[], gap: number) =>
    columns.reduce((total, column) => total + widths[column] + gap, -gap);
  widths[0] = Math.max(1, Math.min(widths[0], WIDTH - 1 - Math.max(0, ...widths.slice(1))));

  const groups = [[0]];
  for (let column = 1; column < widths.length; column++) {
    const group = groups[groups.length - 1];
    if (widthOf([...group, column], 1) <= WIDTH) group.push(column);
    else groups.push([0, column]);
  }

  const tables = groups.map((columns) => {
    const gap = widthOf(columns, 2) <= WIDTH ? 2 : 1;
    const width = widthOf(columns, gap);
    return rows.map((row) => {
      if (!isCells(row)) return `── ${row.rule} `.padEnd(width, "─").slice(0, WIDTH);
      const padded = columns.map((column) => {
        const cell = (row[column] ?? "").slice(0, widths[column]);
        return column === 0 || leftAligned.includes(column)
          ? cell.padEnd(widths[column])
          : cell.padStart(widths[column]);
      });
      return padded.join(" ".repeat(gap)).trimEnd();
    });
  });
  return tables.map((lines) => lines.join("\n")).join("\n\n");
}

/** A bar of up to `length` blocks. */
export function bar(share: number, length: number): string {
  return "█".repeat(Math.round(share * length)) || "▏";
}
