import { chiSquareSf } from '@paretian/numerics';
import { stable } from '@paretian/stable-dist';
import { describe, expect, test } from 'vitest';
import { andersonDarling, chiSquare, kolmogorovSmirnov, stableMle } from '../../src/index.js';
import { codesOf, draw, expectClose } from '../support.js';

const CAUCHY = { alpha: 1, beta: 0, scale: 1, location: 0 };
const TESTS = [andersonDarling, kolmogorovSmirnov.with({ replications: 199 }), chiSquare];
const pValueOf = ({ estimates }) => estimates.pValue.value;

/** Cauchy quantiles of the multiples of the golden ratio, which R can repeat. */
const goldenSample = (n, scale, location) =>
  Array.from({ length: n }, (_, i) => {
    const u = ((i + 1) * 0.6180339887498949) % 1;
    return location + scale * Math.tan(Math.PI * (u - 0.5));
  });

describe('a given law', () => {
  // goftest::ad.test(x, pcauchy) and ks.test(x, pcauchy, exact = TRUE)
  test.each([
    [10, 1.6, 0.3, 0.327245465739, 0.9146927207131, 0.1760265477611, 0.8649532069529],
    [40, 1, 0.1, 0.1105936010106, 0.9999276677514, 0.05730457537518, 0.998445306261],
    [40, 1.3, 0.5, 1.4791950375589, 0.1815817442778, 0.1672338099736, 0.1904062986481],
    [500, 1.1, 0.1, 1.1054771396783, 0.306347109737, 0.0381435917201, 0.4498513993553],
    [5000, 1.03, 0.02, 0.6662335629862, 0.587685543473, 0.008998703181613, 0.8093729439842],
  ])('agrees with R at n = %d, scale %d', (n, scale, location, a2, pOfA2, d, pOfD) => {
    const data = goldenSample(n, scale, location);
    const anderson = andersonDarling.estimate(data, CAUCHY);
    expectClose(anderson.estimates.statistic.value, a2, 1e-9);
    // goftest's limiting law is a fit of four to five digits.
    expectClose(pValueOf(anderson), pOfA2, 1e-4);
    const kolmogorov = kolmogorovSmirnov.estimate(data, CAUCHY);
    expectClose(kolmogorov.estimates.statistic.value, d, 1e-9);
    expectClose(pValueOf(kolmogorov), pOfD, n > 3000 ? 2e-5 : 1e-9);
  });

  test('a small p-value of Kolmogorov-Smirnov agrees with R', () => {
    const result = kolmogorovSmirnov.estimate(goldenSample(99, 1, 1), CAUCHY);
    expectClose(pValueOf(result), 3.481384169834e-8, 1e-6);
  });

  test('chi-square counts between the quartiles, from the left, on 3 degrees of freedom', () => {
    const data = [-90, -3, -2, -0.5, ...Array(6).fill(0.5), ...Array(10).fill(2)];
    const result = chiSquare.estimate(data, { ...CAUCHY, bins: 4 });
    expect(result.details.counts).toEqual([3, 1, 6, 10]);
    expectClose(result.estimates.statistic.value, 9.2, 1e-14);
    expectClose(pValueOf(result), chiSquareSf(9.2, 3), 1e-8);
  });

  test.each([0.7, 1, 1.5])('is read in S1 by default, at alpha = %d', (alpha) => {
    const law = { alpha, beta: -0.6, scale: 30, location: 5 };
    const data = stable(law).sample(50, { seed: 1 }).sort();
    const gaps = stable(law)
      .cdf(data)
      .map((u, i) => Math.max(u - i / 50, (i + 1) / 50 - u));
    const { estimates, details } = kolmogorovSmirnov.estimate(data, law);
    expectClose(estimates.statistic.value, Math.max(...gaps), 1e-10);
    expectClose(stable(details.s0).cdf(7), stable(law).cdf(7), 1e-10);
  });

  test('is rejected outright by a value outside its support', () => {
    const result = andersonDarling.estimate(draw(CAUCHY, 50), { ...CAUCHY, alpha: 0.5, beta: 1 });
    expect(result.estimates).toEqual({ pValue: { value: 0 } });
    expect(codesOf(result)).toEqual(['outside-support']);
  });
});

describe.each(TESTS)('$name of a fitted law', (estimator) => {
  test('tests the law of stable-mle, more strictly than if it had been given', () => {
    const data = draw({ alpha: 1.4, beta: -0.5, scale: 3 }, 500);
    const fitted = estimator.estimate(data);
    const given = estimator.estimate(data, stableMle.estimate(data).details.s0);
    expectClose(fitted.estimates.statistic.value, given.estimates.statistic.value, 1e-9);
    expect(pValueOf(fitted)).toBeLessThan(pValueOf(given));
  });

  test('has p-values that average one half on stable samples', () => {
    let sum = 0;
    for (let seed = 0; seed < 12; seed++) {
      sum += pValueOf(estimator.estimate(draw({ alpha: 1.5, beta: 0.5 }, 100, seed)));
    }
    expect(Math.abs(sum / 12 - 0.5)).toBeLessThan(3 / Math.sqrt(12 * 12));
  });

  test('rejects two modes', () => {
    const data = draw({ alpha: 1.9 }, 600).map((x, i) => x + 8 * (i % 2));
    expect(pValueOf(estimator.estimate(data))).toBeLessThan(0.01);
  });
});

test('a p-value at the limit of the simulation, and a small sample, are flagged', () => {
  const evenlySpaced = Array.from({ length: 2000 }, (_, i) => i);
  expect(codesOf(TESTS[1].estimate(evenlySpaced))).toEqual(['p-value-bound']);
  expect(codesOf(chiSquare.estimate(draw({ alpha: 1.5 }, 20)))).toEqual(['small-sample']);
});

test('too many bins are refused, with the most that would do', () => {
  expect(() => chiSquare.estimate(draw(CAUCHY, 100), { bins: 21 })).toThrow(/at most 20/);
});
