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

function createWorkSpace() {
  const singles = new Float32Array(BLOCK_SIZE);
  const coarseTable = new Int32Array(1 << COARSE_KEY_BITS);
  return { singles, keys: new Int32Array(singles.buffer), coarseTable };
}

type WorkSpace = ReturnType<typeof createWorkSpace>;

/** Made once, as is the room of sort.ts. */
let workSpace: WorkSpace | undefined;

/** Copies the values into buckets that ascend, and returns where each bucket ends. */
export function dealByLeadingBits(values: ArrayLike<number>, to: Float64Array): Int32Array {
  const n = values.length;
  const space = (workSpace ??= createWorkSpace());
  const table = n < FINE_KEYS_FROM ? space.coarseTable.fill(0) : new Int32Array(1 << FINE_KEY_BITS);
  const shift = Math.clz32(table.length - 1);
  for (let from = 0; from < n; from += BLOCK_SIZE) {
    countBlock(space.keys, findKeys(values, from, shift, space), table);
  }
  const places = joinIntoBuckets(table, Math.max(LEAST_BUCKET_SIZE, n / MOST_BUCKETS));
  for (let from = 0; from < n; from += BLOCK_SIZE) {
    const size = findKeys(values, from, shift, space);
    keysToPlaces(space.keys, size, table, places);
    moveBlock(values, from, size, space.keys, to);
  }
  return places;
}

/** Writes the keys of a block, which never fall as the value rises, and returns its size. */
function findKeys(values: ArrayLike<number>, from: number, shift: number, space: WorkSpace) {
  const { singles, keys } = space;
  const size = Math.min(singles.length, values.length - from);
  for (let i = 0; i < size; i++) singles[i] = values[from + i];
  for (let i = 0; i < size; i++) {
    const word = keys[i];
    keys[i] = (word ^ ((word >> 31) | (1 << 31))) >>> shift;
  }
  return size;
}

function countBlock(keys: Int32Array, size: number, counts: Int32Array): void {
  for (let i = 0; i < size; i++) counts[keys[i]]++;
}

function keysToPlaces(keys: Int32Array, size: number, bucketOf: Int32Array, places: Int32Array) {
  for (let i = 0; i < size; i++) keys[i] = bucketOf[keys[i]];
  for (let i = 0; i < size; i++) keys[i] = places[keys[i]]++;
}

function moveBlock(
  values: ArrayLike<number>,
  from: number,
  size: number,
  places: Int32Array,
  to: Float64Array,
): void {
  for (let i = 0; i < size; i++) to[places[i]] = values[from + i];
}

/** Turns the count of each key into its bucket, and returns where each bucket starts. */
function joinIntoBuckets(counts: Int32Array, usualSize: number): Int32Array {
  const starts = [0];
  const keyCount = counts.length;
  let total = 0;
  for (let key = 0; key < keyCount; key++) {
    // −0 equals 0, so only an edge between the signs gives the order of the built-in sort.
    if (key === keyCount >> 1) starts.push(total);
    const count = counts[key];
    if (count === 0) continue;
    if (total - starts[starts.length - 1] >= usualSize) starts.push(total);
    counts[key] = starts.length - 1;
    total += count;
  }
  return new Int32Array(starts);
}
