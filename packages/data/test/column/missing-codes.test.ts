import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';

const ORDINARY = [1.5, 3, 2.25, 8, 4, 12.5, 6, 7, 0.5, 9];

async function flagged(values) {
  const { warnings } = await readColumn(`x\n${values.join('\n')}\n`);
  return warnings.flatMap(({ advice = [] }) =>
    advice.filter(({ option }) => option === 'missing').map(({ value }) => Number(value)),
  );
}

test.each([
  ['999.9'],
  ['99.00'],
  ['-99.99'],
  ['-9999'],
  ['-99'],
  ['32767'],
  ['9.96921e36'],
  ['-999', '-99.99'],
])('advises declaring %s', async (...codes) =>
  expect(await flagged([...ORDINARY, ...codes])).toEqual(codes.map(Number)),
);

test.each([
  ['scores', [97, 98, 99, 99]],
  ['prices', [19.99, 49.99, 99.99, 99.99]],
  ['a long tail', [640, 870, 999]],
  ['profits and losses', [-91.2, -95.7, -99.99]],
  ['a value inside the range', [99, 99, 250]],
])('takes %s for data', async (_, ends) =>
  expect(await flagged([...ORDINARY, ...ends])).toEqual([]),
);
