import { createSample } from '@paretian/core';
import { describe, expect, it } from 'vitest';
import { stableMle } from '../../src/index.js';
import { bruteForce, draw, expectClose, NAMES } from '../support.js';

const CHI_SQUARE_95 = 3.841458820694124;
const methodsOf = ({ estimates }) =>
  Object.values(estimates).map(({ interval }) => interval.method);

describe('profile intervals', () => {
  it.each([
    [{ alpha: 1.8, beta: 0.5 }, 1000, 'S0'],
    [{ alpha: 1.4, beta: -0.5, scale: 3, location: 7 }, 300, 'S1'],
    [{ alpha: 0.7, beta: 0.3 }, 300, 'S0'],
    [{ alpha: 1.3, beta: 1 }, 200, 'S0'],
    [{ alpha: 2, beta: 0 }, 300, 'S1'],
  ])(
    'end where a pinned fit has fallen by the chi-square quantile: %o',
    (law, n, parameterization) => {
      const data = createSample(draw(law, n));
      const fit = stableMle.estimate(data, { parameterization, interval: 'profile' });
      for (const [name, { interval }] of Object.entries(fit.estimates)) {
        for (const bound of [interval.lower, interval.upper]) {
          const pinned = stableMle.estimate(data, {
            parameterization,
            interval: 'normal',
            [name]: bound,
          });
          const statistic = 2 * (fit.details.logLikelihood - pinned.details.logLikelihood);
          const isLimit = name === 'alpha' ? bound === 2 : name === 'beta' && Math.abs(bound) === 1;
          if (isLimit) expect(statistic).toBeLessThan(CHI_SQUARE_95);
          else expectClose(statistic, CHI_SQUARE_95, 2e-3);
        }
      }
    },
  );

  it('agree with a brute-force search on the exact density', () => {
    const data = draw({ alpha: 1.5, beta: 0.3 }, 60);
    const { estimates, details } = stableMle.estimate(data, { parameterization: 'S0' });
    const start = { ...details.s0, scale: estimates.scale.interval.upper };
    const { value } = bruteForce(data, start, ['alpha', 'beta', 'location']);
    expectClose(2 * (details.logLikelihood - value), CHI_SQUARE_95, 2e-3);
  });

  it.each([0.5, 0.95, 0.9999])(
    'have the closed form of a normal mean at level %f',
    (confidence) => {
      const data = draw({ alpha: 2, beta: 0 }, 40);
      const { location, scale } = stableMle.estimate(data, { alpha: 2, confidence }).estimates;
      const quantile = { 0.5: 0.454936423119573, 0.95: CHI_SQUARE_95, 0.9999: 15.1367052266236 }[
        confidence
      ];
      const half = scale.value * Math.sqrt(2 * Math.expm1(quantile / 40));
      expectClose(location.interval.upper - location.value, half, 1e-3);
      expectClose(location.value - location.interval.lower, half, 1e-3);
    },
  );

  it('give beta its whole range when the normal law is not ruled out', () => {
    const { alpha, beta } = stableMle.estimate(
      draw({ alpha: 2, beta: 0 }, 200).with(0, 5.2),
    ).estimates;
    expect(alpha.value).toBeLessThan(2);
    expect([alpha.interval.upper, beta.interval.lower, beta.interval.upper]).toEqual([2, -1, 1]);
  });

  it('give the S1 location the whole line when alpha may be 1, on a sample fitted in S0 before', () => {
    const data = createSample(draw({ alpha: 1, beta: 0.5 }, 200));
    expect(
      stableMle.estimate(data, { parameterization: 'S0' }).estimates.location.interval.upper,
    ).toBeLessThan(1);
    expect(stableMle.estimate(data).estimates.location.interval).toMatchObject({
      lower: -Infinity,
      upper: Infinity,
    });
  });
});

describe('the default intervals', () => {
  it.each([
    [1.3, 0, 1000, 'normal'],
    [1.3, 0, 100, 'profile'],
    [1.9, 0, 1000, 'profile'],
    [1.3, 0.9, 1000, 'profile'],
  ])('at alpha %f, beta %f, n = %d are %s', (alpha, beta, n, method) => {
    expect(methodsOf(stableMle.estimate(draw({ alpha, beta }, n)))).toEqual(Array(4).fill(method));
  });

  it('cover near the normal law', () => {
    const law = { alpha: 1.8, beta: 0.5, scale: 1, location: 0 };
    const fits = Array.from({ length: 100 }, (_, seed) =>
      stableMle.estimate(draw(law, 1000, seed), { parameterization: 'S0' }),
    );
    for (const name of NAMES) {
      const intervals = fits.map(({ estimates }) => estimates[name].interval);
      const hits = intervals.filter(({ lower, upper }) => lower <= law[name] && law[name] <= upper);
      // Three standard errors below 95.
      expect(hits.length).toBeGreaterThan(88);
    }
  });
});
