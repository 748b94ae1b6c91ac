import type { Strip } from "./frame.ts";
import { type Marker, marker } from "./markers.ts";
import { level, type Point, rectangle, text } from "./svg.ts";
import { COLOUR, LEFT, type Pen, RIGHT, SIZE } from "./theme.ts";
import { shorten, textWidth, widest } from "./typeset.ts";

export interface Shade {
  colour: string;
  opacity: number;
}

export type Swatch = Pen | Marker | Shade;

const ROW = 42;
const widthOf = (swatch: Swatch) => ("shape" in swatch ? 30 : 44);

function drawSwatch(swatch: Swatch, [x, y]: Point): string {
  const right = x + widthOf(swatch);
  if ("shape" in swatch) return marker(swatch, [(x + right) / 2, y]);
  if ("width" in swatch) return level(y, x, right, swatch);
  return rectangle({ left: x, right, top: y - 14, bottom: y + 14 }, swatch.colour, swatch.opacity);
}

/** Entries flow from left to right, over as many rows as they need. */
export function legend(entries: readonly { name: string; swatch: Swatch }[]): Strip {
  return (top) => {
    let [x, y, svg] = [LEFT, top + ROW / 2, ""];
    for (const { name, swatch } of entries) {
      const indent = widthOf(swatch) + 10;
      const width = indent + textWidth(name, SIZE.small);
      if (x > LEFT && x + width > RIGHT) [x, y] = [LEFT, y + ROW];
      svg += drawSwatch(swatch, [x, y]) + text(name, [x + indent, y]);
      x += width + 20;
    }
    return { svg, bottom: y + ROW / 2 };
  };
}

/** A legend of lines with a few figures for each. */
export function legendTable(heads: string[], rows: readonly { name: string; pen: Pen; figures: string[] }[]): Strip {
  const widths = heads.map((head, i) => widest([head, ...rows.map((row) => row.figures[i])], SIZE.body) + 24);
  const edges = widths.map((_, i) => widths.slice(i + 1).reduce((edge, width) => edge - width, RIGHT));
  const nameLeft = LEFT + 58;
  return (top) => {
    let y = top + ROW / 2;
    let svg = heads.map((head, i) => text(head, [edges[i], y], { anchor: "end", colour: COLOUR.muted })).join("");
    for (const { name, pen, figures } of rows) {
      y += ROW;
      svg += drawSwatch(pen, [LEFT, y]);
      svg += text(shorten(name, SIZE.body, edges[0] - widths[0] - nameLeft), [nameLeft, y], { size: SIZE.body });
      svg += figures.map((figure, i) => text(figure, [edges[i], y], { anchor: "end", size: SIZE.body })).join("");
    }
    return { svg, bottom: y + ROW / 2 };
  };
}
