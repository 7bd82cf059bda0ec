/**
 * The largest values seen so far, as a binary heap whose root is the least of them. It grows as it
 * fills, so a generous `size` costs nothing on short data.
 */
export interface Kept {
  readonly size: number;
  count: number;
  heap: Float64Array;
}

const FIRST_CAPACITY = 64;

export function createKept(size: number): Kept {
  return { size, count: 0, heap: new Float64Array(Math.min(size, FIRST_CAPACITY)) };
}

/** A value must exceed this to be kept. */
export function entryBar(kept: Kept): number {
  return kept.count < kept.size ? -Infinity : kept.heap[0];
}

/** Takes in a value above the entry bar, and returns the new bar. */
export function admit(kept: Kept, value: number): number {
  if (kept.count < kept.size) append(kept, value);
  else replaceLeast(kept.heap, value);
  return entryBar(kept);
}

export function keptAscending({ heap, count }: Kept): Float64Array {
  return heap.slice(0, count).sort();
}

function append(kept: Kept, value: number): void {
  if (kept.count === kept.heap.length) {
    const grown = new Float64Array(Math.min(kept.size, 2 * kept.count));
    grown.set(kept.heap);
    kept.heap = grown;
  }
  const { heap } = kept;
  let place = kept.count++;
  while (place > 0 && heap[(place - 1) >> 1] > value) {
    heap[place] = heap[(place - 1) >> 1];
    place = (place - 1) >> 1;
  }
  heap[place] = value;
}

function replaceLeast(heap: Float64Array, value: number): void {
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length) child += +(heap[child + 1] < heap[child]);
    if (heap[child] >= value) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = value;
}
