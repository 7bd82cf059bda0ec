import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  assertSummarises,
  binsOf,
  sampleOf,
  SHAPES,
} from '../../../../scripts/engines/samples.mjs';
import { createSummary, formatSummaries, parseSummaries } from '../../src/index.js';

const keep = 500;
const summaryOf = (values) => createSummary({ keep }).push(values);
const sizeOf = (summary) => binsOf(summary).length;

/** Reading a summary settles what has been pushed, as a full batch would. */
function inBatches(values, size) {
  const summary = createSummary({ keep });
  for (let at = 0; at < values.length; at += size)
    summary.push(values.slice(at, at + size)).extremes();
  return summary;
}

describe('createSummary', () => {
  test.each(Object.keys(SHAPES))('is true of a sample that is %s, in any order', (shape) => {
    const values = sampleOf(shape, 30_000);
    const sorted = values.toSorted((a, b) => a - b);
    for (const ordered of [values, sorted, sorted.toReversed()]) {
      const summary = inBatches(ordered, 10_000);
      assertSummarises(summary, values, { keep, slack: 0.3 });
      expect(sizeOf(summary)).toBeLessThanOrEqual(2 * keep + 6000);
    }
  });

  test('cuts the bins that later values crowd into, and keeps a common value exact', () => {
    const early = sampleOf('two-sided', 20_000);
    const values = [...early, ...early.map((x) => 1 + x / 1e6), ...early.map(() => 0.5)];
    const summary = inBatches(values, 20_000);
    assertSummarises(summary, values, { keep, slack: 0.3 });
    expect(binsOf(summary)).toContainEqual({ low: 0.5, high: 0.5, count: 20_000 });
  });

  test('stays under 2 MB past its batch, with the default extremes', () => {
    const values = sampleOf('whole range', 300_000);
    const summary = createSummary().push(values);
    expect(summary.extremes().largest).toEqual(
      Float64Array.from(values).sort().slice(-22_500).reverse(),
    );
    expect(formatSummaries(summary).length).toBeLessThan(2e6);
  });

  test('merges different grids into a summary of bounded size', () => {
    const parts = ['two-sided', 'many scales', 'mostly zeros', 'sentinel', 'rounded'].map((shape) =>
      sampleOf(shape, 20_000),
    );
    const merged = parts.map(summaryOf).reduce((all, part) => all.merge(part));
    assertSummarises(merged, parts.flat(), { keep, slack: 0.3 });
    expect(sizeOf(merged)).toBeLessThanOrEqual(2 * keep + 6000);
  });

  test('claims no extreme that a shallower summary may hide', () => {
    const values = sampleOf('two-sided', 40_000);
    const shallow = createSummary({ keep: 10 }).push(values.slice(0, 30_000));
    const merged = createSummary().push(values.slice(30_000)).merge(shallow);
    assertSummarises(merged, values, { keep: 10, slack: 0.3 });
  });

  test('of two short samples is exact, whatever they hold', () => {
    const entries = fc.array(fc.option(fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 }))));
    fc.assert(
      fc.property(entries, entries, (a, b) => {
        assertSummarises(summaryOf(a).merge(summaryOf(b)), [...a, ...b], { keep });
      }),
    );
  });

  test('refuses what is no number, and adds nothing', () => {
    const summary = summaryOf([1]);
    expect(() => summary.push([2, '3'])).toThrow(/"3" at index 1/);
    expect(() => summary.merge([2])).toThrow(/merge takes a summary/);
    expect(summary.n).toBe(1);
    expect(() => createSummary().extremes()).toThrow(/no finite values/);
  });
});

describe('parseSummaries', () => {
  const row = (group_key, kind, count, low?, high?) => ({
    paretian_summary: 1,
    group_key,
    kind,
    low,
    high,
    count,
  });
  const rows = [
    row('', 'groups', 2),
    row('a', 'rows', 5n),
    row('a', 'bin', '3', '1.5', '2.5'),
    row('a', 'bin', 2, 3),
    row('b', 'rows', 1),
    row('b', 'nan', 1),
  ];

  test('merges the rows of several queries', () => {
    const [a, b] = parseSummaries([...rows, ...rows]);
    expect(binsOf(a.summary).map(({ count }) => count)).toEqual([6, 4]);
    expect(b.summary.leftOut.nan).toBe(2);
  });

  test.each([
    ['a lost group', rows.slice(0, 4), /cut short.*groups is 2, but it holds 1/],
    ['a lost bin', rows.toSpliced(3, 1), /"a" states 5 rows, but its counts add up to 3/],
    ['no rows', [], /cut short/],
    ['an overlap', rows.with(3, row('a', 'bin', 2, 2)), /overlap at 2/],
    ['a reversed bin', rows.with(3, row('a', 'bin', 2, 4, 3)), /row 4 has 3 as its "high"/],
    ['a broken count', rows.with(3, row('a', 'bin', 1.5, 3)), /"count"/],
    ['a newer version', [{ paretian_summary: 2 }], /newer format version 2/],
    ['data', [{ loss: 2 }], /not a summary/],
  ])('refuses %s', (_, given, message) => {
    expect(() => parseSummaries(given)).toThrow(message);
  });
});
