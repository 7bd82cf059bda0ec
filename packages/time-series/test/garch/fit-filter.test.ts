import { createRandom } from '@paretian/numerics';
import { describe, expect, it, vi } from 'vitest';
import { clusteringPValueOf } from '../../src/garch/clustering.js';
import { Likelihood } from '../../src/garch/likelihood.js';
import { fitFilter, type FitFilterOptions, type FittedFilter, garch } from '../../src/index.js';
import { simulate, TYPICAL } from './plain.js';

const HEAVY = { ...TYPICAL, degreesOfFreedom: 5 };
const series = simulate({ ...HEAVY, alpha1: 0.08, gamma1: 0.6 }, 1500, 1);
const LEAN = { wantsOnlyValue: true };

describe('fitFilter', () => {
  it('fits what the options ask for, and nothing unless asked', () => {
    expect(fitFilter(series, {})).toBeUndefined();
    expect(fitFilter(series, { filter: 'garch' })).toEqual(garch.estimate(series));
    for (const options of [{ variance: 'gjr', ar: 1 }, { innovations: 'student' }] as const) {
      expect(fitFilter(series, options)).toEqual(garch.estimate(series, options));
    }
    expect(() => fitFilter(series, { variance: 'egarch' } as unknown as FitFilterOptions)).toThrow(
      'gjr',
    );
  });

  it('leaves out only the errors when values are all that is wanted', () => {
    const [lean, full] = [LEAN, {}].map((control) =>
      fitFilter(series, { variance: 'gjr' }, control),
    );
    expect(lean?.details).toEqual(full?.details);
    expect(lean?.estimates.gamma1).toEqual({ value: full?.estimates.gamma1?.value });
  });

  it('chooses GJR where falls matter more, and says why', () => {
    const fit = fitFilter(series, { variance: 'auto', innovations: 'normal' });
    expect(fit?.options).toMatchObject({ variance: 'gjr', innovations: 'normal' });
    expect(fit?.choice?.reason).toMatch(
      /^GJR was chosen because its BIC is the lowest.* no clusters/,
    );
    const { logLikelihood } = garch.estimate(series, {
      variance: 'gjr',
      innovations: 'student',
    }).details;
    expect(fit?.choice?.candidates[0].bic).toBeCloseTo(6 * Math.log(1500) - 2 * logLikelihood, 8);
  });

  it('stays plain on heavy-tailed GARCH data', () => {
    const chosen = Array.from(
      { length: 12 },
      (_, seed) =>
        fitFilter(simulate(HEAVY, 1000, seed), { variance: 'auto' }, LEAN)?.choice?.variance,
    );
    expect(chosen.filter((variance) => variance === 'garch').length).toBeGreaterThanOrEqual(11);
  });
});

describe('the test for clusters', () => {
  const random = createRandom(1);
  const noise = () => Array.from({ length: 300 }, () => random.normal() / random.normal());

  it('holds its level on independent Cauchy values', () => {
    const rejections = Array.from({ length: 600 }, () => clusteringPValueOf(noise(), {})).filter(
      (p) => p < 0.1,
    );
    expect(Math.abs(rejections.length - 60)).toBeLessThan(25);
  });

  it('finds clusters', () => {
    expect(clusteringPValueOf(series, {})).toBeLessThan(1e-3);
  });
});

describe.each<FitFilterOptions>([{ filter: 'garch' }, { variance: 'gjr', innovations: 'student' }])(
  'a warm start with %o',
  (options) => {
    function roll(values: number[], days: number, isWarm: boolean) {
      let start: FittedFilter | undefined;
      return Array.from({ length: days }, (_, day) => {
        start = fitFilter(
          values.slice(day, day + 1000),
          { ...options, ...(isWarm && { start }) },
          LEAN,
        );
        return start?.details.forecast.volatility ?? NaN;
      });
    }

    it('reaches the cold fit, also as one crash enters and another leaves', () => {
      const crashes = series.with(8, -20).with(1016, -25);
      const [warm, cold] = [true, false].map((isWarm) => roll(crashes, 24, isWarm));
      warm.forEach((volatility, day) => {
        expect(volatility / cold[day]).toBeCloseTo(1, 5);
      });
    });

    it('needs under half the passes over the data', () => {
      const [warm, cold] = [true, false].map((isWarm) => {
        const cost = vi.spyOn(Likelihood.prototype, 'cost');
        roll(series, 40, isWarm);
        const passes = cost.mock.calls.length;
        cost.mockRestore();
        return passes;
      });
      expect(warm).toBeLessThan(cold / 2);
    });

    it('is not misled by a start from other data', () => {
      const start = fitFilter(
        simulate(TYPICAL, 300, 5).map((v) => v * 1e6),
        options,
      );
      expect(fitFilter(series, { ...options, start })).toEqual(fitFilter(series, options));
    });
  },
);
