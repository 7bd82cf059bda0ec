import type { Control, Sample } from '@paretian/core';
import type { Minimum } from '@paretian/numerics';
import { climb } from './climb.js';
import { ALPHA, placesOf, type Shape } from './coordinates.js';
import type { Unit } from './estimates.js';
import { isOpeningInDoubt, Likelihood } from './likelihood.js';
import { isClear, searchAny } from './search-extended.js';
import { better, distinct } from './search.js';
import { inUnit, standardize } from './standardize.js';
import { unsettled } from './unsettled.js';

/** What a search leaves for that of a similar series. */
export interface WarmStart {
  readonly unit: Unit;
  /** The local maxima, the best first, with their curvature. */
  readonly maxima: readonly Minimum[];
  /** How many more fits may follow before a full search looks for new maxima. */
  readonly life: number;
}

/** Brings a search the last one's warm start, and takes away its own. */
export interface Relay {
  start?: WarmStart;
}

/** New maxima are rare where the first is clear, and can rise fast where it is not. */
const LIFE = { clear: 100, unclear: 20, leveragedOutlier: 5 };
/** A start that is further than this below its maximum, in log-likelihood, says little of others. */
const MOST_GAIN = 0.5;
/** A change in log-likelihood as large as this tells of a crash, or of other data. */
const MOST_CHANGE = 10;

/** The highest maximum of the likelihood, found from the relay's start where that can be trusted. */
export function maximize(sample: Sample, shape: Shape, control: Control, relay?: Relay) {
  const followed = relay?.start && follow(relay.start, sample, shape, control);
  const { likelihood, unit, maxima } = followed ?? searchAfresh(sample, shape, control);
  if (relay) relay.start = { unit, maxima, life: followed?.life ?? lifeOf(likelihood, maxima) };
  return { likelihood, unit, best: maxima[0] };
}

function lifeOf(likelihood: Likelihood, [best, ...rivals]: readonly Minimum[]): number {
  const outlier = likelihood.lastOutlier(best.x);
  // Each day after a crash tells much about whether the variance should have followed it.
  const daysSince = outlier < 0 ? Infinity : likelihood.values.length - outlier;
  if (rivals.length === 0 && isClear(likelihood, best)) return LIFE.clear;
  const hasLeverage = placesOf(likelihood.shape).gamma >= 0;
  const life = outlier >= 0 && hasLeverage ? LIFE.leveragedOutlier : LIFE.unclear;
  return Math.min(life, Math.floor(daysSince / LIFE.unclear));
}

function searchAfresh(sample: Sample, shape: Shape, control: Control) {
  const { values, ...unit } = standardize(sample);
  const likelihood = new Likelihood(values, shape);
  const maxima = searchAny(likelihood, control);
  if (!maxima[0].converged) throw unsettled(sample.values, shape.factors.length > 0);
  return { likelihood, unit, maxima };
}

/** Climbs from each of the earlier maxima, in the earlier unit, which saves a sort. */
function follow(
  { unit, life, maxima: earlier }: WarmStart,
  sample: Sample,
  shape: Shape,
  control: Control,
) {
  if (life === 0 || earlier[0].x[ALPHA] === 0) return undefined;
  const values = inUnit(sample.values, unit);
  if (isOpeningInDoubt(values)) return undefined;
  const likelihood = new Likelihood(values, shape);
  const before = likelihood.cost(earlier[0].x);
  if (!(sample.n * Math.abs(before - earlier[0].value) < MOST_CHANGE)) return undefined;
  const maxima = earlier.map(({ x, curvature }) => climb(likelihood, x, control, curvature));
  const best = maxima.reduce(better);
  const gain = sample.n * (before - best.value);
  if (!(best.converged && best.x[ALPHA] > 0 && gain < MOST_GAIN)) return undefined;
  return { likelihood, unit, maxima: distinct(best, maxima), life: life - 1 };
}
