import { createObservations, defineLaw } from '@paretian/core';
import {
  gammaFamily,
  lognormal,
  lognormalFamily,
  normal,
  normalFamily,
  skewStudentFamily,
  student,
  studentFamily,
  weibullFamily,
} from '@paretian/laws';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { andersonDarlingTest, compareFamilies, fitHypothesis, fitLaw } from '../src/index.js';
import { expectClose } from './support.js';

const losses = lognormal().sample(300, { seed: 1 });
const positive = { laws: [gammaFamily, lognormalFamily, weibullFamily] };
const bells = { laws: [normalFamily, studentFamily] };
const sum = (values: Float64Array) => values.reduce((total, x) => total + x, 0);

/** The log densities under the most likely normal law, in closed form. */
function normalTerms(values: Float64Array): Float64Array {
  const mean = sum(values) / values.length;
  const variance = sum(values.map((x) => (x - mean) ** 2)) / values.length;
  return values.map((x) => -((x - mean) ** 2 / variance + Math.log(2 * Math.PI * variance)) / 2);
}
const lognormalTerms = (values: Float64Array) =>
  normalTerms(values.map(Math.log)).map((term, i) => term - Math.log(values[i]));

const geometric = defineLaw({
  name: 'geometric',
  discrete: true,
  parameters: { p: { type: 'number', help: 'To stop.', above: 0, below: 1, default: 0.5 } },
  create: ({ p }) => ({
    pdf: (x: number) => (Number.isInteger(x) && x >= 1 ? p * (1 - p) ** (x - 1) : 0),
    sf: (x: number) => (1 - p) ** Math.max(Math.floor(x), 0),
  }),
});

test("AIC and Vuong's statistic are those of the closed forms", () => {
  const data = lognormal({ sigma: 0.2 }).sample(400, { seed: 2 });
  const [best, other] = compareFamilies(data, { laws: [normalFamily, lognormalFamily] }).fits;
  const ofNormal = normalTerms(data);
  const ratios = lognormalTerms(data).map((term, i) => term - ofNormal[i]);
  const mean = sum(ratios) / 400;
  const sd = Math.sqrt(sum(ratios.map((d) => (d - mean) ** 2)) / 399);
  expect(best.law).toBe('lognormal');
  expectClose(other.aic, 4 - 2 * sum(ofNormal), 1e-9);
  expectClose(other.gap?.statistic ?? NaN, (20 * mean) / sd, 1e-4);
});

test('a large sample keeps its log-likelihood and its test of fit', () => {
  const data = lognormal({ sigma: 2 }).sample(50_000, { seed: 3 });
  const [fit] = compareFamilies(data, { laws: [lognormalFamily] }).fits;
  const full = andersonDarlingTest(fitHypothesis(lognormalFamily, data)).estimates;
  expectClose(fit.logLikelihood, sum(lognormalTerms(data)), 1e-9);
  expectClose(fit.goodnessOfFit?.statistic ?? NaN, full.statistic, 0.05);
});

test('nested families get the likelihood ratio test', () => {
  const [best, other] = compareFamilies(
    student({ degreesOfFreedom: 8 }).sample(1000, { seed: 1 }),
    bells,
  ).fits;
  expect(other).toMatchObject({ law: 'normal', withinChance: false });
  expect(other.gap?.test).toBe('likelihood-ratio');
  expectClose(other.gap?.statistic ?? NaN, 2 * (best.logLikelihood - other.logLikelihood), 1e-12);
});

test('one wild value does not excuse a law', () => {
  const laws = [normalFamily, lognormalFamily];
  expect(compareFamilies([...losses, 1e5], { laws }).fits[1].withinChance).toBe(false);
});

test('says when even the best does not fit, and what was left out', () => {
  const humps = normal()
    .sample(400, { seed: 1 })
    .map((x, i) => x + (i < 200 ? -4 : 4));
  const { verdict, leftOut } = compareFamilies(humps, {
    laws: [...bells.laws, gammaFamily, geometric],
  });
  expect(verdict).toContain('Even the best does not fit');
  expect(leftOut.map(({ law }) => law)).toEqual(['gamma', 'geometric']);
  expect(leftOut[0].reason).toBe('The data have negative values.');
});

test('counts give every family a probability, and a table equals its expansion', () => {
  const [values, counts] = [
    [1, 2, 3, 4, 5, 6, 7],
    [160, 80, 40, 20, 10, 5, 5],
  ];
  const laws = [lognormalFamily, geometric];
  const { fits, roundedTo } = compareFamilies(createObservations({ values, counts }), { laws });
  expect(roundedTo).toBe(1);
  const [total, p] = [635, 320 / 635];
  expectClose(fits[0].logLikelihood, 320 * Math.log(p) + (total - 320) * Math.log(1 - p), 1e-9);
  const { mu, sigma } = fits[1].estimates;
  const { cdf } = lognormal({ mu: mu.value, sigma: sigma.value });
  const masses = values.map((x, i) => counts[i] * Math.log(cdf(x + 0.5) - cdf(x - 0.5)));
  expectClose(fits[1].logLikelihood, sum(Float64Array.from(masses)), 1e-9);
  expect(fits[0].goodnessOfFit?.test).toBe('chi-square');
  const expanded = values.flatMap((x, i) => new Array<number>(counts[i]).fill(x));
  expect(compareFamilies(expanded, { laws }).fits).toEqual(fits);
});

test('censored data get no test of fit, and truncated data a conditional one', () => {
  const values = losses.map((x) => Math.min(x, 4));
  const capped = createObservations({ values, censored: values.map((x) => Number(x === 4)) });
  const { fits, warnings } = compareFamilies(capped, positive);
  expect(fits[0].goodnessOfFit).toBeUndefined();
  expect(warnings.map(({ code }) => code)).toEqual(['no-test-of-fit']);
  const { observed = NaN, tailProbability = NaN } = fits[0].tails.upper ?? {};
  expectClose(tailProbability, losses.filter((x) => x > observed).length / 300, 1e-12);

  const seen = createObservations({ values: losses.filter((x) => x > 0.7), truncatedAt: 0.7 });
  const [fit] = compareFamilies(seen, { laws: [lognormalFamily] }).fits;
  expect(fit.goodnessOfFit?.pValue).toBeGreaterThan(0.05);
});

test('the ranking does not depend on the unit', () => {
  const { fits } = compareFamilies(losses, positive);
  const property = fc.property(fc.integer({ min: -9, max: 9 }), (power) => {
    const scaled = compareFamilies(
      losses.map((x) => x * 10 ** power),
      positive,
    ).fits;
    scaled.forEach(({ deltaAic }, i) => expectClose(deltaAic, fits[i].deltaAic, 1e-5));
  });
  fc.assert(property, { seed: 1, numRuns: 4 });
});

test('refuses what cannot be compared', () => {
  expect(() => compareFamilies([1, 2, 3], positive)).toThrow('at least 10 values');
  expect(() => compareFamilies(losses, { laws: [] })).toThrow('one or more families');
  expect(() =>
    compareFamilies(
      losses.map((x) => -x),
      positive,
    ),
  ).toThrow('No family could be fitted');
});

test('a family far from the best is at its maximum on a huge sample too', () => {
  const values = Float64Array.from({ length: 4000 }, (_, i) =>
    lognormal({ sigma: 0.5 }).quantile((i + 0.5) / 4000),
  );
  const data = createObservations({ values, counts: values.map(() => 2500) });
  const { fits } = compareFamilies(data, { laws: [lognormalFamily, skewStudentFamily] });
  const { logLikelihood } = fitLaw(skewStudentFamily, data);
  const found = Object.entries(fits[1].estimates).map(([name, { value }]) => [name, value]);
  const law = skewStudentFamily.create(Object.fromEntries(found));
  // A fifth of a standard error in one parameter costs 0.02.
  expect(logLikelihood - 2500 * sum(values.map((x) => law.logpdf(x)))).toBeLessThan(0.02);
});
