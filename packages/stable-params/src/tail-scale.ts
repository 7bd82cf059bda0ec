import { defineEstimator, ParetianError, sharedOptions } from '@paretian/core';
import { hill } from '@paretian/tail-index';
import {
  scaleOptions,
  symmetricQuantities,
  symmetricTail,
  twoSidedShare,
} from './published/declarations.js';
import { needWithNested, runNestedIndex } from './published/nested-index.js';
import { noStableTail, scaleFromTail, selectionWarnings } from './published/scale-from-tail.js';

/**
 * The scale of a symmetric stable law from $u$, the threshold of the k largest absolute values:
 *
 * ```math
 * \hat c = u \left( \frac{k}{n \, C(\alpha)} \right)^{1/\alpha}, \qquad
 * C(\alpha) = \frac{2}{\pi} \Gamma(\alpha) \sin\frac{\pi\alpha}{2}
 * ```
 *
 * On one tail, $2k$ stands for $k$. Alpha comes from any tail-index estimator, a plugin too, and
 * must lie below 2. The published interval is the scale times $\exp(\mp z s \ln(n/k))$, with $s$
 * the standard error of gamma; `interval: 'delta'` adds the errors of $C(\alpha)$ and $u$. It is
 * biased as alpha nears 2: prefer {@link stableTailMle}.
 *
 * Source: Meraghni and Necir (2007), as given by Meraghni and Soltane.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { tailScale } from '@paretian/stable-params';
 * import { moment } from '@paretian/tail-index';
 *
 * const data = stable({ alpha: 1.2, scale: 3 }).sample(3000, { seed: 1 });
 * tailScale.estimate(data, { k: 300 }).estimates.scale.value; // 2.885…
 * tailScale.estimate(data, { k: 200, estimator: moment, interval: 'delta' });
 * ```
 */
export const tailScale = /* @__PURE__ */ defineEstimator({
  name: 'tail-scale',
  kind: 'stable-params',
  summary: 'The scale of a symmetric stable law, from a threshold and any tail-index estimator.',
  source: 'Meraghni and Necir (2007), as given by Meraghni and Soltane',
  needs: needWithNested,
  readsOnly: true,
  options: {
    k: sharedOptions.k,
    tail: symmetricTail,
    center: sharedOptions.center,
    estimator: {
      type: 'estimator',
      help: 'Gives alpha. It inherits k, tail and center, unless it was given its own.',
      kind: 'tail-index',
      default: hill,
    },
    ...scaleOptions,
  },
  quantities: symmetricQuantities,

  estimate(input, options, control) {
    const { k, tail, estimator } = options;
    const { gamma, gammaError, alpha, warnings } = runNestedIndex(input, options, control);
    if (!(gamma > 0.5)) {
      throw new ParetianError('undefined-estimate', noStableTail(estimator.name, gamma));
    }
    const share = twoSidedShare(k / input.n, tail);
    const point = { gamma, gammaError, k, threshold: input.tail.threshold(k), share };
    const fit = scaleFromTail(point, options);
    if (gammaError === undefined) {
      const message = `${estimator.name} gives no standard error, so the scale has no interval.`;
      fit.warnings.push({ code: 'undefined-part', message });
    }
    return {
      estimates: { alpha, scale: fit.scale },
      warnings: [...warnings, ...fit.warnings, ...selectionWarnings(point)],
    };
  },
});
