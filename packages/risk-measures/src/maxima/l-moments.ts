import { ParetianError, type Control, type Estimate } from '@paretian/core';
import type { GevParameters } from '@paretian/laws';
import { bracketRoot, createRandom, findRoot, logGamma } from '@paretian/numerics';

export type Gev = Readonly<Record<keyof GevParameters, number>>;

const DRAWS = 999;
/** A longer record is simulated at this length, and its errors shrink as one over the root of n. */
const LONGEST_DRAW = 200;
const WIDEST_SHAPE = 20;
const EULER = 0.5772156649015329;

/** The standard GEV value at a Gumbel value. */
const stretched = (shape: number, y: number) => (shape === 0 ? y : Math.expm1(shape * y) / shape);

/** The level that one maximum exceeds with this probability. */
export const levelOf = ({ shape, scale, location }: Gev, probability: number) =>
  location + scale * stretched(shape, -Math.log(-Math.log1p(-probability)));

/** The unbiased L-moments of ascending values. */
function lMomentsOf(sorted: Float64Array) {
  const n = sorted.length;
  let [b0, b1, b2] = [0, 0, 0];
  for (let i = 1; i < n; i++) {
    const x = (sorted[i] - sorted[0]) / n;
    b0 += x;
    b1 += (x * i) / (n - 1);
    b2 += (x * i * (i - 1)) / ((n - 1) * (n - 2));
  }
  const spread = 2 * b1 - b0;
  return { mean: sorted[0] + b0, spread, skewness: (6 * b2 - 6 * b1 + b0) / spread };
}

/** The shape at which a rising L-skewness meets its target, or the nearer end of the range. */
function shapeAt(miss: (shape: number) => number, start: number, most: number): number {
  const step = miss(start) > 0 ? -0.2 : 0.2;
  const bracket = bracketRoot(miss, start, step, { lower: -WIDEST_SHAPE, upper: most });
  if (bracket) return findRoot(miss, ...bracket, { absoluteTolerance: 1e-10 });
  return step > 0 ? most : -WIDEST_SHAPE;
}

/**
 * The GEV with the first three L-moments of the values (Hosking, Wallis and Wood 1985). Intervals
 * are fiducial: each simulated Gumbel sample gives the one GEV that would turn it into a sample
 * with the observed L-moments. Unlike a bootstrap from the fit, that allows for a wrong shape.
 */
export function fitLMoments(
  values: Readonly<Float64Array>,
  { confidence, seed }: { confidence: number; seed: number },
  control: Control,
) {
  const { mean, spread, skewness } = lMomentsOf(values.slice().sort());
  if (!(Math.abs(skewness) < 1 - 1e-9)) {
    const message = 'An L-moment fit is undefined where all maxima, or all but one, are equal.';
    throw new ParetianError('undefined-estimate', message);
  }
  const matching = (shape: number, standard: { mean: number; spread: number }): Gev => {
    const scale = spread / standard.spread;
    return { shape, scale, location: mean - scale * standard.mean };
  };
  const skewnessAt = (shape: number) =>
    (2 * stretched(shape, Math.log(3))) / stretched(shape, Math.LN2) - 3;
  const shape = shapeAt((each) => skewnessAt(each) - skewness, 0, 1);
  const growth = logGamma(1 - shape);
  const fitted = matching(shape, {
    mean: Math.abs(shape) < 1e-8 ? EULER : Math.expm1(growth) / shape,
    spread: Math.exp(growth) * stretched(shape, Math.LN2),
  });

  const random = createRandom(seed);
  const gumbel = new Float64Array(Math.min(values.length, LONGEST_DRAW));
  const standard = gumbel.slice();
  function momentsAt(each: number) {
    for (let i = 0; i < gumbel.length; i++) standard[i] = stretched(each, gumbel[i]);
    return lMomentsOf(standard);
  }
  const draws = Array.from({ length: DRAWS }, () => {
    control.signal?.throwIfAborted();
    for (let i = 0; i < gumbel.length; i++) gumbel[i] = -Math.log(random.exponential());
    gumbel.sort();
    const drawn = shapeAt((each) => momentsAt(each).skewness - skewness, shape, WIDEST_SHAPE);
    return matching(drawn, momentsAt(drawn));
  });
  const shrink = Math.sqrt(gumbel.length / values.length);
  const outside = Math.floor(((DRAWS + 1) * (1 - confidence)) / 2 + 1e-9);

  return function estimateOf(measure: (law: Gev) => number): Estimate {
    const value = measure(fitted);
    const sorted = Float64Array.from(
      draws,
      (law) => value + shrink * (measure(law) - value),
    ).sort();
    const [lower, upper] =
      outside > 0 ? [sorted[outside - 1], sorted[DRAWS - outside]] : [-Infinity, Infinity];
    return {
      value,
      interval: {
        lower: Math.min(lower, value),
        upper: Math.max(upper, value),
        confidence,
        method: 'fiducial',
      },
    };
  };
}
