import { EXACT_TENS, nearestDouble } from './decimal.js';
import type { DecimalMark } from './number.js';

const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
const SHORT_LENGTH = 15;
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
    if (end - first <= SHORT_LENGTH && this.readShort(bytes, first, end, row, sign === MINUS))
      return;
    this.readLong(bytes, first, end, row, sign === MINUS);
  }

  /** Up to 15 digits and no exponent: a whole number over a power of ten, both exact. */
  private readShort(
    bytes: Uint8Array,
    first: number,
    end: number,
    row: number,
    isNegative: boolean,
  ) {
    let digits = 0;
    let at = first;
    for (let digit; at < end && (digit = bytes[at] - ZERO) >>> 0 <= 9; at++)
      digits = 10 * digits + digit;
    const mark = at;
    if (mark === first) return false;
    if (mark === end) {
      this.point[row] = this.comma[row] = signOf(isNegative) * digits;
      return true;
    }
    for (at++; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) return false;
      digits = 10 * digits + digit;
    }
    const decimals = end - mark - 1;
    if (decimals === 0 || (bytes[mark] !== POINT && bytes[mark] !== COMMA)) return false;
    const whole = signOf(isNegative) * digits;
    const mayGroup = decimals === 3 && mark <= first + 3 && bytes[first] !== ZERO;
    this.set(row, bytes[mark], whole / EXACT_TENS[decimals], mayGroup ? whole : NaN);
    return true;
  }

  /** `grouped` is the value if the mark parts thousands instead. */
  private set(row: number, mark: number, value: number, grouped: number): void {
    this.point[row] = mark === POINT ? value : grouped;
    this.comma[row] = mark === POINT ? grouped : value;
  }

  private readLong(
    bytes: Uint8Array,
    first: number,
    end: number,
    row: number,
    isNegative: boolean,
  ) {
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
    if (at === first || mark === at - 1 || exponent === NO_EXPONENT || end - first > MAX_LENGTH) {
      this.clear(row);
      return;
    }
    const value = signOf(isNegative) * nearestDouble(head, tail, tailDigits, exponent - decimals);
    if (mark < 0) this.point[row] = this.comma[row] = value;
    else this.set(row, bytes[mark], value, NaN);
  }
}

/** Signs come in no order that a processor could predict, so there is no branch on them. */
const signOf = (isNegative: boolean) => 1 - 2 * +isNegative;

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
