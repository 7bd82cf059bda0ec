import { dealByLeadingBits } from './deal.js';

const BUCKETS_FROM = 500;
const SHORT_RUN = 24;
const DEEPEST_SPLIT = 4;
const USUAL_LONGEST = 4096;

/** Room to split one bucket: a copy of its values, the part that each goes to, and their counts. */
interface Room {
  readonly spare: Float64Array;
  readonly parts: Int32Array;
  readonly counts: Int32Array;
}

const roomFor = (size: number): Room => ({
  spare: new Float64Array(size),
  parts: new Int32Array(size),
  counts: new Int32Array(size),
});

/** Made once: a study runs thousands of sorts, and their garbage keeps a second core busy. */
let usualRoom: Room | undefined;

/**
 * A sorted copy of finite values, several times faster than the built-in sort, in `sorted` if that
 * is given. They are dealt into buckets by their leading bits, a scale that suits heavy tails; each
 * bucket then fits in the cache, and is split evenly by value.
 */
export function sortAscending(
  values: ArrayLike<number>,
  sorted: Float64Array = new Float64Array(values.length),
): Float64Array {
  if (values.length < BUCKETS_FROM) {
    sorted.set(values);
    return sorted.sort();
  }
  const ends = dealByLeadingBits(values, sorted);
  const longest = ends.reduce((most, end, i) => Math.max(most, end - (i ? ends[i - 1] : 0)), 0);
  const room = longest > USUAL_LONGEST ? roomFor(longest) : (usualRoom ??= roomFor(USUAL_LONGEST));
  for (let i = 0, start = 0; i < ends.length; start = ends[i++]) {
    splitByValue(sorted, start, ends[i], room, 1);
    finishByInsertion(sorted, start, ends[i]);
  }
  return sorted;
}

/** Orders a range until no value is more than a short run from its place. */
function splitByValue(values: Float64Array, start: number, end: number, room: Room, depth: number) {
  const size = end - start;
  if (size <= SHORT_RUN) return;
  const { spare, parts, counts } = room;
  let least = values[start];
  let most = least;
  for (let i = 0; i < size; i++) {
    const value = (spare[i] = values[start + i]);
    if (value < least) least = value;
    if (value > most) most = value;
  }
  if (least === most) return;
  const scale = (size - 1) / (most - least);
  if (depth > DEEPEST_SPLIT || scale === 0 || scale === Infinity) {
    values.subarray(start, end).sort();
    return;
  }

  // Parts are found in a loop of their own, for the reason given in deal.ts.
  for (let i = 0; i < size; i++) parts[i] = (spare[i] - least) * scale;
  counts.fill(0, 0, size);
  for (let i = 0; i < size; i++) counts[parts[i]]++;
  const crowded: number[] = [];
  for (let part = 0, place = start; part < size; part++) {
    const count = counts[part];
    if (count > SHORT_RUN) crowded.push(place, place + count);
    counts[part] = place;
    place += count;
  }
  for (let i = 0; i < size; i++) values[counts[parts[i]]++] = spare[i];
  for (let i = 0; i < crowded.length; i += 2) {
    splitByValue(values, crowded[i], crowded[i + 1], room, depth + 1);
  }
}

function finishByInsertion(values: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    if (value >= values[i - 1]) continue;
    let place = i;
    for (; place > start && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}
