import { scaleLinear, scaleLog } from "d3-scale";
import { type Box, level, named, text, upright } from "../drawing/svg.ts";
import { BASE_PEN, COLOUR, GRID_PEN, LEFT, SIZE, WIDTH } from "../drawing/theme.ts";
import { textWidth, widest } from "../drawing/typeset.ts";

export interface Tick {
  value: number;
  label: string;
}

export type Scale = (value: number) => number;
export type Format = (value: number, digits: number) => string;

export interface Axis {
  ticks: Tick[];
  /** The value whose grid line is stronger. */
  base?: number;
  onto(start: number, end: number): Scale;
}

const digitsFor = (step: number) => Math.max(0, -Math.floor(Math.log10(step) + 1e-9));

/** `unit` is what the format multiplies by: 100 for percentages. */
export function linearAxis(domain: readonly [number, number], count: number, format: Format, unit = 1): Axis {
  const values = scaleLinear(domain, [0, 1]).ticks(count);
  const digits = values.length > 1 ? digitsFor((values[1] - values[0]) * unit) : 2;
  const ticks = values.map((value) => ({ value, label: format(value, digits) }));
  return { ticks, base: 0, onto: (start, end) => scaleLinear(domain, [start, end]) };
}

/** Round multiples in each power of ten, from the closest to the sparsest. */
const LADDERS = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

function ladderTicks([low, high]: readonly [number, number], most: number): number[] {
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, i) => 10 ** (first + i));
  let values: number[] = [];
  for (const ladder of LADDERS) {
    values = powers.flatMap((power) => ladder.map((rung) => rung * power)).filter((one) => one >= low && one <= high);
    if (values.length <= most) break;
  }
  return values.filter((_, i) => i % Math.ceil(values.length / most) === 0);
}

/** For values that start at 1, shown from 100. Logarithmic, so that a tenfold rise does not flatten the other lines. */
export function growthAxis(low: number, high: number, count: number, format: Format): Axis {
  const margin = Math.max((high / low) ** 0.05, 1.005);
  const domain = [low / margin, high * margin] as const;
  const ticks =
    domain[1] / domain[0] < 4.5
      ? linearAxis(domain, count, (value, digits) => format(value * 100, digits), 100).ticks
      : ladderTicks(domain, count + 2).map((value) => ({ value, label: format(value * 100, digitsFor(value * 100)) }));
  return { ticks, base: 1, onto: (start, end) => scaleLog(domain, [start, end]) };
}

/** Where a plot can start, to leave room for these axes' labels. */
export function leftOfPlot(axes: readonly Axis[]): number {
  const labels = axes.flatMap((axis) => axis.ticks.map((tick) => tick.label));
  return LEFT + widest(labels, SIZE.small) + 12;
}

export function drawRows({ ticks, base }: Axis, y: Scale, box: Box): string {
  let [svg, last] = ["", Number.POSITIVE_INFINITY];
  for (const { value, label } of ticks) {
    svg += level(y(value), box.left, box.right, value === base ? BASE_PEN : GRID_PEN);
    if (last - y(value) < SIZE.small + 4) continue;
    svg += text(label, [box.left - 12, y(value)], { anchor: "end", colour: COLOUR.muted });
    last = y(value);
  }
  return named("y", svg);
}

export const HEIGHT_OF_LABELS = 46;

export function drawColumns(
  { ticks, base }: Pick<Axis, "ticks" | "base">,
  x: Scale,
  box: Box,
  labelled = true,
): string {
  let [svg, free] = ["", 8];
  for (const { value, label } of ticks) {
    svg += upright(x(value), box.top, box.bottom, value === base ? BASE_PEN : GRID_PEN);
    const half = textWidth(label, SIZE.small) / 2;
    if (!labelled || x(value) - half < free || x(value) + half > WIDTH - 8) continue;
    svg += text(label, [x(value), box.bottom + 30], { anchor: "middle", colour: COLOUR.muted });
    free = x(value) + half + 12;
  }
  return named("x", svg);
}
