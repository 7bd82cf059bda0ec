import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spreadTies } from '../src/index.js';

test('spreads a run over the distance to its nearer neighbour, in either order', () => {
  expect([...spreadTies([0, 4, 4, 4, 4, 6])]).toEqual([0, 3.25, 3.75, 4.25, 4.75, 6]);
  expect([...spreadTies([6, 4, 4, 0])]).toEqual([6, 4.5, 3.5, 0]);
  expect([...spreadTies([2, 2, 2])]).toEqual([2, 2, 2]);
});

test('keeps the order and the sum, and leaves no tie', () => {
  const sum = (values) => values.reduce((total, x) => total + x);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 9 })), (drawn) => {
      const sorted = [1, 9, ...drawn].sort((a, b) => a - b);
      const spread = spreadTies(sorted);
      expect(spread.every((x, i) => i === 0 || x > spread[i - 1])).toBe(true);
      expect(sum(spread) / sum(sorted)).toBeCloseTo(1, 12);
    }),
  );
});
