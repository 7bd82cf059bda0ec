import { defineEstimator, logRatio, ParetianError, tailOptions, type Tail } from '@paretian/core';
import { tiedValues } from './gap-ratio.js';
import { heavyTailQuantities } from './quantities.js';
import { secondShare, solveFree, solveTied, type Segment } from './two-power-system.js';

/**
 * The system of Mittnik and Rachev: a tail of two powers, with $a \lt b$ and $c_1 > 0$, through
 * four order statistics. With $X_j$ the j-th largest value, it solves
 *
 * ```math
 * c_1 X_j^{-a} + c_2 X_j^{-b} = \frac{j - 1}{n}, \qquad j = k, 2k, 3k, 5k
 * ```
 *
 * Alpha is $a$. With `tied`, b is 2a as in a stable law, and 3k is not used.
 *
 * Most samples have no solution, and it then throws `undefined-estimate`. Theory gives it no
 * interval, and `hill` is the better choice, or `bergstrom-series` for a stable law.
 * `details.thresholds` holds the values t₁, t₂, … that it went through, and `details.weights` the
 * two terms' probabilities at t₁: c₁ t₁⁻ᵃ and c₂ t₁⁻ᵇ.
 *
 * Source: Mittnik and Rachev, equations 6 and 7.
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 * import { mittnikRachev } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * mittnikRachev.estimate(claims, { k: 100, tied: true }).estimates.alpha.value; // 1.9312…
 * ```
 */
export const mittnikRachev = /* @__PURE__ */ defineEstimator({
  name: 'mittnik-rachev',
  kind: 'tail-index',
  summary: 'A tail of two powers through four order statistics. It often has no solution.',
  source: 'Mittnik and Rachev, equations 6 and 7',
  needs: 'tail',
  readsOnly: true,
  minSize: 10,
  options: {
    ...tailOptions,
    k: {
      type: 'k',
      help: 'A fifth of the extremes to use: a count or a rule. The default is 2% of n.',
      default: (n: number) => 0.02 * n,
      min: 2,
      max: (size: number) => size / 5,
      depth: (k: number) => 5 * k,
      positive: true,
    },
    tied: {
      type: 'boolean',
      help: 'Tie the second exponent to twice the first, as in a stable law.',
      default: false,
    },
  },
  quantities: {
    ...heavyTailQuantities,
    secondAlpha: { ...heavyTailQuantities.alpha, help: 'The exponent of the second term.' },
  },

  estimate({ tail, n }, { k, tied }) {
    const ranks = (tied ? [1, 2, 5] : [1, 2, 3, 5]).map((multiple) => multiple * k);
    const thresholds = ranks.map((rank) => tail.threshold(rank - 1));
    if (new Set(thresholds).size < ranks.length) {
      throw tiedValues(`The extremes of ranks ${ranks.join(', ')}`, thresholds);
    }
    const segments = ranks.slice(1).map((rank, i) => segmentBetween(tail, ranks[i], rank));
    const exponents = tied ? solveTied(segments) : solveFree(segments);
    const share = exponents ? secondShare(segments[0], exponents) : NaN;
    if (!exponents || !(share < 1)) throw noSolution(k, tied, segments);
    const probability = (k - 1) / n;
    return {
      estimates: {
        gamma: 1 / exponents.first,
        alpha: exponents.first,
        secondAlpha: exponents.second,
      },
      details: { thresholds, weights: [(1 - share) * probability, share * probability + 0] },
    };
  },
});

function segmentBetween(tail: Tail, outerRank: number, innerRank: number): Segment {
  const width = logRatio(tail.threshold(outerRank - 1), tail.threshold(innerRank - 1));
  return { width, slope: Math.log((innerRank - 1) / (outerRank - 1)) / width };
}

function noSolution(k: number, tied: boolean, segments: readonly Segment[]): ParetianError {
  const slopes = segments.map(({ slope }) => Number(slope.toPrecision(3))).join(', ');
  return new ParetianError(
    'undefined-estimate',
    `At k = ${k} no tail of two powers${tied ? ' with tied exponents' : ''} has the slopes ` +
      `${slopes} that these data show on logarithmic axes. That is common with this method: use ` +
      'hill, or bergstrom-series for a stable law.',
  );
}
