import { defineLaw, type Sample } from '@paretian/core';
import { convert } from './algebra.js';
import { stableQuantile } from './stable-quantile.js';
import { stable } from './stable.js';
import { tailIndex } from './summaries.js';

/** Off the edges of the parameter space both tails are heavy, so every value has a density. */
const START_LIMITS = { alpha: 1.95, beta: 0.9 };

function start(sample: Sample) {
  const { s0 } = stableQuantile.estimate(sample, { parameterization: 'S0' }).details;
  const alpha = Math.min(s0.alpha, START_LIMITS.alpha);
  const beta = Math.max(-START_LIMITS.beta, Math.min(s0.beta, START_LIMITS.beta));
  return convert({ ...s0, alpha, beta, parameterization: 'S0' }, 'S1');
}

/** The family of {@link stable}, for fits, studies and the command. */
export const stableFamily = /* @__PURE__ */ defineLaw({
  name: 'stable',
  title: 'Stable',
  summary: 'The limit of sums of heavy-tailed values.',
  contains: ['normal'],
  parameters: {
    alpha: { type: 'number', help: 'Above 0, up to 2.', above: 0, max: 2 },
    beta: { type: 'number', help: 'From −1 to 1.', min: -1, max: 1, default: 0 },
    scale: { type: 'number', help: 'Above 0.', above: 0, default: 1, unit: 1, role: 'scale' },
    location: { type: 'number', help: 'In S1 by default.', default: 0, unit: 1, role: 'location' },
    parameterization: {
      type: 'choice',
      help: 'The form of the location.',
      choices: ['S1', 'S0'],
      default: 'S1',
    },
  },
  create: stable,
  start,
  tailIndex,
});
