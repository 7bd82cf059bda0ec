// Turns decimal digits into the nearest double, without making a string of them.

/** Every power of ten up to 1e22 is a double. */
export const EXACT_TENS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);
/** Within this, no product below overflows or loses digits to underflow. */
const MAX_POWER = 250;
/** Far more than the relative error of those products, which is about 2^-103. */
const MARGIN = 2 ** -90;
const SPLITTER = 2 ** 27 + 1;

/** Each power of ten as the sum of two doubles, filled in as it is needed. */
const tens = /* @__PURE__ */ new Float64Array(2 * (2 * MAX_POWER + 1));

/**
 * The double nearest to (head * 10^tailDigits + tail) * 10^power, where `head` and `tail` have at
 * most 15 digits each. It is NaN where that is not certain: next to a tie, or at an extreme power.
 */
export function nearestDouble(head: number, tail: number, tailDigits: number, power: number) {
  if (tailDigits === 0 && power >= -22 && power <= 22) {
    // One operation on two exact numbers rounds correctly (Clinger, 1990).
    return power < 0 ? head / EXACT_TENS[-power] : head * EXACT_TENS[power];
  }
  if (tailDigits > 15 || power < -MAX_POWER || power > MAX_POWER) return NaN;
  const shifted = head * EXACT_TENS[tailDigits];
  const digits = shifted + tail;
  const digitsRest =
    productError(head, EXACT_TENS[tailDigits], shifted) + (tail - (digits - shifted));
  const at = 2 * (power + MAX_POWER);
  if (tens[at] === 0) tens.set(powerOfTen(power), at);
  const product = digits * tens[at];
  const rest =
    productError(digits, tens[at], product) + (digits * tens[at + 1] + digitsRest * tens[at]);
  const below = product + (rest - product * MARGIN);
  return below === product + (rest + product * MARGIN) ? below : NaN;
}

/** What rounding took from the product of `a` and `b`, exactly (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function powerOfTen(power: number): [high: number, low: number] {
  // Scaled by a power of two to a whole number of about 160 bits.
  const shift = power < 0 ? 160 + Math.ceil(-power * Math.log2(10)) : 0;
  const ten = 10n ** BigInt(Math.abs(power));
  const scaled = power < 0 ? (1n << BigInt(shift)) / ten : ten;
  const high = Number(scaled);
  const unit = Number(1n << BigInt(shift));
  return [high / unit, Number(scaled - BigInt(high)) / unit];
}
