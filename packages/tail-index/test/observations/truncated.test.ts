import { describe, expect, test } from 'vitest';
import { truncatedHill, truncationTest } from '../../src/index.js';
import { columnOf, DATA, expectNear } from './real-data.js';
import reference from './reference.json' with { type: 'json' };

describe.runIf(DATA)('real losses', () => {
  test.each(reference.truncated)('$file below $below at k = $k', (entry) => {
    const { k, below } = entry;
    const losses = columnOf(entry.file, entry.column).filter((loss) => loss < (below ?? Infinity));
    const { estimates, details } = truncatedHill.estimate(losses, { k, probability: 0.999 });
    expectNear(estimates.gamma.value, entry.gamma, 1e-6);
    expectNear(estimates.truncationOdds.value, entry.odds, 1e-6);
    expectNear(estimates.endpoint?.value ?? 0, entry.endpoint ?? 0, 1e-6);
    expectNear(estimates.quantile?.value, entry.quantile999, 1e-6);
    expectNear(details.logLikelihood, entry.logLikelihood, 1e-9);
    const { statistic, pValue } = truncationTest.estimate(losses, { k }).estimates;
    expectNear(statistic.value, entry.statistic, 1e-6);
    expectNear(pValue.value, entry.pValue, 1e-6);
  });
});

/** The quantiles of a Pareto law of index 1/2, with this probability cut off its end. */
const cutOff = (lost: number) =>
  Array.from({ length: 2000 }, (_, i) => (lost + ((1 - lost) * (i + 1)) / 2001) ** -2);

test('the quantiles of a truncated Pareto law give its index, odds and endpoint', () => {
  const { estimates } = truncatedHill.estimate(cutOff(0.1), { k: 1000 });
  expectNear(estimates.alpha.value, 0.5, 0.01);
  expectNear(estimates.truncationOdds.value, 1 / 9, 0.02);
  expectNear(estimates.endpoint?.value, 100, 0.001);
  expectNear(estimates.quantile?.value, 0.109 ** -2, 0.005);
});

test('the test rejects a tail that is cut off, and no other', () => {
  const pValue = (lost: number) =>
    truncationTest.estimate(cutOff(lost), { k: 400 }).estimates.pValue;
  expect(pValue(0.1).value).toBeLessThan(0.001);
  expect(pValue(0).value).toBeGreaterThan(0.3);
});

test('values that crowd towards the largest have no index', () => {
  expect(() => truncatedHill.estimate([1, 8, 9, 10], { k: 3 })).toThrow(/do not thin out/);
});
