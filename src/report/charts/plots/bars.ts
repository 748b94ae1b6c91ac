import { scaleLinear } from "d3-scale";
import type { Strip } from "../drawing/frame.ts";
import { named, rectangle, text, upright } from "../drawing/svg.ts";
import { BASE_PEN, COLOUR, LEFT, RIGHT, SIZE } from "../drawing/theme.ts";
import { shorten, textWidth, widest } from "../drawing/typeset.ts";

export interface BarRow {
  name: string;
  /** In place of each column's own. */
  colour?: string;
  /** A sum of other rows: it does not set the scale, and its bar is broken if it is too long. */
  remainder?: boolean;
  startsGroup?: boolean;
}

export interface BarColumn {
  head?: string;
  colour?: string;
  /** One for each row. */
  values: (number | null)[];
  format(value: number | null): string;
}

const ROW = 52;
const GROUP_GAP = 18;
const COLUMN_GAP = 22;
const HALF_BAR = 16;
const LONGEST_NAME = 260;

function extentOf(rows: readonly BarRow[], columns: readonly BarColumn[]): [number, number] {
  const values = columns.flatMap((column) => column.values.map((value, i) => (rows[i].remainder ? 0 : (value ?? 0))));
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  return [low, high > low ? high : 1];
}

/** A table in which each figure has a bar beside it. With `own` scales, each column's longest bar fills it. */
export function barTable(rows: readonly BarRow[], columns: readonly BarColumn[], scales: "shared" | "own"): Strip {
  const size = columns.length > 2 ? SIZE.small : SIZE.body;
  const names = rows.map((row) => shorten(row.name, size, LONGEST_NAME));
  const start = LEFT + widest(names, size);
  const pitch = (RIGHT - start) / columns.length;
  const figures = columns.map((column) => column.values.map((value) => column.format(value)));
  const figureWidth = widest(figures.flat(), size);

  return (top) => {
    let bottom = top + (columns.some((column) => column.head) ? ROW : 0);
    const middles = rows.map((row, i) => {
      bottom += ROW + (row.startsGroup && i > 0 ? GROUP_GAP : 0);
      return bottom - ROW / 2;
    });
    const strip = (i: number, left: number, right: number, half: number) => ({
      left,
      right,
      top: middles[i] - half,
      bottom: middles[i] + half,
    });
    let svg = "";
    names.forEach((name, i) => {
      if (i % 2 === 0) svg += rectangle(strip(i, LEFT - 12, RIGHT + 12, ROW / 2), COLOUR.stripe);
      svg += text(name, [LEFT, middles[i]], { size, bold: !rows[i].remainder });
    });

    columns.forEach((column, place) => {
      const left = start + place * pitch + COLUMN_GAP;
      const right = start + (place + 1) * pitch;
      const domain = extentOf(rows, scales === "shared" ? columns : [column]);
      const x = scaleLinear(domain, [Math.min(left + figureWidth + 12, right), right]).clamp(true);
      if (column.head) {
        const indent = Math.max(0, figureWidth - textWidth(column.head, size));
        svg += text(column.head, [left + indent, top + ROW / 2], { size, bold: true });
      }
      svg += upright(x(0), middles[0] - ROW / 2, bottom, BASE_PEN);
      column.values.forEach((value, i) => {
        const { name, colour = column.colour ?? COLOUR.blue } = rows[i];
        const style = { size, anchor: "end", colour: value === null ? COLOUR.muted : COLOUR.ink } as const;
        svg += text(figures[place][i], [left + figureWidth, middles[i]], style);
        if (value === null) return;
        svg += named(name, rectangle(strip(i, x(Math.min(0, value)), x(Math.max(0, value)), HALF_BAR), colour));
        if (value > domain[1]) svg += rectangle(strip(i, right - 24, right - 16, HALF_BAR), COLOUR.paper);
      });
    });
    return { svg, bottom };
  };
}
