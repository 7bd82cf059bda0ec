import { sortAscending } from './sort.js';

const PROBES = 2048;
const GOLDEN_FRACTION = 0.6180339887498949;
const USUAL_ROOM = 8 * PROBES;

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
  if (values.length < 8 * PROBES || count > values.length / 4) return undefined;
  const expectedProbes = (count / values.length) * PROBES;
  const probesAbove = Math.ceil(expectedProbes + 4 * Math.sqrt(expectedProbes) + 8);
  const cut = probeAt(PROBES - 1 - probesAbove, values, sign);

  const kept = roomFor(Math.ceil((2 * probesAbove * values.length) / PROBES));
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
function probeAt(rank: number, values: ArrayLike<number>, sign: number): number {
  const room = roomFor(2 * PROBES);
  const probes = room.subarray(0, PROBES);
  for (let i = 0; i < PROBES; i++) {
    probes[i] = sign * values[Math.floor(((i * GOLDEN_FRACTION) % 1) * values.length)];
  }
  return sortAscending(probes, room.subarray(PROBES))[rank];
}
