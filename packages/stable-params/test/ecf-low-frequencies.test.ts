import { expect, it } from 'vitest';
import { transformCovariance } from '../src/ecf/log-characteristic.js';
import { stableEcf } from '../src/index.js';

it('keeps the variance of a decay at a low frequency', () => {
  // For a normal law it is (cosh 2t² − 1) / t⁴, which tends to 2.
  const [[variance]] = transformCovariance({ alpha: 2, beta: 0, scale: 1 }, [1e-4]);
  expect(Math.abs(variance / 2 - 1)).toBeLessThan(1e-6);
});

it('gives an interval for alpha on data that span many magnitudes', () => {
  const data = Array.from({ length: 28 }, (_, i) => -(2 ** i));
  const { value, interval } = stableEcf.estimate(data).estimates.alpha;
  expect(interval?.lower).toBeLessThan(value);
  expect(interval?.upper).toBeGreaterThan(value);
});
