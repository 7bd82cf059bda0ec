import { createObservations } from '@paretian/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kaplanMeier } from '../src/index.js';

const curveOf = (fields: Parameters<typeof createObservations>[0]) =>
  kaplanMeier(createObservations(fields));

test('without censoring it is the empirical curve, with the binomial variance', () => {
  const curve = curveOf({ values: [3, 1, 2, 9], counts: [5e9, 2e9, 3e9, 0] });
  expect([...curve.values]).toEqual([1, 2, 3]);
  expect(curve.sf(2.5)).toBeCloseTo(0.5, 14);
  expect(curve.variance[1] / (0.25 / 1e10)).toBeCloseTo(1, 12);
  expect([curve.sf(0), curve.sf(3), curve.largest]).toEqual([1, 0, 3]);
});

test('it is the product over the rows at risk, counted one by one', () => {
  const row = fc.tuple(fc.nat(8), fc.nat(8), fc.nat(3), fc.boolean());
  const property = fc.property(fc.array(row, { maxLength: 20 }), (drawn) => {
    const rows = [...drawn, [0, 20, 1, true] as const];
    const curve = curveOf({
      truncatedAt: rows.map(([entry]) => entry),
      values: rows.map(([entry, stay]) => entry + stay),
      counts: rows.map((each) => each[2]),
      censored: rows.map((each) => each[3]),
    });
    for (let x = 0, expected = 1; x < 18; x++) {
      let [events, atRisk] = [0, 0];
      for (const [entry, stay, count, isCensored] of rows) {
        if (entry <= x && x <= entry + stay) atRisk += count;
        if (entry + stay === x && !isCensored) events += count;
      }
      expected *= 1 - events / atRisk;
      expect(curve.sf(x) / expected).toBeCloseTo(1, 12);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a bin stands at its midpoint, and one with no end is censored', () => {
  const curve = curveOf({ values: [0, 2, 6], upper: [2, 6, Infinity], counts: [2, 1, 1] });
  expect([...curve.values, ...curve.survival]).toEqual([1, 4, 0.5, 0.25]);
});

test('it refuses a curve that would end before later rows enter', () => {
  expect(() => curveOf({ values: [1, 6, 7], truncatedAt: [0, 5, 5] })).toThrow(/carried past/);
});
