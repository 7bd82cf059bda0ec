import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cholesky, invertPositiveDefinite, solvePositiveDefinite } from '../src/index.js';
import { dot, positiveDefinite, vector } from './arbitraries.js';

const square = (a, b, c, d) => [
  [a, b],
  [c, d],
];
const near = (values) => values.map((value) => expect.closeTo(value, 11));

test('a small factor is exact', () => {
  expect(cholesky(square(4, 6, 6, 25))).toEqual(square(2, 0, 3, 4));
});

test('a solution and an inverse undo the matrix', () => {
  fc.assert(
    fc.property(positiveDefinite(5), vector(5, -1, 1), (matrix, x) => {
      const b = Object.freeze(matrix.map((row) => dot(Object.freeze(row), x)));
      expect(solvePositiveDefinite(matrix, b)).toEqual(near(x));
      const inverse = invertPositiveDefinite(matrix);
      expect(inverse.map((row) => dot(row, b))).toEqual(near(x));
      expect(inverse[1][3]).toBe(inverse[3][1]);
    }),
  );
});

test.each([
  ['indefinite', square(1, 2, 2, 1)],
  ['singular', square(2, 2, 2, 2)],
  ['undefined', square(1, NaN, NaN, 1)],
  ['infinite', square(Infinity, 0, 0, 1)],
])('a matrix that is %s has no answer', (_, matrix) => {
  expect(cholesky(matrix)).toBeUndefined();
  expect(solvePositiveDefinite(matrix, [1, 1])).toBeUndefined();
  expect(invertPositiveDefinite(matrix)).toBeUndefined();
});

test('sizes must agree', () => {
  expect(() => cholesky([[1, 2]])).toThrow(RangeError);
  expect(() => solvePositiveDefinite([[1]], [1, 2])).toThrow(RangeError);
});
