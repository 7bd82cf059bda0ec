import { defineEstimator, tailOptions } from '@paretian/core';
import { normalCdf } from '@paretian/numerics';
import { hillAt } from './hill-path.js';
import { reflection } from './quantities.js';

/**
 * Tests a Pareto tail against one that is cut off. With Hill's estimate $H$ and the threshold $u$,
 *
 * ```math
 * E = \frac{1}{k} \sum_{i=1}^k \left(\frac{u}{X_i}\right)^{1/H}, \qquad
 * T = \sqrt{12k} \, \frac{E - 1/2}{1 - E}
 * ```
 *
 * The p-value is $\Phi(T)$. A tail that thins gradually, as an exponential does, is rejected too.
 *
 * Source: Beirlant, Fraga Alves and Gomes (2016).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { truncationTest } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 1 }).sample(5000, { seed: 1 }).filter((loss) => loss < 50);
 * truncationTest.estimate(losses, { k: 500 }).estimates.pValue.value < 0.01; // true
 * ```
 */
export const truncationTest = /* @__PURE__ */ defineEstimator({
  name: 'truncation-test',
  kind: 'test',
  summary: 'Tests a Pareto tail against one that is cut off.',
  source: 'Beirlant, Fraga Alves and Gomes (2016)',
  needs: 'tail',
  readsOnly: true,
  minSize: 4,
  options: { ...tailOptions, k: { ...tailOptions.k, min: 3 } },
  quantities: {
    statistic: {
      help: 'Standard normal for a Pareto tail, and negative for one that ends.',
      unit: 0,
      reflection,
    },
    pValue: {
      help: 'The chance of as low a statistic if the tail is not cut off.',
      unit: 0,
      reflection,
    },
  },

  estimate({ tail }, { k }) {
    const hill = hillAt(tail, k);
    const mean = tail.logExcesses(k).reduce((sum, excess) => sum + Math.exp(-excess / hill), 0) / k;
    const statistic = (Math.sqrt(12 * k) * (mean - 0.5)) / (1 - mean);
    return { estimates: { statistic, pValue: normalCdf(statistic) } };
  },
});
