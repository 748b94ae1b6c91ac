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
const DISTANCES = { key: [4, 22, 44, 70, 100, 140], major: [4, 22, 44], minor: [4] };
const MOST_LABELS = 36;
/** Sideways first, where a label is most plainly its own spot's. */
const DIRECTIONS = [0, 6, 9, 3, 11, 7, 1, 5, 10, 8, 2, 4].map((hour): Point => {
  const angle = (hour * Math.PI) / 6;
  return [Math.cos(angle), Math.sin(angle)];
});

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
const overlap = (a: Box, b: Box) =>
  a.left < b.right + 6 && b.left < a.right + 6 && a.top < b.bottom && b.top < a.bottom;
const within = (a: Box, b: Box) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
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
      const leader = gap > 4 ? [0, 0.25, 0.5, 0.75, 1].map((part) => toward(radius + part * (gap - 3))) : [];
      yield { box, side, gap, leader, origin: [middleX - side * half, middleY] as Point };
    }
  }
}

/** Labels the spots in order, each in the best free place; those that find none go without. `curves` are avoided if possible. */
export function pointLabels(spots: readonly Spot[], curves: readonly Point[], bounds: Box): string {
  const taken: Box[] = [];
  const leaders: Point[] = [];
  let svg = "";
  for (const spot of spots) {
    if (taken.length === MOST_LABELS) break;
    const costOf = (box: Box, leader: Point[]) => {
      if (!within(box, bounds) || leaders.some((point) => distance(box, point) < 3)) return Infinity;
      if (taken.some((other) => overlap(box, other) || leader.some((point) => distance(other, point) < 3)))
        return Infinity;
      let cost = curves.some((point) => distance(box, point) < 2) ? 40 : 0;
      for (const other of spots) {
        const clearance = distance(box, other.at) - other.radius;
        if (other === spot || clearance > 10) continue;
        const mayHide = spot.rank !== "minor" && other.rank === "minor";
        if (clearance < 0 && !mayHide) return Infinity;
        // Without a leader, a label this close to another spot could be taken for that one's.
        cost += clearance < 0 ? 45 : leader.length > 0 ? 0 : 30;
      }
      return cost;
    };
    const [best] = [...placesAround(spot)]
      .map((place) => ({ ...place, cost: place.gap + costOf(place.box, place.leader) }))
      .sort((a, b) => a.cost - b.cost || 0);
    if (!(best.cost < { key: Infinity, major: 150, minor: 50 }[spot.rank])) continue;

    taken.push(best.box);
    leaders.push(...best.leader);
    if (best.leader.length > 0) svg += line(best.leader, { colour: COLOUR.muted, width: 1.5 });
    const anchor = (["end", "middle", "start"] as const)[best.side + 1];
    const minor = spot.rank === "minor";
    svg += text(spot.label, best.origin, {
      anchor,
      halo: true,
      bold: !minor,
      colour: minor ? COLOUR.muted : COLOUR.ink,
    });
  }
  return svg;
}
