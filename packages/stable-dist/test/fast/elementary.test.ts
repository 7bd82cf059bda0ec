import { expect, test } from 'vitest';
import { takeExponentials, takeLogarithms } from '../../src/fast/elementary.js';

const grid = Float64Array.from({ length: 20_001 }, (_, i) => i / 10_000 - 1);

function worstError(take, reference, points) {
  const values = points.slice();
  take(values);
  const errors = points.map((x, i) =>
    Object.is(values[i], reference(x)) ? 0 : Math.abs(values[i] / reference(x) - 1),
  );
  return errors.reduce((a, b) => Math.max(a, b));
}

test.each([1e-12, 0.01, 1, 800])('they agree with Math for logarithms up to %d', (range) => {
  const exponentials = (values) => takeExponentials(values, range);
  const powers = grid.map((x) => Math.exp(range * x));
  expect(worstError(exponentials, (x) => Math.exp(range * x), grid)).toBeLessThan(7e-16);
  expect(worstError(takeLogarithms, Math.log, powers)).toBeLessThan(7e-16);
});
