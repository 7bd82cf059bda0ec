import { pickands } from '@paretian/tail-index';
import { expect, test } from 'vitest';
import { bergstromSeries, recordScale, stableEvt, tailScale } from '../../src/index.js';
import { answersOf, samplesOf } from './support.js';

// Expected figures are from an independent implementation, on 2,000 to 200,000 samples.

function expectShare(hits, count, expected) {
  const standardError = Math.sqrt((expected * (1 - expected)) / count);
  expect(Math.abs(hits / count - expected)).toBeLessThan(3 * standardError);
}

function expectCoverage(results, quantity, truth, expected) {
  const intervals = results.flatMap(({ estimates }) => estimates[quantity]?.interval ?? []);
  const hits = intervals.filter(({ lower, upper }) => lower <= truth && truth <= upper);
  expectShare(hits.length, intervals.length, expected);
}

test.each([
  { alpha: 1.2, index: 0.89, location: 0.877, scale: 0.762, delta: 0.872 },
  { alpha: 1.5, index: 0.619, location: 0.982, scale: 0.341, delta: 0.567 },
])('stable-evt has its known coverage at alpha $alpha', (row) => {
  const samples = samplesOf(row.alpha, 3000, 200);
  const fits = answersOf(stableEvt, samples);
  expectCoverage(fits, 'alpha', row.alpha, row.index);
  expectCoverage(fits, 'location', 0, row.location);
  expectCoverage(fits, 'scale', 1, row.scale);
  const delta = fits.map(({ k }, i) => stableEvt.estimate(samples[i], { k, interval: 'delta' }));
  expectCoverage(delta, 'scale', 1, row.delta);
});

test('at n = 50 and alpha 1.9 the known shares of the scales are rejected', () => {
  const samples = samplesOf(1.9, 50, 1500);
  for (const [estimator, options, rejected] of [
    [tailScale, { k: 5 }, 0.919],
    [tailScale, { k: 10, estimator: pickands }, 0.947],
    [recordScale, { k: 8 }, 0.966],
    [recordScale, { k: 10, sampleSize: 'psi' }, 0.991],
  ]) {
    expectShare(1500 - answersOf(estimator, samples, options).length, 1500, rejected);
  }
});

test('the interval of record-scale covers at k = 60, where a fifth of the samples is rejected', () => {
  const fits = answersOf(recordScale, samplesOf(1.5, 3000, 200), { k: 60 });
  expectShare(fits.length, 200, 0.8);
  expectCoverage(fits, 'scale', 1, 0.945);
});

test.each([
  { alpha: 1.5, terms: 3, median: 1.488, spread: 0.04 },
  { alpha: 1.7, terms: 2, median: 1.784, spread: 0.042 },
  { alpha: 1.9, terms: 4, median: 1.84, spread: 0.016 },
])('$terms terms of the series have their known median at alpha $alpha', (row) => {
  const fits = answersOf(bergstromSeries, samplesOf(row.alpha, 10_000, 31), { terms: row.terms });
  const alphas = fits.map(({ estimates }) => estimates.alpha.value).sort((a, b) => a - b);
  expect(alphas).toHaveLength(31);
  expect(Math.abs(alphas[15] - row.median)).toBeLessThan((3 * 0.93 * row.spread) / Math.sqrt(31));
});
