// Pins of the released random streams, not oracles: the product itself gave these values, so they
// show that a seed still gives what it gave, not that this is right. A failure is a breaking change.
import { expect, test } from 'vitest';
import { builtInLaws, registry } from '../../src/index.js';
import { departures, frozenText } from './frozen.js';
import { CASES, ESTIMATORS, LAWS } from './seeded-cases.js';

const PIN_FILES = ['seeded.json', 'seeded-2.json'];
const pins = Object.assign({}, ...PIN_FILES.map((file) => JSON.parse(frozenText(file))));

/** The generator's words are exact. The rest may move by rounding, and a fit by its convergence. */
function toleranceOf(name) {
  if (['kolmogorov-smirnov', 'power-law-test', 'gev-l-moments'].includes(name)) return 1e-7;
  return name.startsWith('generator') ? 1e-14 : 1e-11;
}

test.each(Object.keys(pins))('%s gives its released values', async (name) => {
  expect(departures(await CASES[name](), pins[name], toleranceOf(name))).toEqual([]);
});

test('every law, and every estimator that takes a seed, is pinned', () => {
  const seeded = registry.list().filter(({ options }) => 'seed' in options);
  expect(Object.keys(ESTIMATORS).sort()).toEqual(seeded.map(({ name }) => name).sort());
  expect(Object.keys(LAWS).sort()).toEqual(Object.keys(builtInLaws).sort());
  expect(Object.keys(pins).sort()).toEqual(Object.keys(CASES).sort());
});

test.each(Object.keys(ESTIMATORS))('the pins of %s tell seeds apart', (name) => {
  expect(new Set(pins[name].map((each) => JSON.stringify(each))).size).toBeGreaterThan(1);
});
