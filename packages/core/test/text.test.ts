import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestName } from '../src/text.js';

test.each([
  ['confidense', ['center', 'confidence'], 'confidence'],
  ['HILL', ['hall', 'Hill'], 'Hill'],
  ['hell', ['hall', 'hill'], 'hall'],
  ['tial', ['tail'], 'tail'],
  ['x', ['k'], undefined],
  ['threshold', ['tail', 'center'], undefined],
  ['hill', [], undefined],
])('the nearest name to %s among %j is %s', (name, candidates, nearest) => {
  expect(nearestName(name, candidates)).toBe(nearest);
});

const distance = (a, b) =>
  a === '' || b === ''
    ? a.length + b.length
    : Math.min(
        distance(a.slice(1), b) + 1,
        distance(a, b.slice(1)) + 1,
        distance(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
      );

test('the nearest name is the first at the least edit distance, by its recursive definition', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 4, maxLength: 6 });
  fc.assert(
    fc.property(word, fc.array(word, { maxLength: 4 }), (name, candidates) => {
      const distances = candidates.map((candidate) => distance(name, candidate));
      const least = Math.min(...distances);
      const expected = least <= 2 ? candidates[distances.indexOf(least)] : undefined;
      expect(nearestName(name, candidates)).toBe(expected);
    }),
  );
});
