import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chebyshevCoefficients, chebyshevNodes, evaluateChebyshev } from '../src/index.js';
import { between } from './arbitraries.js';
import { expectClose } from './reference.js';

const plainSeries = (coefficients, t) =>
  coefficients.reduce((sum, c, j) => sum + c * Math.cos(j * Math.acos(t)), 0);
const series = fc.array(between(-1, 1), { minLength: 1, maxLength: 40, size: 'max' });

test('the nodes ascend and a caller cannot spoil them', () => {
  chebyshevNodes(3).fill(0);
  expect([...chebyshevNodes(3)].map((t) => t / Math.sqrt(0.75))).toEqual(
    [-1, 0, 1].map((t) => expect.closeTo(t, 15)),
  );
});

test('a series is evaluated as its definition says, and recovered from its values', () => {
  fc.assert(
    fc.property(series, between(-1, 1), (coefficients, t) => {
      expect(evaluateChebyshev(coefficients, t)).toBeCloseTo(plainSeries(coefficients, t), 12);
      const values = chebyshevNodes(coefficients.length).map((x) => plainSeries(coefficients, x));
      expect([...chebyshevCoefficients(values)]).toEqual(
        coefficients.map((c) => expect.closeTo(c, 13)),
      );
    }),
  );
});

test('sixteen nodes give exp to rounding', () => {
  const coefficients = chebyshevCoefficients(chebyshevNodes(16).map(Math.exp));
  for (const t of [-1, 0.3, 1]) expectClose(evaluateChebyshev(coefficients, t), Math.exp(t), 4e-15);
});

test('there must be a node', () => {
  expect(() => chebyshevNodes(0)).toThrow(RangeError);
  expect(() => chebyshevCoefficients([])).toThrow(RangeError);
});
