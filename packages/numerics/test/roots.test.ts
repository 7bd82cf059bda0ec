import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { bracketRoot, findRoot } from '../src/index.js';
import { between, powerOfTen } from './arbitraries.js';
import { expectClose } from './reference.js';

test('a smooth root takes few evaluations, at any size of f', () => {
  for (const size of [1e-280, 1, 1e300]) {
    const f = vi.fn((x) => size * (x * x - 2));
    expectClose(findRoot(f, 0, 2), Math.SQRT2, 3e-16);
    expect(f.mock.calls.length).toBeLessThan(13);
  }
});

test('flat, steep, broken and infinite functions give full precision', () => {
  const shapes = [(d) => d ** 9, Math.cbrt, Math.sign, (d) => (d < 0 ? -Infinity : d + 1e-9)];
  fc.assert(
    fc.property(powerOfTen(-300, 300), fc.constantFrom(...shapes), (root, shape) => {
      const f = (x) => shape((x - root) / root);
      expectClose(findRoot(f, -Number.MAX_VALUE, Number.MAX_VALUE), root, 1e-15);
    }),
  );
});

test('a root at an end is returned as it is', () => {
  expect([findRoot(Math.log, 1, 5), findRoot(Math.log, 0, 1)]).toEqual([1, 1]);
});

test('a tolerance is met, and saves evaluations', () => {
  const f = vi.fn((x) => Math.sign(x - 0.3));
  expect(Math.abs(findRoot(f, 0, 1, { absoluteTolerance: 1e-3 }) - 0.3)).toBeLessThan(1e-3);
  expect(f.mock.calls.length).toBeLessThan(15);
});

test('no change of sign, or a NaN, is refused', () => {
  expect(() => findRoot(Math.exp, 0, 1)).toThrow('f must change sign');
  expect(() => findRoot(Math.log, -1, 2)).toThrow('f(-1) must be a number');
});

test('bracketRoot encloses a root on either side', () => {
  fc.assert(
    fc.property(between(-1e6, 1e6), powerOfTen(-30, 8), (root, size) => {
      const [lower, upper] = bracketRoot((x) => x - root, 1, root < 1 ? -size : size);
      return lower <= root && root <= upper;
    }),
  );
});

test('bracketRoot stops at its limit, at infinity and at a NaN', () => {
  expect(bracketRoot(Math.log, 9, -5, { lower: 0 })).toEqual([0, 4]);
  expect(bracketRoot(Math.log, 0.1, 0.1, { upper: 0.9 })).toBeUndefined();
  expect(bracketRoot(Math.log, 2, 1)).toBeUndefined();
  expect(bracketRoot(Math.log, 9, -5)).toBeUndefined();
  expect(() => bracketRoot(Math.log, 2, 0)).toThrow(RangeError);
});
