// Each function passes one piece of JSON (RFC 8259) and returns the position behind it. None passes
// a line feed. `words` is a view of the same bytes, with room to read a little past their end.
const TAB = 9;
const SPACE = 32;
export const QUOTE = 34;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
export const COLON = 58;
const BACKSLASH = 92;
const LOWER_E = 101;
const LOWER_F = 102;
/** Four letters as one little-endian number. */
const TRUE = 0x65757274;
const NULL = 0x6c6c756e;
const ALSE = 0x65736c61;
/** In place of a position, where the bytes are not what was expected. */
export const FAILED = -1;

export function afterSpaces(bytes: Uint8Array, at: number): number {
  let byte = bytes[at];
  while (byte <= SPACE && (byte === SPACE || byte === TAB)) byte = bytes[++at];
  return at;
}

/** The key is that from `start` up to `end` in `keys`. */
export function afterKey(
  words: DataView,
  at: number,
  keys: DataView,
  start: number,
  end: number,
): number {
  for (; end - start > 4; start += 4, at += 4) {
    if (words.getInt32(at, true) !== keys.getInt32(start, true)) return FAILED;
  }
  const difference = words.getInt32(at, true) ^ keys.getInt32(start, true);
  return difference << (32 - 8 * (end - start)) === 0 ? at + end - start : FAILED;
}

/** From within a string to behind its closing quote. */
export function afterString(bytes: Uint8Array, words: DataView, at: number): number {
  for (;;) {
    const word = words.getInt32(at, true);
    const low = word & 0x7f7f7f7f;
    // The top bit of a byte is set by the first sum if it is above a quote, by the second if it is no backslash.
    const stops = ~(((low + 0x5d5d5d5d) & ((low ^ 0x5c5c5c5c) + 0x7f7f7f7f)) | word) & 0x80808080;
    if (stops === 0) {
      at += 4;
      continue;
    }
    at += (31 - Math.clz32(stops & -stops)) >> 3;
    const byte = bytes[at++];
    if (byte === QUOTE) return at;
    if (byte < SPACE || byte === BACKSLASH) return FAILED;
  }
}

/** Passes a number, true, false or null. */
export function afterBare(bytes: Uint8Array, words: DataView, at: number): number {
  if (bytes[at] > COLON) {
    const word = words.getInt32(at, true);
    if (word === TRUE || word === NULL) return at + 4;
    return bytes[at] === LOWER_F && words.getInt32(at + 1, true) === ALSE ? at + 5 : FAILED;
  }
  at += +(bytes[at] === MINUS);
  at = bytes[at] === ZERO ? at + 1 : afterDigits(bytes, at);
  if (at !== FAILED && bytes[at] === POINT) at = afterDigits(bytes, at + 1);
  if (at === FAILED || (bytes[at] | 32) !== LOWER_E) return at;
  return afterDigits(bytes, at + (bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? 2 : 1));
}

/** There must be one at least. */
function afterDigits(bytes: Uint8Array, start: number): number {
  let at = start;
  while ((bytes[at] - ZERO) >>> 0 <= 9) at++;
  return at === start ? FAILED : at;
}
