export type Numbers = ArrayLike<number>;

export function sum(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(x: Numbers, y: Numbers): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

/**
 * @example mean([1, 2, 6]) // 3
 */
export function mean(values: Numbers): number {
  return sum(values) / values.length;
}

/** The means, variances and covariance of two series, in two passes. The last three divide by n − 1. */
export function moments(x: Numbers, y: Numbers) {
  const count = x.length;
  if (count !== y.length || count < 2) throw new RangeError("Two series of one length, at least 2, are needed");
  let [meanX, meanY, xx, yy, xy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    meanX += x[i];
    meanY += y[i];
  }
  meanX /= count;
  meanY /= count;
  for (let i = 0; i < count; i++) {
    const dx = x[i] - meanX;
    const dy = y[i] - meanY;
    xx += dx * dx;
    yy += dy * dy;
    xy += dx * dy;
  }
  return { meanX, meanY, varianceX: xx / (count - 1), varianceY: yy / (count - 1), covariance: xy / (count - 1) };
}

/**
 * Divides by n − 1.
 * @example sampleCovariance([1, 2, 3], [2, 4, 9]) // 3.5
 */
export function sampleCovariance(x: Numbers, y: Numbers): number {
  return moments(x, y).covariance;
}

/**
 * @example sampleVariance([1, 2, 6]) // 7
 */
export function sampleVariance(values: Numbers): number {
  return sampleCovariance(values, values);
}

/** Null where the quotient is undefined. Rounding noise in place of a zero denominator counts as zero. */
export function ratio(numerator: number, denominator: number): number | null {
  return Math.abs(denominator) < 1e-14 ? null : numerator / denominator;
}

export function median(values: Numbers): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The values less their mean. */
export function centred(values: Numbers): Float64Array {
  const average = mean(values);
  const result = new Float64Array(values);
  for (let i = 0; i < result.length; i++) result[i] -= average;
  return result;
}
