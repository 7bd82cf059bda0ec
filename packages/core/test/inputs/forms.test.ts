import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createColumns,
  createObservations,
  createRegistry,
  createSample,
  defineEstimator,
  tailOptions,
} from '../../src/index.js';

const quantities = { value: { help: 'A value.', unit: 1 } };
const make = (name, more) =>
  defineEstimator({
    name,
    kind: 'order-stats',
    summary: 'A test.',
    needs: 'sample',
    options: {},
    quantities,
    estimate: ({ sample }) => ({ estimates: { value: sample.values[0] } }),
    ...more,
  });

const first = make('first');
const total = make('total', {
  accepts: ['counts'],
  estimate: ({ observations: { values, counts } }) => ({
    estimates: { value: values.reduce((sum, x, i) => sum + x * (counts?.[i] ?? 1), 0) },
  }),
});
const threshold = make('threshold', {
  needs: 'tail',
  accepts: ['observations'],
  options: tailOptions,
  estimate: ({ tail }, { k }) => ({ estimates: { value: tail.threshold(k) } }),
});
const spread = make('spread', {
  accepts: ['columns'],
  estimate: ({ columns: { names, columns } }) => ({
    estimates: { value: columns[names[0]][0] - columns[names[1]][0] },
  }),
});

const values = [3, 1, 2];

describe('observations', () => {
  test.each([
    [{ counts: [1, 2, 1] }, /first cannot allow for counted values/],
    [{ censored: [0, 1, 0] }, /censored values/],
    [{ upper: [4, 2, 3] }, /binned values/],
    [{ truncatedAt: 1 }, /truncated values/],
  ])('an estimator that does not accept %o refuses them', (fields, message) => {
    expect(() => first.estimate(createObservations({ values, ...fields }))).toThrow(message);
  });

  test('accepting counts is not accepting censoring', () => {
    const counted = { values, counts: [1, 2, 4] };
    expect(total.estimate(createObservations(counted))).toMatchObject({
      n: 7,
      estimates: { value: { value: 13 } },
    });
    const capped = createObservations({ ...counted, censored: [true, false, false] });
    expect(() => total.estimate(capped)).toThrow(/total cannot allow for censored values/);
  });

  test('fields that say nothing, and dates, leave plain values', () => {
    const plain = createObservations({
      values,
      counts: [1, 1, 1],
      censored: [0, 0, 0],
      upper: values,
      truncatedAt: -Infinity,
      times: [new Date(0), new Date(5), 7],
    });
    expect(plain.times).toEqual(Float64Array.of(0, 5, 7));
    expect(first.estimate(plain)).toEqual(first.estimate(values));
  });

  test('a plain array reaches an accepting estimator as observations', () => {
    expect(total.estimate(values).estimates.value.value).toBe(6);
  });

  test('an estimator that accepts them cannot read them as a plain sample', () => {
    const careless = make('careless', { accepts: ['observations'] });
    const counted = createObservations({ values, counts: [1, 2, 4] });
    expect(() => careless.estimate(counted)).toThrow(/needs the whole sample/);
  });

  test('the tail of counted values is that of the expanded data', () => {
    const row = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(4));
    const side = fc.constantFrom('upper', 'lower', 'absolute');
    fc.assert(
      fc.property(fc.array(row), side, (drawn, tail) => {
        const rows = [[0.5, 2], ...drawn];
        const counted = createObservations({
          values: rows.map(([x]) => x),
          counts: rows.map(([, count]) => count),
        });
        const expanded = createSample(rows.flatMap(([x, count]) => Array(count).fill(x)));
        const [ours, theirs] = [counted, expanded].map((data) => data.tail({ tail, center: 1 }));
        expect(ours.positiveCount).toBe(theirs.positiveCount);
        expect([...ours.largest(counted.n)]).toEqual([...theirs.largest(expanded.n)]);
      }),
    );
  });

  test('a count of a trillion is not expanded', () => {
    const table = createObservations({ values: [1, 5, 9], counts: [1e12, 3, 1] });
    // As on the expanded data, a threshold among many ties moves to the midpoint above them.
    expect(threshold.estimate(table, { k: 3 })).toMatchObject({ n: 1e12 + 4, threshold: 7 });
  });

  test.each([
    [{ counts: [1, -1, 1] }, /"counts" must hold whole numbers from 0, but index 1 holds -1/],
    [{ counts: [1, 1] }, /"counts" must be an array of 3 entries/],
    [{ counts: [0, 0, 0] }, /no observations/],
    [{ censored: [0, 'yes', 0] }, /index 1 holds "yes"/],
    [{ truncatedAt: 2 }, /index 1 holds 2 beside the value 1/],
    [{ upper: [3, 0, 2] }, /not below their values/],
    [{ upper: [4, 1, 2], censored: [1, 0, 0] }, /index 0 is both censored and in a bin/],
    [{ times: [0, new Date(NaN), 1] }, /index 1 holds NaN/],
    [{ censor: [1, 0, 0] }, /no field "censor". Did you mean "censored"/],
  ])('%o is refused', (fields, message) => {
    expect(() => createObservations({ values, ...fields })).toThrow(message);
  });
});

test('the input of plain values can be spread', () => {
  const spreading = make('spreading', {
    estimate: (input) => ({ estimates: { value: { ...input }.sample.n + { ...input }.data.n } }),
  });
  expect(spreading.estimate(values).estimates.value.value).toBe(6);
});

describe('columns', () => {
  const columns = createColumns({
    columns: new Map([
      ['2021', [5, 6]],
      ['2020', [1, 2]],
    ]),
    keys: { region: ['north', 'south'] },
  });

  test('keep their order, also when checked again', () => {
    expect(createColumns(columns)).toEqual(columns);
    expect(spread.estimate(columns)).toMatchObject({ n: 2, estimates: { value: { value: 4 } } });
  });

  test('are refused by an estimator of one series, and the other way round', () => {
    expect(() => threshold.estimate(columns)).toThrow(/cannot allow for several columns/);
    expect(() => spread.estimate(values)).toThrow(/needs several columns/);
  });

  test('must be of one length', () => {
    expect(() => createColumns({ columns: { a: [1, 2], b: [1] } })).toThrow(/"b" must be an array/);
  });
});

test('an estimator from a registry names those that accept the data', () => {
  const registry = createRegistry([first, total, threshold, spread]);
  const counted = createObservations({ values, counts: [1, 2, 4] });
  expect(registry.list({ accepts: counted }).map(({ name }) => name)).toEqual([
    'total',
    'threshold',
  ]);
  expect(() => registry.get('first').estimate(counted)).toThrow(/These can: total, threshold\./);
});
