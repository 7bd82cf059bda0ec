import { conformanceChecks } from '@paretian/core/testing';
import { describe, it } from 'vitest';
import * as measures from '../../src/index.js';

const uniform = {
  name: 'uniform',
  fit: (losses) => ({ quantile: (p) => (1 - p) * losses[0] + p * losses.at(-1) }),
};

describe.each([
  ['valueAtRisk', {}],
  ['valueAtRisk', { model: 'lpy', tied: true, tail: 'lower' }],
  ['valueAtRisk', { model: uniform }],
  ['expectedShortfall', { probability: 0.8 }],
  ['expectedShortfall', { model: 'gpd', tail: 'lower' }],
  ['twoSidedDeviation', {}],
  ['twoSidedDeviation', { model: 'weissman', r: 0.95 }],
  ['rightTailDeviation', { model: 'gpd', r: 0.95 }],
  ['leftTailDeviation', { model: 'weissman', r: 0.95, tail: 'lower' }],
  ['distortion', { model: 'weissman', distortion: 'dual-power' }],
  ['distortion', { distortion: Math.sqrt }],
  ['layerPremium', { model: 'gpd', retention: 10, limit: 50 }],
  ['exceedanceProbability', { model: 'weissman', loss: 30 }],
  ['returnLevel', { model: 'weissman' }],
])('%s %j', (measure, options) => {
  for (const { name, run } of conformanceChecks(measures[measure], { options, runs: 4 }))
    it(name, run);
});

describe('under the stable model', () => {
  const settings = { options: { model: 'stable' }, runs: 1, n: 100, relativeTolerance: 1e-4 };
  for (const { name, run } of conformanceChecks(measures.valueAtRisk, settings)) it(name, run);
});
