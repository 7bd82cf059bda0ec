import { describe, expect, it } from 'vitest';
import * as laws from '../src/index.js';
import reference from './fixtures/reference.json' with { type: 'json' };

const METHODS = reference.columns.slice(1);

function expectClose(actual, expected, tolerance, label) {
  // Below the normal doubles, digits are lost to underflow.
  const error = Math.abs(actual - expected) / Math.max(Math.abs(expected), 1e-300);
  expect(error, `${label} gave ${actual}, not ${expected}`).toBeLessThanOrEqual(tolerance);
}

for (const { name, parameters, rows, mean, variance } of reference.cases) {
  describe(`${name}(${JSON.stringify(parameters)})`, () => {
    const law = laws[name](parameters);

    it('has the density and both tails of mpmath, and their logarithms', () => {
      for (const [x, ...expected] of rows) {
        METHODS.forEach((method, i) => {
          if (method === 'logpdf' && Math.abs(expected[i]) < 1) {
            expectClose(Math.exp(law.logpdf(x)), expected[0], 1e-12, `exp(logpdf(${x}))`);
          } else expectClose(law[method](x), expected[i], 1e-12, `${method}(${x})`);
        });
      }
    });

    it('inverts the smaller tail', () => {
      for (const [x, , below, above] of rows) {
        const p = Math.min(below, above);
        // Next to 1/2, a double p cannot tell such points apart.
        if (p < 1e-300 || p > 0.4999) continue;
        const found = below < above ? law.quantile(p) : law.isf(p);
        const { location = 0 } = parameters;
        expectClose(found - location, x - location, 1e-12, `the inverse at ${p}`);
      }
    });

    if (variance === undefined) return;
    it('has the mean and variance of quadrature', () => {
      expectClose(law.mean(), mean, 1e-12, 'mean');
      expectClose(law.variance(), variance, 1e-12, 'variance');
    });
  });
}
