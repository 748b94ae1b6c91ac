import { element, type Point, polygon } from "./svg.ts";
import { COLOUR } from "./theme.ts";

export interface Marker {
  shape: "dot" | "ring" | "square" | "diamond";
  colour: string;
  radius: number;
}

const EDGE = { stroke: COLOUR.paper, "stroke-width": 1.5 };

function regular(corners: number, [x, y]: Point, radius: number, turn: number): Point[] {
  return Array.from({ length: corners }, (_, i) => {
    const angle = turn + (2 * Math.PI * i) / corners;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

export function marker({ shape, colour, radius }: Marker, at: Point): string {
  if (shape === "square" || shape === "diamond") {
    return polygon(regular(4, at, radius, shape === "square" ? Math.PI / 4 : 0), { fill: colour, ...EDGE });
  }
  const paint = shape === "dot" ? { fill: colour, ...EDGE } : { fill: COLOUR.paper, stroke: colour, "stroke-width": 3 };
  return element("circle", { cx: at[0], cy: at[1], r: radius, ...paint });
}

/** Stands in for a marker that lies off the scale, and points to it. */
export function arrowhead({ colour, radius }: Marker, at: Point, angle: number): string {
  return polygon(regular(3, at, radius + 5, angle), { fill: colour, ...EDGE });
}
