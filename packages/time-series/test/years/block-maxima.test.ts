import { createObservations, type ObservationFields } from '@paretian/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blockMaxima } from '../../src/index.js';

const days = Array.from({ length: 1826 }, (_, day) => Date.UTC(2001, 0, 1 + day));
const dateOf = (time: number) => new Date(time).toISOString().slice(0, 10);
/** Each value is its own date, as in 20011231. */
const numbered = (time: number) => Number(dateOf(time).replaceAll('-', ''));
const dated = (times: number[], more?: Partial<ObservationFields>) =>
  createObservations({ values: times.map(numbered), times, ...more });

describe('blockMaxima', () => {
  it('finds the maximum of each year with its date, in any order of the rows', () => {
    const times = days.filter((_, i) => i % 7 === 0).reverse();
    const size = { minLength: times.length, maxLength: times.length };
    fc.assert(
      fc.property(fc.array(fc.integer(), size), (values) => {
        const { maxima, labels } = blockMaxima(createObservations({ values, times }));
        expect(labels).toEqual(['2001', '2002', '2003', '2004', '2005']);
        labels.forEach((year, i) => {
          const own = values.filter((_, row) => dateOf(times[row]).startsWith(year));
          expect(maxima.values[i]).toBe(Math.max(...own));
          expect(values[times.indexOf(maxima.times?.[i] ?? 0)]).toBe(maxima.values[i]);
        });
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it('starts a year in a given month, and names the blocks that are cut off', () => {
    const { maxima, labels, incomplete } = blockMaxima(dated(days), { block: 'october' });
    expect([labels[0], maxima.values[0]]).toEqual(['2001/2002', 20020930]);
    expect(incomplete).toEqual(['2000/2001', '2005/2006']);
  });

  it('leaves out a year that lacks a month, and a missing year', () => {
    const found = blockMaxima(dated(days.filter((day) => !/^(2002-02|2004)/.test(dateOf(day)))));
    expect(found.labels).toEqual(['2001', '2003', '2005']);
    expect(found.warnings[0].message).toBe('Left out as incomplete: 2002, 2004.');
  });

  it('keeps every month of trading days', () => {
    const open = days.filter((day) => new Date(day).getUTCDay() % 6 > 0);
    expect(blockMaxima(dated(open), { block: 'month' }).maxima.n).toBe(60);
  });

  it('negates the minima of the lower tail', () => {
    expect(blockMaxima(dated(days), { tail: 'lower' }).maxima.values[1]).toBe(-20020101);
  });

  it('censors the maximum of a block with any censored value', () => {
    const censored = days.map((day) => ['2001-12-31', '2003-05-05'].includes(dateOf(day)));
    const { maxima } = blockMaxima(dated(days, { censored }));
    expect([...(maxima.censored ?? [])]).toEqual([1, 0, 1, 0, 0]);
  });

  it('takes a block without events as quiet, and only then passes truncation on', () => {
    const events = dated(
      days.filter((_, i) => (i * i) % 211 < 9),
      { truncatedAt: 5 },
    );
    const months = blockMaxima(events, { block: 'month' });
    expect(months.empty.length).toBeGreaterThan(0);
    expect(months.maxima.truncatedAt?.[0]).toBe(5);
    expect(blockMaxima(events).maxima.truncatedAt).toBeUndefined();
  });

  it('spreads undated rows over the given years, and otherwise asks for them', () => {
    const values = [1, 4, 3, 2, 5, 9, 7];
    const { maxima, incomplete } = blockMaxima(values, { years: 3.5 });
    expect([[...maxima.values], incomplete]).toEqual([[4, 3, 9], ['year 4']]);
    expect(() => blockMaxima(values)).toThrow(/no dates/);
  });
});
