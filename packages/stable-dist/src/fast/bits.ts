/** Scratch space in which a double is taken apart. Its high word is at byte 4, little-endian. */
export const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** floor(log₂ x) for a positive normal x, exactly; 1024 for Infinity. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x, true);
  return (bits.getInt32(4, true) >>> 20) - 1023;
}

/** 2^exponent for an exponent from −1022 to 1023, exactly on every engine. */
export function powerOfTwo(exponent: number): number {
  bits.setInt32(0, 0, true);
  bits.setInt32(4, (exponent + 1023) << 20, true);
  return bits.getFloat64(0, true);
}
