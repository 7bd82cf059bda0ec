import { defineEstimator, ParetianError, sharedOptions, type Warning } from '@paretian/core';
import { findRoot } from '@paretian/numerics';
import {
  threeDigits,
  symmetricQuantities,
  symmetricTail,
  twoSidedShare,
} from './published/declarations.js';
import { seriesLogQuantiles } from './published/series.js';

const LEAST_ALPHA = 0.5;
const GREATEST_ALPHA = 1.999;
/** The inner of the two points has this many times the rank of the outer one. */
const RANK_RATIO = 5;

/**
 * Fits the first $m$ `terms` of Bergström's series for a symmetric stable tail of scale $c$. With
 * $Z_j$ the j-th largest absolute value, it solves
 *
 * ```math
 * \frac{j-1}{n} = \frac{2}{\pi} \sum_{i=1}^{m} \frac{(-1)^{i+1}}{i!} \Gamma(i\alpha)
 * \sin\frac{i\alpha\pi}{2} \left(\frac{c}{Z_j}\right)^{i\alpha}
 * ```
 *
 * at j = k and 5k for alpha and the scale; with `scale` pinned, j = k alone gives alpha. It
 * searches alpha from 0.5 to 1.999, and gives no interval.
 *
 * It assumes a stable law, so its answer is no evidence of an infinite variance: it reads 1.97 on
 * normal data. {@link stableTailMle} fits the exact tail, with intervals.
 *
 * Source: Mittnik and Rachev (1996), equation 4.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { bergstromSeries } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.5 }).sample(10_000, { seed: 1 });
 * bergstromSeries.estimate(data).estimates.alpha.value; // 1.447…
 * bergstromSeries.estimate(data, { scale: 1, terms: 4 }).estimates.alpha.value; // 1.478…
 * ```
 */
export const bergstromSeries = /* @__PURE__ */ defineEstimator({
  name: 'bergstrom-series',
  kind: 'stable-params',
  summary: 'The first terms of the series for a stable tail, which it assumes and cannot test.',
  source: 'Mittnik and Rachev (1996), equation 4',
  needs: 'tail',
  readsOnly: true,
  minSize: 10,
  options: {
    k: {
      type: 'k',
      help: 'A fifth of the extremes to use: a count or a rule. The default is 2% of n.',
      default: (n: number) => 0.02 * n,
      min: 2,
      max: (size: number) => size / RANK_RATIO,
      depth: (k: number) => RANK_RATIO * k,
      positive: true,
    },
    tail: symmetricTail,
    center: sharedOptions.center,
    terms: { type: 'integer', help: 'How many terms to keep.', default: 3, min: 1, max: 4 },
    scale: { type: 'number', help: 'Pins the scale at this value.', above: 0, unit: 1 },
  },
  quantities: symmetricQuantities,

  estimate({ tail, n }, { k, terms, scale: pinned }) {
    const ranks = pinned === undefined ? [k, RANK_RATIO * k] : [k];
    const shares = ranks.map((rank) => twoSidedShare((rank - 1) / n, tail.side));
    const outer = tail.threshold(k - 1);
    const reference = pinned ?? tail.threshold(RANK_RATIO * k - 1);
    const observed = Math.log(outer) - Math.log(reference);

    const alpha = solveAlpha(k, (trial) => {
      // A pinned scale is the unit of the standard law, so its logarithm there is 0.
      const [logOuter, logReference = 0] = seriesLogQuantiles(trial, terms, shares);
      return logOuter - logReference - observed;
    });
    const scale = pinned ?? outer * Math.exp(-seriesLogQuantiles(alpha, terms, [shares[0]])[0]);
    return { estimates: { alpha, scale }, warnings: truncationWarnings(alpha, terms, shares[0]) };
  },
});

/** @param excess How much further out the series puts the outer point than the data do. */
function solveAlpha(k: number, excess: (alpha: number) => number): number {
  const refusal = (cause: string, text: string, option = 'k') =>
    new ParetianError(
      'undefined-estimate',
      `At k = ${k} ${cause}. The estimator stable-tail-mle needs no series.`,
      { advice: [{ option, text }] },
    );
  const tooDeep = () => refusal('the series fails so near the center', 'Try a smaller k.');
  const checked = (alpha: number) => {
    const value = excess(alpha);
    if (Number.isNaN(value)) throw tooDeep();
    return value;
  };
  if (checked(LEAST_ALPHA) < 0) {
    throw refusal(
      `the tail is heavier than the series at alpha = ${LEAST_ALPHA}`,
      'Try another k.',
    );
  }
  if (checked(GREATEST_ALPHA) > 0) {
    throw refusal(
      'the tail is lighter than the series at any alpha below 2',
      'Check center and scale.',
      'center',
    );
  }
  const alpha = findRoot(checked, LEAST_ALPHA, GREATEST_ALPHA, { absoluteTolerance: 1e-14 });
  // Where the series is not monotone its quantile can jump, and a change of sign is then no root.
  if (Math.abs(checked(alpha)) > 1e-8) throw tooDeep();
  return alpha;
}

/** Below these limits the bias in simulations is at most a few hundredths. */
function truncationWarnings(alpha: number, terms: number, share: number): Warning[] {
  const limit = terms < 3 || share > 0.025 ? 1.3 : 1.7;
  if (alpha <= limit) return [];
  const message =
    `At alpha = ${threeDigits(alpha)} the terms left out of the series matter, and bias alpha by an ` +
    'amount that depends on k. stable-tail-mle uses the exact tail.';
  return [{ code: 'tail-bias', message }];
}
