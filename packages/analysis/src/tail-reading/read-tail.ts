import type { Tail } from '@paretian/core';
import { scanThresholds } from '@paretian/tail-index';
import type { MomentFinding, TailKind } from './kinds.js';
import { blemishesOf, type Blemishes } from './blemishes.js';
import { leadOfCutOff, outrunsLognormal } from './departures.js';
import { blocksOf, pooled } from './spacings.js';

/** What the extremes of one side show by themselves, whichever estimator gives its index. */
export interface TailReading extends Blemishes {
  readonly side: 'upper' | 'lower';
  readonly kind: TailKind;
  /** The distance of the most extreme value from the center. */
  readonly reach: number;
  /** Whether a lognormal tail fits about as well as a power law, or better. */
  readonly mayBeLognormal: boolean;
  readonly mean: MomentFinding;
  readonly variance: MomentFinding;
}

type Shape = { readonly k: number; readonly gamma: number };

/** With fewer extremes the standard errors rest on theory that does not yet hold. */
const LEAST_TELLING_K = 20;
/** A heavy tail has a gamma that is surely above 0, and is estimated above this. */
const LEAST_HEAVY_GAMMA = 0.1;
/** A light tail has a gamma that is surely below that, and is estimated below this. */
const MOST_LIGHT_GAMMA = 0.05;
/** The leads in log likelihood from which a cut-off is suspected, and is found. */
const CUT_OFF = { suspected: 1, found: 3 };
/** One-sided, at 95%. */
const SURE_ERRORS = 1.645;

export function readTail(tail: Tail): TailReading {
  const { capped, wild, secondPopulation } = blemishesOf(tail);
  const skipped = capped + wild;
  const mayBeLognormal = !outrunsLognormal(tail, skipped);
  const side = tail.side === 'lower' ? 'lower' : 'upper';
  const found = {
    side,
    reach: tail.threshold(0),
    capped,
    wild,
    secondPopulation,
    mayBeLognormal,
  } as const;
  const lead = secondPopulation > 0 ? -Infinity : leadOfCutOff(tail, skipped);
  if (capped > 0 || lead > CUT_OFF.found) {
    return { ...found, kind: 'cut-off', mean: 'finite', variance: 'finite' };
  }
  const { passing, deepest } = shapesOf(tail, secondPopulation);
  if (passing.length === 0) {
    return { ...found, kind: 'unclear', mean: 'inconclusive', variance: 'inconclusive' };
  }
  const { count, sum } = pooled(blocksOf(tail, skipped, passing[0].k), 0, Infinity);
  const hill = { k: count, gamma: sum / count };
  const momentOf = (order: number): MomentFinding => {
    // The moment is infinite where gamma reaches this edge.
    const edge = 1 / order;
    // Hill's estimate is the sharper but assumes a power law, so the freer fits must agree.
    const hillErrors = errorsBeyond(edge, hill, edge);
    const errors = [...passing.map((shape) => errorsBeyond(edge, shape)), hillErrors];
    const isBelow = [deepest, ...passing].every(({ gamma }) => gamma < edge);
    if (isBelow && Math.min(...errors) < -SURE_ERRORS) return 'finite';
    const isAbove = Math.min(...errors) > 0 && Math.max(...errors) > SURE_ERRORS;
    return isAbove && !mayBeLognormal && lead < CUT_OFF.suspected ? 'infinite' : 'inconclusive';
  };
  return { ...found, kind: kindOf(passing, deepest), mean: momentOf(1), variance: momentOf(2) };
}

/**
 * The generalized Pareto fits that pass their checks, from the deepest to the chosen one. The very
 * deepest fit comes too, passing or not, since a few extremes often look light by chance.
 */
function shapesOf(tail: Tail, secondPopulation: number) {
  const { candidates, chosen } = scanThresholds(tail);
  const most = secondPopulation > 0 ? 0.8 * secondPopulation : tail.positiveCount / 2;
  const telling = candidates.filter(({ k }) => k >= LEAST_TELLING_K && k <= most);
  const passing = telling.filter(({ fault }) => !fault);
  // The three in a row that end with the chosen fit span a factor of 2 in k.
  const run = passing.filter(({ k }) => chosen && k >= chosen.k && k < 2.1 * chosen.k);
  return { passing: run.length > 0 ? run : passing.slice(0, 1), deepest: telling[0] };
}

function kindOf(passing: readonly Shape[], deepest: Shape): TailKind {
  const isSurelyHeavy = (shape: Shape) =>
    shape.gamma > LEAST_HEAVY_GAMMA && errorsBeyond(0, shape) > SURE_ERRORS;
  if (passing.every(({ gamma }) => gamma > 0) && passing.some(isSurelyHeavy)) return 'heavy';
  const isLight =
    [deepest, ...passing].every(({ gamma }) => gamma < MOST_LIGHT_GAMMA) &&
    passing.some((shape) => errorsBeyond(LEAST_HEAVY_GAMMA, shape) < -SURE_ERRORS);
  return isLight ? 'light' : 'unclear';
}

/** In the standard errors, spread / √k, that the estimate would have if gamma were at the edge. */
function errorsBeyond(edge: number, { k, gamma }: Shape, spread = 1 + edge): number {
  return ((gamma - edge) * Math.sqrt(k)) / spread;
}
