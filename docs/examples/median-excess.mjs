import { defineEstimator, ParetianError, tailOptions } from 'paretian';

export default defineEstimator({
  name: 'median-excess',
  kind: 'tail-index',
  summary: 'The median log excess over the threshold, divided by ln 2: a robust Hill.',
  needs: 'tail',
  options: tailOptions, // k, tail and center
  quantities: {
    gamma: { help: 'The extreme value index.', unit: 0 },
    alpha: { help: 'The tail index 1/gamma.', unit: 0 },
  },
  estimate({ tail }, { k }) {
    const excesses = tail.logExcesses(k); // in descending order
    const gamma = (excesses[(k - 1) >> 1] + excesses[k >> 1]) / 2 / Math.LN2;
    if (gamma === 0) {
      throw new ParetianError('undefined-estimate', 'Half the extremes are tied. Try a larger k.');
    }
    return { estimates: { gamma, alpha: 1 / gamma } };
  },
});
