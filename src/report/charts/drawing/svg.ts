import { COLOUR, type Pen, SIZE } from "./theme.ts";

export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  anchor?: "start" | "middle" | "end";
  /** A white edge, for text that lies over lines. */
  halo?: boolean;
}

type Attributes = Record<string, string | number | undefined>;

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const rounded = (value: number) => Math.round(value * 10) / 10;

export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

/** Says what a mark stands for, to whoever reads the SVG rather than the picture. */
export function named(name: string, content: string): string {
  return element("g", { "aria-label": name }, content);
}

/** The point is level with the middle of the capitals. */
export function text(words: string, [x, y]: Point, style: TextStyle = {}): string {
  const { size = SIZE.small, bold, colour = COLOUR.ink, anchor, halo } = style;
  const font = { "font-size": size, "font-weight": bold ? 600 : undefined, "text-anchor": anchor };
  const edge = halo && { stroke: COLOUR.paper, "stroke-width": 6, "paint-order": "stroke" };
  return element("text", { x, y: y + size * 0.36, ...font, fill: colour, ...edge }, escaped(words));
}

const through = (points: readonly Point[]) => `M${points.map(([x, y]) => `${rounded(x)},${rounded(y)}`).join("L")}`;

export function line(points: readonly Point[], { colour, width, dash }: Pen): string {
  const stroke = { stroke: colour, "stroke-width": width, "stroke-dasharray": dash };
  return element("path", { d: through(points), fill: "none", ...stroke });
}

export function polygon(points: readonly Point[], attributes: Attributes): string {
  return element("path", { d: `${through(points)}Z`, ...attributes });
}

export function rectangle({ left, top, right, bottom }: Box, fill: string, opacity?: number): string {
  const size = { width: right - left, height: bottom - top };
  return element("rect", { x: left, y: top, ...size, fill, "fill-opacity": opacity?.toString() });
}

export function level(y: number, left: number, right: number, pen: Pen): string {
  const from: Point = [left, y];
  return line([from, [right, y]], pen);
}

export function upright(x: number, top: number, bottom: number, pen: Pen): string {
  const from: Point = [x, top];
  return line([from, [x, bottom]], pen);
}
