import { defineEstimator, tailOptions } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { correctedHill, hill, moment, pickands } from '@paretian/tail-index';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reissThomas } from '../src/index.js';
import { argmin, span } from './plain-rules.js';

function pareto(n, seed) {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => random.uniform() ** -0.6);
}

function plainCriterion(path, k, theta) {
  const defined = [...path.slice(0, k).entries()].filter(([, a]) => !Number.isNaN(a));
  const sorted = defined.map(([, a]) => a).sort((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  const terms = defined.map(([i, a]) => (i + 1) ** theta * Math.abs(a - median));
  return terms.reduce((sum, term) => sum + term) / terms.length;
}

const gappy = (isGap) =>
  defineEstimator({
    name: 'gappy',
    kind: 'tail-index',
    summary: 'Undefined at some k.',
    needs: 'tail',
    options: tailOptions,
    quantities: { gamma: { help: '', unit: 0 } },
    estimate: ({ tail }, { k }) => ({ estimates: { gamma: isGap(k) ? NaN : tail.threshold(k) } }),
  });

describe('reissThomas', () => {
  it('minimises its definition over the range, skipping gaps', () => {
    const cases = fc.constantFrom([hill, 'alpha'], [gappy((k) => k % 3 === 0), 'gamma']);
    fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom(0, 0.3, 0.5),
        cases,
        (seed, theta, [estimator, quantity]) => {
          const data = pareto(120, seed);
          const path = estimator.path(data).estimates[quantity];
          const fit = reissThomas.estimate(data, { estimator, theta, kMin: 4, kMax: 100 });
          const { k, value } = fit.details.criterion;
          const expected = k.map((each) => plainCriterion(path, each, theta));
          expect(k).toHaveLength(path.slice(3, 100).filter((a) => !Number.isNaN(a)).length);
          expect(Math.max(...value.map((v, i) => Math.abs(v / expected[i] - 1)))).toBeLessThan(
            1e-10,
          );
          expect(fit.k).toBe(k[expected.indexOf(Math.min(...expected))]);
        },
      ),
      { numRuns: 30, seed: 1 },
    );
  });

  it.each([
    ['moment', moment, 'gamma'],
    ['pickands', pickands, 'gamma'],
    ['correctedHill', correctedHill, 'alpha'],
  ])('chooses k for %s from its own path, on the tail asked for', (_, estimator, quantity) => {
    const data = pareto(500, 2);
    const { k: ks, estimates } = estimator.path(data);
    const path = new Array(50)
      .fill(NaN)
      .map((gap, i) => estimates[quantity][ks.indexOf(i + 1)] ?? gap);
    const expected = argmin(span(10, 50), (k) => plainCriterion(path, k, 0.3));
    const negated = data.map((value) => -value);
    const fit = estimator.estimate(negated, { tail: 'lower', k: reissThomas.with({ estimator }) });
    expect(fit.k).toBe(expected);
  });

  it('reads an estimator with no one-pass path on a grid, past k = 10,000', () => {
    const estimator = gappy(() => false);
    const fit = reissThomas.estimate(pareto(21_000, 1), { estimator, kMin: 2, kMax: 20_000 });
    expect(fit.details.criterion.k).toEqual(span(1, 1000).map((i) => 20 * i));
  });

  it('searches 2% to 10% of n, with a floor for small n', () => {
    expect(reissThomas.estimate(pareto(3000, 1)).details).toMatchObject({ kMin: 60, kMax: 300 });
    expect(reissThomas.estimate(pareto(40, 1)).details).toMatchObject({ kMin: 5, kMax: 15 });
  });

  it('keeps clear of the zeros of a sparse column, and says so', () => {
    const fit = reissThomas.estimate([...pareto(200, 1), ...new Array(9800).fill(0)]);
    expect(fit).toMatchObject({
      details: { kMin: 20, kMax: 100 },
      warnings: [{ code: 'narrow-search' }],
    });
  });

  it('names the cause where it cannot choose', () => {
    const data = pareto(100, 1);
    expect(() => reissThomas.estimate(data, { kMax: 100 })).toThrow(/allow 2 to 99/);
    expect(() => reissThomas.estimate(data, { quantity: 'xi' })).toThrow(/gives gamma, alpha/);
    expect(() => reissThomas.estimate(data, { tail: 'lower' })).toThrow(/too few values beyond/);
    expect(() => reissThomas.estimate(data, { estimator: reissThomas })).toThrow(/takes no k/);
    const estimator = gappy((k) => k % 3 !== 0);
    expect(() => reissThomas.estimate(data, { estimator })).toThrow(/too few defined values/);
  });
});

describe('reissThomas on a grid', () => {
  const data = pareto(2000, 5);

  it('takes the least criterion among evenly spaced k', () => {
    const ks = span(1, 10).map((i) => 20 * i);
    const alphas = ks.map((k) => hill.estimate(data, { k }).estimates.alpha.value);
    const criteria = ks.map((_, last) => {
      const seen = alphas.slice(0, last + 1);
      const sorted = seen.toSorted((a, b) => a - b);
      const median = (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2;
      const distances = seen.map((alpha, i) => ks[i] ** 0.3 * Math.abs(alpha - median));
      return distances.reduce((sum, each) => sum + each) / seen.length;
    });
    const best = ks[criteria.indexOf(Math.min(...criteria.slice(4)))];
    expect(reissThomas.estimate(data, { kMin: 100, kMax: 200, points: 10 }).k).toBe(best);
  });

  it('reads every k when given more points than that', () => {
    expect(reissThomas.estimate(data, { points: 5000 }).k).toBe(reissThomas.estimate(data).k);
  });
});
