import type { Day } from "../../../common/days.ts";
import type { Locale } from "../../locale.ts";
import type { Strip } from "../drawing/frame.ts";
import type { Shade } from "../drawing/legend.ts";
import { type Box, line, named, type Point, polygon, rectangle, text, upright } from "../drawing/svg.ts";
import { COLOUR, LEFT, type Pen, RIGHT, SIZE } from "../drawing/theme.ts";
import { textWidth } from "../drawing/typeset.ts";
import { type Axis, drawColumns, drawRows, HEIGHT_OF_LABELS, leftOfPlot, type Scale } from "./axes.ts";
import { endLabels, roomForEndLabels } from "./end-labels.ts";
import { thin } from "./thin.ts";
import { timeTicks } from "./time-ticks.ts";

export interface Line {
  name: string;
  pen: Pen;
  /** One for each of the plot's days. */
  values: ArrayLike<number>;
  /** Shaded up to zero. */
  filled?: boolean;
}

export interface Pane {
  /** In bold before the title. */
  name?: string;
  title: string;
  height: number;
  axis: Axis;
  /** The first is drawn on top. */
  lines: Line[];
}

export interface TimePlot {
  days: ArrayLike<Day>;
  /** One above the other, over the same dates. */
  panes: Pane[];
  bands?: { from: Day; to: Day; shade: Shade }[];
  divider?: { day: Day; before: string; after: string };
}

const PANE_GAP = 24;
const TITLE_HEIGHT = 52;
const DIVIDER_HEIGHT = 40;

function drawDivider({ day, before, after }: NonNullable<TimePlot["divider"]>, x: Scale, box: Box): string {
  const [left, right] = [`← ${before}`, `${after} →`];
  const room = (words: string) => textWidth(words, SIZE.small) + 12;
  const middle = Math.min(Math.max(x(day), LEFT + room(left)), RIGHT + 24 - room(right));
  const level = box.top - DIVIDER_HEIGHT / 2 - 8;
  return (
    upright(x(day), box.top - (middle === x(day) ? DIVIDER_HEIGHT : 0), box.bottom, { colour: COLOUR.ink, width: 2 }) +
    text(left, [middle - 12, level], { anchor: "end", bold: true }) +
    text(right, [middle + 12, level], { bold: true })
  );
}

function drawLines({ axis, lines }: Pane, days: ArrayLike<Day>, x: Scale, box: Box): string {
  const y = axis.onto(box.bottom, box.top);
  const strokes = lines.toReversed().map(({ name, pen, values, filled }) => {
    const points = thin(Array.from(days, (day, i): Point => [x(day), y(values[i])]));
    const area = filled
      ? polygon([[box.left, y(0)], ...points, [box.right, y(0)]], { fill: pen.colour, opacity: "0.15" })
      : "";
    return area + named(name, line(points, pen));
  });
  const ends = lines.map(({ name, pen, values }) => ({ name, pen, y: y(values[days.length - 1]) }));
  return drawRows(axis, y, box) + strokes.join("") + endLabels(ends, box);
}

export function timePlot({ days, panes, bands = [], divider }: TimePlot, locale: Locale): Strip {
  const [first, last] = [days[0], days[days.length - 1]];
  const left = leftOfPlot(panes.map((pane) => pane.axis));
  const right = RIGHT - roomForEndLabels(panes.flatMap((pane) => pane.lines.map(({ name }) => name)));
  const x: Scale = (day) => left + ((day - first) / (last - first)) * (right - left);
  const ticks = timeTicks(first, last, right - left, locale);

  return (start) => {
    let [svg, bottom] = ["", start - PANE_GAP];
    for (const pane of panes) {
      const level = bottom + PANE_GAP + 16;
      if (pane.name) svg += text(pane.name, [LEFT, level], { bold: true, size: SIZE.body });
      const indent = pane.name ? textWidth(pane.name, SIZE.body) + 14 : 0;
      svg += text(pane.title, [LEFT + indent, level], { colour: COLOUR.muted });
      const top = bottom + PANE_GAP + TITLE_HEIGHT + (divider ? DIVIDER_HEIGHT : 0);
      bottom = top + pane.height;
      const box = { left, right, top, bottom };
      svg += drawColumns({ ticks }, x, box, pane === panes.at(-1));
      for (const { from, to, shade } of bands) {
        svg += rectangle({ ...box, left: x(from), right: x(to) }, shade.colour, shade.opacity);
      }
      if (divider) svg += drawDivider(divider, x, box);
      svg += drawLines(pane, days, x, box);
    }
    return { svg, bottom: bottom + HEIGHT_OF_LABELS };
  };
}
