import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf } from '../helpers.js';

const noise = Array.from({ length: 300 }, (_, index) => Math.sin(index ** 2));
let level = 100;
const walk = noise.map((step) => (level *= 1 + 0.002 + step / 100));

test.each([
  ['a random walk', walk, true],
  ['returns', noise, false],
  ['independent values near 100', noise.map((value) => 100 + value), false],
  ['sorted values', walk.toSorted((a, b) => a - b), false],
])('whether %s looks like prices', async (_, values, expected) => {
  expect((await readColumn(`x\n${values.join('\n')}`)).looksLikePrices).toBe(expected);
});

test('points out -999', async () => {
  expect(await codesOf('x\n1\n-999\n2\n')).toEqual(['possible-missing-code']);
});
