// Math.log and Math.exp would be nine tenths of an APARCH fit. So each value is split, by its bits,
// into 2^k · c · (1 + r), where c is the middle of one of 64 cells and |r| < 1/128. The first two
// factors are looked up, and the last needs six terms of a series.

const CELL_BITS = 6;
const CELLS = 64;
/** The upper word of a double has the exponent above this many bits of the fraction. */
const FRACTION_BITS = 20;
const EXPONENTS = 2048;
const BIAS = 1023;

const UPPER_WORD = /* @__PURE__ */ (() =>
  new Uint32Array(Float64Array.of(1).buffer).findIndex(Boolean))();

// The tables are constants of the module, so that the compiled loop knows their place and length.
const LOG_CENTERS = /* @__PURE__ */ tableOf(CELLS, (i) => Math.log(1 + (i + 0.5) / CELLS));
const INVERSE_CENTERS = /* @__PURE__ */ tableOf(CELLS, (i) => 1 / (1 + (i + 0.5) / CELLS));
const INVERSE_SCALES = /* @__PURE__ */ tableOf(EXPONENTS, (i) => 2 ** (BIAS - i));
/** These two are filled anew for each power. */
const RAISED_CENTERS = /* @__PURE__ */ new Float64Array(CELLS);
const RAISED_SCALES = /* @__PURE__ */ new Float64Array(EXPONENTS);

function tableOf(length: number, entry: (i: number) => number): Float64Array {
  return new Float64Array(length).map((_, i) => entry(i));
}

/**
 * Writes values that are not negative to a positive power, which may be done in place, and their
 * logarithms. Both are good to a few roundings. Zero, and any value under 1e-308, gives 0 for both.
 */
export function raise(
  values: Float64Array,
  power: number,
  raised: Float64Array,
  logs: Float64Array,
): void {
  for (let i = 0; i < CELLS; i++) RAISED_CENTERS[i] = Math.exp(power * LOG_CENTERS[i]);
  RAISED_SCALES.fill(0);
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const c2 = (power * (power - 1)) / 2;
  const c3 = (c2 * (power - 2)) / 3;
  const c4 = (c3 * (power - 3)) / 4;
  const c5 = (c4 * (power - 4)) / 5;
  const c6 = (c5 * (power - 5)) / 6;
  for (let t = 0; t < values.length; t++) {
    const word = words[2 * t + UPPER_WORD];
    const exponent = (word >> FRACTION_BITS) & (EXPONENTS - 1);
    if (RAISED_SCALES[exponent] === 0) {
      if (exponent === 0 || exponent === EXPONENTS - 1) {
        raised[t] = logs[t] = exponent === 0 ? 0 : values[t];
        continue;
      }
      RAISED_SCALES[exponent] = Math.exp(power * (exponent - BIAS) * Math.LN2);
    }
    const cell = (word >> (FRACTION_BITS - CELL_BITS)) & (CELLS - 1);
    const r = values[t] * INVERSE_SCALES[exponent] * INVERSE_CENTERS[cell] - 1;
    const r2 = r * r;
    const logRest = r + r2 * (r * (1 / 3) - 0.5 + r2 * (r * 0.2 - 0.25 - r2 * (1 / 6)));
    const raisedRest = 1 + r * power + r2 * (c2 + r * c3 + r2 * (c4 + r * c5 + r2 * c6));
    logs[t] = (exponent - BIAS) * Math.LN2 + LOG_CENTERS[cell] + logRest;
    raised[t] = RAISED_SCALES[exponent] * RAISED_CENTERS[cell] * raisedRest;
  }
}
