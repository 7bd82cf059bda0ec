import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '@paretian/core';
import { gapQuantities, logGapRatio, logGapRatioVariance, tiedValues } from './gap-ratio.js';
import { anyTailFindings, normalEstimate, withAlphaPath } from './index-estimates.js';

/**
 * Pickands' estimator: gamma is log₂((Xₖ − X₂ₖ) / (X₂ₖ − X₄ₖ)), where Xⱼ is the j-th largest value.
 * It allows any sign of gamma and ignores a shift of the data, but is noisy: `gpd` does both with
 * less variance. The interval is normal, with Dekkers and de Haan's variance
 * γ² (2^(2γ+1) + 1) / (k (2 (2^γ − 1) ln 2)²).
 *
 * @example
 * pickands.estimate(losses, { k: 100 }).estimates.gamma; // from the 400 largest values
 */
export const pickands = /* @__PURE__ */ defineEstimator({
  name: 'pickands',
  kind: 'tail-index',
  summary: 'The ratio of the gaps between the k-th, 2k-th and 4k-th largest values.',
  source: 'Pickands (1975); variance of Dekkers and de Haan (1989)',
  needs: 'tail',
  minSize: 4,
  options: {
    ...tailOptions,
    k: {
      type: 'k',
      help: 'A quarter of the extremes to use: a count or a rule. The default is the root of n.',
      default: (n: number) => Math.sqrt(n),
      max: (size: number) => size / 4,
      depth: (k: number) => 4 * k,
    },
    confidence: sharedOptions.confidence,
    asPrinted: {
      type: 'boolean',
      help: 'Use the ranks k + 1, 2k + 1 and 4k + 1, as Stachura and Wodecka print them.',
      default: false,
    },
  },
  quantities: gapQuantities,

  estimate({ tail }, { k, confidence, asPrinted }) {
    const ranks = [k, 2 * k, 4 * k].map((rank) => rank + Number(asPrinted));
    if (ranks[2] > tail.size) {
      throw new ParetianError(
        'undefined-estimate',
        `At k = ${k} the printed ranks need ${ranks[2]} values, but there are ${tail.size}. ` +
          'Use a smaller k, or leave asPrinted out.',
      );
    }
    const largest = tail.largest(ranks[2]);
    const [high, middle, low] = ranks.map((rank) => largest[rank - 1]);
    const gamma = logGapRatio(high, middle, low) / Math.LN2;
    if (Number.isNaN(gamma)) {
      throw tiedValues(`The extremes of ranks ${ranks.join(', ')}`, [high, middle, low]);
    }
    const variance = logGapRatioVariance(gamma, Math.LN2, 1 / (2 * k), 1 / (4 * k));
    return anyTailFindings(normalEstimate(gamma, Math.sqrt(variance) / Math.LN2, confidence));
  },

  path({ tail }, { k: deepest, asPrinted }) {
    const offset = Number(asPrinted);
    const largest = tail.largest(Math.min(tail.size, 4 * deepest + offset));
    const at = (rank: number) => largest[rank + offset - 1];
    const gamma = new Float64Array(deepest).fill(NaN);
    for (let k = 1; 4 * k + offset <= largest.length; k++) {
      gamma[k - 1] = logGapRatio(at(k), at(2 * k), at(4 * k)) / Math.LN2;
    }
    return withAlphaPath(gamma);
  },
});
