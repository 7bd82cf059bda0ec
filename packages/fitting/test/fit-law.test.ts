import { defineLaw } from '@paretian/core';
import {
  burr,
  burrFamily,
  generalizedPareto,
  lognormal,
  lognormalFamily,
  normal,
  normalFamily,
  pareto,
  paretoFamily,
  student,
  studentFamily,
} from '@paretian/laws';
import { findRoot, minimizeScalar, normalQuantile } from '@paretian/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitLaw, maximumLikelihood, withSolver } from '../src/index.js';
import { expectClose } from './support.js';

const DROP = normalQuantile(0.975) ** 2 / 2;
const mean = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;
const logLikelihood = (law, data) => data.reduce((sum, x) => sum + law.logpdf(x), 0);

test('the normal fit, its errors and its profile intervals have their closed forms', () => {
  const data = normal({ location: 5, scale: 3 }).sample(40, { seed: 1 });
  const center = mean(data);
  const sd = Math.sqrt(mean(data.map((x) => (x - center) ** 2)));
  const fit = fitLaw(normalFamily, data);
  const { location, scale } = fit.estimates();
  expectClose(fit.logLikelihood, -20 * (Math.log(2 * Math.PI * sd * sd) + 1), 1e-12);
  expectClose(scale.value, sd, 1e-7);
  expectClose(location.standardError, sd / Math.sqrt(40), 1e-5);
  expectClose(fit.covariance().matrix[0][0], (sd * sd) / 80, 1e-5);
  expectClose(location.interval.upper, center + sd * Math.sqrt(Math.expm1(DROP / 20)), 1e-6);
  const fall = (s) => 40 * (Math.log(s / sd) + ((sd / s) ** 2 - 1) / 2) - DROP;
  expectClose(scale.interval.lower, findRoot(fall, sd / 10, sd), 1e-6);
});

test('the ends of the interval of a quantile lie on the cutoff of a brute-force profile', () => {
  const data = lognormal({ mu: 10, sigma: 1.5 }).sample(60, { seed: 2 });
  const fit = fitLaw(lognormalFamily, data);
  const { lower, upper } = fit.estimateOf((law) => law.quantile(0.99)).interval;
  for (const end of [lower, upper]) {
    const lawAt = (sigma) => lognormal({ sigma, mu: Math.log(end) - sigma * normalQuantile(0.99) });
    const best = minimizeScalar((sigma) => -logLikelihood(lawAt(sigma), data), 0.5, 4);
    expectClose(fit.logLikelihood + best.value, DROP, 1e-5);
  }
});

test('a mean that may be infinite has no upper bound', () => {
  const fit = fitLaw(paretoFamily, pareto({ alpha: 1.2 }).sample(30, { seed: 3 }), {
    fixed: { scale: 1 },
  });
  const { lower, upper } = fit.estimates().alpha.interval;
  expect(lower).toBeLessThan(1);
  const { interval } = fit.estimateOf((law) => law.mean());
  expect(interval.upper).toBe(Infinity);
  expectClose(interval.lower, upper / (upper - 1), 1e-5);
});

test('a fit follows the unit of the data', () => {
  const data = student({ degreesOfFreedom: 3 }).sample(150, { seed: 4 });
  const base = fitLaw(studentFamily, data).estimates();
  const property = fc.property(fc.integer({ min: -250, max: 250 }), (power) => {
    const scaled = fitLaw(
      studentFamily,
      data.map((x) => x * 10 ** power),
    ).estimates();
    expectClose(scaled.degreesOfFreedom.value, base.degreesOfFreedom.value, 1e-5);
    expectClose(scaled.scale.interval.upper, base.scale.interval.upper * 10 ** power, 1e-5);
  });
  fc.assert(property, { seed: 1, numRuns: 8 });
});

test("Student's t runs to the normal law on light tails", () => {
  const data = generalizedPareto({ gamma: -1 }).sample(200, { seed: 1 });
  const fit = fitLaw(studentFamily, data);
  expect(fit.boundaries).toEqual([
    { parameter: 'degreesOfFreedom', limit: Infinity, attained: false },
  ]);
  expect(fit.estimates().degreesOfFreedom.interval.upper).toBe(Infinity);
  expectClose(fit.logLikelihood, fitLaw(normalFamily, data).logLikelihood, 1e-6);
});

test('the Burr law runs to a Pareto law, and to a Weibull law', () => {
  const data = pareto({ alpha: 2 }).sample(100, { seed: 1 });
  const least = Math.min(...data);
  const alpha = 1 / mean(data.map((x) => Math.log(x / least)));
  const fit = fitLaw(burrFamily, data);
  expect(fit.boundaries).toEqual([{ parameter: 'rho', limit: -Infinity, attained: false }]);
  expectClose(fit.logLikelihood, logLikelihood(pareto({ alpha, scale: least }), data), 1e-6);

  const light = fitLaw(burrFamily, generalizedPareto({ gamma: -0.3 }).sample(100, { seed: 1 }));
  expect(light.estimates().alpha.interval.upper).toBe(Infinity);
});

test('a likelihood without a bound, and data outside the support, are refused', () => {
  const tied = [...new Array(60).fill(0), ...normal().sample(40, { seed: 1 })];
  expect(() => fitLaw(studentFamily, tied)).toThrow(/without bound/);
  expect(() => fitLaw(burrFamily, [1, 2, -3, 4, 5])).toThrow(/number 3 is -3/);
});

const exponential = defineLaw({
  name: 'exponential',
  parameters: { rate: { type: 'number', help: 'The rate.', above: 0, unit: -1 } },
  create: ({ rate }) => ({
    logpdf: (x) => (x < 0 ? -Infinity : Math.log(rate) - rate * x),
    sf: (x) => Math.exp(-rate * Math.max(x, 0)),
  }),
});

test('a family of your own needs no start, and may bring a solver', () => {
  const data = [1e9, 2e9, 6e9];
  const searched = maximumLikelihood(exponential).estimate(data).estimates.rate;
  expectClose(searched.value, 1 / 3e9, 1e-6);
  const solved = withSolver(exponential, ({ values }) => ({
    parameters: { rate: 1 / mean(values) },
  }));
  const { rate } = maximumLikelihood(solved).estimate(data).estimates;
  expectClose(rate.value, 1 / 3e9, 1e-6);
  expectClose(rate.interval.upper, searched.interval.upper, 1e-5);
});

test('the estimator fixes what it is given, and knows its truth on its own law alone', () => {
  const estimator = maximumLikelihood(burrFamily);
  const law = burr({ alpha: 2, scale: 3 });
  const { estimates, details } = estimator.estimate(law.sample(200, { seed: 1 }), { rho: -1 });
  expect([estimator.name, estimator.kind]).toEqual(['burr-mle', 'fit']);
  expect([estimates.rho, details.fitted]).toEqual([{ value: -1 }, ['alpha', 'scale']]);
  expect(estimator.truth(law)).toEqual({ alpha: 2, rho: -1, scale: 3, location: 0 });
  expect(estimator.truth(law, { rho: -2 })).toEqual({});
  expect(estimator.truth(normal())).toEqual({});
});
