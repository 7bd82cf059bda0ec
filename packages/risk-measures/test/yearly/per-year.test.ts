import { createObservations } from '@paretian/core';
import { lognormalFamily, lognormal, pareto } from '@paretian/laws';
import { describe, expect, it } from 'vitest';
import { exceedanceProbability, layerPremium } from '../../src/index.js';

const law = pareto({ alpha: 2 });
const layer = { retention: 4, limit: 5, perYear: true };

describe('figures by the year', () => {
  it('are the totals of the data over the span, under the empirical model', () => {
    const { estimates, details } = layerPremium.estimate([1, 2, 5, 7, 30], { ...layer, years: 2 });
    expect(details).toMatchObject({ years: 2, ratePerYear: 2.5 });
    expect(estimates.burningCost?.value).toBe((1 + 3 + 5) / 2);
    expect(estimates.costPerYear?.value).toBeCloseTo(4.5, 12);
    expect(estimates.countPerYear?.value).toBeCloseTo(1.5, 12);
  });

  it('take the count and the cost each from a fitted law', () => {
    const options = { ...layer, years: 2, model: lognormalFamily };
    const { estimates } = layerPremium.estimate([-1, -1, 1, 1].map(Math.exp), options);
    const fitted = lognormal({ mu: 0, sigma: 1 });
    expect(estimates.countPerYear?.value).toBeCloseTo(2 * fitted.sf(4), 6);
    expect(estimates.costPerYear?.value).toBeCloseTo(2 * estimates.risk.value, 12);
  });

  it('have the Poisson error of the rate, and more where the years differ', () => {
    const values = law.sample(400, { seed: 1 });
    const countOf = (yearOf: (row: number) => number) => {
      const times = values.map((_, row) => Date.UTC(2000 + yearOf(row), 0));
      const data = createObservations({ values, times });
      return exceedanceProbability.estimate(data, { loss: 0, perYear: true }).estimates
        .countPerYear;
    };
    const even = countOf((row) => row % 10);
    expect(even?.value).toBe(40);
    expect(even?.interval?.upper).toBeCloseTo(40 * Math.exp(1.959964 / 20), 4);
    const growing = countOf((row) => Math.floor(Math.sqrt(row / 4)));
    expect(growing?.interval?.upper).toBeGreaterThan(55);
  });

  it('count the claims above every deductible as they were seen', () => {
    const values = Array.from(law.sample(500, { seed: 2 })).filter((x, i) => i % 2 === 0 || x > 2);
    const truncatedAt = values.map((x, i) => (x > 2 && i % 2 === 0 ? 2 : 1));
    const data = createObservations({ values, truncatedAt });
    const { estimates } = exceedanceProbability.estimate(data, {
      loss: 3,
      perYear: true,
      years: 5,
    });
    expect(estimates.countPerYear?.value).toBeCloseTo(values.filter((x) => x > 3).length / 5, 9);
  });

  it('need dates or years, and leave the figure of one loss alone', () => {
    expect(() => layerPremium.estimate([1, 5, 9], layer)).toThrow(/no dates/);
    const { estimates, options } = layerPremium.estimate([1, 5, 9], { retention: 4 });
    expect(Object.keys(estimates)).toEqual(['risk']);
    expect(options).not.toHaveProperty('perYear');
  });
});
