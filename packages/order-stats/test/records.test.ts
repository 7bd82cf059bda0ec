import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createExtremes, kthRecords, recordCountMoments, recordSampleSize } from '../src/index.js';
import { expectClose, expectRefusal } from './expect.js';
import reference from './fixtures/records.json' with { type: 'json' };

function plainRecords(sequence: number[], k: number) {
  const kthOfFirst = (count: number) => sequence.slice(0, count).sort((a, b) => b - a)[k - 1];
  const times = sequence
    .map((_, i) => i + 1)
    .filter((time) => time === k || (time > k && sequence[time - 1] > kthOfFirst(time - 1)));
  return { times, values: times.map(kthOfFirst) };
}

const fromCount = (count: number, k: number) =>
  recordSampleSize.estimate({
    form: 'records',
    k,
    values: Array.from({ length: count }, (_, i) => i),
  }).estimates;

/** The exact law of the count, a sum of Bernoulli(k/i). */
function countLaw(n: number, k: number): number[] {
  let law = [1];
  for (let i = k; i <= n; i++) {
    const before = law;
    law = [...before, 0].map((p, count) => p * (1 - k / i) + ((before[count - 1] ?? 0) * k) / i);
    if (law.at(-1) < 1e-60) law.pop();
  }
  return law;
}

describe('kthRecords', () => {
  it('follows its definition on every tail, with ties', () => {
    const sequences = fc.array(fc.integer({ min: -30, max: 30 }), {
      minLength: 1,
      maxLength: 150,
      size: 'max',
    });
    const follows = (data: number[], pick: number, center: number) => {
      const k = 1 + (pick % data.length);
      const turns = {
        upper: (x) => x - center,
        lower: (x) => center - x,
        absolute: (x) => Math.abs(x - center),
      };
      for (const [tail, turn] of Object.entries(turns)) {
        const { times, values } = kthRecords(data, { k, tail, center });
        expect({ times: [...times], values: [...values] }).toEqual(plainRecords(data.map(turn), k));
      }
    };
    fc.assert(fc.property(sequences, fc.nat(), fc.integer({ min: -9, max: 9 }), follows), {
      seed: 1,
    });
  });

  it('says what it lacks', () => {
    expectRefusal(() => kthRecords([1, 2], { k: 3 }), 'invalid-data', /at least 3/);
    expectRefusal(() => kthRecords([1, 2], {}), 'invalid-option', /"k"/);
    const extremes = createExtremes({ n: 9, largest: [2, 1] });
    expectRefusal(() => kthRecords(extremes, { k: 1 }), 'invalid-data', /all the values/);
    expectRefusal(() => recordSampleSize.estimate(extremes), 'invalid-data', /needs record values/);
  });
});

it.each(reference.cases)('matches the reference sample at k = $k', ({ k, ...expected }) => {
  const records = kthRecords(reference.sample, { k, tail: 'absolute' });
  expect([...records.times]).toEqual(expected.recordTimes);
  expect(records.values.at(-1)).toBe(expected.R_N);
  const { mean, variance } = recordCountMoments({ n: 400, k });
  expectClose(mean, expected.EN);
  expectClose(variance, expected.VarN);
  const { estimates } = recordSampleSize.estimate(reference.sample, { k, tail: 'absolute' });
  expectClose(estimates.n.value, expected.nUnbiased);
  expectClose(estimates.nPsi.value, expected.nPsi);
  expectClose(estimates.nLog.value, expected.nLog);
  expect(fromCount(expected.N, k)).toEqual(estimates);
});

describe('recordCountMoments', () => {
  it('equals the plain sums, also where k is close to a huge n', () => {
    for (const k of [1, 7, 1000, 1e12]) {
      for (const extra of [0, 1, 199, 200, 201, 350, 20_000]) {
        let [mean, variance] = [0, 0];
        for (let i = k + extra; i >= k; i--) {
          mean += k / i;
          variance += (k * (i - k)) / i ** 2;
        }
        const found = recordCountMoments({ n: k + extra, k });
        expectClose(found.mean, mean);
        expectClose(found.variance, variance);
      }
    }
  });

  it('counts none before the k-th value', () => {
    expect(recordCountMoments({ n: 2, k: 3 })).toEqual({ mean: 0, variance: 0 });
  });
});

describe('recordSampleSize', () => {
  it.each([
    [50, 10],
    [100, 1],
    [3000, 3],
    [400, 20],
  ])('is unbiased, and its interval covers, at n = %i and k = %i', (n, k) => {
    let [mean, coverage] = [0, 0];
    countLaw(n, k).forEach((chance, count) => {
      if (chance < 1e-40) return;
      const { value, interval } = fromCount(count, k).n;
      mean += chance * value;
      if (interval.lower <= n && n <= interval.upper) coverage += chance;
    });
    expectClose(mean, n, 1e-11);
    expect(coverage).toBeGreaterThan(0.95);
    expect(coverage).toBeLessThan(0.995);
  });

  it('names sorted data as the cause of an overflow', () => {
    expectRefusal(() => fromCount(1000, 1), 'undefined-estimate', /sorted/);
  });
});
