import { createRandom } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { stableMle, summationCheck } from '../../src/index.js';
import { codesOf, draw, expectClose } from '../support.js';

test('each fit is that of the sums of consecutive values, the remainder dropped', () => {
  const data = draw({ alpha: 1.5 }, 1003);
  const { fits, warnings } = summationCheck(data, { confidence: 0.9 });
  expect(fits.map(({ terms, n }) => [terms, n])).toEqual([
    [1, 1003],
    [2, 501],
    [4, 250],
    [8, 125],
  ]);
  expect(warnings).toEqual([]);
  const sums = Array.from({ length: 125 }, (_, i) =>
    data.subarray(8 * i, 8 * i + 8).reduce((sum, x) => sum + x),
  );
  const { alpha } = stableMle.estimate(sums, { confidence: 0.9, interval: 'profile' }).estimates;
  expectClose(fits[3].alpha.value, alpha.value, 1e-8);
  expectClose(fits[3].alpha.interval.lower, alpha.interval.lower, 1e-6);
});

test('the trend of stable samples is about standard normal', () => {
  const trends = Array.from(
    { length: 15 },
    (_, seed) => summationCheck(draw({ alpha: 1.2 }, 1000, seed)).trend.statistic,
  );
  const meanSquare = trends.reduce((sum, z) => sum + z * z, 0) / 15;
  expect(Math.abs(meanSquare - 1)).toBeLessThan(3 * Math.sqrt(2 / 15));
});

test('alpha rises on sums of Laplace values', () => {
  const random = createRandom(1);
  const data = Array.from({ length: 3000 }, () => random.exponential() - random.exponential());
  expect(summationCheck(data).rises).toBe(true);
});

test('alpha cannot rise from 2', () => {
  const { trend, rises } = summationCheck(Array.from({ length: 400 }, (_, i) => i));
  expect([trend.pValue, rises]).toEqual([1, false]);
});

test('sums that are too few, or have no fit, are left out with a warning', () => {
  const short = summationCheck(draw({ alpha: 1.5 }, 60));
  expect([short.fits.length, short.trend, short.rises]).toEqual([1, undefined, false]);
  expect(codesOf(short)).toEqual(['too-few-sums']);
  const cancelling = [...draw({ alpha: 1.5 }, 200)].flatMap((x) => [x, -x]);
  expect(codesOf(summationCheck(cancelling))).toEqual(Array(3).fill('no-fit-of-sums'));
});

test('bad data and options are refused', () => {
  expect(() => summationCheck([1, NaN])).toThrow(/NaN/);
  expect(() => summationCheck(draw({ alpha: 1.5 }, 60), { confidence: 95 })).toThrow(/confidence/);
});
