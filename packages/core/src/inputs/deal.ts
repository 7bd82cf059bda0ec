const MOST_BUCKETS = 2048;
const LEAST_BUCKET_SIZE = 64;
/** Below this size, clearing and scanning the finer table would outweigh the values. */
const FINE_KEYS_FROM = 50_000;
/** 8 and 128 steps to each doubling of a value. */
const COARSE_KEY_BITS = 12;
const FINE_KEY_BITS = 16;
const BLOCK_SIZE = 1024;

// Keys are found a block at a time, apart from the loops that write where they point: a write is
// slow when a long computation leads to its address.
const singles = /* @__PURE__ */ new Float32Array(BLOCK_SIZE);
/** The bits of the singles, whose leading ones are the key. */
const words = /* @__PURE__ */ new Int32Array(singles.buffer);
const coarseTable = /* @__PURE__ */ new Int32Array(1 << COARSE_KEY_BITS);

/** Copies the values into buckets that ascend, and returns where each bucket ends. */
export function dealByLeadingBits(values: ArrayLike<number>, to: Float64Array): Int32Array {
  const n = values.length;
  const table = n < FINE_KEYS_FROM ? coarseTable.fill(0) : new Int32Array(1 << FINE_KEY_BITS);
  const shift = Math.clz32(table.length - 1);
  for (let from = 0; from < n; from += BLOCK_SIZE) {
    countBlock(roundBlock(values, from), shift, table);
  }
  const places = joinIntoBuckets(table, Math.max(LEAST_BUCKET_SIZE, n / MOST_BUCKETS));
  for (let from = 0; from < n; from += BLOCK_SIZE) {
    const size = roundBlock(values, from);
    wordsToPlaces(size, shift, table, places);
    moveBlock(values, from, size, to);
  }
  return places;
}

/** Rounds a block to single precision, and returns its size. */
function roundBlock(values: ArrayLike<number>, from: number): number {
  const size = Math.min(BLOCK_SIZE, values.length - from);
  for (let i = 0; i < size; i++) singles[i] = values[from + i];
  return size;
}

function countBlock(size: number, shift: number, counts: Int32Array): void {
  for (let i = 0; i < size; i++) counts[words[i] >>> shift]++;
}

function wordsToPlaces(size: number, shift: number, bucketOf: Int32Array, places: Int32Array) {
  for (let i = 0; i < size; i++) words[i] = bucketOf[words[i] >>> shift];
  for (let i = 0; i < size; i++) words[i] = places[words[i]]++;
}

function moveBlock(values: ArrayLike<number>, from: number, size: number, to: Float64Array): void {
  for (let i = 0; i < size; i++) to[words[i]] = values[from + i];
}

/** Turns the count of each key into its bucket, and returns where each bucket starts. */
function joinIntoBuckets(counts: Int32Array, usualSize: number): Int32Array {
  const starts = [0];
  const half = counts.length >> 1;
  let total = 0;
  for (let rank = -half; rank < half; rank++) {
    // The keys of negative values follow the others, and rise as the values fall.
    const key = rank < 0 ? half + ~rank : rank;
    // −0 equals 0, so only an edge between the signs gives the order of the built-in sort.
    if (rank === 0) starts.push(total);
    const count = counts[key];
    if (count === 0) continue;
    if (total - starts[starts.length - 1] >= usualSize) starts.push(total);
    counts[key] = starts.length - 1;
    total += count;
  }
  return new Int32Array(starts);
}
