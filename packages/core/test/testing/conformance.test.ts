import { expect, test } from 'vitest';
import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '../../src/index.js';
import { conformanceChecks } from '../../src/testing/index.js';

const mean = (values) => values.reduce((sum, value) => sum + value / values.length, 0);

const soundTail = {
  name: 'mean-log-excess',
  kind: 'tail-index',
  summary: 'The mean log excess.',
  needs: 'tail',
  options: tailOptions,
  quantities: { gamma: { help: 'The index.', unit: 0 } },
  estimate: ({ tail }, { k }) => ({ estimates: { gamma: mean(tail.logExcesses(k)) } }),
};

const middleOf = (sample) =>
  sample.sorted()[sample.n >> 1] / 2 + sample.sorted()[(sample.n - 1) >> 1] / 2;
const withBounds = (value, lower, upper, confidence) => ({
  estimates: { middle: { value, interval: { lower, upper, confidence, method: 'range' } } },
});

const soundMiddle = {
  name: 'middle',
  kind: 'order-stats',
  summary: 'The median, between the extremes.',
  needs: 'sample',
  options: { confidence: sharedOptions.confidence },
  quantities: {
    middle: { help: 'The median.', unit: 1, shift: 'equivariant', reflection: 'opposite' },
  },
  estimate: ({ sample }, { confidence }) =>
    withBounds(middleOf(sample), sample.sorted()[0], sample.sorted().at(-1), confidence),
};

const failures = (definition, settings) =>
  conformanceChecks(defineEstimator(definition), settings).flatMap(({ name, run }) => {
    try {
      run();
      return [];
    } catch {
      return [name];
    }
  });

const gammaOf = (formula) => ({
  ...soundTail,
  estimate: (input, options) => ({ estimates: { gamma: formula(input, options) } }),
});
const declaring = (promise) => ({
  ...soundTail,
  quantities: { gamma: { ...soundTail.quantities.gamma, ...promise } },
});
const withDetails = (details) => ({
  ...soundTail,
  estimate: (input, options) => ({ ...soundTail.estimate(input, options), details }),
});
let calls = 0;

test('passes sound estimators', () => {
  expect(failures(soundTail)).toEqual([]);
  expect(failures(soundTail, { options: { tail: 'lower', center: 0.3, k: 20 } })).toEqual([]);
  expect(failures(soundMiddle)).toEqual([]);
});

test.each([
  ['a wrong unit', 'change of unit', declaring({ unit: 1 })],
  [
    'log⁺ for a log ratio',
    'change of unit',
    gammaOf(({ tail }, { k }) => mean(tail.largest(k).map((x) => Math.max(0, Math.log(x))))),
  ],
  ['a false promise under a shift', 'follows a shift as', declaring({ shift: 'invariant' })],
  ['a false promise under reflection', 'reflection', declaring({ reflection: 'invariant' })],
  [
    'an ignored center',
    'data and center',
    gammaOf(({ sample }, { k }) => mean(sample.tail().logExcesses(k))),
  ],
  [
    'an ignored tail',
    'one tail as the other',
    gammaOf(({ tailOn }, { k }) => mean(tailOn('upper').logExcesses(k))),
  ],
  ['a need for more than the tail', 'from a summary', gammaOf(({ sample }) => sample.n)],
  [
    'a dependence on order',
    'ignores the order',
    { ...gammaOf(({ sample }) => Math.sign(sample.values[0])), needs: 'sample' },
  ],
  [
    'a write to the sorted tail',
    'untouched',
    { ...gammaOf(({ tail }, { k }) => tail.largest(k).reverse().length), readsOnly: true },
  ],
  [
    'a write to the logarithms',
    'untouched',
    { ...gammaOf(({ tail }, { k }) => tail.logSpacings(k).fill(1).length), readsOnly: true },
  ],
  ['hidden state', 'same result every time', gammaOf(() => ++calls)],
  [
    'a path that is off by one',
    'path',
    {
      ...soundTail,
      path: ({ tail }, { k }) => ({
        gamma: Float64Array.from({ length: k }, (_, i) => mean(tail.logExcesses(Math.max(1, i)))),
      }),
    },
  ],
  ['NaN among the details', 'JSON', withDetails({ score: NaN })],
  ['details that are not plain', 'JSON', withDetails({ seen: new Set() })],
  ['no answer at all', 'has an answer', gammaOf(() => NaN)],
  [
    'a crash on ties',
    'awkward',
    gammaOf(({ tail }, { k }) => {
      if (tail.threshold(k) === tail.largest(1)[0]) throw new RangeError('division by zero');
      return 1;
    }),
  ],
  [
    'an interval beside its estimate',
    'intervals',
    {
      ...soundMiddle,
      estimate: ({ sample }) => withBounds(sample.sorted()[0], middleOf(sample), Infinity, 0.95),
    },
  ],
  [
    'an interval in the wrong unit',
    'change of unit',
    {
      ...soundMiddle,
      estimate: ({ sample }) => withBounds(middleOf(sample), middleOf(sample) - 1, Infinity, 0.95),
    },
  ],
])('fails an estimator with %s', (_, check, definition) => {
  expect(failures(definition)).toContainEqual(expect.stringContaining(check));
});

test('fails a hand-made estimator that gives the wrong code', () => {
  const sound = defineEstimator(soundTail);
  const careless = {
    ...sound,
    with: () => careless,
    estimate(data, options) {
      if (data.length === 0) throw new ParetianError('undefined-estimate', 'Nothing there.');
      return sound.estimate(data, options);
    },
  };
  const { run } = conformanceChecks(careless).find(({ name }) => name.includes('right code'));
  expect(run).toThrow('For empty data it gave undefined-estimate, not invalid-data.');
});

test('a failure gives the sample and both values', () => {
  const checks = conformanceChecks(defineEstimator(declaring({ unit: 1 })));
  const { run } = checks.find(({ name }) => name.includes('unit'));
  expect(run).toThrow(/"n":\d+,"seed":\d+[^]*The value of gamma is [\d.]+, where .* was expected/);
});

test('refuses what is no estimator, and an unknown setting', () => {
  expect(() => conformanceChecks(soundTail)).toThrow('needs an estimator');
  expect(() => conformanceChecks(defineEstimator(soundTail), { run: 3 })).toThrow('"runs"');
});
