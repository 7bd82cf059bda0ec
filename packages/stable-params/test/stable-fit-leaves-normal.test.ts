import { describe, expect, it } from 'vitest';
import { stableFitLeavesNormal, stableMle } from '../src/index.js';
import { draw } from './support.js';

const normal = (n, seed) => draw({ alpha: 2, beta: 0 }, n, seed);
const CENTRED = { beta: 0, location: 0 };

describe('stableFitLeavesNormal', () => {
  it.each([{}, CENTRED, { ...CENTRED, scale: 1 }])(
    'agrees with the full fit, pinning %o',
    (pins) => {
      const samples = Array.from({ length: 15 }, (_, seed) => normal(150, seed));
      const byFit = samples.map(
        (data) =>
          stableMle.estimate(data, { ...pins, interval: 'normal' }).estimates.alpha.value < 2,
      );
      expect(new Set(byFit).size).toBe(2);
      expect(samples.map((data) => stableFitLeavesNormal(data, pins))).toEqual(byFit);
    },
  );

  // Table 1 of DuMouchel (1983) at n = 100, recomputed from 200,000 samples in Python.
  it.each([
    [{ ...CENTRED, scale: 1 }, 0.1917],
    [CENTRED, 0.1548],
  ])('is true of the known share of normal samples, pinning %o', (pins, share) => {
    const seeds = Array.from({ length: 1500 }, (_, seed) => seed);
    const count = seeds.filter((seed) => stableFitLeavesNormal(normal(100, seed), pins)).length;
    expect(Math.abs(count - 1500 * share)).toBeLessThan(3 * Math.sqrt(1500 * share * (1 - share)));
  });

  it.each([50, 1e200])('is true with an outlier at %d', (far) => {
    expect(stableFitLeavesNormal(normal(100, 1).with(0, far))).toBe(true);
  });
});
