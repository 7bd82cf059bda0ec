import { expect, test } from 'vitest';
import {
  analyze,
  compareFits,
  createObservations,
  createSample,
  createSummary,
  gpd,
  hill,
  normal,
  parseSummaries,
  registry,
  stabilityTest,
  stableMle,
  student,
} from '../src/index.js';

const law = student({ degreesOfFreedom: 3 });
const draws = law.sample(120_000, { seed: 1 });
// So few values stay exact that every k reaches into the bins.
const summarized = (values) => createSummary({ keep: 100 }).push(values).observations();

test.each([
  ['continuous', (x) => x, 0],
  ['far from zero', (x) => 1e9 + x, 1e9],
  ['rounded', (x) => Math.round(5000 * x) / 100, 0],
  ['mostly zero', (x, i) => (i % 5 === 0 ? Math.abs(x) : 0), 0],
])('%s data give their estimates to a fifth of a standard error', (kind, change, center) => {
  const sample = createSample(draws.map(change));
  const summary = summarized(sample.values);
  const calls = [
    ['hill', 'gamma', { center }],
    ['hill', 'gamma', { center, k: 5000, tail: 'absolute' }],
    ['gpd', 'gamma', { center }],
    ['expected-shortfall', 'risk', { center, model: 'gpd', k: 3000 }],
    ...(kind === 'mostly zero' ? [] : [['stable-mle', 'alpha', {}]]),
  ];
  for (const [name, quantity, options] of calls) {
    const [whole, found] = [sample, summary].map((data) =>
      registry.get(name).estimate(data, options),
    );
    const { value, interval } = whole.estimates[quantity];
    const error = (interval.upper - interval.lower) / 3.92;
    expect(Math.abs(found.estimates[quantity].value - value) / error, name).toBeLessThan(0.2);
    // A bin must not pass for ties.
    const [known, raised] = [whole, found].map(({ warnings }) => warnings.map(({ code }) => code));
    expect(known).toEqual(expect.arrayContaining(raised));
  }
});

test.each([
  ['fine bins', (x) => x],
  ['whole numbers', (x) => Math.round(3 * x)],
])('the test of stability takes %s for no departure from the law', (_, change) => {
  const values = registry
    .law('stable')
    .create({ alpha: 1.6 })
    .sample(110_000, { seed: 2 })
    .map(change);
  const [whole, found] = [values, summarized(values)].map((data) => stabilityTest.estimate(data));
  for (const [name, { statistic }] of Object.entries(whole.details.components)) {
    expect(Math.abs(found.details.components[name].statistic - statistic), name).toBeLessThan(0.1);
  }
});

/** The quantiles of the law for ten billion values: 1,000 exact at each end, and bins between. */
function hugeSummary() {
  const n = 1e10;
  const lower: number[][] = [];
  for (let rank = 0; rank < n / 2;) {
    const count = rank < 1000 ? 1 : Math.min(n / 2 - rank, Math.ceil(rank / 200));
    lower.push([law.quantile((rank + 0.5) / n), law.quantile((rank + count - 0.5) / n), count]);
    rank += count;
  }
  const bins = [...lower, ...lower.map(([low, high, count]) => [-high, -low, count])];
  const rows = [
    { kind: 'groups', count: 1 },
    { kind: 'rows', count: n },
    ...bins.map(([low, high, count]) => ({ kind: 'bin', low, high, count })),
  ];
  return parseSummaries(rows.map((row) => ({ paretian_summary: 1, ...row })))[0].summary;
}

test('ten billion values are analysed whole, and what would expand them is refused', () => {
  const data = hugeSummary().observations();
  const { verdict, recommended, tails, omitted, warnings } = analyze(data, {
    laws: ['student', 'normal'],
    models: ['empirical', 'gpd'],
  });
  expect(omitted).toEqual([]);
  expect(verdict).toMatchObject({ stable: 'rejected', bestFit: 'student', variance: 'finite' });
  expect(verdict.tail).toEqual({ upper: 'heavy', lower: 'heavy' });
  expect(tails.lower?.estimates.alpha.value).toBeCloseTo(3, 2);
  expect(recommended.valueAtRisk?.value).toBeCloseTo(law.quantile(0.99), 4);
  expect(warnings.map(({ code }) => code)).toEqual(['independence-unchecked']);
  expect(() => gpd.estimate(data)).toThrow(/smaller k/);
  expect(() => registry.get('stable-ecf').estimate(data)).toThrow(/at most 16777216 values/);
}, 60_000);

test('what needs the order of the rows, or exact values, is refused', () => {
  const data = summarized(draws.subarray(0, 20_000));
  for (const name of ['ljung-box', 'runs-test', 'garch', 'berred', 'extremal-index']) {
    expect(() => registry.get(name).estimate(data), name).toThrow(/in their order/);
  }
  for (const options of [{ filter: 'garch' }, { horizon: 5 }, { dependence: 'blocks' }] as const) {
    expect(() => analyze(data, options)).toThrow(/in their order/);
  }
  expect(() => registry.get('power-law-test').estimate(data)).toThrow(/needs exact values/);
});

test('a summary that holds every value gives the very estimates of the data', () => {
  const values = normal({}).sample(500, { seed: 1 });
  const data = createSummary().push(values).observations();
  expect(hill.estimate(data).estimates).toEqual(hill.estimate(values).estimates);
  expect(stableMle.estimate(data).estimates).toEqual(stableMle.estimate(values).estimates);
});

test('a comparison of rounded values finds the maximum that the single fit finds', () => {
  const values = draws.map((x) => Math.round(30 * x));
  const { mu } = registry.get('nig-mle').estimate(values, { interval: 'normal' }).estimates;
  const { fits } = compareFits(values, { laws: ['student', 'nig'] });
  expect(Math.abs(fits[1].estimates.mu.value - mu.value) / mu.standardError).toBeLessThan(0.01);
});

test('spans are read evenly, on their grid if they have one, and are checked', () => {
  const fields = { values: [1, 4], counts: [1, 5] };
  const ends = { least: [1, 2], greatest: [1, 6] };
  const largest = (spans) => [
    ...createObservations({ ...fields, spans })
      .tail()
      .largest(6),
  ];
  expect(largest(ends)).toEqual([6, 5, 4, 3, 2, 1]);
  expect(largest({ ...ends, step: 2 })).toEqual([6, 6, 4, 2, 2, 1]);
  expect(() => largest({ least: [1, 0], greatest: [1, 6] })).toThrow(/index 1/);
  expect(() => createObservations({ values: [1, 4], spans: ends })).toThrow(/"counts"/);
});
