import { createObservations } from '@paretian/core';
import { generalizedPareto } from '@paretian/laws';
import { minimize } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { returnLevel } from '../../src/index.js';
import danish from '../fixtures/danish-peaks.json' with { type: 'json' };

const DAY = 86_400_000;
const law = generalizedPareto({ gamma: 0.2 });
const draws = (n: number, seed = 1) => Array.from(law.sample(n, { seed }));
const daily = (values: number[]) =>
  createObservations({ values, times: values.map((_, day) => day * DAY) });
const expectNear = (found: number | undefined, wanted: number, tolerance = 1e-6) => {
  expect(Math.abs((found ?? NaN) / wanted - 1)).toBeLessThan(tolerance);
};
const claims = [...danish.losses, 1, 2, 3];
const overTen = { threshold: 10, years: 11, decluster: 'none' } as const;

describe('return levels by peaks over a threshold', () => {
  it('match the Danish fire losses at a fixed rate', () => {
    const options = { ...overTen, returnPeriod: [10, 100], fixedRate: true };
    const result = returnLevel.estimate(claims, options);
    expect(result.options.returnPeriod).toEqual([10, 100]);
    expectNear(result.details.ratePerYear, 109 / 11);
    danish.levels.forEach(([level, lower, upper], i) => {
      const found = result.details.returnLevels?.[i];
      expectNear(found?.value, level);
      expectNear(found?.interval?.lower, lower);
      expectNear(found?.interval?.upper, upper);
    });
  });

  it.each([Infinity, 40])(
    'end where the likelihood with the rate falls by 1.92, at the limit %d',
    (limit) => {
      const values = claims.map((loss) => Math.min(loss, limit));
      const data = createObservations({ values, censored: values.map((loss) => loss === limit) });
      const { risk } = returnLevel.estimate(data, { ...overTen, returnPeriod: 2 }).estimates;
      const leastAt = (level: number) =>
        minimize(
          ([gamma, logRate]) => {
            const scale = ((level - 10) * gamma) / Math.expm1(gamma * (logRate + Math.log(2)));
            return values.slice(0, 109).reduce(
              (sum, loss) => {
                const log = Math.log1p((gamma * (loss - 10)) / scale);
                return sum + log / gamma + (loss < limit ? log + Math.log(scale) : 0) - logRate;
              },
              11 * Math.exp(logRate),
            );
          },
          [0.5, 2.3],
        ).value;
      for (const end of [risk.interval?.lower ?? NaN, risk.interval?.upper ?? NaN]) {
        expectNear(leastAt(end) - leastAt(risk.value), 1.920729, 1e-4);
      }
    },
  );

  it('count a storm of three days once, by a gap or by the extremal index', () => {
    const storms = draws(1200);
    const spread = daily(storms.flatMap((peak) => [0.9 * peak, peak, 0.8 * peak, 0, 0]));
    const options = { returnPeriod: 50, threshold: 3, years: 20 };
    const alone = returnLevel.estimate(storms, { ...options, decluster: 'none' });
    const byGap = returnLevel.estimate(spread, { ...options, gap: 1 });
    expect(byGap.k).toBe(storms.filter((peak) => peak > 3).length);
    expectNear(byGap.estimates.risk.value, alone.estimates.risk.value);
    const byIndex = returnLevel.estimate(spread, options);
    expect(byIndex.details.declustering).toBe('extremal-index');
    expectNear(byIndex.k, byGap.k ?? NaN, 0.25);
  });

  it('find no clusters in claims that are listed by size within each year', () => {
    const listed = [1, 2, 3, 4, 5, 6].flatMap((seed) => draws(200, seed).sort((a, b) => b - a));
    const { details } = returnLevel.estimate(listed, { returnPeriod: 50, years: 6 });
    expect(details.declustering).toBe('none');
  });

  it('count the peaks that deductibles above the threshold hide', () => {
    const rows = draws(20_000).map((value, i) => ({ value, deductible: i % 2 === 0 ? 0 : 6 }));
    const seen = rows.filter(({ value, deductible }) => value >= deductible);
    const data = createObservations({
      values: seen.map(({ value }) => value),
      truncatedAt: seen.map(({ deductible }) => deductible),
    });
    const { details, estimates } = returnLevel.estimate(data, {
      returnPeriod: 1,
      years: 20,
      threshold: 2,
    });
    expectNear(details.ratePerYear, 1000 * law.sf(2), 0.1);
    expectNear(estimates.risk.value, law.isf(1 / 1000), 0.1);
  });

  it('rise with the period, lie in their intervals, and turn with the data', () => {
    const property = fc.property(fc.integer({ min: 1, max: 1000 }), (seed) => {
      const values = draws(600, seed);
      const options = { returnPeriod: [5, 500], years: 10, k: 60 };
      const [short, long] = returnLevel.estimate(values, options).details.returnLevels ?? [];
      expect(long.value).toBeGreaterThan(short.value);
      expect(short.interval?.lower).toBeLessThan(short.value);
      expect(long.interval?.upper).toBeGreaterThan(long.value);
      const turned = returnLevel.estimate(
        values.map((x) => 7 - x),
        { ...options, tail: 'lower' },
      );
      expectNear(turned.estimates.risk.value + 7, short.value);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  it('refuse what has no answer', () => {
    const tried = (options: object) => () =>
      returnLevel.estimate(claims, { returnPeriod: 10, ...options });
    expect(tried({})).toThrow(/no dates.*Set years to/);
    expect(tried({ ...overTen, returnPeriod: 0.1 })).toThrow(
      /under the threshold 10,.*0\.101 years/,
    );
    expect(tried({ ...overTen, threshold: 50 })).toThrow(/at least 10 peaks, but 7/);
    expect(tried({ years: 11, gap: 2 })).toThrow(/needs dated values/);
    expect(tried({ ...overTen, period: 50 })).toThrow(/not both/);
    expect(tried({ ...overTen, model: 'stable' })).toThrow(/model gpd, not stable/);
  });

  it('keep a period in observations, and say what it is in years', () => {
    const values = draws(1461);
    const dated = returnLevel.estimate(daily(values), { period: 100 });
    expect(dated.estimates).toEqual(returnLevel.estimate(values, { period: 100 }).estimates);
    expectNear(dated.details.periodInYears, 400 / 1461);
    expect(dated.warnings[0].message).toContain('100 of them are 0.274 years');
  });
});
