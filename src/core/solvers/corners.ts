import type { Numbers } from "../statistics.ts";

/** Bounds on the weights. */
export interface Caps {
  /** The largest weight of one stock. */
  max?: number;
  /** The largest total of one sector. */
  maxSector?: number;
  /** Each stock's sector. A stock without one is a sector of its own. */
  sectors?: readonly (string | undefined)[];
}

/** Allowed weights that are no mix of other allowed weights. */
export interface Corner {
  positions: number[];
  weights: number[];
}

export function scoreOf({ positions, weights }: Corner, scores: Numbers): number {
  let total = 0;
  for (let i = 0; i < positions.length; i++) total += weights[i] * scores[positions[i]];
  return total;
}

/** The allowed weights with the highest score, which filling from the best stock down gives. Null if none are allowed. */
export function bestCorner(scores: Numbers, { max = 1, maxSector = 1, sectors = [] }: Caps): Corner | null {
  if (max >= 1 && maxSector >= 1 && scores.length > 0) {
    let best = 0;
    for (let i = 1; i < scores.length; i++) if (scores[i] > scores[best]) best = i;
    return { positions: [best], weights: [1] };
  }
  const corner: Corner = { positions: [], weights: [] };
  const room = new Map<string | number, number>();
  let left = 1;
  for (const i of Array.from(scores, (_, at) => at).sort((a, b) => scores[b] - scores[a])) {
    const sector = sectors[i] ?? i;
    const free = room.get(sector) ?? maxSector;
    const weight = Math.min(max, free, left);
    if (weight < 1e-13) continue;
    corner.positions.push(i);
    corner.weights.push(weight);
    room.set(sector, free - weight);
    left -= weight;
    if (left < 1e-12) return corner;
  }
  return null;
}
