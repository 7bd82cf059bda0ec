import { ParetianError, type Control, type Warning } from '@paretian/core';
import { criterionOf, geometricGrid, type Criterion } from './criterion.js';

/**
 * A fit for each k, whose distance is the greatest |observed − fitted| over i from 1 to `count(k)`,
 * plus `offset(k)`. In i, the observed and the fitted values both rise, or both fall.
 */
export interface MonotoneFit {
  isCandidate(k: number): boolean;
  count(k: number): number;
  offset(k: number): number;
  observed(i: number, k: number): number;
  fitted(i: number, k: number): number;
}

const GRID_STEP = 0.04;
const CHECK_INTERVAL = 1 << 14;

/** The fitted values that the sweep may compute. Random samples need a small part of this. */
const sweepBudget = (kMax: number) => 5_000_000 + 20 * kMax;

/**
 * The k of least distance; the smallest wins a tie. A grid gives the criterion and a distance to
 * beat. A sweep then visits every k, and drops nearly all at the i that ruled out the one before.
 */
export function closestFit(
  fit: MonotoneFit,
  { kMin, kMax }: { kMin: number; kMax: number },
  control: Control,
): { k: number; criterion: Criterion; warnings: Warning[] } {
  const meter = new DistanceMeter(fit);
  const distances = new Map<number, number>();
  let best = { k: 0, distance: Infinity };
  const consider = (k: number, distance: number) => {
    if (distance < best.distance || (distance === best.distance && k < best.k)) {
      best = { k, distance };
    }
  };

  let k = 0;
  for (const point of geometricGrid(kMin, kMax, GRID_STEP)) {
    control.signal?.throwIfAborted();
    if (point <= k) continue;
    for (k = point; k <= kMax && !fit.isCandidate(k);) k++;
    if (k > kMax) break;
    const distance = meter.distance(k, Infinity);
    distances.set(k, distance);
    consider(k, distance);
  }
  if (best.k === 0) throw noCandidate(kMin, kMax);

  const budget = meter.work + sweepBudget(kMax);
  for (k = kMin; k <= kMax && meter.work < budget; k++) {
    if (k % CHECK_INTERVAL === 0) {
      control.signal?.throwIfAborted();
      control.onProgress?.({ done: k, total: kMax });
    }
    if (fit.isCandidate(k)) consider(k, meter.distance(k, best.distance));
  }

  distances.set(best.k, best.distance);
  const points = [...distances].sort(([a], [b]) => a - b);
  const curve = { k: points.map(([each]) => each), value: points.map(([, value]) => value) };
  const warnings = k <= kMax ? [coarseSearch(k)] : [];
  return { k: best.k, criterion: criterionOf(curve, best.k), warnings };
}

/** Finds the greatest gap by bisection: the ends of a stretch of i bound every gap inside it. */
class DistanceMeter {
  /** How many fitted values have been computed. */
  work = 0;
  readonly #fit: MonotoneFit;
  #k = 0;
  #offset = 0;
  #cutoff = 0;
  #greatest = 0;
  #witness = 1;

  constructor(fit: MonotoneFit) {
    this.#fit = fit;
  }

  /** The distance at k, or any value above `cutoff` once the distance is known to be. */
  distance(k: number, cutoff: number): number {
    const count = this.#fit.count(k);
    this.#k = k;
    this.#offset = this.#fit.offset(k);
    this.#cutoff = cutoff;
    this.#greatest = 0;
    this.#visit(Math.min(count, this.#witness));
    if (this.#greatest <= cutoff) this.#bisect(1, this.#visit(1), count, this.#visit(count));
    return this.#greatest;
  }

  #visit(i: number): number {
    this.work++;
    const fitted = this.#fit.fitted(i, this.#k);
    const gap = Math.abs(this.#fit.observed(i, this.#k) - fitted) + this.#offset;
    if (gap > this.#greatest) {
      this.#greatest = gap;
      this.#witness = i;
    }
    return fitted;
  }

  #bisect(from: number, fittedFrom: number, to: number, fittedTo: number): void {
    if (to - from < 2 || this.#greatest > this.#cutoff) return;
    const ahead = Math.abs(this.#fit.observed(to - 1, this.#k) - fittedFrom);
    const behind = Math.abs(this.#fit.observed(from + 1, this.#k) - fittedTo);
    if (Math.max(ahead, behind) + this.#offset <= this.#greatest) return;
    const middle = (from + to) >>> 1;
    const fittedMiddle = this.#visit(middle);
    this.#bisect(from, fittedFrom, middle, fittedMiddle);
    this.#bisect(middle, fittedMiddle, to, fittedTo);
  }
}

function noCandidate(kMin: number, kMax: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `No k from ${kMin} to ${kMax} gives a Pareto fit, as happens when the values there are ` +
      'equal. Try a wider search, or unrounded data.',
  );
}

function coarseSearch(k: number): Warning {
  const message =
    `Very many k fit almost equally well, so from k = ${k} on the search took steps of ` +
    `${100 * GRID_STEP}%. A k between them may fit a little better.`;
  return { code: 'coarse-search', message };
}
