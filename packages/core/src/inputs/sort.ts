const RADIX_FROM = 600;
const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const SHORT_RUN = 24;

/**
 * A sorted copy of finite values, several times faster than the built-in sort: three radix passes
 * order the high 32 bits, and the few values that share them are finished in place.
 */
export function sortAscending(values: Float64Array): Float64Array {
  if (values.length < RADIX_FROM) return values.slice().sort();
  const sorted = new Float64Array(values.length);
  const spare = new Float64Array(values.length);
  const starts = digitStarts(values);
  scatterByDigit(values, sorted, starts, 0);
  scatterByDigit(sorted, spare, starts, 1);
  scatterByDigit(spare, sorted, starts, 2);
  sortSharedPrefixes(sorted);
  return sorted;
}

/** A view in which index 2i is the high word of value i, whatever the machine's byte order. */
function highWords(values: Float64Array): Int32Array {
  const littleEndian = new Int32Array(Float64Array.of(1).buffer)[0] === 0;
  const offset = values.byteOffset + (littleEndian ? 4 : 0);
  return new Int32Array(values.buffer, offset, 2 * values.length - 1);
}

/** Flips bits so that unsigned order is numeric order. */
const orderKey = (word: number): number => word ^ ((word >> 31) | (1 << 31));

function digitStarts(values: Float64Array): Uint32Array {
  const words = highWords(values);
  const starts = new Uint32Array(3 * DIGITS);
  for (let i = 0; i < values.length; i++) {
    const key = orderKey(words[2 * i]);
    starts[key & (DIGITS - 1)]++;
    starts[DIGITS + ((key >>> DIGIT_BITS) & (DIGITS - 1))]++;
    starts[2 * DIGITS + (key >>> (2 * DIGIT_BITS))]++;
  }
  for (let pass = 0; pass < 3; pass++) {
    let total = 0;
    for (let i = pass * DIGITS; i < (pass + 1) * DIGITS; i++) {
      const count = starts[i];
      starts[i] = total;
      total += count;
    }
  }
  return starts;
}

function scatterByDigit(from: Float64Array, to: Float64Array, starts: Uint32Array, pass: number) {
  const words = highWords(from);
  const base = pass * DIGITS;
  const shift = pass * DIGIT_BITS;
  for (let i = 0; i < from.length; i++) {
    to[starts[base + ((orderKey(words[2 * i]) >>> shift) & (DIGITS - 1))]++] = from[i];
  }
}

function sortSharedPrefixes(values: Float64Array): void {
  const words = highWords(values);
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (value >= values[i - 1]) continue;
    let place = i;
    for (; place > 0 && values[place - 1] > value && i - place < SHORT_RUN; place--) {
      values[place] = values[place - 1];
    }
    values[place] = value;
    if (i - place < SHORT_RUN) continue;
    // Insertion is quadratic on a long run, as in data with a large offset.
    const word = words[2 * i];
    while (place > 0 && words[2 * (place - 1)] === word) place--;
    while (i + 1 < values.length && words[2 * (i + 1)] === word) i++;
    values.subarray(place, i + 1).sort();
  }
}
