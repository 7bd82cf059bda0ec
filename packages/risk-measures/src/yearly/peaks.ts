import {
  createObservations,
  ParetianError,
  type Observations,
  type Tail,
  type Warning,
} from '@paretian/core';
import { countAtCap, countWild, gpd, scanThresholds } from '@paretian/tail-index';
import { guardOf } from '../estimators/auto/evidence.js';
import { eventsOf, type EventOptions } from './events.js';
import { lossCount } from './loss-count.js';

/** With fewer peaks than this, the shape of a tail cannot be told. */
const FEWEST_PEAKS = 10;
/** A fit to fewer would widen the interval by its noise alone. */
const FEWEST_IN_HALF = 50;

/**
 * A generalized Pareto fit to the peaks of the losses over a threshold, which is chosen by its
 * checks unless it is given.
 */
export function fitPeaks(
  losses: Observations,
  times: Observations['times'],
  given: number | undefined,
  options: EventOptions & { confidence: number },
) {
  const lowest = given ?? losses.tail().threshold(deepestK(losses.n));
  const events = eventsOf(losses, times, lowest, options);
  const tail = events.losses.tail();
  const { clusters } = events;
  if (clusters !== undefined && clusters < FEWEST_PEAKS) throw tooFewPeaks(clusters, lowest);
  // Under the threshold of the clusters the values are no peaks, so the scan must not reach them.
  const ofPeaks = clusters === undefined ? tail : { ...tail, n: losses.n, size: clusters + 1 };
  const total = lossCount(events.losses);
  /** The number of peaks over a threshold, with those that censoring or truncation hides. */
  const countOver = (k: number, threshold: number) =>
    total * (tail.incomplete?.probability(k, threshold) ?? k / tail.n);
  function fitAt(cut: { k: number } | { threshold: number }) {
    const fit = gpd.estimate(events.losses, { ...cut, interval: 'normal' });
    const { k = 0, threshold = NaN, estimates } = fit;
    const excesses =
      tail.incomplete?.excesses(k, threshold) ??
      createObservations({ values: tail.largest(k).map((peak) => peak - threshold) });
    return {
      ...{ k, threshold, excesses, gamma: estimates.gamma.value, scale: estimates.scale.value },
      count: countOver(k, threshold),
      logLikelihood: fit.details.logLikelihood,
      warnings: fit.warnings.filter(({ code }) => code !== 'light-tail'),
    };
  }
  const likely = given === undefined ? checkedCounts(ofPeaks) : [];
  const chosen = fitAt(given === undefined ? { k: likely[0] } : { threshold: given });
  if (chosen.k < FEWEST_PEAKS) throw tooFewPeaks(chosen.k, chosen.threshold);
  const guard = given === undefined ? guardOf(tail, options.confidence) : undefined;
  return {
    chosen,
    /** The heaviest exponential tail that the few highest peaks allow. */
    guard: guard && { ...guard, count: countOver(guard.k, guard.start) },
    /** The fits at other thresholds that could as well have been chosen. */
    others: likely.slice(1).flatMap((k) => ifDefined(() => fitAt({ k }))),
    details: events.details,
    warnings: [...chosen.warnings, ...doubts(ofPeaks, given === undefined ? undefined : chosen.k)],
  };
}

function ifDefined<Fit>(fit: () => Fit): Fit[] {
  try {
    return [fit()];
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return [];
    throw error;
  }
}

/** As deep as the scan of thresholds starts. */
const deepestK = (n: number) =>
  Math.floor(Math.max(Math.min(n / 10, 10 * Math.sqrt(n)), Math.min(n / 4, 100)));

/** The chosen k first. The checks miss a slow bend, which half of the peaks feel less. */
function checkedCounts(peaks: Tail): number[] {
  const { chosen, likely } = scanThresholds(peaks);
  if (chosen) {
    const fewest = peaks.incomplete?.depthOf(FEWEST_IN_HALF) ?? FEWEST_IN_HALF;
    const half = Math.min(chosen.k, Math.max(Math.round(chosen.k / 2), fewest));
    return [...new Set([chosen.k, likely[0].k, half])];
  }
  throw new ParetianError(
    'undefined-estimate',
    'A generalized Pareto tail fails its checks at every threshold, so the peaks give no return level.',
    { advice: [{ option: 'threshold', text: 'To fit one all the same, give a threshold.' }] },
  );
}

function doubts(peaks: Tail, givenK: number | undefined): Warning[] {
  const isDeclared = (peaks.incomplete?.depthOf(1) ?? 1) > 1;
  if (!isDeclared && countAtCap(peaks) > 0) {
    const message = 'The largest peaks are equal, as at a cap. If so, declare them censored.';
    return [{ code: 'cap', message }];
  }
  if (!isDeclared && countWild(peaks) > 0) {
    const message = 'The largest peak lies far beyond the rest and raises every level. Check it.';
    return [{ code: 'wild-value', message }];
  }
  if (givenK === undefined || scanThresholds(peaks, givenK).chosen) return [];
  const message = 'A generalized Pareto tail fails its checks at this threshold.';
  const advice = [{ option: 'threshold', text: 'Try a higher threshold, or give none.' }];
  return [{ code: 'poor-fit', message, advice }];
}

const tooFewPeaks = (count: number, threshold: number) =>
  new ParetianError(
    'undefined-estimate',
    `A return level needs at least ${FEWEST_PEAKS} peaks, but ${count} lie over the threshold ${Number(threshold.toPrecision(6))}.`,
    { advice: [{ option: 'threshold', text: 'Use a lower threshold.' }] },
  );
