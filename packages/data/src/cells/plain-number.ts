import { nearestDouble } from './decimal.js';
import type { DecimalMark } from './number.js';

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
const MAX_LENGTH = 64;
/** Below this, one more digit keeps a whole number within 15 digits. */
const ROOM_FOR_DIGIT = 1e14;

/** Numbers read from bytes, each as `parseNumber` gives it under the two decimal marks. */
export class PlainNumbers implements Record<DecimalMark, Float64Array> {
  readonly point: Float64Array;
  readonly comma: Float64Array;

  constructor(readonly length: number) {
    this.point = new Float64Array(length);
    this.comma = new Float64Array(length);
  }

  has(row: number): boolean {
    return !Number.isNaN(this.point[row]) || !Number.isNaN(this.comma[row]);
  }

  clear(row: number): void {
    this.point[row] = this.comma[row] = NaN;
  }

  /**
   * Reads a sign, digits with at most one mark, and an exponent into `row`, correctly rounded.
   * Anything else leaves NaN under both marks, and is for `parseNumber` to read.
   */
  read(bytes: Uint8Array, start: number, end: number, row: number): void {
    const sign = bytes[start];
    const first = start + (+(sign === MINUS) | +(sign === PLUS));
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let mark = -1;
    let at = first;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) {
        if (mark >= 0 || (digit !== POINT - ZERO && digit !== COMMA - ZERO)) break;
        mark = at;
      } else if (head < ROOM_FOR_DIGIT) head = 10 * head + digit;
      else {
        tail = 10 * tail + digit;
        tailDigits++;
      }
    }
    const decimals = mark < 0 ? 0 : at - mark - 1;
    const exponent = at === end ? 0 : exponentOf(bytes, at, end);
    if (at === first || mark === at - 1 || exponent === NO_EXPONENT || end - start > MAX_LENGTH) {
      this.clear(row);
      return;
    }
    // Signs come in no order that a processor could predict, so there is no branch on them.
    const factor = 1 - 2 * +(sign === MINUS);
    const value = factor * nearestDouble(head, tail, tailDigits, exponent - decimals);
    if (mark < 0) {
      this.point[row] = this.comma[row] = value;
      return;
    }
    const mayGroup =
      decimals === 3 && at === end && mark > first && mark <= first + 3 && bytes[first] !== ZERO;
    const grouped = mayGroup ? factor * head : NaN;
    const isPoint = bytes[mark] === POINT;
    this.point[row] = isPoint ? value : grouped;
    this.comma[row] = isPoint ? grouped : value;
  }
}

const NO_EXPONENT = 10_000;

function exponentOf(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start + 1];
  const first = start + (sign === MINUS || sign === PLUS ? 2 : 1);
  if ((bytes[start] | 32) !== LOWER_E || first >= end || end - first > 3) return NO_EXPONENT;
  let exponent = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NO_EXPONENT;
    exponent = 10 * exponent + digit;
  }
  return sign === MINUS ? 0 - exponent : exponent;
}
