import { createRandom } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { decluster, extremalIndex } from '../../src/index.js';
import r from '../fixtures/r-tests.json' with { type: 'json' };

test.each(r.extremes)('matches evd above $threshold', ({ threshold, k, ...expected }) => {
  const { theta } = extremalIndex.estimate(r.clustered, { k, tail: 'absolute' }).estimates;
  expect(theta.value / expected.theta).toBeCloseTo(1, 12);
  for (const cut of [{ k }, { threshold }]) {
    const { clusters } = decluster(r.clustered, { ...cut, tail: 'absolute', runLength: 3 });
    expect(clusters.map(({ peak }) => Math.abs(peak))).toEqual(expected.peaksAtRunLength3);
  }
});

test('the interval covers the index 1/2 of a moving maximum of two', () => {
  const random = createRandom(1);
  let covered = 0;
  for (let run = 0; run < 200; run++) {
    const noise = Float64Array.from({ length: 3001 }, () => random.uniform());
    const series = noise.subarray(1).map((value, t) => Math.max(value, noise[t]));
    const { lower, upper } = extremalIndex.estimate(series).estimates.theta.interval;
    covered += +(lower <= 0.5 && 0.5 <= upper);
  }
  expect(covered).toBeGreaterThanOrEqual(180);
});

test('the default run length keeps the longest waits between clusters', () => {
  // The waits 1, 1, 1, 1, 2, 20, 30 give theta = 2 × 49²/(7 × 1154), so 4 of them could separate.
  const series = new Array(60).fill(0);
  for (const t of [0, 1, 2, 3, 4, 6, 26, 56]) series[t] = t === 3 ? -9 : -2;
  const { runLength, clusters } = decluster(series, { threshold: 1, tail: 'lower' });
  expect(runLength).toBe(1);
  expect(clusters.map(({ start }) => start)).toEqual([0, 6, 26, 56]);
  expect(clusters[0]).toEqual({ start: 0, end: 4, size: 5, peakIndex: 3, peak: -9 });
});

test('a trend is flagged, and bad calls are refused', () => {
  const trend = Array.from({ length: 100 }, (_, t) => t);
  expect(extremalIndex.estimate(trend).warnings[0].code).toBe('one-cluster');
  expect(decluster(trend, { threshold: 100 }).clusters).toEqual([]);
  expect(() => decluster(trend, { k: 5, threshold: 1 })).toThrow(/not both/);
  expect(() => decluster(trend, { runLength: -1 })).toThrow(/runLength/);
  expect(() => extremalIndex.estimate([0, 0, 0, 0, 1], { k: 2 })).toThrow(/ties leave 1/);
});
