import { ParetianError, type Sample } from '@paretian/core';

/** Starts rest on quantiles, since the moments of a heavy tail may not exist. */
export function quantileOf(sample: Sample, p: number): number {
  return sample.sorted()[Math.round(p * (sample.n - 1))];
}

/** The distance between two quantiles, or the mean gap between values where ties make that 0. */
export function spreadOf(sample: Sample, from: number, to: number): number {
  const between = (p: number, q: number) => quantileOf(sample, q) - quantileOf(sample, p);
  return between(from, to) || between(0, 1) / sample.n || 1;
}

/** The shape among `candidates` whose tails are as long as the sample's, and its placement. */
export function symmetricStart(
  sample: Sample,
  candidates: readonly number[],
  isf: (shape: number, p: number) => number,
) {
  const quartileRange = spreadOf(sample, 0.25, 0.75);
  const observed = spreadOf(sample, 0.025, 0.975) / quartileRange;
  const misfits = candidates.map((shape) =>
    Math.abs(Math.log(isf(shape, 0.025) / isf(shape, 0.25) / observed)),
  );
  const shape = candidates[Math.max(misfits.indexOf(Math.min(...misfits)), 0)];
  const scale = quartileRange / (2 * isf(shape, 0.25));
  return { shape, scale, location: quantileOf(sample, 0.5) };
}

/** A lower end `reach` times the lowest tenth's width below the data, and the quartiles above it. */
export function aboveLowerEnd(sample: Sample, reach: number) {
  const location = quantileOf(sample, 0) - reach * spreadOf(sample, 0, 0.1);
  const lowerQuartile = quantileOf(sample, 0.25) - location;
  return {
    location,
    median: quantileOf(sample, 0.5) - location,
    logQuartileRatio: Math.log1p(spreadOf(sample, 0.25, 0.75) / lowerQuartile),
  };
}

/** The logarithms of the values, for a family that has only positive ones. */
export function logsOf(sample: Sample, family: string): Float64Array {
  const least = quantileOf(sample, 0);
  if (least > 0) return sample.sorted().map(Math.log);
  const message = `The ${family} law has only positive values, but the data go down to ${least}.`;
  throw new ParetianError('invalid-data', message);
}

/** The positive values, in order. A fit itself names any value that its family rules out. */
export function positivePart(sample: Sample): Readonly<Float64Array> {
  const sorted = sample.sorted();
  const first = sorted.findIndex((x) => x > 0);
  return first < 0 ? Float64Array.of(1) : sorted.subarray(first);
}

export function meanOf(values: Readonly<Float64Array>): number {
  return values.reduce((sum, x) => sum + x / values.length, 0);
}

/** The normal law of greatest likelihood. */
export function normalStart(values: Readonly<Float64Array>) {
  const location = meanOf(values);
  // In units of the largest deviation, the squares cannot overflow.
  const reach = values.reduce((most, x) => Math.max(most, Math.abs(x - location)), 0);
  const scale = reach * Math.sqrt(meanOf(values.map((x) => ((x - location) / reach) ** 2)));
  return { location, scale: scale || 1 };
}
