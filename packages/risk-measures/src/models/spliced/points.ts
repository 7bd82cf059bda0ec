import { ParetianError, type Tail, type Warning } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { shareOf, type Figure } from '../fitted-loss.js';
import type { End } from './ends.js';
import { binomialLimits, combinedLimits, limitsAbove, orderLimits } from './limits.js';
import type { SplicedTail } from './spliced-tail.js';
import type { TailFit } from './tail-fit.js';
import { firstRank } from './first-rank.js';

const FEW_EXCEEDANCES = 10;

/** n s, and exactly a whole number where only rounding says otherwise. */
export function tailCount(n: number, s: number): number {
  const whole = Math.round(n * s);
  return whole > 0 && Math.abs(n * s - whole) < n * Number.EPSILON ? whole : n * s;
}

/** How many values lie above x. A summary that ends before x cannot tell, and throws. */
export function countAbove(tail: Tail, x: number): number {
  const count = firstRank(tail.size, (rank) => tail.threshold(rank) <= x);
  if (count === tail.size && count < tail.n) tail.threshold(count);
  return count;
}

/** Warns where the sample alone gives a figure that rests on few values. */
export function fewExceedances({ fit, tail }: End, count: number): Warning[] {
  if (fit || count >= FEW_EXCEEDANCES) return [];
  const largest = count === 0 ? 'largest' : `${count + 1} largest`;
  const message =
    `The empirical figures this far out rest on the ${largest} of ${tail.n} losses, so they are ` +
    'rough, and more often too low than too high.';
  return [{ code: 'few-exceedances', message }];
}

/** The loss exceeded with probability s, measured from the center. No confidence, no limits. */
export function quantileOf(end: End, s: number, confidence?: number): Figure {
  const { tail, k, fit } = end;
  const count = tailCount(tail.n, s);
  if (!fit || count > k) {
    const above = Math.min(tail.n - 1, Math.floor(count));
    const limits =
      confidence === undefined ? undefined : orderLimits(end, s, above + 1, confidence);
    return {
      value: tail.threshold(above),
      extrapolatedShare: 0,
      limits,
      warnings: bodyWarnings(end, above),
    };
  }
  if (!fit.curve.risesAt(s)) {
    throw new ParetianError(
      'undefined-estimate',
      'The second term of the Li-Peng-Yang tail is so large that the tail is no quantile function ' +
        'this near its threshold.',
      {
        advice: [
          { option: 'k', text: 'Try another k.' },
          { option: 'model', value: 'weissman', text: "Or try the model 'weissman'." },
        ],
      },
    );
  }
  // A Li-Peng-Yang tail can start a little below its threshold, where no quantile of it can lie.
  const value = Math.max(tail.threshold(k), fit.curve.lossAt(s));
  const extrapolatedShare = shareOf(value, Math.max(0, value - tail.threshold(0)));
  if (confidence === undefined) return { value, extrapolatedShare };
  const changes = changesOf(fit, k, confidence, (curve) => curve.lossAt(s), value);
  if ('code' in changes) return { value, extrapolatedShare, warnings: [changes] };
  const limits = limitsAbove(fit.origin, value, changes, 'mover');
  if (limits.lower >= fit.origin) return { value, extrapolatedShare, limits };
  // The curve says nothing of losses before its origin, but the sample does.
  const observed = orderLimits(end, s, Math.floor(count) + 1, confidence).lower;
  const lower = Math.max(limits.lower, Math.min(fit.origin, observed));
  return { value, extrapolatedShare, limits: { ...limits, lower } };
}

/** The probability of a loss above x, which is measured from the center. */
export function exceedanceOf(end: End, x: number, confidence: number): Figure {
  const { tail, k, fit } = end;
  if (!fit || x < tail.threshold(k)) {
    const count = countAbove(tail, x);
    const limits = binomialLimits(count, tail.n, confidence);
    return {
      value: count / tail.n,
      extrapolatedShare: 0,
      limits,
      warnings: bodyWarnings(end, count),
    };
  }
  const read = (curve: SplicedTail) => curve.exceedanceAt(x);
  const changes = changesOf(fit, k, confidence, read, read(fit.curve));
  return tailExceedance(fit.curve, x, tail.threshold(0), changes);
}

/** The same within a fitted tail, given the largest loss seen and the errors of the figure. */
export function tailExceedance(
  curve: SplicedTail,
  x: number,
  largest: number,
  changes: number[][] | Warning,
): Figure {
  const value = curve.exceedanceAt(x);
  const extrapolatedShare = x >= largest ? 1 : shareOf(value, curve.exceedanceAt(largest));
  const warnings = value === 0 && curve.hasEnd() ? [BEYOND_END] : [];
  if ('code' in changes) return { value, extrapolatedShare, warnings: [changes, ...warnings] };
  const { lower, upper, method } = combinedLimits(value, changes, 'mover');
  const limits = { lower: Math.max(0, lower), upper: Math.min(1, upper), method };
  return { value, extrapolatedShare, limits, warnings };
}

const BEYOND_END: Warning = {
  code: 'beyond-endpoint',
  message:
    'The fitted tail ends before this loss. That end is an estimate, so do not read 0 as impossible.',
};

/** The tail's own errors, and that of k/n as the probability of exceeding the threshold. */
function changesOf(
  fit: TailFit,
  k: number,
  confidence: number,
  read: (curve: SplicedTail) => number,
  value: number,
): number[][] | Warning {
  const { curve } = fit;
  const changes = fit.changes(read, value);
  if ('code' in changes) return changes;
  const margin = normalQuantile((1 + confidence) / 2) * Math.sqrt((1 - curve.p) / k);
  const thresholds = [-margin, margin].map((step) =>
    curve.withProbability(curve.p * Math.exp(step)),
  );
  return [...changes, thresholds.map((moved) => read(moved) - value)];
}

export function bodyWarnings(end: End, count: number): Warning[] {
  if (!end.fit) return fewExceedances(end, count);
  const message =
    `The figure lies before the fitted tail, which holds the ${end.k} largest losses, so it is the ` +
    `empirical one.`;
  return [
    {
      code: 'before-tail',
      message,
      advice: [{ option: 'k', text: `To read it from the tail, use k above ${count}.` }],
    },
  ];
}
