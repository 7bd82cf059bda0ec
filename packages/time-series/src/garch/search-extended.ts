import type { Control } from '@paretian/core';
import type { Minimum } from '@paretian/numerics';
import { climb } from './climb.js';
import {
  ALPHA,
  BETA,
  boundsOf,
  extrasOf,
  FIRST_PARTIAL,
  LOG_OMEGA,
  MOST_GAMMA,
  placesOf,
  type Shape,
} from './coordinates.js';
import { Likelihood } from './likelihood.js';
import { meanSquare } from './recursions.js';
import { better, distinct, ridges, search, START_DEGREES, varianceStarts } from './search.js';

// Several maxima arise where the clustering is weak, or one outlier can be explained in two ways.
/** The log-likelihood gained on a constant variance. */
const CLEAR_CLUSTERING = 40;
const GAMMA_STARTS = [0.5, -0.5];

/**
 * The maxima of the likelihood of any model, the best first. Unless one start settles the matter,
 * a model also starts from the maxima of the simpler one inside it, so that it fits no worse.
 */
export function searchAny(likelihood: Likelihood, control: Control): Minimum[] {
  const { shape, values } = likelihood;
  const plain = extrasOf(shape).map((extra) => extra.plain);
  if (plain.length === 0) return search(likelihood, control);
  const { first, gamma } = placesOf(shape);
  const from = (start: readonly number[]) => climb(likelihood, start, control);
  const starts = varianceStarts(likelihood);
  const noLags = new Array<number>(first - FIRST_PARTIAL).fill(0);
  const typical = from([...starts[0], 1 / START_DEGREES, ...noLags, ...plain]);
  if (ridges(likelihood).length === 0 && isClear(likelihood, typical)) return [typical];

  const simpler = searchAny(new Likelihood(values, simplerThan(shape)), control);
  const extended = simpler.map(({ x }) => [...x, ...plain.slice(x.length - first)]);
  const maxima = [...extended.map(from), typical];
  if (gamma >= 0 && !shape.skewed && !isClear(likelihood, maxima.reduce(better))) {
    // At a bound of gamma, the variance ignores an outlier.
    const hasOutlier = likelihood.lastOutlier(maxima.reduce(better).x) >= 0;
    const leverages = hasOutlier ? [...GAMMA_STARTS, -MOST_GAMMA, MOST_GAMMA] : GAMMA_STARTS;
    for (const start of starts) {
      const x = [...start, ...extended[0].slice(start.length)];
      maxima.push(...leverages.map((leverage) => from(x.with(gamma, leverage))));
    }
  }
  const best = maxima.reduce(better);
  return distinct(best.x[ALPHA] === 0 ? constantFrom(likelihood, best.x, control) : best, maxima);
}

/** The model without its last coordinate. */
function simplerThan(shape: Shape): Shape {
  if (shape.skewed) return { ...shape, skewed: false };
  return { ...shape, variance: shape.variance === 'aparch' ? 'gjr' : 'garch' };
}

/** Without alpha, the other parameters only shape the decay of the starting value. */
function constantFrom(likelihood: Likelihood, x: readonly number[], control: Control): Minimum {
  const { gamma, delta } = placesOf(likelihood.shape);
  const hold = (value: number, i: number) => {
    if (i === ALPHA || i === BETA || i === gamma) return 0;
    return i === delta ? 2 : value;
  };
  const { lower, upper } = boundsOf(likelihood.shape);
  const start = x.with(LOG_OMEGA, varianceStarts(likelihood)[0][LOG_OMEGA]).map(hold);
  return climb(likelihood, start, control, undefined, {
    lower: lower.map(hold),
    upper: upper.map(hold),
  });
}

/** Whether a maximum leaves no outlier, and is far likelier than a constant variance. */
export function isClear(likelihood: Likelihood, { x, value, converged }: Minimum): boolean {
  const { values, shape } = likelihood;
  if (!converged || x[ALPHA] === 0 || likelihood.lastOutlier(x) >= 0) return false;
  const { delta } = placesOf(shape);
  const logSquares = Math.log(meanSquare(values));
  if (!shape.student) {
    const flatCost = (Math.log(2 * Math.PI) + logSquares + 1) / 2;
    return values.length * (flatCost - value) > CLEAR_CLUSTERING;
  }
  const flat = x.with(ALPHA, 0).with(BETA, 0);
  return [logSquares, Math.log(3)].every((level) => {
    const cost = likelihood.cost(flat.with(LOG_OMEGA, delta < 0 ? level : (level * x[delta]) / 2));
    return values.length * (cost - value) > CLEAR_CLUSTERING;
  });
}
