import { describe, expect, it } from 'vitest';
import { sampleOver } from '../../src/inputs/sample.js';
import { sortAscending } from '../../src/inputs/sort.js';
import { createSample } from '../../src/index.js';

const heavy = (i: number) => Math.tan(i * i + 1);
const kinds: Record<string, (i: number) => number> = {
  'heavy tails': heavy,
  'zeros of both signs': (i) => Math.round(heavy(i)),
  'one narrow range': (i) => 1e9 + Math.sin(i * i),
  'values beyond single precision': (i) => heavy(i) * 10 ** ((i % 581) - 300),
};

const firstDifference = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).findIndex((value, i) => !Object.is(value, b[i]));

describe('sortAscending', () => {
  it.each(Object.keys(kinds))('gives the order of the built-in sort on %s', (kind) => {
    for (const length of [499, 500, 1025, 60_000, 5000]) {
      const values = Array.from({ length }, (_, i) => kinds[kind](i));
      expect(firstDifference(Float64Array.from(values).sort(), sortAscending(values))).toBe(-1);
    }
  });
});

describe('a whole tail that is sorted in the array of its spacings', () => {
  it.each([{}, { center: -1 }, { tail: 'absolute' }] as const)('is unchanged, for %o', (side) => {
    const values = Array.from({ length: 3000 }, (_, i) => Math.abs(heavy(i)));
    const expected = createSample(values).tail(side);
    const tail = sampleOver(values).tail(side);
    const into = new Float64Array(3000);
    tail.logSpacings(2999, into);
    expect(firstDifference(expected.logSpacings(2999), into)).toBe(-1);
    expect(firstDifference(expected.largest(3000), tail.largest(3000))).toBe(-1);
  });
});
