import { logRatio, type Result } from '@paretian/core';
import {
  checkInTail,
  logShareOfTail,
  readPowerFit,
  timesExp,
  type PowerTail,
} from './power-tail.js';

/**
 * Weissman's tail: the loss exceeded with probability $p$ is $u \, (np/k)^{-\gamma}$, plus the
 * center. It takes the result of any tail-index estimator, a plugin's too, that has `n`, `k`, a
 * positive `threshold` u and a positive `gamma` or `alpha`. For the lower tail, losses are the
 * negated data.
 *
 * Source: Weissman (1978).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { hill, weissmanTail } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const tail = weissmanTail(hill.estimate(losses, { k: 200 }));
 * tail.isf(1e-4); // 84.7950…, the loss exceeded once in 10,000 times
 * tail.sf(2 * tail.threshold); // 0.02332…
 * ```
 */
export function weissmanTail(result: Result<object, object>): PowerTail {
  const { gamma, scale, offset, tailProbability } = readPowerFit('weissmanTail', result);
  const threshold = offset + scale;
  return Object.freeze({
    threshold,
    tailProbability,
    gamma,
    offset,
    terms: [{ coefficient: scale, exponent: -gamma }],
    sf(x: number) {
      checkInTail(x, threshold);
      // Taking the offset away again can round to just under the scale.
      return tailProbability * Math.exp(-logRatio(Math.max(scale, x - offset), scale) / gamma);
    },
    isf: (p: number) => offset + timesExp(scale, -gamma * logShareOfTail(p, tailProbability)),
  });
}
