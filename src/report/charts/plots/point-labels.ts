import { type Box, line, type Point, text } from "../drawing/svg.ts";
import { COLOUR, SIZE } from "../drawing/theme.ts";
import { textWidth } from "../drawing/typeset.ts";

export interface Spot {
  at: Point;
  radius: number;
  label: string;
  /** A `key` label may go far and hide minor spots; a `minor` one appears only where there is room right beside it. */
  rank: "key" | "major" | "minor";
}

const HALF_HEIGHT = 15;
/** The only distance at which a label needs no leader. */
const BESIDE = 6;
const DISTANCES = { key: [BESIDE, 24, 44, 70, 100, 140], major: [BESIDE, 24, 44, 70], minor: [BESIDE] };
/** A place costs its distance in pixels, and more for whatever it covers or could be confused with. */
const HIGHEST_COST = { key: Infinity, major: 130, minor: 50 };
const MOST_LABELS = 28;
const MOST_TRIED = 120;
/** Sideways first, where a label is most plainly its own spot's. */
const DIRECTIONS = [0, 6, 9, 3, 11, 7, 1, 5, 10, 8, 2, 4].map((hour): Point => {
  const angle = (hour * Math.PI) / 6;
  return [Math.cos(angle), Math.sin(angle)];
});

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
const overlap = (a: Box, b: Box) =>
  a.left < b.right + 6 && b.left < a.right + 6 && a.top < b.bottom && b.top < a.bottom;
const within = (a: Box, b: Box) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
const between = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const distance = (box: Box, [x, y]: Point) =>
  Math.hypot(x - clamp(x, box.left, box.right), y - clamp(y, box.top, box.bottom));

function* placesAround({ at: [x, y], radius, label, rank }: Spot) {
  const half = textWidth(label, SIZE.small) / 2;
  for (const gap of DISTANCES[rank]) {
    for (const [across, down] of DIRECTIONS) {
      const toward = (length: number): Point => [x + across * length, y + down * length];
      const [tipX, tipY] = toward(radius + gap);
      const side = Math.round(across * 1.2);
      const middleX = tipX + side * half;
      const middleY = tipY + Math.round(down * 1.2) * (side === 0 ? HALF_HEIGHT : HALF_HEIGHT / 2);
      const box = {
        left: middleX - half,
        right: middleX + half,
        top: middleY - HALF_HEIGHT,
        bottom: middleY + HALF_HEIGHT,
      };
      const leader = gap > BESIDE ? [0, 0.25, 0.5, 0.75, 1].map((part) => toward(radius + part * (gap - 3))) : [];
      yield { box, side, gap, leader, origin: [middleX - side * half, middleY] as Point };
    }
  }
}

/** What a label in `box` would cost for being near another spot. */
function crowdingCost(spot: Spot, other: Spot, box: Box, leader: readonly Point[]): number {
  const apart = (point: Point) => between(point, other.at) - other.radius;
  // A leader that runs into another spot seems to be that one's, and so does a label close by without a leader.
  const crosses = apart(spot.at) > 0 && leader.some((point) => apart(point) < 2);
  const crossing = crosses ? (other.rank === "minor" ? 15 : 110) : 0;
  const clearance = distance(box, other.at) - other.radius;
  if (clearance < 0) return spot.rank !== "minor" && other.rank === "minor" ? crossing + 45 : Infinity;
  return crossing + (clearance <= 10 && leader.length === 0 ? 30 : 0);
}

/** Labels the spots in order, each in its cheapest free place; those that find none go without. */
export function pointLabels(spots: readonly Spot[], curves: readonly Point[], bounds: Box): string {
  const taken: Box[] = [];
  const leaders: Point[] = [];
  const touches = (box: Box, points: readonly Point[]) => points.some((point) => distance(box, point) < 3);
  const isFree = (box: Box, leader: readonly Point[]) =>
    within(box, bounds) &&
    !touches(box, leaders) &&
    !taken.some((other) => overlap(box, other) || touches(other, leader));

  let svg = "";
  for (const spot of spots.slice(0, MOST_TRIED)) {
    if (taken.length === MOST_LABELS) break;
    const reach = textWidth(spot.label, SIZE.small) + Math.max(...DISTANCES[spot.rank]) + 60;
    const neighbours = spots.filter((other) => other !== spot && between(other.at, spot.at) < reach);
    const costOf = (box: Box, leader: readonly Point[]) =>
      neighbours.reduce((cost, other) => cost + crowdingCost(spot, other, box, leader), touches(box, curves) ? 40 : 0);
    const best = [...placesAround(spot)]
      .filter(({ box, leader }) => isFree(box, leader))
      .map((place) => ({ ...place, cost: place.gap + costOf(place.box, place.leader) }))
      .filter(({ cost }) => cost < HIGHEST_COST[spot.rank])
      .sort((a, b) => a.cost - b.cost)
      .at(0);
    if (!best) continue;

    taken.push(best.box);
    leaders.push(...best.leader);
    if (best.leader.length > 0) svg += line(best.leader, { colour: COLOUR.muted, width: 1.5 });
    const anchor = (["end", "middle", "start"] as const)[best.side + 1];
    const emphasis = spot.rank === "minor" ? { colour: COLOUR.muted } : { bold: true };
    svg += text(spot.label, best.origin, { anchor, halo: true, ...emphasis });
  }
  return svg;
}
