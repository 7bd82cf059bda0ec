import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimize } from '../../src/index.js';
import { dot, positiveDefinite, vector } from '../arbitraries.js';
import { expectClose } from '../reference.js';

const rosenbrock = (x) =>
  x.slice(1).reduce((sum, next, i) => sum + 100 * (next - x[i] ** 2) ** 2 + (1 - x[i]) ** 2, 0);

function expectMinimum({ x, converged }, expected, tolerance = 1e-6) {
  expect(converged).toBe(true);
  expected.forEach((coordinate, i) => expectClose(x[i], coordinate, tolerance));
}

test("it follows Rosenbrock's valley", () => {
  expectMinimum(minimize(rosenbrock, Object.freeze([-1.2, 1])), [1, 1]);
  expectMinimum(minimize(rosenbrock, Array(8).fill(0)), Array(8).fill(1));
});

test('it lands exactly on a bound, and keeps a pinned variable', () => {
  const bounded = minimize(rosenbrock, [-1.2, 1], { upper: [0.5, Infinity] });
  expectMinimum(bounded, [0.5, 0.25]);
  expect(bounded.x[0]).toBe(0.5);
  expectMinimum(minimize(rosenbrock, [0, 0], { lower: [2, -9], upper: [2, 9] }), [2, 4]);
});

test('on a quadratic in a box, it agrees with coordinate descent and never looks outside', () => {
  const problem = [positiveDefinite(4), vector(4, -5, 5), vector(4, -2, 2), fc.boolean()];
  fc.assert(
    fc.property(...problem, (matrix, pull, start, withGradient) => {
      const f = (x) => {
        expect(Math.max(...x.map(Math.abs))).toBeLessThanOrEqual(1);
        return matrix.reduce((sum, row, i) => sum + x[i] * (dot(row, x) / 2 - pull[i]), 0);
      };
      const slopes = (x) => matrix.map((row, i) => dot(row, x) - pull[i]);
      const plain = [0, 0, 0, 0];
      for (let step = 0; step < 10_000; step++) {
        const i = step % 4;
        plain[i] = Math.max(-1, Math.min(1, plain[i] - slopes(plain)[i] / matrix[i][i]));
      }
      const box = { lower: [-1, -1, -1, -1], upper: [1, 1, 1, 1] };
      const result = minimize(f, start, withGradient ? { ...box, gradient: slopes } : box);
      expect(result.converged).toBe(true);
      expect(result.x).toEqual(plain.map((coordinate) => expect.closeTo(coordinate, 5)));
    }),
  );
});

test('it steps back from NaN, and copes with a large, badly scaled likelihood', () => {
  const normal = ([mean, variance]) =>
    1e6 * (Math.log(variance) + (0.04 + (mean - 300) ** 2) / variance);
  expectMinimum(minimize(normal, [290, 50]), [300, 0.04]);
});

test('it reports when it has not converged', () => {
  expect(minimize(rosenbrock, [-1.2, 1], { maxIterations: 3 })).toMatchObject({
    converged: false,
    iterations: 3,
  });
  expect(minimize(([x]) => -x, [0]).converged).toBe(false);
  expect(minimize(() => NaN, [0]).converged).toBe(false);
  expect(minimize(([x]) => x * x, [1], { gradient: ([x]) => [-x] }).converged).toBe(false);
});

test('bad bounds, starts and gradients are refused', () => {
  expect(() => minimize(rosenbrock, [0, 0], { lower: [0] })).toThrow(RangeError);
  expect(() => minimize(rosenbrock, [0, 0], { lower: [1, 1], upper: [0, 2] })).toThrow(RangeError);
  expect(() => minimize(rosenbrock, [0, NaN])).toThrow(RangeError);
  expect(() => minimize(rosenbrock, [0, 0], { gradient: () => [1] })).toThrow(RangeError);
});
