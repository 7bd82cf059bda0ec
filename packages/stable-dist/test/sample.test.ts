import { createRandom } from '@paretian/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { alphas, betas, expectClose, expectError } from './support.js';

/** Kolmogorov's statistic times √n, which exceeds 2.7 with probability 1e-6. */
function kolmogorov(law, n, seed) {
  const levels = law.cdf(law.sample(n, { seed })).sort();
  const gaps = levels.map((level, i) => Math.abs(level - (i + 0.5) / n) + 0.5 / n);
  return Math.sqrt(n) * gaps.reduce((a, b) => Math.max(a, b));
}

/** Chambers, Mallows and Stuck's formula for S1, as Weron (1996) writes it. */
function textbookDraw(alpha, beta, u, v) {
  const angle = Math.PI * (u - 0.5);
  const tangent = beta * Math.tan((Math.PI * alpha) / 2);
  const turned = alpha * angle + Math.atan(tangent);
  const ratio = Math.cos(angle - turned) / -Math.log(v);
  const factor = (Math.hypot(1, tangent) / Math.cos(angle)) ** (1 / alpha);
  return factor * Math.sin(turned) * ratio ** ((1 - alpha) / alpha);
}

test('a seed gives the same draws in every release', () => {
  const draws = stable({ alpha: 1.5, beta: 0.3 }).sample(3, { seed: 7 });
  const pinned = [0.6331691177646513, 0.061602442580080505, 2.833825368478483];
  pinned.forEach((x, i) => expectClose(draws[i], x, 1e-14));
});

test.each([0.3, 0.95, 1.5, 2])('draws at alpha %d are those of the textbook formula', (alpha) => {
  const uniforms = new Float64Array(200);
  createRandom(3).fillUniform(uniforms);
  stable({ alpha, beta: -0.6 })
    .sample(100, { seed: 3 })
    .forEach((x, i) => {
      expectClose(x, textbookDraw(alpha, -0.6, uniforms[2 * i], uniforms[2 * i + 1]), 1e-10);
    });
});

test.each([0.3, 0.95, 1.5, 2])('so are the tabulated draws of a long sample, at %d', (alpha) => {
  const n = 40_000;
  const uniforms = new Float64Array(2 * n);
  createRandom(3).fillUniform(uniforms);
  const draws = stable({ alpha, beta: -0.6, scale: 3 }).sample(n, { seed: 3 });
  for (let i = n - 500; i < n; i++) {
    expectClose(
      draws[i],
      3 * textbookDraw(alpha, -0.6, uniforms[2 * i], uniforms[2 * i + 1]),
      1e-10,
    );
  }
});

test('a shorter sample is the start of a longer one, and no seed means fresh draws', () => {
  const { sample } = stable({ alpha: 1.2 });
  expect(sample(5000, { seed: 1 })).toEqual(sample(9000, { seed: 1 }).slice(0, 5000));
  const long = sample(50_000, { seed: 1 });
  for (const n of [5000, 32_769, 40_001]) expect(sample(n, { seed: 1 })).toEqual(long.slice(0, n));
  expect(sample(5, { seed: 1 })).not.toEqual(sample(5, { seed: 2 }));
  expect(sample(5)).not.toEqual(sample(5));
  expect(sample(0)).toEqual(new Float64Array(0));
});

test('samples follow the cdf', () => {
  fc.assert(
    fc.property(alphas, betas, fc.nat(), (alpha, beta, seed) => {
      const law = stable({ alpha, beta, scale: 3, parameterization: 'S0' });
      // Below this alpha, a visible share of the draws rounds to zeta itself.
      fc.pre(alpha > 0.15);
      expect(kolmogorov(law, 4000, seed)).toBeLessThan(2.7);
    }),
    { numRuns: 50 },
  );
});

test.each([
  { alpha: 1, beta: -0.5, scale: 100, location: 1000 },
  { alpha: 1.001, beta: 0.8 },
  { alpha: 1 - 1e-14, beta: 1, scale: 7, parameterization: 'S0' },
  { alpha: 0.05, beta: 1 },
])('a large sample of %j follows the cdf', (parameters) => {
  expect(kolmogorov(stable(parameters), 100_000, 1)).toBeLessThan(2);
});

test('alpha = 2 gives the normal law with variance 2 scale²', () => {
  const draws = stable({ alpha: 2, scale: 5, location: 100 }).sample(100_000, { seed: 1 });
  const average = (values) => values.reduce((a, b) => a + b) / values.length;
  expectClose(average(draws), 100, 1e-3);
  expectClose(Math.sqrt(average(draws.map((x) => (x - 100) ** 2))), 7.071, 1e-2);
});

test('a generator of your own may return either end of [0, 1)', () => {
  for (const alpha of [0.5, 1, 1.5, 2]) {
    for (const u of [0, 0.5, 1 - 2 ** -53]) {
      const law = stable({ alpha, beta: 1 });
      const [x] = law.sample(1, { random: () => u });
      expect(Number.isFinite(x) && x > law.support().lower).toBe(true);
    }
  }
});

test('bad counts and options are refused', () => {
  const { sample } = stable({ alpha: 1.5 });
  for (const n of [-1, 2.5, NaN, '3']) expectError(() => sample(n), 'invalid-option', /draws/);
  expectError(() => sample(2 ** 40), 'limit-exceeded', /batches/);
  expectError(() => sample(1, 7), 'invalid-option', /seed/);
  expectError(() => sample(1, { seed: 0.5 }), 'invalid-option', /seed/);
  expectError(() => sample(1, { seed: 1, random: Math.random }), 'invalid-option', /left out/);
  expectError(() => sample(1, { random: () => 1 }), 'invalid-option', /returned 1/);
});
