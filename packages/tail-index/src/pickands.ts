import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';
import { gapQuantities, logGapRatio, logGapRatioVariance, tiedValues } from './gap-ratio.js';
import { anyTailFindings, withAlphaPath } from './index-estimates.js';

/**
 * Pickands' estimator. With $X_j$ the j-th largest value,
 *
 * ```math
 * \hat\gamma = \log_2 \frac{X_k - X_{2k}}{X_{2k} - X_{4k}}
 * ```
 *
 * It allows any sign of gamma and ignores a shift of the data, but is noisy: `gpd` does both with
 * less variance. The interval is normal, with the variance
 * $\gamma^2 (2^{2\gamma+1} + 1) / (k (2 (2^\gamma - 1) \ln 2)^2)$.
 *
 * Source: Pickands (1975); variance of Dekkers and de Haan (1989).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { pickands } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * pickands.estimate(losses, { k: 100 }).estimates.gamma.value; // 0.5082…, from the 400 largest
 * ```
 */
export const pickands = /* @__PURE__ */ defineEstimator({
  name: 'pickands',
  kind: 'tail-index',
  summary: 'The ratio of the gaps between the k-th, 2k-th and 4k-th largest values.',
  source: 'Pickands (1975); variance of Dekkers and de Haan (1989)',
  needs: 'tail',
  readsOnly: true,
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
        `At k = ${k} the printed ranks need ${ranks[2]} values, but there are ${tail.size}.`,
        {
          advice: [
            { option: 'k', text: 'Try a smaller k.' },
            { option: 'asPrinted', text: 'Or leave asPrinted out.' },
          ],
        },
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
