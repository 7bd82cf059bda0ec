import { createRandom } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { excessMeans } from '../../src/gpd-fit/excess-means.js';
import { gpd } from '../../src/index.js';
import { expectRelative, fitExcesses, spread } from './support.js';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

describe('the fit', () => {
  it('has block sums equal to plain sums', () => {
    const vs = fc.integer({ min: -100, max: 600 }).map((step) => (step + 0.5) / 10);
    const property = fc.property(fc.constantFrom(-0.9, -0.2, 0.4, 3), vs, (gamma, v) => {
      const ys = spread(gamma, 2000).map((z, _, [largest]) => z / largest);
      const products = ys.map((y) => y * Math.expm1(v));
      const { meanLog, meanShare } = excessMeans([Float64Array.from(ys)])(v);
      expectRelative(meanLog, mean(products.map(Math.log1p)), 1e-13);
      expectRelative(meanShare, mean(products.map((x) => x / (1 + x))), 1e-11);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('is beaten by no point of a fine grid, on small samples with several maxima', () => {
    const draws = fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 3, maxLength: 12 });
    const property = fc.property(draws, fc.constantFrom(-0.7, 0.1, 1, 4), (counts, shape) => {
      const excesses = counts.map((count) => ((count / 1e4) ** -shape - 1) / shape);
      const found = fitExcesses(excesses).details.logLikelihood / excesses.length;
      const largest = Math.max(...excesses);
      let best = -Math.log(largest);
      for (let v = -15.01; v < 60; v += 0.04) {
        const theta = Math.expm1(v) / largest;
        const gamma = mean(excesses.map((z) => Math.log1p(theta * z)));
        if (gamma >= -1) best = Math.max(best, -Math.log(gamma / theta) - 1 - gamma);
      }
      expect(found - best).toBeGreaterThan(-1e-12);
      expect(found - best).toBeLessThan(1e-3);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('is exponential where the mean square is twice the squared mean', () => {
    const { gamma, scale } = fitExcesses([1, 1, 1, 3 + Math.sqrt(12)]).estimates;
    expect(gamma.value).toBeCloseTo(0, 13);
    expectRelative(scale.value, (6 + Math.sqrt(12)) / 4, 1e-13);
  });

  it('has profile intervals that cover', () => {
    const random = createRandom(1);
    const covered = Array.from({ length: 300 }, () => {
      const excesses = Array.from({ length: 100 }, () => 2 * (random.uniform() ** -0.5 - 1));
      const { lower, upper } = fitExcesses(excesses).estimates.gamma.interval!;
      return Number(lower < 0.5 && 0.5 < upper);
    });
    expect(Math.abs(mean(covered) - 0.95)).toBeLessThan(3 * Math.sqrt((0.95 * 0.05) / 300));
  });
});

describe('hard input', () => {
  const codes = ({ warnings }: { warnings: { code: string }[] }) =>
    warnings.map(({ code }) => code);

  it.each([1e300, 1e-300])('gives the same fit in units of %d, without a covariance', (unit) => {
    const usual = fitExcesses(spread(0.5, 50)).estimates;
    const fit = fitExcesses(spread(0.5, 50).map((z) => z * unit));
    expectRelative(fit.estimates.gamma.value, usual.gamma.value, 1e-12);
    expectRelative(fit.estimates.scale.interval?.upper, usual.scale.interval!.upper * unit, 1e-10);
    expect(fit.details.covariance).toBeUndefined();
    expect(codes(fit)).toEqual(['undefined-part']);
  });

  it('fits excesses that overflow', () => {
    const excesses = spread(0.5, 50);
    const { estimates } = gpd.estimate(
      [...excesses, 0].map((z) => (z - 9) * 1.5e307),
      { k: 50 },
    );
    expectRelative(
      estimates.scale.value,
      fitExcesses(excesses).estimates.scale.value * 1.5e307,
      1e-12,
    );
  });

  it('solves the score equation with one value of 1e300, and refuses a wider span', () => {
    const excesses = [1e300, ...spread(0.5, 50)];
    const { gamma, scale } = fitExcesses(excesses).estimates;
    const inverses = excesses.map((z) => 1 / (1 + (gamma.value * z) / scale.value));
    expectRelative(mean(inverses), 1 / (1 + gamma.value), 1e-11);
    expect(() => fitExcesses([1e300, 1, 1e-300])).toThrow(/305 powers of ten/);
  });

  it('stops at the uniform law, with no intervals', () => {
    const fit = gpd.estimate([1, 2, 3, 4]);
    expect(fit.estimates).toEqual({ gamma: { value: -1 }, scale: { value: 3 } });
    expect(codes(fit)).toEqual(['light-tail', 'irregular-fit']);
  });

  it('warns of ties, and refuses a tail that is mostly its threshold', () => {
    expect(codes(gpd.estimate(spread(0.5, 2000).map(Math.round)))).toContain('ties');
    expect(() => gpd.estimate([1, 5, 5, 5, 5])).toThrow(/3 of the 3 most extreme values equal/);
    expect(() => fitExcesses([1, 0, 0, 0, 0])).toThrow(/4 of the 5 most extreme values equal/);
  });

  it('names the limits of n and k', () => {
    expect(() => gpd.estimate([1, 2, 3])).toThrow(/at least 4 values/);
    expect(() => gpd.estimate(spread(1, 20), { k: 10, tail: 'pooled' })).toThrow(/from 3 to 9/);
  });
});
