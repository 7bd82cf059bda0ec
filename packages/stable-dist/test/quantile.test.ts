import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { extremeRows, referenceRows } from './reference.js';
import { alphas, betas, between, expectClose, routes } from './support.js';

describe.each(routes)('given $route', ({ at }) => {
  test('the smaller tail of every reference row leads back to its x', () => {
    const misses = [...referenceRows, ...extremeRows].filter((row) => {
      const p = Math.min(row.cdf, row.sf);
      if (p < 1e-300) return false;
      const law = stable({ alpha: row.alpha, beta: row.beta, parameterization: 'S0' });
      const x = at(p === row.cdf ? law.quantile : law.isf, p);
      // The relative change in p that the error in x makes.
      const error = Math.exp(Math.log(Math.abs(x - row.x)) + row.logpdf - Math.log(p));
      return !(error <= 1e-12 * Math.max(1, row.cond));
    });
    expect(misses).toEqual([]);
  });

  test.each([1e-300, 1e-100, 1e-17, 0.01, 0.3])('the closed forms hold at p = %d', (p) => {
    const cauchy = stable({ alpha: 1, scale: 3 });
    expectClose(at(cauchy.isf, p), 3 / Math.tan(Math.PI * p));
    expectClose(at(cauchy.quantile, p), -3 / Math.tan(Math.PI * p));
    // In Levy's upper tail, p = erf(1 / sqrt(2x)).
    if (p < 1e-10) expectClose(at(stable({ alpha: 0.5, beta: 1 }).isf, p), 2 / Math.PI / p / p);
  });

  test('quantiles invert both tails down to 1e-300', () => {
    const exponents = fc.oneof(between(-300, -5), between(-5, -0.01));
    fc.assert(
      fc.property(alphas, betas, exponents, (alpha, beta, exponent) => {
        const law = stable({ alpha, beta, parameterization: 'S0' });
        const p = 10 ** exponent;
        for (const [inverse, tail, outwards] of [
          [law.quantile, law.cdf, -1],
          [law.isf, law.sf, 1],
        ]) {
          const x = at(inverse, p);
          if (!Number.isFinite(x)) {
            expect(x).toBe(outwards * Infinity);
            expect(tail(outwards * Number.MAX_VALUE)).toBeGreaterThan(p);
            continue;
          }
          // Where the tail is steep, the neighbours of x can do no better than to enclose p.
          const step = outwards * 1e-13 * Math.abs(x);
          expect(tail(x + step)).toBeLessThanOrEqual(p * (1 + 1e-12));
          expect(tail(x - step)).toBeGreaterThanOrEqual(p * (1 - 1e-12));
        }
      }),
      { numRuns: 300 },
    );
  });

  test('a small scale reaches beyond where the standard law overflows', () => {
    for (const [beta, inverse, tail] of [
      [1, 'isf', 'sf'],
      [-1, 'quantile', 'cdf'],
    ]) {
      const levy = stable({ alpha: 0.5, beta, scale: 1e-150 });
      const x = (beta * 2e250) / Math.PI;
      expectClose(at(levy[inverse], 1e-200), x);
      expectClose(at(levy[tail], x), 1e-200);
      expectClose(at(levy.logpdf, x), Math.log(0.5e-200) - Math.log(Math.abs(x)));
      expect([at(levy.pdf, -x), at(levy[tail], -x)]).toEqual([0, 1]);
    }
    const cauchy = stable({ alpha: 1, scale: 1e308, location: -1e308 });
    expectClose(at(cauchy.sf, 1e308), Math.atan(0.5) / Math.PI);
  });

  test('0 and 1 give the ends of the support', () => {
    const ends = (law) => [0, 1].flatMap((p) => [at(law.quantile, p), at(law.isf, 1 - p)]);
    expect(ends(stable({ alpha: 1.5 }))).toEqual([-Infinity, -Infinity, Infinity, Infinity]);
    expect(ends(stable({ alpha: 0.7, beta: 1, location: 2 }))).toEqual([2, 2, Infinity, Infinity]);
  });
});
