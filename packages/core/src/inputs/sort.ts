const BUCKETS_FROM = 2500;
const COARSE_BUCKETS = 2048;
const SHORT_RUN = 24;
const DEEPEST_SPLIT = 4;

/**
 * A sorted copy of finite values, several times faster than the built-in sort. One pass deals them
 * into buckets by their leading bits, a scale that suits heavy tails; each bucket then fits in the
 * cache, and is split evenly by value.
 */
export function sortAscending(values: ArrayLike<number>): Float64Array {
  if (values.length < BUCKETS_FROM) return new Float64Array(values).sort();
  const sorted = new Float64Array(values.length);
  const ends = dealByLeadingBits(values, sorted);
  const longest = ends.reduce((most, end, i) => Math.max(most, end - (i ? ends[i - 1] : 0)), 0);
  const spare = new Float64Array(longest);
  const counts = new Uint32Array(longest + 1);
  ends.forEach((end, i) => {
    splitByValue(sorted, i ? ends[i - 1] : 0, end, spare, counts, 1);
  });
  finishByInsertion(sorted);
  return sorted;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

/** A whole number below 2¹⁶ that never falls as the value rises: 128 steps to each doubling. */
function leadingBits(value: number): number {
  bits.setFloat32(0, value, true);
  const word = bits.getInt32(0, true);
  return (word ^ ((word >> 31) | (1 << 31))) >>> 16;
}

/** Returns where each bucket ends. */
function dealByLeadingBits(values: ArrayLike<number>, to: Float64Array): Uint32Array {
  const bucketOf = new Uint32Array(1 << 16);
  for (let i = 0; i < to.length; i++) bucketOf[leadingBits(values[i])]++;
  const places = joinIntoBuckets(bucketOf, Math.max(SHORT_RUN, to.length / COARSE_BUCKETS));
  for (let i = 0; i < to.length; i++) {
    const value = values[i];
    to[places[bucketOf[leadingBits(value)]]++] = value;
  }
  return places;
}

/** Turns the count of each key into its bucket, and returns where each bucket starts. */
function joinIntoBuckets(counts: Uint32Array, usualSize: number): Uint32Array {
  const starts = [0];
  let total = 0;
  for (let key = 0; key < counts.length; key++) {
    const count = counts[key];
    if (count === 0) continue;
    if (total - starts[starts.length - 1] >= usualSize) starts.push(total);
    counts[key] = starts.length - 1;
    total += count;
  }
  return Uint32Array.from(starts);
}

/** Orders a range until no value is more than a short run from its place. */
function splitByValue(
  values: Float64Array,
  start: number,
  end: number,
  spare: Float64Array,
  counts: Uint32Array,
  depth: number,
): void {
  const size = end - start;
  if (size <= SHORT_RUN) return;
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

  counts.fill(0, 0, size + 1);
  for (let i = 0; i < size; i++) counts[((spare[i] - least) * scale) | 0]++;
  const crowded: number[] = [];
  for (let bucket = 0, place = start; bucket < size; bucket++) {
    const count = counts[bucket];
    if (count > SHORT_RUN) crowded.push(place, place + count);
    counts[bucket] = place;
    place += count;
  }
  for (let i = 0; i < size; i++) values[counts[((spare[i] - least) * scale) | 0]++] = spare[i];
  for (let i = 0; i < crowded.length; i += 2) {
    splitByValue(values, crowded[i], crowded[i + 1], spare, counts, depth + 1);
  }
}

function finishByInsertion(values: Float64Array): void {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (value >= values[i - 1]) continue;
    let place = i;
    for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}
