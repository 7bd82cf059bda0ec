import { dumouchel } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { closestStable, stableInformation } from '../src/index.js';
import { expectClose, NAMES } from './support.js';

describe('closestStable', () => {
  // Table 2 of DuMouchel (1983), recomputed by quadrature in Python.
  it.each([
    [0, 1.8671, 0.039, 0.7154, 3.385, 6.823],
    [0.2, 1.7123, 0.0472, 0.6973, 4.93, 11.952],
    [0.5, 1.537, 0.0488, 0.6781, 7.401, 20.586],
    [2 / 3, 1.4572, 0.0481, 0.6706, 8.975, 26.621],
    [1, 1.32, 0.0453, 0.6601, 12.921, 43.328],
  ])("matches DuMouchel's family at gamma %f", (gamma, alpha, error, scale, q995, q999) => {
    const { law } = closestStable(dumouchel({ gamma }), { beta: 0, location: 0 });
    expectClose(law.alpha, alpha, 4e-5);
    expectClose(law.scale, scale, 8e-5);
    expectClose(Math.sqrt(stableInformation(law).covariance[0][0] / 1000), error, 1.3e-3);
    expectClose(law.quantile(0.995), q995, 2e-4);
    expectClose(law.quantile(0.999), q999, 2e-4);
  });

  it.each([
    { alpha: 1.5, beta: 1, scale: 2, location: -3 },
    { alpha: 0.7, beta: -0.3, scale: 1e-5, location: 3 },
  ])('returns a stable law as it is: %o', (parameters) => {
    const { law } = closestStable(stable(parameters));
    for (const name of NAMES) expectClose(law[name], parameters[name], 1e-6);
  });

  it('gives a uniform density the normal law of its mean and variance', () => {
    const { law, meanLogDensity } = closestStable((x) => (x < 0 || x > 1 ? 0 : 1));
    expect([law.alpha, law.beta]).toEqual([2, 0]);
    expectClose(law.location, 0.5, 1e-7);
    expectClose(law.scale, Math.sqrt(1 / 24), 1e-7);
    expectClose(meanLogDensity, -(1 + Math.log(Math.PI / 6)) / 2, 1e-7);
  });

  it('gives the same from a skewed density as from its quantiles', () => {
    const fromDensity = closestStable((x) => (x > 0 ? 0 : Math.exp(x))).law;
    const fromLaw = closestStable({ quantile: Math.log }).law;
    for (const name of NAMES) expectClose(fromDensity[name], fromLaw[name], 1e-5);
  });

  it.each([
    ['data', [1, 2, 3], {}, /stableMle/],
    ['a density of mass 2', (x) => Math.exp(-Math.abs(x)), {}, /integrates to 2/],
    ['a density with NaN', (x) => Math.sqrt(x), {}, /NaN/],
    ['a normal fit to infinite variance', dumouchel({ gamma: 0.5 }), { alpha: 2 }, /too heavy/],
  ])('refuses %s', (_, target, options, message) => {
    expect(() => closestStable(target, options)).toThrow(message);
  });
});
