import { createRandom } from '@paretian/numerics';
import { kthRecords } from '@paretian/order-stats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { berred, pickands, quantileRatio } from '../../src/index.js';
import { descending, drawPareto, expectClose, outcome, plainBerred, published } from './support.js';

const { sample } = published;
const tail = 'absolute';
const withTies = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 20, maxLength: 80 });
const finiteOrNaN = (x: number) => (Number.isFinite(x) ? x : NaN);
const mean = (values: number[]) => values.reduce((sum, x) => sum + x) / values.length;
const spread = (values: number[]) => Math.sqrt(mean(values.map((x) => x * x)) - mean(values) ** 2);

function expectPath(path: Float64Array, definition: (k: number) => number): void {
  path.forEach((gamma, i) => {
    const expected = definition(i + 1);
    if (Number.isNaN(expected)) expect(gamma).toBeNaN();
    else expectClose(gamma, expected, 1e-13);
  });
}

describe('pickands', () => {
  it.each(published.gaps)('matches 40 digits at k = $k, with its variance', ({ k, ...row }) => {
    const { estimates, warnings } = pickands.estimate(sample, { k, tail });
    const g = row.pickands;
    expectClose(estimates.gamma.value, g);
    const variance = (g * g * (2 ** (2 * g + 1) + 1)) / (2 * (2 ** g - 1) * Math.LN2) ** 2;
    expectClose(estimates.gamma.standardError, Math.sqrt(variance / k));
    expect(warnings.map(({ code }) => code)).toEqual(g > 0 ? [] : ['light-tail']);
    const printed = pickands.estimate(sample, { k, tail, asPrinted: true });
    expectClose(printed.estimates.gamma.value, row.pickandsAsPrinted);
  });

  it('equals its definition at every k, with ties', () => {
    const property = fc.property(withTies, (data) => {
      const x = [NaN, ...descending(data)];
      expectPath(pickands.path(data).estimates.gamma, (k) =>
        finiteOrNaN(Math.log2((x[k] - x[2 * k]) / (x[2 * k] - x[4 * k]))),
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it('has the limiting variance at gamma = 0, and survives gaps that overflow', () => {
    const { gamma } = pickands.estimate([3, 2, 1.5, 1], { k: 1 }).estimates;
    expectClose(gamma.standardError, Math.sqrt(3 / 4) / Math.LN2 ** 2);
    const wide = pickands.estimate([1.5e308, -0.5e308, -0.7e308, -1e308], { k: 1 });
    expectClose(wide.estimates.gamma.value, 2);
  });
});

describe('quantileRatio', () => {
  it.each(published.twoTerm)('matches 40 digits at k = $k', ({ k, eq5 }) => {
    expectClose(quantileRatio.estimate(sample, { k, tail }).estimates.alpha.value, eq5);
  });

  it('equals its definition at every k, with ties', () => {
    const property = fc.property(withTies, (data) => {
      const x = [NaN, ...descending(data)];
      expectPath(
        quantileRatio.path(data).estimates.gamma,
        (k) => Math.log2(x[k] / x[2 * k]) || NaN,
      );
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('berred', () => {
  it.each(published.gaps)('matches 40 digits at k = $k, also from records', ({ k, ...row }) => {
    const fit = berred.estimate(sample, { k, tail });
    const g = row.berred;
    expectClose(fit.estimates.gamma.value, g);
    const variance = (g * g * (Math.exp(2 * g) + 1)) / Math.expm1(g) ** 2;
    expectClose(fit.estimates.gamma.standardError, Math.sqrt(variance / k));
    expect(fit.details?.recordCount).toBe(row.records);
    const { values } = kthRecords(sample, { k, tail });
    const alone = berred.estimate({ form: 'records', k, values });
    expect(alone.estimates).toEqual(fit.estimates);
    expect(alone.n).toBeUndefined();
  });

  it('equals its definition at every k, with ties', () => {
    const property = fc.property(withTies, (data) => {
      expectPath(berred.path(data).estimates.gamma, (k) => plainBerred(data, k));
      const fit = outcome(() => berred.estimate(data, { k: 2 }).estimates.gamma.value);
      const expected = plainBerred(data, 2);
      expect(fit).toBe(Number.isNaN(expected) ? 'undefined-estimate' : expected);
    });
    fc.assert(property, { seed: 1 });
  });

  it('says how many records it needs', () => {
    expect(() => berred.estimate(descending(sample), { k: 5 })).toThrow(/11 records, but there/);
  });

  it.each([
    ['distinct', (x: number) => x],
    ['tied', Math.round],
  ])('averages as real shuffles of %s values do', (_, round) => {
    const data = drawPareto(40, 0.8, 2).map((x) => round(x));
    const random = createRandom(3);
    const shuffled = () =>
      data
        .map((value) => ({ value, key: random.uniform() }))
        .sort((a, b) => a.key - b.key)
        .map(({ value }) => value);
    const orders = 4000;
    const gammas = Array.from({ length: orders }, () => plainBerred(shuffled(), 3));
    const kept = gammas.filter(Number.isFinite);
    const fit = berred.estimate(data, { k: 3, permutations: 10 * orders });
    const gap = Math.abs(fit.estimates.gamma.value - mean(kept));
    expect(gap).toBeLessThan((4 * spread(kept)) / Math.sqrt(kept.length));
    expectClose((fit.details?.permutationsUsed ?? 0) / 10, kept.length, 0.04);
    expect(fit.warnings.map(({ code }) => code)).toContain('undefined-permutations');
  });
});

it.each([
  ['pickands', pickands],
  ['quantile-ratio', quantileRatio],
  ['berred', berred],
  ['berred over 20 orders', berred.with({ permutations: 20 })],
])('the standard error of %s is its spread over Pareto samples', (_, estimator) => {
  const fits = Array.from(
    { length: 400 },
    (_, seed) => estimator.estimate(drawPareto(800, 1.5, seed), { k: 50 }).estimates.gamma,
  );
  const values = fits.map(({ value }) => value);
  expectClose(mean(values), 1 / 1.5, 0.05);
  expectClose(mean(fits.map(({ standardError }) => standardError ?? NaN)), spread(values), 0.12);
});
