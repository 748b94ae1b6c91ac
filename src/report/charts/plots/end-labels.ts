import { type Box, line, type Point, text } from "../drawing/svg.ts";
import { type Pen, SIZE } from "../drawing/theme.ts";
import { shorten, widest } from "../drawing/typeset.ts";

const PITCH = 32;
const LEADER = 24;
const LONGEST = 190;

const fitted = (name: string) => shorten(name, SIZE.small, LONGEST);

export function roomForEndLabels(names: readonly string[]): number {
  return widest(names.map(fitted), SIZE.small) + LEADER - 12;
}

/** Names each line to the right of the plot, moving the names apart where lines end close together. */
export function endLabels(ends: readonly { name: string; pen: Pen; y: number }[], box: Box): string {
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  // The mean of pushing down from the top and up from the bottom spreads a cluster about its middle.
  const down = sorted.map((_, i) => Math.max(...sorted.slice(0, i + 1).map(({ y }, j) => y + (i - j) * PITCH)));
  const up = sorted.map((_, i) => Math.min(...sorted.slice(i).map(({ y }, j) => y - j * PITCH)));
  const labels = sorted.map(({ name, pen, y }, i) => {
    const [highest, lowest] = [box.top + (i + 0.5) * PITCH, box.bottom - (sorted.length - i - 0.5) * PITCH];
    const level = Math.min(Math.max((down[i] + up[i]) / 2, highest), lowest);
    const from: Point = [box.right, y];
    const leader = line([from, [box.right + LEADER - 6, level]], { colour: pen.colour, width: 2 });
    return leader + text(fitted(name), [box.right + LEADER, level], { bold: true });
  });
  return labels.join("");
}
