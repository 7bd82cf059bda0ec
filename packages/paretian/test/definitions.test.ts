import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/index.js';

const { defineEstimator, hill, registry } = library;

test('a copy of the source of Hill can import every name from the library', () => {
  const source = readFileSync(new URL('../../tail-index/src/hill.ts', import.meta.url), 'utf8');
  const names = [...source.matchAll(/^import \{([^}]*)\}/gm)].flatMap(([, list]) =>
    list.replace(/\btype \w+/g, '').match(/\w+/g),
  );
  expect(names).toContain('defineEstimator');
  expect(names.filter((name) => !(name in library))).toEqual([]);
});

test.each(registry.list())('$name passes the check of definitions', (estimator) => {
  expect(defineEstimator(estimator).name).toBe(estimator.name);
});

test('the check would find a slip in a built-in estimator', () => {
  expect(registry.list().map(({ name }) => name)).toContain('hill');
  const confidence = { ...hill.options.confidence, default: 95 };
  const slipped = { ...hill, options: { ...hill.options, confidence } };
  expect(() => defineEstimator(slipped)).toThrow(/"confidence" of hill/);
});
