import {
  defineEstimator,
  inheritTail,
  ParetianError,
  sharedOptions,
  type Estimator,
  type KOption,
} from '@paretian/core';
import { hill } from '@paretian/tail-index';
import { ruleQuantities, type Criterion } from './quantities.js';
import { RunningMedian } from './running-median.js';
import { rangeOptions, searchRange } from './search-range.js';

/** Looping an estimator over every k is quadratic, so past this depth only a grid is visited. */
const LOOP_LIMIT = 10_000;
const GRID_SIZE = 1000;

/**
 * The rule of Reiss and Thomas: the k at which the estimates a(1), …, a(k) lie closest to their own
 * median, by the criterion (1/k) Σ i^θ |a(i) − median|. The smallest k wins a tie.
 *
 * It works on any estimator that takes k, and follows its alpha, or its gamma where that can be 0
 * or less. Values of i with no estimate are skipped, and more than half must have one. It takes
 * O(n log n); an estimator with no one-pass path is read on 1,000 evenly spaced k once `kMax`
 * exceeds 10,000.
 *
 * @example
 * hill.estimate(losses, { k: reissThomas.with({ theta: 0.2 }) });
 */
export const reissThomas = /* @__PURE__ */ defineEstimator({
  name: 'reiss-thomas',
  kind: 'k-selection',
  summary: 'The k up to which the estimates stay closest to their median.',
  source: 'Reiss and Thomas (2007), Statistical Analysis of Extreme Values',
  needs: 'tail',
  minSize: 3,
  options: {
    estimator: { type: 'estimator', help: 'The estimator whose path is read.', default: hill },
    quantity: {
      type: 'text',
      help: 'The quantity to follow: alpha, or gamma for an estimator whose gamma can be 0 or less.',
    },
    theta: {
      type: 'number',
      help: 'The power of i that weights the estimate from i extremes.',
      default: 0.3,
      min: 0,
      max: 0.5,
    },
    ...rangeOptions,
    tail: sharedOptions.tail,
    center: sharedOptions.center,
  },
  quantities: ruleQuantities,

  estimate({ data, tail }, options, control) {
    const estimator = inheritTail(options.estimator, options);
    const quantity = followedQuantity(estimator, options.quantity);
    const { kMin, kMax, warnings } = searchRange(tail, kOptionOf(estimator), options);
    const onGrid = !estimator.hasFastPath && kMax > LOOP_LIMIT;
    const path = estimator.path(data, { k: onGrid ? evenGrid(kMax) : { max: kMax } }, control);

    const criterion = criterionCurve(path.k, path.estimates[quantity], options.theta, kMin);
    if (criterion.k.length === 0) {
      throw new ParetianError(
        'undefined-estimate',
        `${estimator.name} has too few defined values of ${quantity} for k from ${kMin} to ` +
          `${kMax}, as happens with ties. Try another range, estimator or quantity.`,
      );
    }
    const { value: scores } = criterion;
    const k = criterion.k[scores.reduce((best, score, i) => (score < scores[best] ? i : best), 0)];
    return {
      estimates: { k },
      k,
      ...(k < tail.size && { threshold: tail.threshold(k) }),
      warnings,
      details: { quantity, kMin, kMax, criterion },
    };
  },
});

function criterionCurve(ks: Uint32Array, estimates: Float64Array, theta: number, kMin: number) {
  // Measuring from a settled value keeps the running sums small.
  const origin = estimates.findLast((value) => !Number.isNaN(value)) ?? 0;
  const running = new RunningMedian(ks.length);
  const criterion: Criterion = { k: [], value: [] };
  for (let i = 0; i < ks.length; i++) {
    if (Number.isNaN(estimates[i])) continue;
    running.add(estimates[i] - origin, ks[i] ** theta);
    if (ks[i] < kMin || 2 * running.count <= i + 1) continue;
    criterion.k.push(ks[i]);
    criterion.value.push(running.weightedDistance() / running.count);
  }
  return criterion;
}

function evenGrid(kMax: number): number[] {
  return Array.from({ length: GRID_SIZE }, (_, i) => Math.round(((i + 1) * kMax) / GRID_SIZE));
}

function kOptionOf({ name, options }: Estimator): KOption {
  if ('k' in options && options.k.type === 'k') return options.k;
  throw new ParetianError('invalid-option', `${name} takes no k, so no k can be chosen for it.`);
}

function followedQuantity({ name, quantities }: Estimator, given: string | undefined): string {
  const names = Object.keys(quantities);
  if (given === undefined) {
    const required = names.filter((each) => !quantities[each].optional);
    return ['alpha', 'gamma'].find((each) => required.includes(each)) ?? [...required, ...names][0];
  }
  if (names.includes(given)) return given;
  const message = `${name} has no quantity "${given}". It gives ${names.join(', ')}.`;
  throw new ParetianError('invalid-option', message);
}
