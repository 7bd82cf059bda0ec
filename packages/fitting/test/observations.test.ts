import { createObservations, defineLaw } from '@paretian/core';
import {
  burrFamily,
  gammaFamily,
  lognormal,
  lognormalFamily,
  lomaxFamily,
  normal,
  normalFamily,
  pareto,
  paretoFamily,
  student,
  studentFamily,
  weibullFamily,
} from '@paretian/laws';
import { findRoot, normalQuantile } from '@paretian/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitLaw, maximizeLikelihood, maximumLikelihood } from '../src/index.js';
import { expectClose } from './support.js';

const sum = (values) => values.reduce((total, x) => total + x, 0);
const EXPONENTIAL = { fixed: { shape: 1 } };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test('a censored exponential with late entries is the time at risk over the events', () => {
  const data = createObservations({
    values: [3, 5, 9, 9, 14],
    counts: [2, 1, 3, 1, 1],
    censored: [0, 0, 0, 1, 1],
    truncatedAt: [1, 1, 4, -Infinity, 10],
  });
  const fit = fitLaw(weibullFamily, data, EXPONENTIAL);
  const { value, standardError, interval } = fit.estimates().scale;
  expectClose(value, 36 / 6, 1e-6);
  expectClose(standardError, 6 / Math.sqrt(6), 1e-4);
  const fall = (scale) =>
    6 * (Math.log(scale / 6) + 6 / scale - 1) - normalQuantile(0.975) ** 2 / 2;
  expectClose(interval.upper, findRoot(fall, 6, 60), 1e-6);
  const inAll = 3 * Math.exp(1 / 6) + 3 * Math.exp(4 / 6) + 1 + Math.exp(10 / 6);
  expectClose(fit.shareBelowTruncation, 1 - 8 / inAll, 1e-6);
});

test('an exponential in equal bins is geometric, however far out the bins lie', () => {
  for (const from of [0, 2000]) {
    const values = [0, 1, 2, 3].map((x) => from + x);
    const upper = [from + 1, from + 2, from + 3, Infinity];
    const data = createObservations({ values, upper, counts: [50, 30, 12, 8], truncatedAt: from });
    const fit = fitLaw(weibullFamily, data, EXPONENTIAL);
    expectClose(fit.law.parameters.scale, -1 / Math.log(78 / (78 + 92)), 1e-6);
    expect(codesOf(fit)).toEqual(from ? ['mostly-truncated'] : []);
  }
});

test('a table gives the fit of the values that it stands for', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const values = lognormal().sample(40, { seed });
    const counts = values.map((_, i) => (i * 7 + seed) % 5);
    const expanded = [...values].flatMap((x, i) => new Array(counts[i]).fill(x));
    const [table, plain] = [createObservations({ values, counts }), expanded].map((data) =>
      maximumLikelihood(gammaFamily).estimate(data),
    );
    expectClose(table.details.logLikelihood, plain.details.logLikelihood, 1e-10);
    expectClose(table.estimates.shape.interval.lower, plain.estimates.shape.interval.lower, 1e-5);
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test.each([1e9, 1e13])('counts of %d keep the estimates, and shrink their errors', (count) => {
  const values = student({ degreesOfFreedom: 3 }).sample(200, { seed: 1 });
  const plain = fitLaw(studentFamily, values).estimates();
  const counts = values.map(() => count);
  const table = fitLaw(studentFamily, createObservations({ values, counts })).estimates();
  for (const [name, { value, standardError }] of Object.entries(plain)) {
    expectClose(table[name].value, value, 1e-5);
    expectClose(table[name].standardError, standardError / Math.sqrt(count), 1e-3);
  }
});

test('a condensed likelihood has the maximum of the sum over every row', () => {
  const losses = lognormal({ sigma: 2 }).sample(3000, { seed: 5 });
  const limits = lognormal({ mu: 3 }).sample(3000, { seed: 6 });
  const values = losses.map((x, i) => Math.min(x, limits[i]));
  const censored = losses.map((x, i) => Number(x > limits[i]));
  const truncatedAt = values.map((x, i) => (x * (i % 10)) / 40);
  const byRow = (law) =>
    sum(
      values.map(
        (x, i) => (censored[i] ? law.logsf(x) : law.logpdf(x)) - law.logsf(truncatedAt[i]),
      ),
    );
  const fit = fitLaw(weibullFamily, createObservations({ values, censored, truncatedAt }));
  const brute = maximizeLikelihood(weibullFamily, byRow, { start: { shape: 0.5, scale: 1 } });
  expectClose(fit.logLikelihood, byRow(fit.law), 1e-13);
  expectClose(fit.law.parameters.shape, brute.law.parameters.shape, 1e-6);
});

test('a density with a corner is fitted on the data themselves', () => {
  const laplace = defineLaw({
    name: 'laplace',
    parameters: { scale: { type: 'number', help: 'The scale.', above: 0, role: 'scale' } },
    create: ({ scale }) => ({
      logpdf: (x) => -Math.abs(x) / scale - Math.log(2 * scale),
      sf: (x) => (x > 0 ? Math.exp(-x / scale) / 2 : 1 - Math.exp(x / scale) / 2),
    }),
  });
  const data = normal().sample(2000, { seed: 1 });
  expectClose(fitLaw(laplace, data).law.parameters.scale, sum(data.map(Math.abs)) / 2000, 1e-7);
});

test('families run to the Pareto law of a power tail', () => {
  const values = pareto({ alpha: 1.3 }).sample(5000, { seed: 3 });
  const limit = fitLaw(paretoFamily, values);
  const fit = fitLaw(burrFamily, values);
  expect(Math.abs(fit.logLikelihood - limit.logLikelihood)).toBeLessThan(1e-6);

  // Logarithms more spread than exponential ones, which no lognormal or Weibull tail can match.
  const spread = values.slice(0, 300).map((x) => Math.exp(Math.log(x) ** 1.2));
  const best = fitLaw(paretoFamily, spread, { fixed: { scale: 1 } }).logLikelihood;
  const data = createObservations({ values: spread, truncatedAt: 1 });
  for (const [family, gap] of [
    [lomaxFamily, 1e-6],
    [lognormalFamily, 1e-4],
    [weibullFamily, 1],
  ]) {
    const truncated = fitLaw(family, data);
    expect(best - truncated.logLikelihood).toBeLessThan(gap);
    expect(codesOf(truncated)).toEqual(['on-boundary', 'mostly-truncated']);
  }
});

const geometric = defineLaw({
  name: 'geometric',
  discrete: true,
  parameters: { q: { type: 'number', help: 'The chance of one more.', above: 0, below: 1 } },
  create: ({ q }) => ({
    pdf: (x) => (x < 0 ? 0 : (1 - q) * q ** x),
    sf: (x) => (x < 0 ? 1 : q ** (Math.floor(x) + 1)),
  }),
});

test('a discrete family includes its truncation point, its cap and both ends of a bin', () => {
  const fields = { values: [2, 3, 5], counts: [10, 6, 4], censored: [0, 0, 1], truncatedAt: 2 };
  const fit = fitLaw(geometric, createObservations(fields));
  expectClose(fit.law.parameters.q, 18 / (18 + 16), 1e-6);
  expectClose(fit.shareBelowTruncation, 1 - (18 / 34) ** 2, 1e-6);
  const pairs = createObservations({ values: [0, 2, 4], upper: [1, 3, 5], counts: [9, 4, 2] });
  expectClose(fitLaw(geometric, pairs).law.parameters.q, Math.sqrt(8 / 23), 1e-6);
});

test('the rows outside the support are named, unless they have no count or are censored', () => {
  const atFault = (indices) => expect.objectContaining({ code: 'invalid-data', indices });
  const values = [4, -1, 2, 0, 7, -3, 5, 0];
  const rows = { values, counts: [1, 2, 3, 1, 1, 0, 1, 1], censored: [0, 0, 0, 0, 0, 0, 0, 1] };
  for (const family of [lognormalFamily, gammaFamily, weibullFamily]) {
    expect(() => fitLaw(family, createObservations(rows))).toThrow(atFault([1, 3]));
    expect(() => maximumLikelihood(family).estimate([3, 0, 1, 2])).toThrow(atFault([1]));
  }
  expect(() => fitLaw(geometric, [1, 2.5, 3])).toThrow(atFault([1]));
});

test('data that cannot determine the parameters are refused', () => {
  const fit = (fields) => () => fitLaw(normalFamily, createObservations(fields));
  expect(fit({ values: [1, 2, 3], censored: [1, 1, 1] })).toThrow(/All 3 values are censored/);
  expect(fit({ values: [1], upper: [2], counts: [50] })).toThrow(/1 bin cannot determine/);
});

test('the Burr fit gives its usual shapes, and the share that was not seen', () => {
  const values = burrFamily
    .create({ alpha: 2 })
    .sample(300, { seed: 1 })
    .filter((x) => x > 0.5);
  const data = createObservations({ values, truncatedAt: 0.5 });
  const { details } = maximumLikelihood(burrFamily).estimate(data);
  const { shape1, shape2 } = details.alternativeParameters;
  const seen = (1 + (0.5 / details.parameters.scale) ** shape2) ** -shape1;
  expectClose(details.shareBelowTruncation, 1 - seen, 1e-12);
});
