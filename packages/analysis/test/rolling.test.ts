import { createColumns, createObservations, defineEstimator } from '@paretian/core';
import { pareto } from '@paretian/laws';
import { tailDependence } from '@paretian/portfolio';
import { hill } from '@paretian/tail-index';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rollingEstimates } from '../src/index.js';

const losses = pareto({ alpha: 2 }).sample(200, { seed: 1 });
const times = Array.from(losses, (_, day) => Date.UTC(2020, 0, 1 + day));

test('each window is the estimator on its own rows, and the last ends the data', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 20, max: 200 }),
      fc.integer({ min: 10, max: 300 }),
      (window, step) => {
        const { windows } = rollingEstimates(losses, { estimator: hill, window, step });
        expect(windows.at(-1).last).toBe(199);
        expect(windows[0].first).toBeLessThan(step);
        for (const { last, result } of windows) {
          expect(result).toEqual(hill.estimate(losses.slice(last + 1 - window, last + 1)));
        }
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

test('keeps dates, censoring and columns', () => {
  const censored = losses.map((loss) => +(loss > 6));
  const observed = createObservations({ values: losses, censored, times });
  const [, second] = rollingEstimates(observed, {
    estimator: hill,
    window: 100,
    step: 100,
  }).windows;
  expect(second.date).toBe('2020-07-18');
  const own = createObservations({ values: losses.slice(100), censored: censored.slice(100) });
  expect(second.result).toEqual(hill.estimate(own));

  const pair = (a) => createColumns({ columns: { a, b: a.map(Math.sin) } });
  const { windows } = rollingEstimates(pair(losses), {
    estimator: tailDependence,
    window: 150,
    step: 99,
  });
  expect(windows[0].result).toEqual(tailDependence.estimate(pair(losses.slice(50))));
});

test('a window with no answer keeps its error', () => {
  const halted = losses.slice().fill(1, 50, 100);
  const { windows } = rollingEstimates(halted, { estimator: hill, window: 50, step: 50 });
  expect(windows.map(({ error }) => error?.code)).toEqual([
    undefined,
    'invalid-data',
    undefined,
    undefined,
  ]);
});

test('a warning points to rows of the whole data', () => {
  const estimator = defineEstimator({
    ...{ name: 'first', kind: 'test', summary: 'The first value.', needs: 'sequence', options: {} },
    quantities: { value: { help: 'It.', unit: 1 } },
    estimate: () => ({
      estimates: { value: 1 },
      warnings: [{ code: 'x', message: 'X.', indices: [2] }],
    }),
  });
  const { windows } = rollingEstimates(losses, { estimator, window: 100, step: 100 });
  expect(windows.map(({ result }) => result.warnings[0].indices)).toEqual([[2], [102]]);
});

test('refuses a window beyond the data, and dates out of order', () => {
  expect(() => rollingEstimates(losses, { estimator: hill, window: 201 })).toThrow(
    /longer than the data/,
  );
  const backwards = createObservations({ values: losses, times: times.toReversed() });
  expect(() => rollingEstimates(backwards, { estimator: hill, window: 50 })).toThrow(
    /oldest first/,
  );
});
