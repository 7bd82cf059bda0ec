import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kAfterKey, kAt, shareAt } from '../src/analyse/k-scale.js';
import { commandOf } from '../src/analyse/script.js';

test('the middle of the axis is the geometric mean, and beyond its ends k stays on it', () => {
  expect([-1, 0.5, 2].map((share) => kAt(share, [10, 1000]))).toEqual([10, 100, 1000]);
});

test('a pointer on the handle picks the same k again', () => {
  const range = [3, 100_000] as const;
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 100_000 }), (k) => kAt(shareAt(k, range), range) === k),
    { seed: 1 },
  );
});

test('keys move k within the axis, and other keys are left to the page', () => {
  const keys = ['ArrowLeft', 'PageUp', 'PageDown', 'Home', 'Tab'];
  expect(keys.map((key) => kAfterKey(100, key, false, [10, 120]))).toEqual([
    99,
    120,
    80,
    10,
    undefined,
  ]);
});

test('the command spells options as flags, and nothing else looks like one', () => {
  const request = {
    file: { name: '-a.csv' },
    reading: { skipInvalid: true, flatten: false },
    options: { center: -1, k: 50 },
  };
  expect(commandOf(request, false).join(' ')).toBe(
    'paretian analyze ./-a.csv --skip-invalid --center=-1 --k 50',
  );
});
