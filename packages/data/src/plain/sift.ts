/** Bytes are sifted this many at a time, one for each bit of a whole number. */
export const STRIDE = 32;

/**
 * Sets a bit in `masks` for each byte that is the separator, a quote or anything below it, such as
 * a line feed. Four bytes are judged at once, and up to 31 past `length`.
 */
export function sift(words: DataView, length: number, separator: number, masks: Int32Array): void {
  const pattern = Math.imul(separator, 0x01010101);
  for (let at = 0, mask = 0; at < length; at += STRIDE, mask++) {
    masks[mask] =
      siftWord(words.getInt32(at, true), pattern) |
      (siftWord(words.getInt32(at + 4, true), pattern) << 4) |
      (siftWord(words.getInt32(at + 8, true), pattern) << 8) |
      (siftWord(words.getInt32(at + 12, true), pattern) << 12) |
      (siftWord(words.getInt32(at + 16, true), pattern) << 16) |
      (siftWord(words.getInt32(at + 20, true), pattern) << 20) |
      (siftWord(words.getInt32(at + 24, true), pattern) << 24) |
      (siftWord(words.getInt32(at + 28, true), pattern) << 28);
  }
}

function siftWord(word: number, pattern: number): number {
  const low = word & 0x7f7f7f7f;
  // The first sum sets the top bit of a byte above a quote, and the second of one that is no separator.
  const isOther = ((low + 0x5d5d5d5d) & ((low ^ pattern) + 0x7f7f7f7f)) | word;
  // The product gathers the four top bits.
  return Math.imul(~isOther & 0x80808080, 0x00204081) >>> 28;
}
