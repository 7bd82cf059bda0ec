import { defineEstimator } from '@paretian/core';
import { choiceOf } from './choice.js';
import { criterionOf } from './criterion.js';
import { LEAST_COUNT, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';
import { summaryWarnings } from './search-range.js';

/**
 * The rule of Guillou and Hall: the k from which the bias of Hill's estimator shows. With Hill's
 * gamma $H$ and the scaled log spacings $U_i = i \ln(X_i/X_{i+1})$, this is about standard normal
 * on a Pareto tail:
 *
 * ```math
 * T(k) = \sqrt{\frac{3}{k^3}} \, \frac{\sum_{i=1}^k (k - 2i + 1) \, U_i}{H(k)}
 * ```
 *
 * The criterion $Q(k)$ is the root mean square of $T(j)$ over $\lvert j - k \rvert \le k/2$, and
 * the choice is the least k from which Q stays at or above `bound`, or else the first that reaches
 * it. If there is none, the greatest k searched is given, with a warning.
 *
 * Source: Guillou and Hall (2001).
 *
 * @example
 * ```ts
 * import { guillouHall } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: guillouHall.with({ bound: 1.5 }) }).k; // 187
 * ```
 */
export const guillouHall = /* @__PURE__ */ defineEstimator({
  name: 'guillou-hall',
  kind: 'k-selection',
  summary: 'The k from which a trend shows in the log spacings.',
  source: 'Guillou and Hall (2001)',
  needs: 'tail',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: {
    bound: { type: 'number', help: 'The criterion that counts as bias.', default: 1.25, above: 0 },
    crossing: {
      type: 'choice',
      help: 'Whether the criterion must stay above the bound for all larger k, or only reach it.',
      choices: ['lasting', 'first'],
      default: 'lasting',
    },
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ tail }, { bound, crossing }) {
    const { kMin, kMax } = logTail(tail);
    const curve = trendCurve(tail.logSpacings(kMax), kMin);
    const { k: ks, value } = curve;
    const index =
      crossing === 'first'
        ? value.findIndex((trend) => trend >= bound)
        : value.findLastIndex((trend) => trend < bound) + 1;
    const isFound = index >= 0 && index < ks.length;
    const k = ks[isFound ? index : ks.length - 1];

    const warnings = isFound && crossing === 'first' ? [] : summaryWarnings(tail);
    if (!isFound) {
      const message =
        `The criterion is below the bound ${bound} at k = ${k}, the greatest searched, so that ` +
        'is given: no bias shows, as on a tail close to Pareto.';
      warnings.push({ code: 'no-crossing', message });
    }
    return { ...choiceOf(tail, k, warnings), details: { criterion: criterionOf(curve, k) } };
  },
});

/** Q at every k from `kMin` whose window fits. On a tied top T is undefined, and counts as 0. */
function trendCurve(spacings: Float64Array, kMin: number) {
  const squareSums = new Float64Array(spacings.length + 1);
  // Raising k by one adds the sum so far to Σ (k − 2i + 1) Uᵢ, and the new term has weight 1 − k.
  for (let k = 1, sum = 0, contrast = 0; k <= spacings.length; k++) {
    const scaled = k * spacings[k - 1];
    contrast += sum + (1 - k) * scaled;
    sum += scaled;
    squareSums[k] = squareSums[k - 1] + (sum > 0 ? (3 * (contrast / sum) ** 2) / k : 0);
  }
  const kMax = Math.floor((2 * spacings.length + 1) / 3);
  const k = new Uint32Array(kMax - kMin + 1);
  const value = new Float64Array(k.length);
  for (let i = 0; i < k.length; i++) {
    const middle = (k[i] = kMin + i);
    const half = middle >> 1;
    const total = squareSums[middle + half] - squareSums[middle - half - 1];
    value[i] = Math.sqrt(total / (2 * half + 1));
  }
  return { k, value };
}
