import { stable } from '@paretian/stable-dist';
import { expect, test } from 'vitest';
import { analyze } from '../src/index.js';

const messagesOf = (value) =>
  Object.entries(value ?? {}).flatMap(([key, item]) =>
    key === 'message' ? [item] : typeof item === 'object' ? messagesOf(item) : [],
  );

const LACKING =
  /(Try|or) (the|another) model|\bestimator\.|\bhill\.|option tied|pin alpha|ARMA|innovations|of: '/i;
const normal = stable({ alpha: 2 }).sample(200, { seed: 1 });
const heavy = stable({ alpha: 0.7, beta: 1 }).sample(30, { seed: 1 });

test.each([
  ['heavy', heavy, {}],
  ['short and light', normal.subarray(0, 30), {}],
  ['rounded', normal.map(Math.round), {}],
  ['filtered', normal, { filter: 'garch' }],
])(
  'an analysis of %s data advises nothing that it has no option for',
  (_, data, options) => {
    const analysis = analyze(data, options);
    const messages = messagesOf(analysis);
    expect(messages.length).toBeGreaterThan(3);
    expect(messages.filter((message) => LACKING.test(message))).toEqual([]);
    // The option k does not move these fits.
    expect(messagesOf(analysis.tailShapes).join()).not.toMatch(/\buse [^.]*\b(k|excesses)\b/i);
  },
  60_000,
);

test('a missing interval points to the models that the analysis holds', () => {
  const { empirical } = analyze(heavy).risk.expectedShortfall;
  expect(messagesOf(empirical).join()).toContain('See the figures under gpd and weissman.');
}, 60_000);
