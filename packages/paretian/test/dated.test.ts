import { expect, test } from 'vitest';
import { analyze, backtest, createObservations } from '../src/index.js';
import { returns as values } from './cli/run.js';

const times = values.map((_, i) => Date.UTC(2020, 0, 1 + i));

test('dates change no figure of an analysis', () => {
  expect(analyze(createObservations({ values, times }))).toEqual(analyze(values));
});

test('backtest refuses what it cannot allow for', () => {
  const counted = createObservations({ values, counts: values.map(() => 2) });
  expect(() => backtest(counted)).toThrow('backtest cannot allow for counted values');
  const reversed = createObservations({ values, times: times.toReversed() });
  expect(() => backtest(reversed, { window: 200 })).toThrow('oldest value first');
});

test('a window with no answer is named by its date', () => {
  const flat = values.map((value, i) => (i < 100 ? 0 : value));
  const options = { window: 100, refitEvery: 100, filter: 'garch' } as const;
  const { failures, warnings } = backtest(createObservations({ values: flat, times }), options);
  expect(failures[0]).toMatchObject({ index: 100, date: '2020-04-10' });
  expect(warnings[0].message).toContain('before 2020-04-10');
});
