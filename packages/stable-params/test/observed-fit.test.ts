import { createObservations } from '@paretian/core';
import { fitLaw } from '@paretian/fitting';
import { stable } from '@paretian/stable-dist';
import { expect, test } from 'vitest';
import { stableFamily, stableMle } from '../src/index.js';
import { expectClose } from './support.js';

const values = stable({ alpha: 1.5, beta: 0.3 }).sample(600, { seed: 1 });

test('a truncation that hides nothing gives the fit of the plain values', () => {
  const plain = stableMle.estimate(values);
  const fit = stableMle.estimate(createObservations({ values, truncatedAt: -1e12 }));
  expectClose(fit.details.logLikelihood, plain.details.logLikelihood, 1e-9);
  for (const [name, { value, standardError }] of Object.entries(plain.estimates)) {
    expectClose(fit.estimates[name].value, value, 1e-4);
    expectClose(fit.estimates[name].standardError, standardError, 1e-2);
  }
  expectClose(fit.details.covariance.matrix[2][3], plain.details.covariance.matrix[2][3], 1e-2);
});

test('a censored, truncated Cauchy fit is the maximum of its closed-form likelihood', () => {
  const seen = values.filter((x) => x > -1).map((x) => Math.min(x, 3));
  const data = createObservations({
    values: seen,
    censored: seen.map((x) => +(x === 3)),
    truncatedAt: -1,
  });
  const logSf = (z) => Math.log(Math.atan2(1, z) / Math.PI);
  const termOf = (x, c) => (x === 3 ? logSf(3 / c) : Math.log(c / Math.PI / (c * c + x * x)));
  const logLikelihood = (c) => seen.reduce((sum, x) => sum + termOf(x, c) - logSf(-1 / c), 0);
  const fit = fitLaw(stableFamily, data, { fixed: { alpha: 1, beta: 0, location: 0 } });
  const { scale } = fit.law;
  expectClose(fit.logLikelihood, logLikelihood(scale), 1e-10);
  for (const by of [0.9999, 1.0001])
    expect(logLikelihood(by * scale)).toBeLessThan(logLikelihood(scale));
  expectClose(fit.shareBelowTruncation, -Math.expm1(logSf(-1 / scale)), 1e-9);
});

test('a table of rounded values is fitted as the values are, at any count', () => {
  const rounded = values.map((x) => Math.round(2 * x) / 2);
  const distinct = [...new Set(rounded)];
  const tableOf = (times) =>
    createObservations({
      values: distinct,
      counts: distinct.map((x) => times * rounded.filter((y) => y === x).length),
    });
  const plain = stableMle.estimate(rounded);
  expect(stableMle.estimate(tableOf(1)).estimates).toEqual(plain.estimates);
  const huge = stableMle.estimate(tableOf(1e7));
  expectClose(huge.estimates.scale.value, plain.estimates.scale.value, 1e-3);
  expectClose(huge.details.logLikelihood, 1e7 * plain.details.logLikelihood, 1e-6);
});
