/*
 * The logarithm and the exponential for tight loops: a table and a short series, good to a few
 * units in the last place. Those of Math are calls that the engine cannot inline.
 */
import { bits, powerOfTwo } from './bits.js';

/** log 2 in two parts, of which the first times any count of steps is exact. */
const LN2_HIGH = 2977044471 / 4294967296;
const LN2_LOW = 1.9082149292705877e-10;
/** The steps in an octave. */
const STEPS = 256;
const BIAS = 1022;
/** The high word of 3/4, less half a step so that the nearest step is taken. */
const FIRST_WORD = 0x3fe80000 - 2048;
/** A private constant is compiled into a loop, where an import is reloaded at each point. */
const view = bits;

type Tables = Record<'powers' | 'roots' | 'centres' | 'inverses' | 'logs', Float64Array>;

let tables: Tables | undefined;

function createTables(): Tables {
  const steps = Float64Array.from({ length: STEPS }, (_, j) => j / STEPS);
  // From 3/4 to 3/2, so that a logarithm next to 0 is never a difference.
  const centres = steps.map((step) => (step < 0.5 ? 0.75 + step / 2 : 0.5 + step));
  return {
    powers: Float64Array.from({ length: 2 * BIAS + 1 }, (_, i) => powerOfTwo(i - BIAS)),
    roots: steps.map((step) => 2 ** step),
    centres,
    inverses: centres.map((centre) => 1 / centre),
    logs: centres.map(Math.log),
  };
}

/** Replaces each x by its logarithm, as that of 2^k · centre · (1 + r). */
export function takeLogarithms(values: Float64Array): void {
  const { powers, centres, inverses, logs } = (tables ??= createTables());
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (!(x > 1e-300 && x < 1e300)) {
      values[i] = Math.log(x);
      continue;
    }
    view.setFloat64(0, x, true);
    const word = view.getInt32(4, true) - FIRST_WORD;
    const k = word >> 20;
    const j = (word >> 12) & (STEPS - 1);
    const r = (x * powers[BIAS - k] - centres[j]) * inverses[j];
    const r2 = r * r;
    const rest = r + r2 * (r * (1 / 3) - 0.5 + r2 * (r * 0.2 - 0.25 - r2 * (1 / 6)));
    values[i] = k * Math.LN2 + logs[j] + rest;
  }
}

/** Replaces each x by exp(factor · x), as a whole number of steps times exp(r). */
export function takeExponentials(values: Float64Array, factor: number): void {
  const { powers, roots } = (tables ??= createTables());
  for (let i = 0; i < values.length; i++) {
    const x = factor * values[i];
    if (!(Math.abs(x) < 690)) {
      values[i] = Math.exp(x);
      continue;
    }
    const index = (x * (STEPS * Math.LOG2E) + (BIAS * STEPS + 0.5)) | 0;
    const octaves = index * (1 / STEPS) - BIAS;
    const r = x - octaves * LN2_HIGH - octaves * LN2_LOW;
    const r2 = r * r;
    const whole = roots[index & (STEPS - 1)] * powers[index >> 8];
    values[i] = whole + whole * (r + r2 * (0.5 + r * (1 / 6) + r2 * (1 / 24)));
  }
}
