import type { Strip } from "../drawing/frame.ts";
import { arrowhead, type Marker, marker } from "../drawing/markers.ts";
import { type Box, element, line, named, type Point, rectangle, text } from "../drawing/svg.ts";
import { COLOUR, LEFT, type Pen, RIGHT, SIZE } from "../drawing/theme.ts";
import { shorten } from "../drawing/typeset.ts";
import { drawColumns, drawRows, type Format, HEIGHT_OF_LABELS, leftOfPlot, linearAxis } from "./axes.ts";
import { pointLabels, type Spot } from "./point-labels.ts";
import { rangeWithoutOutliers } from "./range.ts";

export interface Dot {
  name: string;
  at: Point;
  marker: Marker;
  /** `key` dots are always on the scale. */
  rank: Spot["rank"];
}

/** A curve through the points or, if `endless`, the straight line through two of them. */
export interface Curve {
  name: string;
  points: Point[];
  pen: Pen;
  endless?: boolean;
}

export interface Dimension {
  title: string;
  format: Format;
  /** What the format multiplies by, and the digits of a value that is written out. */
  unit: number;
  digits: number;
  /** A distance that never makes a dot an outlier. */
  ordinary: number;
}

const HEIGHT = 720;
const INSET = 14;
const LONGEST_NAME = 220;

function extended([[x0, y0], [x1, y1]]: Point[], from: number, to: number): Point[] {
  return x1 === x0 ? [] : [from, to].map((x) => [x, y0 + ((x - x0) * (y1 - y0)) / (x1 - x0)]);
}

/** Points a few pixels apart along the visible part of a line, for labels to keep away from. */
function trace(points: Point[], box: Box): Point[] {
  return points.slice(1).flatMap(([x1, y1], i) => {
    const [x0, y0] = points[i];
    const steps = Math.min(400, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 14));
    const along = Array.from(
      { length: steps },
      (_, j): Point => [x0 + ((x1 - x0) * j) / steps, y0 + ((y1 - y0) * j) / steps],
    );
    return along.filter(([x, y]) => x <= box.right && y >= box.top && y <= box.bottom);
  });
}

/** Dots are labelled in their order. Those far from the rest wait at the edge, as arrowheads, and are counted. */
export function scatterPlot(dots: Dot[], curves: Curve[], dimensions: [Dimension, Dimension]) {
  const ranges = dimensions.map(({ ordinary }, i) => {
    const of = (key: boolean) => dots.filter((dot) => (dot.rank === "key") === key).map((dot) => dot.at[i]);
    return rangeWithoutOutliers(of(false), [0, ...of(true)], ordinary);
  });
  // Lines stop at zero unless there are dots beyond it: risk has no negative side.
  const start = dots.some((dot) => dot.at[0] < 0) ? ranges[0][0] : 0;
  const [xAxis, yAxis] = dimensions.map(({ format, unit }, i) => linearAxis(ranges[i], 6, format, unit));
  const beyond = ({ at }: Dot) => ranges.map(([low, high], i) => (at[i] < low ? -1 : at[i] > high ? 1 : 0));

  const block: Strip = (top) => {
    const box = { left: leftOfPlot([yAxis]), right: RIGHT, top: top + 52, bottom: top + 52 + HEIGHT };
    const [x, y] = [xAxis.onto(box.left, box.right), yAxis.onto(box.bottom, box.top)];
    const paths = curves.map(({ points, endless }) =>
      (endless ? extended(points, start, ranges[0][1]) : points).map(([a, b]): Point => [x(a), y(b)]),
    );
    const spots = dots.map((dot) => {
      const [sideways, upwards] = beyond(dot);
      const at: Point = [
        [box.left + INSET, x(dot.at[0]), box.right - INSET][sideways + 1],
        [box.bottom - INSET, y(dot.at[1]), box.top + INSET][upwards + 1],
      ];
      const name = shorten(dot.name, SIZE.small, LONGEST_NAME);
      if (!sideways && !upwards) return { ...dot.marker, at, rank: dot.rank, label: name, svg: marker(dot.marker, at) };
      const i = upwards ? 1 : 0;
      const arrow = upwards ? "↓ ↑"[upwards + 1] : "← →"[sideways + 1];
      const label = `${name} ${arrow} ${dimensions[i].format(dot.at[i], dimensions[i].digits)}`;
      const svg = arrowhead(dot.marker, at, Math.atan2(-upwards, sideways));
      return { radius: dot.marker.radius + 3, at, rank: dot.rank, label, svg };
    });
    const strokes = curves.map(({ name, pen }, i) => (paths[i].length > 1 ? named(name, line(paths[i], pen)) : ""));
    const bottom = box.bottom + HEIGHT_OF_LABELS + 40;
    const parts = [
      text(dimensions[1].title, [LEFT, top + 16], { colour: COLOUR.muted }),
      text(dimensions[0].title, [RIGHT, bottom - 16], { colour: COLOUR.muted, anchor: "end" }),
      drawColumns(xAxis, x, box),
      drawRows(yAxis, y, box),
      element("clipPath", { id: "plot" }, rectangle(box, COLOUR.paper)),
      element("g", { "clip-path": "url(#plot)" }, strokes.join("")),
      ...spots.map((spot, i) => named(dots[i].name, spot.svg)).reverse(),
      pointLabels(
        spots,
        paths.flatMap((path) => trace(path, box)),
        { ...box, right: RIGHT + 28 },
      ),
    ];
    return { svg: parts.join(""), bottom };
  };
  return { block, outliers: dots.filter((dot) => beyond(dot).some(Boolean)).length };
}
