import type { Point } from "../drawing/svg.ts";

const BUCKET = 4;

/** Keeps both ends, and the highest and lowest point in every few pixels, so that no peak or trough is lost. */
export function thin(points: readonly Point[]): Point[] {
  const kept = new Set([0]);
  for (let start = 0, end = 0; start < points.length; start = end) {
    let [highest, lowest] = [start, start];
    for (; end < points.length && points[end][0] < points[start][0] + BUCKET; end++) {
      if (points[end][1] < points[highest][1]) highest = end;
      if (points[end][1] > points[lowest][1]) lowest = end;
    }
    end = Math.max(end, start + 1);
    kept.add(Math.min(highest, lowest)).add(Math.max(highest, lowest));
  }
  return Array.from(kept.add(points.length - 1), (i) => points[i]);
}
