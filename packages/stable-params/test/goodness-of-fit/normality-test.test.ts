import { expect, test } from 'vitest';
import { normalityTest } from '../../src/index.js';
import { bruteForce, draw, expectClose, logLikelihood } from '../support.js';

test('the statistic is the ratio of the likelihoods by the exact density', () => {
  const data = draw({ alpha: 1.6 }, 40, 2);
  const mean = data.reduce((sum, x) => sum + x) / 40;
  const variance = data.reduce((sum, x) => sum + (x - mean) ** 2, 0) / 40;
  const normal = logLikelihood({ alpha: 2, scale: Math.sqrt(variance / 2), location: mean }, data);
  const start = { alpha: 1.6, beta: 0, scale: 1, location: 0 };
  const best = bruteForce(data, start, ['alpha', 'scale', 'location']);
  const { estimates, details } = normalityTest.estimate(data);
  expectClose(estimates.statistic.value, 2 * (best.value - normal), 1e-3);
  expectClose(details.alpha, best.law.alpha, 1e-2);
});

test('tails lighter than normal give no evidence', () => {
  const { estimates } = normalityTest.estimate(Array.from({ length: 100 }, (_, i) => i));
  expect(estimates).toEqual({ statistic: { value: 0 }, pValue: { value: 1 } });
});

test('the p-value falls as one value moves out, through the table and past it', () => {
  const data = draw({ alpha: 2 }, 300);
  const pValues = [5, 5.5, 6, 7, 9, 15].map(
    (far) => normalityTest.estimate([...data, far]).estimates.pValue.value,
  );
  expect(pValues).toEqual(pValues.toSorted((a, b) => b - a));
  expect(pValues.at(-1)).toBeGreaterThan(0);
  expect(pValues.at(-1)).toBeLessThan(1e-10);
});

test('about 5% of normal samples are rejected', () => {
  let rejections = 0;
  for (let seed = 0; seed < 600; seed++) {
    const { pValue } = normalityTest.estimate(draw({ alpha: 2 }, 80, seed)).estimates;
    if (pValue.value < 0.05) rejections++;
  }
  expect(Math.abs(rejections - 30)).toBeLessThan(3 * Math.sqrt(600 * 0.05 * 0.95));
});
