import { defineEstimator, sharedOptions } from 'paretian';

export default defineEstimator({
  name: 'power-rule',
  kind: 'k-selection',
  summary: 'A power of the number of values in the tail.',
  needs: 'tail',
  options: {
    power: { type: 'number', help: 'The exponent.', default: 0.6 },
    tail: sharedOptions.tail,
    center: sharedOptions.center,
  },
  quantities: {
    k: { help: 'How many extremes to use.', unit: 0 },
  },
  estimate({ tail }, { power }) {
    const k = Math.round(tail.positiveCount ** power);
    return { estimates: { k } };
  },
});
