/*
 * Chambers, Mallows and Stuck (1976), rearranged so that nothing cancels. With V uniform on
 * (−π/2, π/2), W exponential, e = 1 − α and τ = β tan(πα/2), the standard S1 variable is
 *
 *   Z = (sin αV + τ cos αV) / cos V · R^(e/α),   R = (cos eV + τ sin eV) / (W cos V).
 *
 * The tails come from the ends of V's range, so V is measured from the nearer end: V = d − π/2,
 * reflecting V and β if need be. With s = sin(πe/2), c = cos(πe/2), K = s + τc and G = (1 − β)c,
 *
 *   N = G cos ed + K sin ed,   R = N / (W sin d),   Z = (K cos ed − G sin ed − N cot d) R^(e/α).
 *
 * Near α = 1 the S0 variable Z − τ is formed without τ, which is huge there.
 */
import { sinPi } from '@paretian/numerics';
import { convert } from './algebra.js';
import { takeExponentials, takeLogarithms } from './fast/elementary.js';
import type { Resolved } from './parameters.js';
import { support } from './summaries.js';

/** Within this distance of alpha = 1, subtracting τ from Z would cost a digit or more. */
const NEAR_ONE = 0.1;
/** The formulas are continuous in e, and at this e they equal their limit to the last bit. */
const VANISHING = 2 ** -100;

/**
 * Taylor's series, exact to rounding for |x| ≤ π/4. Unlike Math.sin it can be inlined, and its
 * terms are paired so that the products do not wait on each other.
 */
function sine(x: number): number {
  const y = x * x;
  const y2 = y * y;
  const low = -1 / 6 + y * (1 / 120) + y2 * (-1 / 5040 + y * (1 / 362880));
  const middle = -1 / 39916800 + y * (1 / 6227020800);
  const high = -1 / 1307674368000 + y * (1 / 355687428096000);
  return x + x * y * (low + y2 * y2 * (middle + y2 * high));
}

interface Shape {
  readonly beta: number;
  readonly e: number;
  readonly s: number;
  readonly c: number;
  /** τ for β = 1. */
  readonly tangent: number;
  /** The part of K that β multiplies: τc, less τ where the S0 variable is wanted. */
  readonly skew: number;
}

/**
 * The trigonometric half of the work. Writes Z's first factor (less τ, for S0) to `factors`, and
 * N / sin d to `ratios`. The first number of each pair in `uniforms` gives the angle.
 */
function applyAngles(
  shape: Shape,
  uniforms: Float64Array,
  factors: Float64Array,
  ratios: Float64Array,
): void {
  const { beta, e, s, c, tangent, skew } = shape;
  for (let i = 0; i < factors.length; i++) {
    const u = uniforms[2 * i];
    // Arithmetic picks the nearer end, as a branch would be mispredicted half the time.
    const end = (2 * u) | 0;
    const sign = 1 - 2 * end;
    const halfD = (Math.PI / 2) * Math.abs(end - u);
    const b = sign * beta;
    const K = s + b * tangent * c;
    const G = (1 - b) * c;
    // The sine of half an angle gives both its sine and its versine, 1 − cos.
    const chordD = 2 * sine(halfD);
    const chordED = 2 * sine(e * halfD);
    const versinD = 0.5 * chordD * chordD;
    const versinED = 0.5 * chordED * chordED;
    const sinD = chordD * Math.sqrt(1 - 0.5 * versinD);
    const sinED = chordED * Math.sqrt(1 - 0.5 * versinED);
    const ratio = (G * (1 - versinED) + K * sinED) / sinD;
    factors[i] = sign * (s + b * skew - K * versinED - G * sinED - ratio * (1 - versinD));
    ratios[i] = ratio;
  }
}

/** Turns each N / sin d into log R, with W from the second number of each pair in `uniforms`. */
function applyExponentials(uniforms: Float64Array, ratios: Float64Array): void {
  const logs = uniforms.subarray(0, ratios.length);
  for (let i = 0; i < logs.length; i++) logs[i] = uniforms[2 * i + 1];
  takeLogarithms(logs);
  for (let i = 0; i < logs.length; i++) ratios[i] /= -logs[i];
  takeLogarithms(ratios);
}

interface Placement {
  /** e / α. */
  readonly power: number;
  readonly scale: number;
  readonly location: number;
  readonly lower: number;
  readonly upper: number;
}

function placeS1(placement: Placement, ratios: Float64Array, draws: Float64Array): void {
  const { power, scale, location, lower, upper } = placement;
  takeExponentials(ratios, power);
  for (let i = 0; i < draws.length; i++) {
    const x = location + scale * (draws[i] * ratios[i]);
    if (x >= lower && x <= upper) draws[i] = x;
    // Only at a minute alpha: a first factor lost to rounding, or 0 × ∞.
    else draws[i] = location;
  }
}

function placeS0(
  placement: Placement,
  tau: number,
  ratios: Float64Array,
  draws: Float64Array,
): void {
  const { power, scale, location } = placement;
  for (let i = 0; i < draws.length; i++) {
    draws[i] = location + scale * (draws[i] + (draws[i] + tau) * Math.expm1(power * ratios[i]));
  }
}

/** A function from pairs of uniform numbers in (0, 1), which it may overwrite, to draws. */
export type Transform = (pairs: Float64Array, draws: Float64Array) => void;

/**
 * The transform with its two uniform numbers parted. If A depends on the first alone and B on the
 * second, a draw is location + scale · (lead · A + (A + offset) · B).
 */
export interface Separation {
  readonly location: number;
  readonly scale: number;
  readonly lead: number;
  readonly offset: number;
  /** Writes A, the standard draw at W = 1. */
  readonly angular: Transform;
  /** Writes B, which is W^(−e/α), less `lead`. */
  readonly radial: Transform;
}

function constantsOf(law: Resolved) {
  const { alpha, beta, parameterization } = law;
  const e = alpha === 1 ? VANISHING : 1 - alpha;
  const s = sinPi(e / 2);
  const c = sinPi(alpha / 2);
  const tangent = c / s;
  const inS0 = alpha === 1 || (parameterization === 'S0' && Math.abs(e) < NEAR_ONE);
  const shape = { beta, e, s, c, tangent, skew: inS0 ? (-c * s) / (1 + c) : tangent * c };
  const { location } = convert(law, inS0 ? 'S0' : 'S1');
  return { shape, inS0, location, power: e / alpha, tau: beta * tangent };
}

/** The transform by its formula. */
export function createTransform(law: Resolved): Transform {
  const { shape, inS0, location, power, tau } = constantsOf(law);
  const { lower, upper } = support(law);
  // A spread would give a shape that dies with the object, and takes the compiled loops with it.
  const placement = { power, scale: law.scale, location, lower, upper };
  let scratch = new Float64Array(0);
  return (pairs, draws) => {
    if (scratch.length < draws.length) scratch = new Float64Array(draws.length);
    const ratios = scratch.subarray(0, draws.length);
    applyAngles(shape, pairs, draws, ratios);
    applyExponentials(pairs, ratios);
    if (inS0) placeS0(placement, tau, ratios, draws);
    else placeS1(placement, ratios, draws);
  };
}

export function separate(law: Resolved): Separation {
  const { shape, inS0, location, power, tau } = constantsOf(law);
  const lead = inS0 ? 1 : 0;
  const offset = inS0 ? tau : 0;
  const raise = (logs: Float64Array): void => {
    if (inS0) for (let i = 0; i < logs.length; i++) logs[i] = Math.expm1(power * logs[i]);
    else takeExponentials(logs, power);
  };
  return {
    location,
    scale: law.scale,
    lead,
    offset,
    angular: (pairs, out) => {
      const ratios = new Float64Array(out.length);
      applyAngles(shape, pairs, out, ratios);
      takeLogarithms(ratios);
      raise(ratios);
      for (let i = 0; i < out.length; i++) out[i] = lead * out[i] + (out[i] + offset) * ratios[i];
    },
    radial: (pairs, out) => {
      applyExponentials(pairs, out.fill(1));
      raise(out);
    },
  };
}
