export type Numbers = ArrayLike<number>;

export function sum(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: Numbers): number {
  return sum(values) / values.length;
}

/** Divides by n − 1. */
export function sampleCovariance(x: Numbers, y: Numbers): number {
  if (x.length !== y.length || x.length < 2) {
    throw new RangeError("sampleCovariance needs two series of one length, at least 2");
  }
  const meanX = mean(x);
  const meanY = mean(y);
  let total = 0;
  for (let i = 0; i < x.length; i++) total += (x[i] - meanX) * (y[i] - meanY);
  return total / (x.length - 1);
}

export function sampleVariance(values: Numbers): number {
  return sampleCovariance(values, values);
}

/** Null where the quotient is undefined. Rounding noise in place of a zero denominator counts as zero. */
export function ratio(numerator: number, denominator: number): number | null {
  return Math.abs(denominator) < 1e-14 ? null : numerator / denominator;
}
