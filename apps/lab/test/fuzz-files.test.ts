import { expect, test } from 'vitest';
import { familyOf, runCase } from '../src/fuzz-files/cases.js';

async function outcomesOf(family) {
  const outcomes = [];
  for (let index = 0; index < 600; index++) {
    if (familyOf(index) === family) outcomes.push(await runCase(1, index));
  }
  return outcomes;
}

const having = (outcomes, wanted) => outcomes.filter(({ verdict }) => verdict === wanted);

test('known values are read exactly or refused, and refusals are few', async () => {
  const outcomes = await outcomesOf('known');
  expect(having(outcomes, 'fault')).toEqual([]);
  expect(having(outcomes, 'read').length).toBeGreaterThan(0.9 * outcomes.length);
});

test('damaged files give finite numbers or an error of ours', async () => {
  const outcomes = await outcomesOf('damaged');
  expect(having(outcomes, 'fault')).toEqual([]);
  expect(having(outcomes, 'read').length).toBeGreaterThan(0);
});

test('a seed and an index give the same case again', async () => {
  expect(await runCase(7, 15)).toEqual(await runCase(7, 15));
  expect(await runCase(7, 15)).not.toEqual(await runCase(8, 15));
});
