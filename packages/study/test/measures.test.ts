import { defineEstimator } from '@paretian/core';
import { normalCdf } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runStudy, type Study, type StudyMeasure } from '../src/index.js';
import { average, first, locationEstimator, normalStudy, registry, valuesOf } from './helpers.js';

const run = (changes: Partial<Study>) => runStudy({ ...normalStudy, ...changes }, { registry });
const deviation = (values: number[]) =>
  Math.sqrt(average(values.map((x) => (x - average(values)) ** 2)) / (1 - 1 / values.length));

function quantile(values: number[], p: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  const h = (values.length - 1) * p;
  return sorted[Math.floor(h)] * (1 - (h % 1)) + sorted[Math.ceil(h)] * (h % 1);
}

function expectNear(measure: StudyMeasure | undefined, value: number, standardError?: number) {
  const { value: found = NaN, standardError: error = NaN } = measure ?? {};
  expect(Math.abs(found - value)).toBeLessThan(3.5 * error);
  if (standardError) expect(Math.abs(error / standardError - 1)).toBeLessThan(0.2);
}

describe('the measures', () => {
  test('equal brute force on the estimates', async () => {
    const truths = fc.double({ min: -2, max: 2, noNaN: true });
    const property = fc.asyncProperty(fc.integer(), truths, async (seed, truth) => {
      const laws = [{ name: 'normal', truth: { location: truth } }];
      const { rows, pitman } = await run({ laws, seed, keepEstimates: true });
      for (const row of rows) {
        const kept = valuesOf(row).filter(Number.isFinite);
        const errors = kept.map((value) => Math.abs(value - truth));
        const [low, middle, high] = [0.25, 0.5, 0.75].map((p) => quantile(kept, p));
        const all = valuesOf(row).map((x) => (Number.isNaN(x) ? Infinity : Math.abs(x - truth)));
        expect(row.noAnswer.value).toBeCloseTo(1 - kept.length / 101, 13);
        expect(row.bias?.value).toBeCloseTo(average(kept) - truth, 13);
        expect(row.meanSquaredError?.value).toBeCloseTo(average(errors.map((e) => e * e)), 12);
        expect(row.medianError?.value).toBeCloseTo(quantile(errors, 0.5), 13);
        expect(row.medianErrorOfAll?.value).toBe(all.sort((a, b) => a - b)[50]);
        expect(row.eta?.value).toBeCloseTo(Math.abs(middle - truth) + (high - low) / 2, 13);
      }
      const [a, , b] = rows.map(valuesOf);
      const both = a.map((x, i) => [x, b[i]]).filter(([, y]) => !Number.isNaN(y));
      const nearer = both.filter(([x, y]) => Math.abs(x - truth) < Math.abs(y - truth)).length;
      expect(pitman[1]).toMatchObject({ first: 'mean', second: 'moody', pairs: both.length });
      expect(pitman[1].nearness.value).toBe(nearer / both.length);
    });
    await fc.assert(property, { numRuns: 20 });
  });

  test('and their standard errors match the closed forms of a normal mean', async () => {
    const { rows, pitman, rankings } = await run({ replications: 10_000 });
    const [row] = rows;
    const [sigma, quartile] = [0.5, 0.6744897501960817];
    expectNear(row.bias, 0, sigma / 100);
    expectNear(row.medianBias, 0, (Math.sqrt(Math.PI / 2) * sigma) / 100);
    expectNear(row.meanSquaredError, sigma ** 2, (Math.SQRT2 * sigma ** 2) / 100);
    expectNear(row.medianError, quartile * sigma, (0.7867 * sigma) / 100);
    expectNear(row.eta, quartile * sigma);
    expectNear(row.coverage, 0.95, Math.sqrt(0.95 * 0.05) / 100);
    expect(row.meanIntervalLength?.value).toBeCloseTo(1.959963984540054, 12);
    expectNear(row.meanUpper, 0.979981992270027);
    // The difference and the sum of the two errors have the correlation √(3/7).
    expectNear(pitman[0].nearness, 0.5 + Math.asin(Math.sqrt(3 / 7)) / Math.PI);
    expectNear(rows[2].noAnswer, normalCdf(-0.5) + normalCdf(-1));
    expect(rankings.map(({ estimator }) => estimator)).toEqual(['moody', 'mean', 'first']);
  });

  test('the errors of eta and of a rank match their spread over seeds', async () => {
    const second = locationEstimator('second', ({ sample }) => 1.05 * sample.values[1]);
    const laws = [{ name: 'normal', truth: { location: 0.5 } }];
    const study = { laws, estimators: [first, second], replications: 200 };
    const results = await Promise.all(
      Array.from({ length: 80 }, (_, seed) => run({ ...study, seed })),
    );
    for (const name of ['eta', 'rank'] as const) {
      const measures = results.map(({ rows }) => rows[0][name]);
      const claimed = average(measures.map((measure) => measure?.standardError ?? NaN));
      const actual = deviation(measures.map((measure) => measure?.value ?? NaN));
      expect(Math.abs(claimed / actual - 1)).toBeLessThan(0.3);
    }
  });

  test('a moment that is not finite has a note in place of a standard error', async () => {
    const laws = [0.7, 2.8].map((degreesOfFreedom) => ({
      name: 'student',
      parameters: { degreesOfFreedom },
      truth: { location: 0 },
    }));
    const [wild, mild] = (await run({ laws, estimators: ['first'], replications: 5000 })).rows;
    expect(Object.keys(wild.bias ?? {})).toEqual(['value', 'note']);
    expect(wild.bias?.note).toMatch(/moment appears not to be finite/);
    expectNear(wild.medianBias, 0);
    expectNear(mild.bias, 0);
    expect(mild.meanSquaredError?.note).toMatch(/variance appears not to be finite/);
  });

  test('unbounded intervals, no answers and one replication give no NaN', async () => {
    const interval = { lower: -Infinity, upper: Infinity, confidence: 0.9, method: 'all' };
    const vague = locationEstimator('vague', () => ({ value: 1, interval }));
    const never = locationEstimator('never', () => NaN);
    for (const replications of [1, 2, 40]) {
      const result = await run({ estimators: [vague, never], replications });
      expect(JSON.stringify(result, (_, x: unknown) => (Number.isNaN(x) ? 'NaN' : x))).not.toMatch(
        'NaN',
      );
      expect(result.rows[0].meanIntervalLength?.value).toBe(Infinity);
      expect(result.rows.map(({ rank }) => rank?.value)).toEqual([1, 2]);
    }
  });

  test('an exact test rejects at its significance', async () => {
    const exact = defineEstimator({
      name: 'exact',
      kind: 'test',
      summary: 'For tests.',
      needs: 'sample',
      options: {},
      quantities: { pValue: { help: 'Uniform.', unit: 0 } },
      estimate: ({ sample }) => ({ estimates: { pValue: normalCdf(sample.values[0]) } }),
    });
    const study = { laws: ['normal'], estimators: [exact], replications: 2500, significance: 0.2 };
    expectNear((await run(study)).rows[0].rejectionRate, 0.2, 0.008);
  });
});
