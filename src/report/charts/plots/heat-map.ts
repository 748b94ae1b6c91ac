import type { Strip } from "../drawing/frame.ts";
import { rectangle, text } from "../drawing/svg.ts";
import { COLOUR, LEFT, RIGHT, SIZE } from "../drawing/theme.ts";
import { shorten, widest } from "../drawing/typeset.ts";

const HEAD = 48;
const LARGEST_CELL = { width: 180, height: 80 };
/** Even a full colour stays light enough for dark figures. */
const DEEPEST = 0.7;

/** A square table of values from −1 to 1, each on a colour as deep as its size. The diagonal is left plain. */
export function heatMap(
  labels: readonly string[],
  value: (row: number, column: number) => number,
  format: (value: number) => string,
): Strip {
  const names = labels.map((label) => shorten(label, SIZE.small, 130));
  const start = LEFT + widest(names, SIZE.small) + 14;
  const width = Math.min(LARGEST_CELL.width, (RIGHT - start) / names.length);
  const height = Math.min(LARGEST_CELL.height, width * 0.7);
  const centred = { anchor: "middle" } as const;
  return (top) => {
    let svg = "";
    names.forEach((name, row) => {
      const y = top + HEAD + row * height;
      svg += text(shorten(name, SIZE.small, width - 4), [start + (row + 0.5) * width, top + HEAD / 2], {
        ...centred,
        bold: true,
      });
      svg += text(name, [LEFT, y + height / 2], { bold: true });
      for (const column of names.keys()) {
        const [x, own] = [start + column * width, value(row, column)];
        const box = { left: x + 2, right: x + width - 2, top: y + 2, bottom: y + height - 2 };
        const colour = own < 0 ? COLOUR.blue : COLOUR.vermilion;
        svg +=
          row === column
            ? rectangle(box, COLOUR.stripe)
            : rectangle(box, colour, Math.round(100 * DEEPEST * Math.abs(own)) / 100);
        if (row !== column) svg += text(format(own), [x + width / 2, y + height / 2], centred);
      }
    });
    return { svg, bottom: top + HEAD + names.length * height };
  };
}
