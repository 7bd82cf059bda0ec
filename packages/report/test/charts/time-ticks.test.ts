import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeTicks } from '../../src/charts/time-ticks.js';

test.each([
  ['1955-03-01', '2020-06-01', ['1960', '1980', '2000', '2020']],
  ['2019-11-15', '2020-08-01', ['2020-01', '2020-04', '2020-07']],
  ['2020-02-28T13:00Z', '2020-02-29T09:00Z', ['18:00', '2020-02-29', '06:00']],
])('the ticks from %s to %s are round times', (low, high, labels) => {
  const ticks = timeTicks(Date.parse(low), Date.parse(high), 4);
  expect(ticks.map(([, label]) => label)).toEqual(labels);
});

test('ticks lie within the range, and are few', () => {
  fc.assert(
    fc.property(fc.integer({ min: -4e12, max: 4e12 }), fc.nat(13), (low, power) => {
      const ticks = timeTicks(low, low + 10 ** power, 6);
      expect(ticks.length).toBeLessThanOrEqual(7);
      expect(ticks.filter(([time]) => time < low || time > low + 10 ** power)).toEqual([]);
    }),
    { seed: 1 },
  );
});
