import { createRandom } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { createTransform } from '../../src/chambers-mallows-stuck.js';
import { createTabulatedTransform } from '../../src/fast/tabulated-transform.js';
import { resolveParameters } from '../../src/parameters.js';
import { support } from '../../src/summaries.js';

const random = createRandom(1);
const nearEnd = (distance) => (random.uniform() < 0.5 ? distance : 1 - distance);
/** Each octave of the distance from an end gets its share, and so do the edges of the panels. */
const pairs = Float64Array.from({ length: 30_000 }, () => {
  const distance = 2 ** (-1 - 11 * random.uniform());
  return nearEnd(random.uniform() < 0.1 ? Math.ceil(distance * 16384) / 16384 : distance);
});

function byBothRoutes(parameters, uniforms) {
  return [createTransform, createTabulatedTransform].map((create) => {
    const draws = new Float64Array(uniforms.length / 2);
    create(resolveParameters(parameters))(uniforms.slice(), draws);
    return draws;
  });
}

const worst = (errors) => errors.reduce((a, b) => Math.max(a, b));

test.each([0.01, 0.05, 0.125, 0.3, 0.5, 0.8, 0.999])(
  'at alpha %d, a one-sided law keeps the digits of the formula down to its edge',
  (alpha) => {
    const [expected, actual] = byBothRoutes({ alpha, beta: 1 }, pairs);
    const errors = actual.map((x, i) => (x === expected[i] ? 0 : Math.abs(x / expected[i] - 1)));
    // The power 1 / alpha magnifies the rounding of both routes.
    expect(worst(errors)).toBeLessThan(1e-14 / alpha);
  },
);

test.each([0.6, 0.91, 1 - 1e-12, 1, 1.001, 1.11, 1.5, 2 - 1e-9, 2])(
  'at alpha %d, the tables meet the formula to rounding',
  (alpha) => {
    for (const beta of [-1, 0, 0.3, 1 - 1e-9]) {
      const law = { alpha, beta, scale: 2, location: 0.5, parameterization: 'S0' };
      const [expected, actual] = byBothRoutes(law, pairs);
      // Away from alpha = 1, a draw in S0 is a difference from zeta.
      const zeta = Math.abs(alpha - 1) < 0.1 ? 0 : Math.abs(beta * Math.tan((Math.PI * alpha) / 2));
      const size = (x) => Math.abs(x) + 2 * (1 + zeta);
      const errors = actual.map((x, i) => Math.abs(x - expected[i]) / size(x));
      expect(worst(errors)).toBeLessThan(2e-14);
    }
  },
);

test('the far tails are exactly those of the formula', () => {
  const ends = [2 ** -53, 1e-9, 1e-3, 1 - 1e-3, 1 - 2 ** -53];
  const uniforms = Float64Array.from(ends.flatMap((end) => [end, 0.3, 0.7, end, end, end]));
  for (const alpha of [0.1, 0.7, 1, 1.9]) {
    const [expected, actual] = byBothRoutes({ alpha, beta: 0.4 }, uniforms);
    expect(actual).toEqual(expected);
  }
});

test.each([1, -1])('draws stay in the support at beta %d', (beta) => {
  for (const alpha of [0.05, 0.4, 0.8]) {
    const law = resolveParameters({ alpha, beta, scale: 7, location: 3, parameterization: 'S0' });
    const { lower, upper } = support(law);
    expect(byBothRoutes(law, pairs)[1].every((x) => x >= lower && x <= upper)).toBe(true);
  }
});
