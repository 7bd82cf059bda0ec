/** `count` values from `low` to `high`, which are equal where the values are known exactly. */
export interface Bin {
  readonly low: number;
  readonly high: number;
  readonly count: number;
}

export const isExact = ({ low, high }: Bin) => low === high;

export const totalOf = (bins: readonly Bin[]) => bins.reduce((sum, { count }) => sum + count, 0);

export const ascending = (a: Bin, b: Bin) => a.low - b.low || a.high - b.high;

/** One exact bin for each distinct value. */
export function binsOfSorted(values: Float64Array): Bin[] {
  const bins: Bin[] = [];
  for (let from = 0, to = 1; from < values.length; from = to++) {
    while (to < values.length && values[to] === values[from]) to++;
    bins.push({ low: values[from], high: values[from], count: to - from });
  }
  return bins;
}

/** How many bins at the start, and how many at the end, are exact. */
export function exactRuns(bins: readonly Bin[]): [lower: number, upper: number] {
  const first = bins.findIndex((bin) => !isExact(bin));
  if (first < 0) return [bins.length, bins.length];
  return [first, bins.length - 1 - bins.findLastIndex((bin) => !isExact(bin))];
}

/** The first values of exact bins, each repeated by its count. */
export function expanded(bins: readonly Bin[], most: number): Float64Array {
  const values = new Float64Array(Math.min(most, totalOf(bins)));
  let at = 0;
  for (const { low, count } of bins) values.fill(low, at, (at += count));
  return values;
}

/** Three numbers a bin, in a third of the room that objects take. */
export function packed(bins: readonly Bin[]): Float64Array {
  const numbers = new Float64Array(3 * bins.length);
  let at = 0;
  for (const { low, high, count } of bins) {
    numbers[at++] = low;
    numbers[at++] = high;
    numbers[at++] = count;
  }
  return numbers;
}

export function unpacked(numbers: Float64Array): Bin[] {
  const bins: Bin[] = [];
  for (let at = 0; at < numbers.length; at += 3) {
    bins.push({ low: numbers[at], high: numbers[at + 1], count: numbers[at + 2] });
  }
  return bins;
}
