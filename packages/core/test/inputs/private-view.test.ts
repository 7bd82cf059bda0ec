import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createColumns,
  createObservations,
  createSample,
  defineEstimator,
  tailOptions,
  type Data,
  type Input,
} from '../../src/index.js';
import { failure, meanLog, paretoGrid } from '../examples.js';

const losses = paretoGrid(100);

function plugin(code: (input: Input) => unknown, declared: object = {}) {
  return defineEstimator({
    name: 'careless',
    kind: 'k-selection',
    summary: 'Writes where it likes.',
    needs: 'tail',
    options: { tail: tailOptions.tail },
    quantities: { k: { help: 'A count.', unit: 0 } },
    estimate(input) {
      code(input);
      return { estimates: { k: 10 } };
    },
    ...declared,
  });
}

const spoil = (values: unknown) => (values as Float64Array).fill(7);

const writes: Record<string, (input: Input) => unknown> = {
  values: ({ sample }) => spoil(sample.values),
  sorted: ({ sample }) => sample.sorted().reverse(),
  largest: ({ tail }) => spoil(tail.largest(50)),
  'the buffer behind largest': ({ tail }) => spoil(new Float64Array(tail.largest(2).buffer)),
  logSpacings: ({ tail }) => spoil(tail.logSpacings(50)),
  'a tail of the sample': ({ sample }) => spoil(sample.tail().largest(50)),
  'the fields of a tail': ({ tail }) => Object.assign(tail, { size: 1, positiveCount: 1 }),
  observations: ({ observations }) => spoil(observations.values),
};

describe.each(Object.entries(writes))('an estimator that writes to %s', (_, write) => {
  const expected = meanLog.estimate(losses, { k: 10 }).estimates;

  it('leaves a shared sample as it was', () => {
    const sample = createSample(losses);
    plugin(write).estimate(sample);
    expect(meanLog.estimate(sample, { k: 10 }).estimates).toEqual(expected);
    expect([...sample.values]).toEqual([...losses]);
    expect(sample.sorted()).toEqual(Float64Array.from(losses).sort());
  });

  it('spoils neither its host nor an estimator that it calls', () => {
    expect(meanLog.estimate(losses, { k: plugin(write) }).estimates).toEqual(expected);
    let nested: unknown;
    plugin((input) => {
      write(input);
      nested = meanLog.estimate(input.data, { k: 10 }).estimates;
    }).estimate(losses);
    expect(nested).toEqual(expected);
  });
});

describe('private copies', () => {
  it('cover the extremes that a host shares with its rule for k', () => {
    const largest = Float64Array.from(losses).sort().reverse();
    const extremes = { form: 'extremes', n: 1000, largest, smallest: [] } as const;
    const rule = plugin(({ data }) => 'largest' in data && spoil(data.largest));
    expect(meanLog.estimate(extremes, { k: rule }).estimates).toEqual(
      meanLog.estimate(extremes, { k: 10 }).estimates,
    );
  });

  it.each<[string, () => Data, object]>([
    [
      'records',
      () => ({ form: 'records', k: 1, values: [1, 2], times: [1, 5] }),
      { needs: 'records' },
    ],
    [
      'counts',
      () => createObservations({ values: [1, 2], counts: [3, 4] }),
      { accepts: ['counts'] },
    ],
    ['columns', () => createColumns({ columns: { a: [1, 2] } }), { accepts: ['columns'] }],
  ])('cover %s', (_, make, declared) => {
    const spoilAll = (part: unknown): unknown =>
      typeof part === 'object' &&
      part !== null &&
      ('fill' in part ? spoil(part) : Object.values(part).map(spoilAll));
    const data = make();
    plugin(({ given }) => spoilAll(given), declared).estimate(data);
    expect(JSON.stringify(data)).toBe(JSON.stringify(make()));
  });

  it('hold the same values, whatever depths are asked for', () => {
    const tail = createSample(losses).tail();
    const property = fc.property(fc.array(fc.nat(99)), (depths) => {
      plugin((input) => {
        for (const k of depths) {
          expect(input.tail.largest(k)).toEqual(tail.largest(k));
          expect(input.tail.logSpacings(k)).toEqual(tail.logSpacings(k));
        }
      }).estimate(losses);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('are made once a call, and not at all for an estimator that only reads', () => {
    const sample = createSample(losses);
    const seen: unknown[] = [];
    const look = (input: Input) => seen.push(input.sample.sorted(), input.sample.sorted());
    plugin(look).estimate(sample);
    plugin(look, { readsOnly: true }).estimate(sample);
    expect([seen[0] === seen[1], seen[0] === seen[2]]).toEqual([true, false]);
    expect(seen[2]).toBe(sample.sorted());
  });
});

it.each(['estimate', 'path'] as const)('refuses an async %s, and handles its rejection', (part) => {
  const late = plugin(() => 0, {
    options: tailOptions,
    [part]: () => Promise.reject(new Error('Later.')),
  });
  expect(failure(() => late[part](losses))).toMatch(/careless returned a promise/);
});
