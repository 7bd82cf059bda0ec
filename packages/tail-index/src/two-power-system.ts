import { bracketRoot, findRoot } from '@paretian/numerics';

/** A stretch of the tail between two thresholds, on logarithmic axes. */
export interface Segment {
  /** ln(higher threshold / lower threshold), which is positive. */
  readonly width: number;
  /** The rise in the logarithm of the tail's probability, over the width. */
  readonly slope: number;
}

/** The exponents a < b of a tail c₁ t⁻ᵃ + c₂ t⁻ᵇ. */
export interface Exponents {
  readonly first: number;
  readonly second: number;
}

const TIED_SCAN_STEPS = 200;
/** Closer than this, relative to the slope, an exponent cannot be told from 0 or from the other. */
const RESOLUTION = 1e-6;

/**
 * The one tail of two powers, if any, through the four ends of three segments. For a trial a, each
 * pair of adjacent segments gives its own b − a, and the root is where the two agree. Unlike
 * Newton's method in (a, b), this has no singularity at a = b.
 */
export function solveFree([outer, middle, inner]: readonly Segment[]): Exponents | undefined {
  const bend = Math.sign(middle.slope - outer.slope);
  if (bend === 0 || Math.sign(inner.slope - middle.slope) !== bend) return undefined;
  const mismatch = (a: number) =>
    exponentGap(outer, middle, a) - Math.max(0, exponentGap(middle, inner, a));
  const bracket = bracketRoot(mismatch, outer.slope, -bend * outer.slope, { lower: 0 });
  if (!bracket) return undefined;
  const first = findRoot(mismatch, ...bracket);
  // The inner pair stays well conditioned where a is within rounding of the outer slope.
  const gap = exponentGap(middle, inner, first);
  if (Math.min(first, gap) <= RESOLUTION * outer.slope) return undefined;
  return { first, second: first + gap };
}

/** The largest root a, if any, for a tail c₁ t⁻ᵃ + c₂ t⁻²ᵃ through the ends of two segments. */
export function solveTied([outer, inner]: readonly Segment[]): Exponents | undefined {
  // The tail times tᵃ must be linear in t⁻ᵃ: this is the difference of its two slopes.
  const residual = (a: number) =>
    (Math.exp((outer.slope - 2 * a) * outer.width) * Math.expm1((inner.slope - a) * inner.width)) /
      Math.expm1(a * inner.width) -
    Math.expm1((outer.slope - a) * outer.width) / Math.expm1(a * outer.width);
  const [top, bottom] =
    outer.slope > inner.slope
      ? [outer.slope + 5 / outer.width, outer.slope]
      : [outer.slope, Math.min(outer.slope, inner.slope / 2)];
  const sign = Math.sign(residual(top));
  for (let step = TIED_SCAN_STEPS - 1, above = top; step >= 0; step--) {
    const below = bottom + ((top - bottom) * step) / TIED_SCAN_STEPS;
    if (sign * residual(below) <= 0) {
      const first = findRoot(residual, below, above);
      return { first, second: 2 * first };
    }
    above = below;
  }
  return undefined;
}

/** The share of the second term in the tail at the outer end of a segment that both terms fit. */
export function secondShare({ width, slope }: Segment, { first, second }: Exponents): number {
  return Math.expm1((slope - first) * width) / Math.expm1((second - first) * width);
}

/** The d for which the tail times tᵃ is linear in t⁻ᵈ over two adjacent segments. */
function exponentGap(outer: Segment, inner: Segment, a: number): number {
  const logRise = ({ width, slope }: Segment) =>
    Math.log(Math.abs(slope - a)) + logMeanGrowth((slope - a) * width);
  const target = (outer.slope - a) * outer.width + logRise(inner) - logRise(outer);
  if (!Number.isFinite(target)) return target;
  const excess = (d: number) =>
    logMeanGrowth(d * inner.width) - logMeanGrowth(-d * outer.width) - target;
  const bracket = bracketRoot(excess, 0, target < 0 ? -outer.slope : outer.slope);
  return bracket ? findRoot(excess, ...bracket) : target * Infinity;
}

/** ln((eˣ − 1) / x), without overflow. */
function logMeanGrowth(x: number): number {
  const falling = -Math.abs(x);
  return x === 0 ? 0 : Math.max(0, x) + Math.log(Math.expm1(falling) / falling);
}
