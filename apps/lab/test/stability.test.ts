import { expect, test } from 'vitest';
import { stabilitySuite } from '../src/answers/stability.js';
import { measure } from '../src/targets/cell.js';

async function rejections(cells, replications) {
  let sum = 0;
  for (const [i, cell] of cells.entries()) {
    // With the same seeds, cells would share their shocks, and so reject together.
    const law = { sample: (n, { seed }) => cell.law.sample(n, { seed: seed + i * replications }) };
    const { measures, noAnswer } = await measure({ ...cell, law }, replications);
    expect(noAnswer).toBe(0);
    sum += measures[0].share;
  }
  return sum / cells.length;
}

const cells = stabilitySuite.cells();

test('dependent and rounded stable data are seldom rejected', async () => {
  const ofSize = cells.filter(({ range }) => range[0] === 0);
  expect(await rejections(ofSize, 8)).toBeLessThan(0.1);
}, 60_000);

test('Student data are rejected, dependent, rounded or neither', async () => {
  const ofPower = cells.filter(({ range }) => range[0] > 0);
  expect(await rejections(ofPower, 8)).toBeGreaterThan(0.8);
}, 60_000);
