import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createExtremes,
  createSample,
  createTailSummary,
  meanExcess,
  parseTailSummary,
  sampleQuantile,
} from '../../src/index.js';
import { expectRefusal } from '../expect.js';
import savedV1 from '../fixtures/summary-v1.json' with { type: 'json' };

const values = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.double({ min: -1e300, max: 1e300, noNaN: true }),
);
const streams = fc.array(values, { maxLength: 200, size: 'max' });
const sizes = fc.integer({ min: 1, max: 100 });
const summaryOf = (data, size) => createTailSummary({ size }).push(data);
const holds = (...parts) => {
  fc.assert(fc.property(...parts), { seed: 1 });
};

describe('a tail summary', () => {
  it('holds the ends of a full sort, pushed singly or at once', () => {
    holds(streams, sizes, (data, size) => {
      const singly = createTailSummary({ size });
      for (const value of data) singly.push(value);
      const sorted = data.map((value) => value + 0).sort((a, b) => a - b);
      const ends = { largest: sorted.toReversed().slice(0, size), smallest: sorted.slice(0, size) };
      expect(singly.toJSON()).toMatchObject({ n: data.length, ...ends });
      expect(summaryOf(Float64Array.from(data), size).toJSON()).toEqual(singly.toJSON());
    });
  });

  it('merges and restores exactly, and goes on growing', () => {
    holds(streams, streams, streams, sizes, (first, second, third, size) => {
      const restored = parseTailSummary(JSON.stringify(summaryOf(first, size)));
      restored.merge(summaryOf(second, size + 3)).push(third);
      expect(restored.toJSON()).toEqual(summaryOf([...first, ...second, ...third], size).toJSON());
    });
  });

  it('gives each tail about any center as the whole sample does, as deep as it is known', () => {
    const samples = fc.uniqueArray(fc.integer({ min: -500, max: 500 }), {
      minLength: 2,
      maxLength: 200,
      size: 'max',
    });
    holds(samples, sizes, fc.integer({ min: -600, max: 600 }), (data, k, center) => {
      const [summary, sample] = [summaryOf(data, k + 1), createSample(data)];
      for (const tail of ['upper', 'lower', 'absolute']) {
        const path = meanExcess.path(summary, { tail, center });
        expect(path.k.length).toBeGreaterThanOrEqual(Math.min(k, data.length - 1));
        expect(path).toEqual(meanExcess.path(sample, { tail, center, k: path.k }));
      }
    });
  });

  it('makes an estimator say that it needs more', () => {
    const summary = summaryOf([1, 2, 3, 4, 5, 6, 7, 8], 3);
    expectRefusal(() => meanExcess.estimate(summary, { k: 3 }), 'invalid-data', /k up to 2/);
    expectRefusal(() => sampleQuantile.estimate(summary), 'invalid-data', /whole sample/);
    expectRefusal(() => meanExcess.estimate(summaryOf([], 3)), 'invalid-data', /empty/);
  });

  it('is unchanged by what it refuses', () => {
    const summary = summaryOf([1, 2], 3);
    expectRefusal(() => summary.push([9, NaN]), 'invalid-data', /index 1/);
    expectRefusal(() => summary.push('9'), 'invalid-data', /"9"/);
    expectRefusal(() => summary.push(null), 'invalid-data', /null/);
    expectRefusal(() => summary.push(8, 9), 'invalid-data', /2 arguments/);
    expectRefusal(() => summary.merge([9]), 'invalid-data', /takes a summary/);
    expectRefusal(() => summary.merge(summaryOf([7, 8, 9], 2)), 'invalid-data', /of size 2/);
    expect(summary.toJSON()).toEqual(summaryOf([1, 2], 3).toJSON());
    expectRefusal(() => createTailSummary({ size: 0 }), 'invalid-option', /size/);
  });
});

describe('the format', () => {
  it('reads and writes version 1', () => {
    const summary = summaryOf([3, -2.5, 9, -0, 1e300, 5.5, -1e-300, 1], 3);
    expect(JSON.stringify(summary)).toBe(JSON.stringify(savedV1));
    expect(parseTailSummary(savedV1).toJSON()).toEqual(savedV1);
  });

  it.each([
    [{ format: 'other' }, /not a tail summary/],
    [{ version: 2 }, /version 2/],
    [{ size: '3' }, /damaged/],
    [{ largest: [9] }, /damaged/],
    [{ n: 2 }, /at least 3/],
    [{ smallest: [0, 1, null] }, /index 2/],
  ])('refuses %j', (change, message) => {
    expectRefusal(() => parseTailSummary({ ...savedV1, ...change }), 'invalid-data', message);
  });
});

describe('createExtremes', () => {
  it('takes the largest values in any order', () => {
    const extremes = createExtremes({ n: 5, largest: [8, 16, 4] });
    expect(meanExcess.estimate(extremes)).toEqual(meanExcess.estimate([1, 2, 4, 8, 16]));
    for (const tail of ['lower', 'absolute']) {
      expectRefusal(() => meanExcess.estimate(extremes, { tail }), 'invalid-data', /smallest/);
    }
  });

  it('knows both ends when it is given every value', () => {
    expect([...createExtremes({ n: 3, largest: [2, 3, 1] }).smallest]).toEqual([1, 2, 3]);
  });

  it.each([
    [{ largest: [1] }, /n, the size/],
    [{ n: 5 }, /needs some values/],
    [{ n: 5, top: [1] }, /"top"/],
    [{ n: 9, largest: [5, 4], smallest: [6] }, /above the least/],
    [{ n: 3, largest: [5, 4], smallest: [1, 2] }, /Check n/],
  ])('refuses %j', (known, message) => {
    expectRefusal(() => createExtremes(known), 'invalid-data', message);
  });
});
