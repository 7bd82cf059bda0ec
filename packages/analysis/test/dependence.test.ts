import { normal, pareto } from '@paretian/laws';
import { describe, expect, it } from 'vitest';
import { analyze, registry, type Analysis } from '../src/index.js';

const models = ['empirical', 'gpd'] as const;
const claims = pareto({ alpha: 3 }).sample(600, { seed: 1 });
const seasonal = claims.map((claim, t) => claim * Math.exp(Math.sin(t / 40)));
const onOrder = ({ warnings }: Analysis) =>
  warnings.filter(({ code }) => ['dependence', 'sorted'].includes(code));

describe('dependence in an analysis', () => {
  it('leaves independent data their intervals', () => {
    const [auto, none] = [
      analyze(claims, { models }),
      analyze(claims, { models, dependence: 'none' }),
    ];
    expect({ ...auto, options: none.options }).toEqual(none);
  });

  it('widens every part for seasons in claims, and advises no filter', () => {
    const options = { models, extra: ['hill'] };
    const wide = analyze(seasonal, options);
    const plain = analyze(seasonal, { ...options, dependence: 'none' });
    const intervalsOf = ({ stable, tails, recommended, extra }: Analysis) =>
      [
        stable?.estimates.scale,
        tails.upper?.estimates.gamma,
        recommended?.valueAtRisk,
        extra?.hill?.estimates.gamma,
      ].map((estimate) => Number(estimate?.interval?.upper) - Number(estimate?.interval?.lower));
    intervalsOf(wide).forEach((width, i) => {
      expect(width).toBeGreaterThanOrEqual(intervalsOf(plain)[i]);
    });
    expect(wide.stable?.dependence?.widened).toContain('scale');
    expect(wide.recommended.valueAtRisk?.value).toBe(plain.recommended.valueAtRisk?.value);
    expect(onOrder(wide)).toHaveLength(1);
    expect(onOrder(wide)[0].message).toMatch(/seasons.*The intervals allow for that\.$/);
    expect(onOrder(plain)[0].message).toContain('claim too much');
  });

  it('takes a sorted file for what it is', () => {
    const sorted = analyze(claims.toSorted().reverse(), { models });
    expect(onOrder(sorted).map(({ code }) => code)).toEqual(['sorted']);
    expect(sorted.tests.serialDependence).toBeUndefined();
    expect(sorted.recommended).toEqual(analyze(claims, { models }).recommended);
  });

  it('forecasts the mean of a series that remembers its last value', () => {
    const series = normal().sample(1500, { seed: 2 });
    for (let t = 1; t < series.length; t++) series[t] += 0.8 * series[t - 1];
    series[1499] = 4;
    const { recommended } = analyze(series, { models, filter: 'garch' });
    expect(recommended.valueAtRisk?.value).toBeCloseTo(0.8 * 4 + 2.326, 0);
  });

  it("keeps alpha's interval the reciprocal of gamma's", () => {
    const fit = registry.get('hill').estimate(seasonal, { k: 300, dependence: 'blocks' });
    const { alpha, gamma } = fit.estimates;
    expect(fit.dependence?.widened).toEqual(['gamma', 'alpha']);
    expect(Number(alpha?.interval?.upper) * Number(gamma?.interval?.lower)).toBeCloseTo(1, 12);
  });
});
