import { defineEstimator, ParetianError, tailOptions } from 'paretian';

export default defineEstimator({
  name: 'median-excess',
  kind: 'tail-index',
  summary: 'The median log excess, divided by ln 2: a robust Hill.',
  needs: 'tail',
  options: tailOptions, // k, tail and center
  quantities: {
    gamma: { help: 'The extreme value index.', unit: 0 },
    alpha: { help: 'The tail index 1/gamma.', unit: 0 },
  },
  estimate({ tail }, { k }) {
    const excesses = tail.logExcesses(k); // in descending order
    const median = (excesses[(k - 1) >> 1] + excesses[k >> 1]) / 2;
    if (median === 0) {
      const reason = 'Half the extremes are tied. Try a larger k.';
      throw new ParetianError('undefined-estimate', reason);
    }
    const gamma = median / Math.LN2;
    return { estimates: { gamma, alpha: 1 / gamma } };
  },
});
