import type { Control, Sample } from '@paretian/core';
import type { Minimum } from '@paretian/numerics';
import { climb } from './climb.js';
import { ALPHA, type Shape } from './coordinates.js';
import type { Unit } from './estimates.js';
import { Likelihood } from './likelihood.js';
import { searchAny } from './search-extended.js';
import { better, distinct } from './search.js';
import { standardize } from './standardize.js';
import { unsettled } from './unsettled.js';

/** What a search leaves for that of a similar series. */
export interface WarmStart {
  readonly unit: Unit;
  /** The local maxima, the best first, with their curvature. */
  readonly maxima: readonly Minimum[];
  /** How many fits have followed the last full search. */
  readonly age: number;
}

/** Brings a search the last one's warm start, and takes away its own. */
export interface Relay {
  start?: WarmStart;
}

const MOST_AGE = 25;
/** A start that is further than this below its maximum, in log-likelihood, says little of others. */
const MOST_GAIN = 0.5;

export function maximize(sample: Sample, shape: Shape, control: Control, relay: Relay = {}) {
  const { start } = relay;
  if (start && start.age < MOST_AGE && start.maxima[0].x[ALPHA] > 0) {
    const { values, ...unit } = standardize(sample);
    const likelihood = new Likelihood(values, shape);
    const maxima = start.maxima.map(({ x, curvature }) => climb(likelihood, x, control, curvature));
    const best = maxima.reduce(better);
    const gain = sample.n * (likelihood.cost(start.maxima[0].x) - best.value);
    if (best.converged && best.x[ALPHA] > 0 && gain < MOST_GAIN) {
      relay.start = { unit, maxima: distinct(best, maxima), age: start.age + 1 };
      return { likelihood, unit, best };
    }
  }
  const { values, ...unit } = standardize(sample);
  const likelihood = new Likelihood(values, shape);
  const maxima = searchAny(likelihood, control);
  if (!maxima[0].converged) throw unsettled(sample.values, shape.factors.length > 0);
  relay.start = { unit, maxima, age: 0 };
  return { likelihood, unit, best: maxima[0] };
}
