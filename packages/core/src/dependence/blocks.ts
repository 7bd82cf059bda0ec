import { createSample } from '../inputs/sample.js';
import type { Sample } from '../inputs/types.js';

/** Few and long, so that even slow swings of volatility stay within a block. */
export const BLOCKS = 10;

/** Where a block starts. */
export const startOf = (block: number, n: number) => Math.round((block * n) / BLOCKS);

/** Estimators of one short sample share its parts, and so their sorts and fits. */
const kept = /* @__PURE__ */ new WeakMap<Sample, Sample[]>();
const MOST_KEPT_SIZE = 200_000;

/** The sample without one of its blocks. */
export function withoutBlock(sample: Sample, block: number): Sample {
  const parts = kept.get(sample) ?? [];
  if (block in parts) return parts[block];
  const { n, values } = sample;
  const [start, end] = [startOf(block, n), startOf(block + 1, n)];
  const rest = new Float64Array(n - (end - start));
  rest.set(values.subarray(0, start));
  rest.set(values.subarray(end), start);
  parts[block] = createSample(rest);
  if (n <= MOST_KEPT_SIZE) kept.set(sample, parts);
  return parts[block];
}

/** The sum of the squared deviations from the mean. */
export function scatterOf(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}

/** The standard error of an estimate, from its values without each block that had an answer. */
export const jackknifeError = (values: readonly number[]) =>
  Math.sqrt(((BLOCKS - 1) ** 2 / BLOCKS) * (scatterOf(values) / (values.length - 1)));

/** The t for which Student's law with 9 degrees of freedom has this mass between -t and t. */
export function criticalValue(confidence: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 52; step++) {
    // With t = 3 tan(angle), the mass is a finite series (Abramowitz and Stegun 26.7.3).
    const angle = (low + high) / 2;
    const c = Math.cos(angle) ** 2;
    const series = 1 + (2 / 3) * c * (1 + (4 / 5) * c * (1 + (6 / 7) * c));
    const mass = (2 / Math.PI) * (angle + (Math.sin(2 * angle) / 2) * series);
    if (mass < confidence) low = angle;
    else high = angle;
  }
  return 3 * Math.tan(low);
}
