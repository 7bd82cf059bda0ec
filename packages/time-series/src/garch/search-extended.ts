import type { Control } from '@paretian/core';
import type { Minimum } from '@paretian/numerics';
import { climb } from './climb.js';
import { ALPHA, BETA, boundsOf, extrasOf, LOG_OMEGA, placesOf } from './coordinates.js';
import { Likelihood } from './likelihood.js';
import { better, distinct, search, varianceStarts } from './search.js';

/** A variance that gains this much log-likelihood on a constant one has had a single maximum. */
const CLEAR_CLUSTERING = 50;
const GAMMA_STARTS = [0.5, -0.5];

/**
 * The maxima of the likelihood of any model, the best first. A model starts from the maxima of the
 * simpler one inside it, so that it never fits worse.
 */
export function searchAny(likelihood: Likelihood, control: Control): Minimum[] {
  const { shape, values } = likelihood;
  const extras = extrasOf(shape);
  if (extras.length === 0) return search(likelihood, control);
  const { first, gamma, delta } = placesOf(shape);
  const inner =
    delta < 0
      ? { ...shape, variance: 'garch' as const, skewed: false }
      : { ...shape, variance: 'gjr' as const };
  const simpler = searchAny(new Likelihood(values, inner), control);
  const extend = (x: readonly number[]) =>
    delta < 0 ? [...x, ...extras.map(({ plain }) => plain)] : x.toSpliced(delta, 0, 2);
  const from = (start: readonly number[]) => climb(likelihood, start, control);
  const maxima = simpler.map(({ x }) => from(extend(x)));

  let best = maxima.reduce(better);
  if (gamma >= 0 && !(best.converged && clustersClearly(likelihood, best))) {
    const rest = extend(simpler[0].x);
    for (const start of varianceStarts(likelihood)) {
      const x = [...start.slice(0, BETA + 1), ...rest.slice(BETA + 1)];
      maxima.push(...GAMMA_STARTS.map((leverage) => from(x.with(gamma, leverage))));
    }
    best = maxima.reduce(better);
  }
  if (best.x[ALPHA] === 0) {
    const hold = (bound: number, i: number) => {
      if (i === ALPHA || i === BETA) return 0;
      return i === gamma || i === delta ? extras[i - first].plain : bound;
    };
    const { lower, upper } = boundsOf(shape);
    const start = best.x.with(LOG_OMEGA, 0).map(hold);
    best = climb(likelihood, start, control, undefined, {
      lower: lower.map(hold),
      upper: upper.map(hold),
    });
  }
  return distinct(best, maxima);
}

/** Whether a fit is far likelier than one whose variance is constant, at its typical level. */
export function clustersClearly(likelihood: Likelihood, { x, value }: Minimum): boolean {
  const { values, shape } = likelihood;
  const { delta } = placesOf(shape);
  const flat = x.with(ALPHA, 0).with(BETA, 0);
  const logLevel = Math.log(values.reduce((sum, v) => sum + v * v, 0) / values.length);
  const levels = shape.student ? [logLevel, Math.LN2, 2 * Math.LN2] : [logLevel];
  const costs = levels.map((level) =>
    likelihood.cost(flat.with(LOG_OMEGA, delta < 0 ? level : (level * x[delta]) / 2)),
  );
  return values.length * (Math.min(...costs) - value) > CLEAR_CLUSTERING;
}
