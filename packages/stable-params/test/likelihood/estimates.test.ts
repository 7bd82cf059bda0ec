import { hessian, invertPositiveDefinite, normalQuantile } from '@paretian/numerics';
import { describe, expect, it } from 'vitest';
import { stableMle } from '../../src/index.js';
import {
  bruteForce,
  codesOf,
  draw,
  expectClose,
  logLikelihood,
  NAMES,
  valuesOf,
} from '../support.js';

const CHI_SQUARE_95 = 3.841458820694124;

describe('standard errors', () => {
  it.each([
    [1.6, -0.4, 'S1'],
    [1, 0.5, 'S0'],
    [0.65, 0.3, 'S0'],
    [0.65, -0.3, 'S1'],
  ])('invert the exact Hessian at alpha %f, beta %f, in %s', (alpha, beta, parameterization) => {
    const data = draw({ alpha, beta, scale: 2, location: 3 }, 300);
    const fit = stableMle.estimate(data, { parameterization });
    const loss = ([alpha, beta, scale, location]) =>
      -logLikelihood({ alpha, beta, scale, location, parameterization }, data);
    const covariance = invertPositiveDefinite(
      hessian(loss, Object.values(valuesOf(fit)), Array(4).fill(2e-4)),
    );
    NAMES.forEach((name, i) => {
      expectClose(fit.estimates[name].standardError, Math.sqrt(covariance[i][i]), 2e-3);
    });
    const { matrix, unit } = fit.details.covariance;
    expectClose(matrix[1][2] * unit, covariance[1][2], 1e-2);
  });

  it.each([1, 1e200])('have the closed form at a pinned alpha of 2, with a value at %d', (far) => {
    const data = draw({ alpha: 2, beta: 0 }, 50).with(0, far);
    const mean = data.reduce((sum, x) => sum + x) / 50;
    const deviation = Math.hypot(...data.map((x) => x - mean)) / Math.sqrt(50);
    const { scale, location } = stableMle.estimate(data, { alpha: 2 }).estimates;
    expect((location.value - mean) / deviation).toBeCloseTo(0, 6);
    expectClose(scale.value, deviation / Math.SQRT2, 1e-6);
    expectClose(location.standardError, deviation / Math.sqrt(50), 1e-3);
    expectClose(scale.standardError, scale.value / 10, 1e-3);
  });

  it('come with a warning for the S1 location near alpha = 1', () => {
    const data = draw({ alpha: 1.001, beta: 0.5 }, 1000);
    expect(codesOf(stableMle.estimate(data))).toEqual(['unstable-location']);
    expect(codesOf(stableMle.estimate(data, { parameterization: 'S0' }))).toEqual([]);
  });
});

describe('on a boundary', () => {
  it('leaves out beta at alpha = 2, and bounds alpha by the profile', () => {
    const data = Array.from({ length: 200 }, (_, i) => normalQuantile((i + 0.5) / 200));
    const fit = stableMle.estimate(data);
    const { value, standardError, interval } = fit.estimates.alpha;
    expect([value, standardError, interval.upper, interval.method]).toEqual([
      2,
      undefined,
      2,
      'profile',
    ]);
    expect(fit.estimates).not.toHaveProperty('beta');
    expect(codesOf(fit)).toEqual(['alpha-on-boundary']);
    const atBound = [-1, 1].map(
      (beta) =>
        bruteForce(data, { ...fit.details.s0, alpha: interval.lower, beta }, NAMES.slice(1)).value,
    );
    expectClose(2 * (fit.details.logLikelihood - Math.max(...atBound)), CHI_SQUARE_95, 5e-3);
  });

  it.each([1, -1])('bounds beta = %d by the profile', (beta) => {
    const data = draw({ alpha: 1.2, beta: 1 }, 150).map((x) => beta * x);
    const fit = stableMle.estimate(data);
    const { value, standardError, interval } = fit.estimates.beta;
    expect([value, standardError, interval.method]).toEqual([beta, undefined, 'profile']);
    expect(codesOf(fit)).toContain('beta-on-boundary');
    const start = { ...fit.details.s0, beta: beta > 0 ? interval.lower : interval.upper };
    const atBound = bruteForce(data, start, ['alpha', 'scale', 'location']).value;
    expectClose(2 * (fit.details.logLikelihood - atBound), CHI_SQUARE_95, 5e-3);
  });
});
