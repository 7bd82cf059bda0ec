import { erfc, logGamma, normalLogCdf } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactLaw } from '../../src/exact/index.js';
import { errorOverTolerance, extremeRows, quantities, referenceRows } from '../reference.js';
import { alphas, betas, between, points, signedPowers } from '../support.js';

/** Logarithms agree absolutely while small, and relatively once large. */
function expectLog(actual, expected, tolerance = 1e-13) {
  if (!Number.isFinite(expected)) expect(actual).toBe(expected);
  else
    expect(Math.abs(actual - expected)).toBeLessThan(tolerance * Math.max(1, Math.abs(expected)));
}

function worstError(rows) {
  let worst = { error: 0 };
  for (const row of rows) {
    const { logpdf, logcdf, logsf } = exactLaw(row.alpha, row.beta).evaluate(row.x);
    const values = { logpdf, pdf: Math.exp(logpdf), cdf: Math.exp(logcdf), sf: Math.exp(logsf) };
    for (const quantity of quantities) {
      const error = errorOverTolerance(row, quantity, values[quantity]);
      if (error > worst.error) worst = { error, quantity, row };
    }
  }
  return worst;
}

describe('reference values', () => {
  // The array route interpolates these values and has the same tolerance, so it needs the rest.
  test.each([...new Set(referenceRows.map((row) => row.region))])(
    '%s is within a tenth of the tolerance',
    (region) => {
      const worst = worstError(referenceRows.filter((row) => row.region === region));
      expect(worst.error, JSON.stringify(worst)).toBeLessThan(0.1);
    },
  );

  // Here logarithms reach 700, and their last place alone is a tenth of the tolerance.
  test('the ends of the range of doubles are within a quarter of the tolerance', () => {
    const worst = worstError(extremeRows);
    expect(worst.error, JSON.stringify(worst)).toBeLessThan(0.25);
  });
});

describe('closed forms', () => {
  test("Levy's law, from its edge to its far tail", () => {
    const law = exactLaw(0.5, 1);
    for (let exponent = -300; exponent <= 300; exponent += Math.abs(exponent) > 12 ? 12 : 0.25) {
      const z = 10 ** exponent;
      const { logpdf, logcdf, logsf } = law.evaluateFromZeta(z);
      expectLog(logpdf, -1.5 * Math.log(z) - 0.5 / z - Math.log(2 * Math.PI) / 2);
      expectLog(logcdf, Math.LN2 + normalLogCdf(-1 / Math.sqrt(z)));
      if (z < 100) expectLog(logsf, Math.log1p(-erfc(Math.sqrt(0.5 / z))));
      if (z > 1e16) expectLog(logsf, Math.log(2 / (Math.PI * z)) / 2);
      expect(law.logpdfFromZeta(z)).toBe(logpdf);
    }
  });

  test.each([1e12, 1e100, 1e200, 1.7e308])(
    'the power tail at %d, where the values underflow',
    (x) => {
      for (const [alpha, beta] of [
        [1, 0],
        [1, 0.6],
        [1, 1 - 2 ** -53],
        [1.5, -0.3],
        [1.999, 0],
      ]) {
        const logWeight =
          logGamma(alpha) + Math.log(Math.sin((Math.PI * (2 - alpha)) / 2) / Math.PI);
        const logTail = logWeight - alpha * Math.log(x);
        const law = exactLaw(alpha, beta);
        // The next term is of relative size log(x) / x.
        const tolerance = 1e-14 + 10 / x;
        expectLog(law.evaluate(x).logsf, logTail + Math.log1p(beta), tolerance);
        expectLog(law.evaluate(-x).logcdf, logTail + Math.log1p(-beta), tolerance);
        expectLog(law.logpdf(x), logTail + Math.log(alpha * (1 + beta)) - Math.log(x), tolerance);
      }
    },
  );

  test.each([0.02, 0.1, 0.7, 1, 1.05, 1.5, 2])('the centre of the symmetric law %d', (alpha) => {
    for (const x of [0, 5e-324, -1e-310, 1e-200]) {
      const { logpdf, logcdf } = exactLaw(alpha, 0).evaluate(x);
      expectLog(logpdf, logGamma(1 + 1 / alpha) - Math.log(Math.PI));
      expectLog(logcdf, -Math.LN2);
    }
  });

  test.each([-4, -8, -12, -50, -400])('the light tail of alpha = 1 at %d', (x) => {
    // Laplace's method, whose next term is 1 / (24 least).
    const least = (2 / Math.PI) * Math.exp((-Math.PI * x) / 2 - 1);
    const expected = Math.log((Math.PI * least) / 8) / 2 - least;
    expectLog(exactLaw(1, 1).logpdf(x), expected, 1e-12 + 0.1 / least ** 2);
  });

  test('there is no mass at or beyond the edge of the support', () => {
    const nothing = { logpdf: -Infinity, logcdf: -Infinity, logsf: 0 };
    for (const alpha of [0.05, 0.6, 0.95, 1 - 1e-9]) {
      for (const z of [0, -5e-324, -1, -1e300]) {
        expect(exactLaw(alpha, 1).evaluateFromZeta(z)).toEqual(nothing);
      }
    }
  });
});

describe('properties', () => {
  test('every corner gives ordered probabilities, and finite logs where both tails are heavy', () => {
    const sizes = [5e-324, 1e-200, 1e-17, 0.1, 3, 5, 12, 460, 1e8, 1e16, 1e155, 1.7e308, Infinity];
    const xs = [...sizes.map((size) => -size).reverse(), 0, ...sizes];
    const corners = [1e-300, 1e-8, 0.005, 0.9, 1 - 2 ** -53, 1, 1 + 2 ** -52, 1.1, 2 - 2 ** -52];
    const faults = [];
    for (const alpha of corners) {
      for (const beta of [-1, 0, 5e-324, 0.26, 1 - 2 ** -53]) {
        const law = exactLaw(alpha, beta);
        let previous = -Infinity;
        for (const x of xs) {
          const { logpdf, logcdf, logsf } = law.evaluate(x);
          const isOrdered = logcdf >= previous * (1 + 1e-12) - 1e-15 && logcdf <= 0 && logsf <= 0;
          const mustBeFinite = beta > -1 && Number.isFinite(x);
          const isInRange = mustBeFinite
            ? Number.isFinite(logpdf + logcdf + logsf)
            : logpdf < Infinity;
          if (!isOrdered || !isInRange) faults.push({ alpha, beta, x, logpdf, logcdf, logsf });
          previous = logcdf;
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test('reflecting x and beta swaps the tails', () => {
    fc.assert(
      fc.property(alphas, betas, points, (alpha, beta, x) => {
        const values = exactLaw(alpha, beta).evaluate(x);
        const mirrored = exactLaw(alpha, -beta).evaluate(-x);
        expectLog(mirrored.logpdf, values.logpdf);
        expectLog(mirrored.logsf, values.logcdf);
      }),
    );
  });

  test('the density is the slope of the cdf', () => {
    fc.assert(
      fc.property(between(0.9, 2), betas, between(-1.5, 1.5), (alpha, beta, x) => {
        const law = exactLaw(alpha, beta);
        const cdf = (at) => Math.exp(law.evaluate(at).logcdf);
        const slope = (cdf(x + 1e-5) - cdf(x - 1e-5)) / 2e-5;
        expectLog(law.logpdf(x), Math.log(slope), 1e-8);
      }),
    );
  });

  test('the law is continuous across alpha = 1', () => {
    fc.assert(
      fc.property(signedPowers(-15.5, -6), between(-0.99, 0.99), points, (offset, beta, x) => {
        const tolerance = 1e-13 + 20 * Math.abs(offset);
        expectLog(exactLaw(1 + offset, beta).logpdf(x), exactLaw(1, beta).logpdf(x), tolerance);
      }),
    );
  });

  test('a value does not depend on what the law was asked before', () => {
    fc.assert(
      fc.property(alphas, betas, fc.array(points), points, (alpha, beta, earlier, x) => {
        const used = exactLaw(alpha, beta);
        for (const point of earlier) used.evaluate(point);
        expect(used.evaluate(x)).toEqual(exactLaw(alpha, beta).evaluate(x));
      }),
    );
  });
});
