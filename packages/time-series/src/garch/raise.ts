// Math.log and Math.exp would be nine tenths of an APARCH fit. So each value is split, by its bits,
// into 2^k · c · (1 + r), where c is the middle of one of 64 cells and |r| < 1/128. The first two
// factors are looked up, and the last needs six terms of a series.

const CELL_BITS = 6;
const CELLS = 2 ** CELL_BITS;
/** The upper word of a double has the exponent above this many bits of the fraction. */
const FRACTION_BITS = 20;
const EXPONENTS = 2048;
const BIAS = 1023;

function createTables() {
  const centers = Float64Array.from({ length: CELLS }, (_, i) => 1 + (i + 0.5) / CELLS);
  return {
    upperWord: new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0,
    inverseCenters: centers.map((center) => 1 / center),
    logCenters: centers.map(Math.log),
    inverseScales: Float64Array.from({ length: EXPONENTS }, (_, i) => 2 ** (BIAS - i)),
    raisedCenters: new Float64Array(CELLS),
    raisedScales: new Float64Array(EXPONENTS),
  };
}

let tables: ReturnType<typeof createTables> | undefined;

/**
 * Writes values that are not negative to a positive power, which may be done in place, and their
 * logarithms. Both are good to about 1e-15. Zero, and any value under 1e-308, gives 0 for both.
 */
export function raise(
  values: Float64Array,
  power: number,
  raised: Float64Array,
  logs: Float64Array,
): void {
  const { upperWord, inverseCenters, logCenters, inverseScales, raisedCenters, raisedScales } =
    (tables ??= createTables());
  for (let i = 0; i < CELLS; i++) raisedCenters[i] = Math.exp(power * logCenters[i]);
  raisedScales.fill(0);
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const c2 = (power * (power - 1)) / 2;
  const c3 = (c2 * (power - 2)) / 3;
  const c4 = (c3 * (power - 3)) / 4;
  const c5 = (c4 * (power - 4)) / 5;
  const c6 = (c5 * (power - 5)) / 6;
  for (let t = 0; t < values.length; t++) {
    const word = words[2 * t + upperWord];
    const exponent = (word >> FRACTION_BITS) & (EXPONENTS - 1);
    if (raisedScales[exponent] === 0) {
      if (exponent === 0 || exponent === EXPONENTS - 1) {
        raised[t] = logs[t] = exponent === 0 ? 0 : values[t];
        continue;
      }
      raisedScales[exponent] = 2 ** (power * (exponent - BIAS));
    }
    const cell = (word >> (FRACTION_BITS - CELL_BITS)) & (CELLS - 1);
    const r = values[t] * inverseScales[exponent] * inverseCenters[cell] - 1;
    const r2 = r * r;
    const logRest = r + r2 * (r * (1 / 3) - 0.5 + r2 * (r * 0.2 - 0.25 - r2 * (1 / 6)));
    const raisedRest = 1 + r * power + r2 * (c2 + r * c3 + r2 * (c4 + r * c5 + r2 * c6));
    logs[t] = (exponent - BIAS) * Math.LN2 + logCenters[cell] + logRest;
    raised[t] = raisedScales[exponent] * raisedCenters[cell] * raisedRest;
  }
}
