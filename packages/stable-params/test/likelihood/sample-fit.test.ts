import { createSample } from '@paretian/core';
import { describe, expect, it } from 'vitest';
import { stableMle } from '../../src/index.js';
import { fitSample } from '../../src/likelihood/sample-fit.js';
import { draw } from '../support.js';

const data = draw({ alpha: 1.2, beta: 1 }, 150);

describe('repeated fits of a Sample', () => {
  it('share one search across parameterizations, and keep only the latest few', () => {
    const sample = createSample(data);
    const summitOf = (pins) => fitSample(sample, { parameterization: 'S0', ...pins }, {}).summit;
    const first = summitOf({});
    expect(summitOf({ parameterization: 'S1' })).toBe(first);
    for (const alpha of [1.1, 1.2, 1.3, 1.4]) summitOf({ alpha });
    expect(summitOf({})).not.toBe(first);
  });

  it('give what a first fit gives, in objects of their own', () => {
    const sample = createSample(data);
    const spoiled = stableMle.estimate(sample);
    spoiled.details.s0.alpha = 0;
    spoiled.details.covariance.matrix[0][0] = 0;
    for (const options of [
      {},
      { parameterization: 'S0' },
      { confidence: 0.8 },
      { location: 1 },
      { location: 1, parameterization: 'S0' },
      { scale: 1 },
    ]) {
      expect(stableMle.estimate(sample, options)).toEqual(stableMle.estimate(data, options));
    }
  });

  it('do not heed the signal of an earlier call', () => {
    const sample = createSample(data);
    const controller = new AbortController();
    stableMle.estimate(sample, {}, { signal: controller.signal });
    controller.abort();
    const options = { confidence: 0.9 };
    expect(stableMle.estimate(sample, options)).toEqual(stableMle.estimate(data, options));
  });
});
