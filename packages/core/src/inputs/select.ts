import { sortAscending } from './sort.js';

const PROBES = 2048;
const GOLDEN_FRACTION = 0.6180339887498949;

/**
 * At least the `count` largest of `sign * values`, in descending order, from one pass and a short
 * sort. Gives `undefined` where a full sort is the better way, or the guessed cut was unlucky.
 */
export function selectLargest(
  values: ArrayLike<number>,
  sign: 1 | -1,
  count: number,
): Float64Array | undefined {
  if (values.length < 8 * PROBES || count > values.length / 4) return undefined;
  const expectedProbes = (count / values.length) * PROBES;
  const probesAbove = Math.ceil(expectedProbes + 4 * Math.sqrt(expectedProbes) + 8);
  const cut = sortedProbes(values, sign)[PROBES - 1 - probesAbove];

  const kept = new Float64Array(Math.ceil((2 * probesAbove * values.length) / PROBES));
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const value = sign * values[i];
    if (value < cut) continue;
    if (size === kept.length) return undefined;
    kept[size++] = value;
  }
  return size < count ? undefined : sortAscending(kept.subarray(0, size)).reverse();
}

/** Golden-ratio steps spread evenly without falling in step with a period in the data. */
function sortedProbes(values: ArrayLike<number>, sign: number): Float64Array {
  const probes = new Float64Array(PROBES);
  for (let i = 0; i < PROBES; i++) {
    probes[i] = sign * values[Math.floor(((i * GOLDEN_FRACTION) % 1) * values.length)];
  }
  return sortAscending(probes);
}
