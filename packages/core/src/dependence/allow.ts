import { ParetianError } from '../errors.js';
import type { Sample } from '../inputs/types.js';
import type { QuantityDeclarations } from '../quantities.js';
import type { Estimate, Interval, Result } from '../result.js';
import { BLOCKS, jackknifeError, withoutBlock } from './blocks.js';
import { quantileLimits } from './exceedances.js';
import { stretchedLimits } from './stretch.js';

/** With fewer answers, those that are left would understate the spread. */
const LEAST_ANSWERS = 7;

/**
 * A result with its intervals widened for dependence, by a jackknife that leaves out each of ten
 * blocks of the sample. No interval shrinks, and no estimate moves. It is the mechanism of
 * {@link withDependence}, for a computation that is not an estimator.
 *
 * @param again Repeats the computation on nine tenths of the sample. Its `k` is nine tenths of the
 *   result's option `k`, where that is a count and no threshold was given.
 * @param quantities Their declarations, which give the range and the scale of each.
 * @example
 * ```ts
 * import { allowForDependence, createSample, type Sample } from '@paretian/core';
 * import { hill } from '@paretian/tail-index';
 *
 * const waves = createSample(Array.from({ length: 500 }, (_, t) => 1 / (1.01 + Math.sin(t / 40))));
 * const fit = (sample: Sample, k?: number) => hill.estimate(sample, { k });
 * allowForDependence(fit(waves, 150), waves, fit, hill.quantities).dependence?.widened;
 * ```
 */
export function allowForDependence<Found extends Result>(
  result: Found,
  sample: Sample,
  again: (part: Sample, k: number | undefined) => Pick<Result, 'estimates'>,
  quantities: QuantityDeclarations,
): Found {
  const { options } = result;
  const count = options.threshold === undefined && options.k;
  const k = typeof count === 'number' ? Math.ceil(count * (1 - 1 / BLOCKS)) : undefined;
  let answers: Result['estimates'][] | undefined;
  const replicatesOf = (name: string) =>
    (answers ??= answersOf(sample, (part) => again(part, k))).flatMap(
      (answer) => answer[name]?.value ?? [],
    );

  const estimates = { ...result.estimates };
  const unchecked: string[] = [];
  function widened(name: string, estimate: Estimate, interval: Interval): Estimate {
    const { value, standardError } = estimate;
    if (interval.method === 'order-statistics') {
      const sign = options.tail === 'lower' ? -1 : 1;
      const limits = quantileLimits(sample, sign, value, interval.confidence);
      return spanning(estimate, interval, limits, 'block-exceedances');
    }
    const replicates = replicatesOf(name);
    // The reciprocal of an earlier quantity, as alpha is of gamma, keeps the reciprocal interval.
    const mate = Object.keys(estimates).find((other) => isReciprocal(result, other, name));
    const ofMate = mate !== undefined && estimates[mate]?.interval;
    if (!ofMate && replicates.length < LEAST_ANSWERS) {
      unchecked.push(name);
      return estimate;
    }
    if (ofMate && estimates[mate] === result.estimates[mate]) return estimate;
    const limits = ofMate
      ? { lower: 1 / ofMate.upper, upper: 1 / Math.max(0, ofMate.lower) }
      : stretchedLimits(value, interval, replicates, quantities[name] ?? ANY_QUANTITY, options);
    const wider = spanning(estimate, interval, limits, 'block-jackknife');
    if (wider === estimate || standardError === undefined) return wider;
    return { ...wider, standardError: Math.max(standardError, jackknifeError(replicates) || 0) };
  }
  for (const [name, estimate] of Object.entries(result.estimates)) {
    if (estimate?.interval) estimates[name] = widened(name, estimate, estimate.interval);
  }

  const message =
    `The interval of ${unchecked.join(' and ')} still assumes independent values, because the ` +
    'estimate fails when parts of the data are left out.';
  return {
    ...result,
    estimates,
    warnings: result.warnings.concat(
      unchecked.length > 0 ? { code: 'assumes-independence', message } : [],
    ),
    dependence: {
      widened: Object.keys(estimates).filter((name) => estimates[name] !== result.estimates[name]),
    },
  };
}

const ANY_QUANTITY = { help: '', unit: 'none' } as const;

function answersOf(sample: Sample, again: (part: Sample) => Pick<Result, 'estimates'>) {
  return Array.from({ length: sample.n < BLOCKS ? 0 : BLOCKS }, (_, block) => {
    try {
      return again(withoutBlock(sample, block)).estimates;
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      return {};
    }
  });
}

function spanning(
  estimate: Estimate,
  interval: Interval,
  limits: Pick<Interval, 'lower' | 'upper'>,
  method: string,
): Estimate {
  const lower = limits.lower < interval.lower ? limits.lower + 0 : interval.lower;
  const reach = Math.min(limits.upper, interval.ceiling ?? Infinity);
  const upper = reach > interval.upper ? reach + 0 : interval.upper;
  if (lower === interval.lower && upper === interval.upper) return estimate;
  return { ...estimate, interval: { ...interval, lower, upper, method } };
}

function isReciprocal({ estimates }: Result, earlier: string, later: string): boolean {
  const names = Object.keys(estimates);
  const [first, second] = [estimates[earlier], estimates[later]];
  if (names.indexOf(earlier) >= names.indexOf(later) || !first?.interval || !second?.interval) {
    return false;
  }
  const isOne = (product: number) => Math.abs(product - 1) < 1e-12;
  return isOne(first.value * second.value) && isOne(first.interval.upper * second.interval.lower);
}
