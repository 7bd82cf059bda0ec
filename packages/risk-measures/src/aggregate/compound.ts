import FFT from 'fft.js';
import type { Counts } from './counts.js';

/**
 * Mass that wraps around the grid shrinks by e⁻²⁰, and rounding grows by e¹⁰ at the middle, which
 * is about as far as a grid is read.
 */
export const TILT = 20;
const LARGEST_KEPT = 2 ** 17;

let plans: Map<number, FFT> | undefined;

function planOf(size: number): FFT {
  plans ??= new Map();
  const plan = plans.get(size) ?? new FFT(size);
  if (size <= LARGEST_KEPT) plans.set(size, plan);
  return plan;
}

/** A law on the lattice 0, 1, 2, …, of which a part may be left out. */
export interface LatticeLoss {
  /** The mass above each point. Its length, a power of 2, is the size of the grid. */
  readonly survival: Float64Array;
  /** The probability that is left out. */
  readonly missing: number;
  /** P(loss > 0) before the loss was put on the lattice. */
  readonly positive: number;
}

/**
 * The mass of the total at `length` points from `first`. On a grid that starts at 0, periods with
 * fewer than two positive losses are left out, since their law is known exactly.
 */
export function compound(
  counts: Counts,
  { survival, missing, positive }: LatticeLoss,
  first: number,
  length: number,
): Float64Array {
  const size = survival.length;
  const plan = planOf(size);
  const decay = TILT / size;
  const values = new Float64Array(size);
  const spectrum = new Float64Array(2 * size);
  for (let j = 0; j < size && survival[j] !== 0; j++)
    values[j] = survival[j] * Math.exp(-decay * j);
  plan.realTransform(spectrum, values);

  const logNone = counts.log(-positive);
  const none = first === 0 ? Math.exp(logNone) : 0;
  const single = first === 0 ? counts.slope(-positive) : 0;
  const shrink = Math.expm1(-decay);
  const log = new Float64Array(2);
  for (let k = 0; k <= size / 2; k++) {
    // φ(z) − 1 is (z − 1) times the transform of the survival function, and nothing cancels.
    const sine = Math.sin((Math.PI * k) / size);
    const zReal = shrink - 2 * (1 + shrink) * sine * sine;
    const zImaginary = -2 * (1 + shrink) * sine * Math.sqrt(1 - sine * sine);
    const uReal = zReal * spectrum[2 * k] - zImaginary * spectrum[2 * k + 1] - missing;
    const uImaginary = zReal * spectrum[2 * k + 1] + zImaginary * spectrum[2 * k];
    counts.complexLog(uReal, uImaginary, log);
    let real = -single * (uReal + positive);
    let imaginary = -single * uImaginary;
    const logModulus = log[0] + decay * first;
    if (none > 0.5) {
      // Where losses are rare, taking away the empty periods would cancel.
      const growth = Math.expm1(log[0] - logNone);
      real += none * (growth * Math.cos(log[1]) - 2 * Math.sin(log[1] / 2) ** 2);
      imaginary += none * (1 + growth) * Math.sin(log[1]);
    } else if (logModulus < -60) {
      real -= none;
    } else {
      const modulus = Math.exp(logModulus);
      const phase = log[1] + (2 * Math.PI * ((k * (first % size)) % size)) / size;
      real += modulus * Math.cos(phase) - none;
      imaginary += modulus * Math.sin(phase);
    }
    // The Hartley transform is real and its own inverse, so a real FFT also serves the way back.
    values[(size - k) % size] = real + imaginary;
    values[k] = real - imaginary;
  }
  plan.realTransform(spectrum, values);

  const masses = new Float64Array(length);
  for (let j = 0; j < length; j++) {
    const k = Math.min(j, size - j);
    const tilted = spectrum[2 * k] + (k === j ? -1 : 1) * spectrum[2 * k + 1];
    masses[j] = (tilted / size) * Math.exp(decay * j);
  }
  return masses;
}
