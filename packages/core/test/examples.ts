import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '../src/index.js';

/** Pareto quantiles of index 2, in a scrambled order. */
export const paretoGrid = (n) =>
  Object.freeze(Array.from({ length: n }, (_, i) => (n / (((i * 7919) % n) + 1)) ** 0.5));

export const meanLogDefinition = {
  name: 'mean-log',
  kind: 'tail-index',
  summary: 'The mean log excess.',
  needs: 'tail',
  options: { ...tailOptions, factor: { type: 'number', help: 'A factor.', default: 1, above: 0 } },
  quantities: { gamma: { help: 'The index.', unit: 0 } },
  estimate: ({ tail }, { k, factor }) => ({
    estimates: { gamma: (factor * tail.logExcesses(k).reduce((sum, y) => sum + y)) / k },
  }),
} as const;

export const meanLog = defineEstimator(meanLogDefinition);

export const shareRule = defineEstimator({
  name: 'share',
  kind: 'k-selection',
  summary: 'A share of the positive values.',
  needs: 'tail',
  options: {
    share: { type: 'number', help: 'The share.', default: 0.1 },
    estimator: { type: 'estimator', help: 'Unused.', kind: 'tail-index', default: meanLog },
    tail: sharedOptions.tail,
    center: sharedOptions.center,
  },
  quantities: { k: { help: 'The count.', unit: 0 } },
  estimate: ({ tail }, { share }) => ({ estimates: { k: Math.round(share * tail.positiveCount) } }),
});

export function plainMeanLog(values, k) {
  const descending = [...values].sort((a, b) => b - a);
  return descending.slice(0, k).reduce((sum, x) => sum + Math.log(x / descending[k]), 0) / k;
}

/** "code: message" of the ParetianError that a call throws. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof ParetianError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'no failure';
}
