const BULK = 0.92;
const MARGIN = 0.06;

/**
 * A range that holds the `anchors` and the bulk of the `values`, but not those so far out that they would squash
 * the rest. `ordinary` is a distance that never makes a value an outlier.
 */
export function rangeWithoutOutliers(
  values: readonly number[],
  anchors: readonly number[],
  ordinary: number,
): [number, number] {
  const centre = (Math.min(...anchors) + Math.max(...anchors)) / 2;
  const nearestFirst = values.toSorted((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
  const bulk = [...anchors, ...nearestFirst.slice(0, Math.max(1, Math.floor(values.length * BULK)))];
  const [bulkLow, bulkHigh] = [Math.min(...bulk), Math.max(...bulk)];
  const reach = Math.max((bulkHigh - bulkLow) * 0.4, ordinary);
  const kept = [...bulk, ...values.filter((value) => value >= bulkLow - reach && value <= bulkHigh + reach)];
  const [low, high] = [Math.min(...kept), Math.max(...kept)];
  const margin = Math.max(high - low, ordinary / 10) * MARGIN;
  return [low - margin, high + margin];
}
