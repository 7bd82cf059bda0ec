import { sortAscending } from './sort.js';

const MOST_PROBES = 2048;
const LEAST_PROBES = 64;
const GOLDEN_FRACTION = 0.6180339887498949;
const USUAL_ROOM = 8 * MOST_PROBES;

let usualRoom: Float64Array | undefined;

/** Space until the next call. A study selects thousands of times, so a small one is made once. */
function roomFor(size: number): Float64Array {
  if (size > USUAL_ROOM) return new Float64Array(size);
  return (usualRoom ??= new Float64Array(USUAL_ROOM)).subarray(0, size);
}

/**
 * At least the `count` largest of `sign * values`, in descending order, from one pass and a short
 * sort. Gives `undefined` where a full sort is the better way, or the guessed cut was unlucky.
 */
export function selectLargest(
  values: ArrayLike<number>,
  sign: 1 | -1,
  count: number,
): Float64Array | undefined {
  const probes = Math.min(MOST_PROBES, values.length >> 3);
  if (probes < LEAST_PROBES || count > values.length / 4) return undefined;
  const expectedProbes = (count / values.length) * probes;
  const probesAbove = Math.ceil(expectedProbes + 4 * Math.sqrt(expectedProbes) + 8);
  const cut = sortedProbes(probes, values, sign)[probes - 1 - probesAbove];

  const kept = roomFor(Math.ceil((2 * probesAbove * values.length) / probes));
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
function sortedProbes(count: number, values: ArrayLike<number>, sign: number): Float64Array {
  const room = roomFor(2 * count);
  const probes = room.subarray(0, count);
  for (let i = 0; i < count; i++) {
    probes[i] = sign * values[Math.floor(((i * GOLDEN_FRACTION) % 1) * values.length)];
  }
  return sortAscending(probes, room.subarray(count));
}
