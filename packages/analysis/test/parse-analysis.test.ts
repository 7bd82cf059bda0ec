import { readFileSync } from 'node:fs';
import { serialize } from '@paretian/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze, parseAnalysis } from '../src/index.js';

// Users hold files like this one: never regenerate it.
const saved = readFileSync(new URL('fixtures/analysis-v1.json', import.meta.url), 'utf8');
const changed = (fields) => JSON.stringify({ ...JSON.parse(saved), ...fields });

test('opens version 1, with its source, behind a byte-order mark too', () => {
  const expected = { schemaVersion: 1, n: 600, source: { file: 'student.txt' } };
  expect(parseAnalysis(saved)).toMatchObject(expected);
  expect(parseAnalysis(`\uFEFF${saved}`)).toMatchObject(expected);
});

test.each([
  [changed({ schemaVersion: 2 }), /schemaVersion 2.*Update Paretian/],
  [changed({ schemaVersion: '1' }), /not a saved analysis/],
  [changed({ risk: null }), /"risk.valueAtRisk" is missing/],
  [saved.slice(0, 500), /not JSON/],
  [JSON.parse(saved), /takes JSON text/],
])('says why it refuses case %#', (text, message) => {
  expect(() => parseAnalysis(text)).toThrow(message);
});

test('other JSON is invalid data', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(() => parseAnalysis(text)).toThrow(expect.objectContaining({ code: 'invalid-data' }));
    }),
  );
});

test.each([
  ['one-sided', (i) => 40 / (i + 1)],
  ['two-sided', (i) => Math.tan(i)],
  ['mostly at a negative minimum', (i) => (i % 3 ? -1 : i)],
])('the saved options repeat the analysis of data that are %s', (_, valueAt) => {
  const data = Array.from({ length: 40 }, (_, i) => valueAt(i));
  const text = serialize(analyze(data));
  expect(serialize(analyze(data, parseAnalysis(text).options))).toBe(text);
});
