import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { errorOverTolerance, extremeRows, quantities, referenceRows } from './reference.js';
import { alphas, betas, between, expectClose, points, routes, signedPowers } from './support.js';

const inS0 = (alpha, beta) => stable({ alpha, beta, parameterization: 'S0' });

describe.each(routes)('given $route', ({ at }) => {
  test('every reference row is within the tolerance', () => {
    const misses = [...referenceRows, ...extremeRows].flatMap((row) => {
      const law = inS0(row.alpha, row.beta);
      return quantities
        .filter((name) => !(errorOverTolerance(row, name, at(law[name], row.x)) <= 1))
        .map((name) => ({ name, row }));
    });
    expect(misses).toEqual([]);
  });

  test('logcdf and logsf keep the digits of a small tail and of its complement', () => {
    for (const row of referenceRows.filter((_, i) => i % 7 === 0)) {
      const law = inS0(row.alpha, row.beta);
      const [small, large] = row.cdf < row.sf ? [law.logcdf, law.logsf] : [law.logsf, law.logcdf];
      const tail = Math.min(row.cdf, row.sf);
      if (tail < 1e-300) continue;
      const tolerance = 2e-12 * Math.max(1, row.cond);
      expectClose(at(small, row.x), Math.log(tail), tolerance);
      expectClose(at(large, row.x), Math.log1p(-tail), tolerance);
    }
  });

  // The values are from Zolotarev's integral in 128-bit floats.
  const S0 = { parameterization: 'S0' };
  const awkward = { alpha: 1.7720732804618808, beta: 0.5059373136902996 };
  test.each([
    ['pdf', -0.015, { alpha: 1.025 }, 0.3150397833582427],
    ['pdf', -20, { alpha: 1.025 }, 7.468445147808969e-4],
    ['sf', 50_000, { alpha: 0.93, beta: 1, ...S0 }, 2.822567145724016e-5],
    ['logpdf', -12, { alpha: 1.5, beta: 1, ...S0 }, -162.7824995362568],
    ['cdf', -12, { alpha: 1.5, beta: 1, ...S0 }, 5.351306755970978e-73],
    ['pdf', 0, awkward, 0.2789326367982677],
    ['pdf', 1e-4, awkward, 0.2789291653446629],
    ['pdf', 0, { alpha: 1.5, scale: 2 }, 0.1436763757260822],
    ['pdf', 1e10, { alpha: 1.001, beta: -0.9, ...S0 }, 3.111955251088231e-22],
    ['cdf', 1000, { alpha: 1, beta: -0.5, scale: 100, location: 1000 }, 0.8934983480195454],
    ['quantile', 0.5, { alpha: 0.6, scale: 0.2, location: 1.5 }, 1.5],
  ])('%s(%d) of %j, of a kind that other packages get wrong', (name, x, parameters, expected) => {
    expectClose(at(stable(parameters)[name], x), expected);
  });

  test('the infinities give the limits', () => {
    for (const law of [0.5, 1, 1.5, 2].flatMap((alpha) => [inS0(alpha, 0), inS0(alpha, 1)])) {
      const methods = [law.pdf, law.logpdf, law.cdf, law.sf, law.logcdf, law.logsf];
      const limits = (x) => methods.map((method) => at(method, x));
      expect(limits(-Infinity)).toEqual([0, -Infinity, 0, 1, -Infinity, 0]);
      expect(limits(Infinity)).toEqual([0, -Infinity, 1, 0, 0, -Infinity]);
    }
  });

  test.each([1e-200, 0.005, 1e9, 1e200])("Levy's density is right at the scale %d", (scale) => {
    const law = stable({ alpha: 0.5, beta: 1, scale, location: 3 * scale });
    for (const z of [0.25, 2, 1e6]) {
      const logDensity = -0.5 / z - 1.5 * Math.log(z) - Math.log(2 * Math.PI * scale) / 2;
      const expected = logDensity - Math.log(scale) / 2;
      expectClose(at(law.logpdf, (3 + z) * scale), expected);
      expectClose(at(law.pdf, (3 + z) * scale), Math.exp(expected));
    }
    expect([at(law.pdf, 2 * scale), at(law.cdf, 2 * scale), at(law.sf, 0)]).toEqual([0, 0, 1]);
  });

  test('the cdf is monotone, and adds up to 1 with the sf', () => {
    fc.assert(
      fc.property(alphas, betas, points, points, (alpha, beta, x, y) => {
        const law = inS0(alpha, beta);
        const [low, high] = [Math.min(x, y), Math.max(x, y)].map((point) => at(law.cdf, point));
        expect(low).toBeGreaterThanOrEqual(0);
        expect(low).toBeLessThanOrEqual(Math.min(1, high * (1 + 1e-13)));
        expectClose(at(law.cdf, x) + at(law.sf, x), 1, 1e-13);
      }),
    );
  });

  test('negating beta reflects the law', () => {
    fc.assert(
      fc.property(alphas, betas, points, (alpha, beta, x) => {
        const [law, mirror] = [inS0(alpha, beta), inS0(alpha, -beta)];
        expectClose(at(mirror.pdf, -x), at(law.pdf, x), 1e-11);
        expectClose(at(mirror.sf, -x), at(law.cdf, x), 1e-11);
      }),
    );
  });

  test('S0 is continuous across alpha = 1', () => {
    const offsets = signedPowers(-15, -4);
    fc.assert(
      fc.property(offsets, between(-0.99, 0.99), between(-30, 30), (offset, beta, x) => {
        const [near, limit] = [inS0(1 + offset, beta), inS0(1, beta)];
        for (const name of ['pdf', 'cdf', 'sf']) {
          expectClose(at(near[name], x), at(limit[name], x), 1e-12 + 30 * Math.abs(offset));
        }
      }),
    );
  });
});

test('a law is frozen, has defaults, works detached and survives JSON', () => {
  const law = stable({ alpha: 1.5 });
  const parameters = { alpha: 1.5, beta: 0, scale: 1, location: 0, parameterization: 'S1' };
  expect(Object.isFrozen(law)).toBe(true);
  expect(law).toMatchObject(parameters);
  expect(JSON.parse(JSON.stringify(law))).toEqual(parameters);
  expect([1, 2].map(law.pdf)).toEqual([law.pdf(1), law.pdf(2)]);
});
