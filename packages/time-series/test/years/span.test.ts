import { createObservations, defineEstimator, sharedOptions } from '@paretian/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spanOf } from '../../src/index.js';

const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const decade = range(3653).map((day) => new Date(Date.UTC(2000, 0, 1 + day)));

describe('spanOf', () => {
  it('counts whole calendar years of days exactly', () => {
    expect(spanOf(decade)).toMatchObject({ years: 10, basis: 'regular', gaps: [], warnings: [] });
  });

  it('leaves out a missing year and a missing month, and names them', () => {
    const span = spanOf(decade.filter((day) => !/^(2003|2006-04)/.test(day.toISOString())));
    expect(span.years).toBeCloseTo(9 - 30 / 365, 10);
    expect(span.warnings[0].message).toContain('2003-01-01 to 2004-01-01, 2006-04-01 to 2006-05');
  });

  it('counts weekends and holidays', () => {
    const isOpen = (day: Date) => day.getUTCDay() % 6 > 0 && !/-12-2[4-9]/.test(day.toISOString());
    expect(spanOf(decade.filter(isOpen)).years).toBeCloseTo(10 - 2 / 366, 10);
  });

  it('gives yearly, monthly and weekly rows their whole periods', () => {
    expect(spanOf(range(65).map((i) => Date.UTC(1923 + i, 0))).years).toBe(65);
    const monthEnds = range(36).map((i) => Date.UTC(2000, i + 1, 0));
    expect(spanOf(monthEnds).years).toBe(3);
    expect(spanOf(monthEnds.filter((_, i) => i !== 7)).years).toBeCloseTo(35 / 12, 12);
    expect(spanOf(decade.filter((_, i) => i % 7 === 0)).years).toBeCloseTo(10 + 1 / 365, 10);
  });

  it('counts a year without an event, where events are dated by the year', () => {
    const years = [2000, 2000, 2001, 2002, 2002, 2004];
    expect(spanOf(years.map((year) => Date.UTC(year, 0))).years).toBe(5);
  });

  it('counts the quiet time between sporadic events, in any order', () => {
    const pauses = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 40, maxLength: 80 });
    fc.assert(
      fc.property(pauses, (days) => {
        let day = 0;
        const times = days.map((pause) => Date.UTC(2000, 0, (day += pause))).reverse();
        const expected = (((day - days[0]) / 365.25) * days.length) / (days.length - 1);
        expect(spanOf(times).years / expected).toBeCloseTo(1, 2);
      }),
      { seed: 1 },
    );
  });

  it('warns of a pause between events that is too long for chance', () => {
    const claims = decade.filter((day, i) => (i * i) % 37 < 4 && day.getUTCFullYear() !== 2004);
    expect(spanOf(claims).warnings.map(({ code }) => code)).toEqual(['long-pause']);
  });

  it('gets dates and years from an estimator, and asks for one of them', () => {
    const covered = defineEstimator({
      name: 'covered',
      kind: 'time-series',
      summary: 'The span.',
      needs: 'sample',
      options: { years: sharedOptions.years },
      quantities: { years: { help: 'The span.', unit: 0 } },
      estimate: (input, { years }) => ({
        estimates: { years: spanOf(input.observations.times, { years }).years },
      }),
    });
    const values = range(decade.length);
    const dated = createObservations({ values, times: decade });
    expect(covered.estimate(dated).estimates.years.value).toBe(10);
    expect(covered.estimate(dated, { years: 4 }).estimates.years.value).toBe(4);
    expect(() => covered.estimate(values)).toThrow(/no dates.*Set years/);
  });
});
