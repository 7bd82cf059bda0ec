import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { minimizeScalar } from '../../src/index.js';
import { between, powerOfTen } from '../arbitraries.js';
import { expectClose } from '../reference.js';

test('a smooth minimum takes few evaluations', () => {
  const f = vi.fn(Math.cos);
  expectClose(minimizeScalar(f, 0, 6).x, Math.PI, 5e-8);
  expect(f.mock.calls.length).toBeLessThan(15);
});

test('it finds a cusp or a flat minimum, in any unit below 1', () => {
  fc.assert(
    fc.property(between(0.1, 1), between(0.5, 6), powerOfTen(-100, 0), (center, power, unit) => {
      const { x, converged } = minimizeScalar((t) => Math.abs(t / unit - center) ** power, 0, unit);
      expect(converged).toBe(true);
      expectClose(x, center * unit, 5e-8);
    }),
  );
});

test('it keeps out of a region of NaN, and reports when there is nothing else', () => {
  expectClose(minimizeScalar((x) => x - Math.log(x - 6), 0, 10).x, 7, 5e-8);
  expect(minimizeScalar(() => NaN, 0, 1).converged).toBe(false);
});

test('the ends must be in order', () => {
  expect(() => minimizeScalar(Math.cos, 1, 0)).toThrow(RangeError);
});
