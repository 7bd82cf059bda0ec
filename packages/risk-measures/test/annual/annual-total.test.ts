import { createObservations } from '@paretian/core';
import { lognormal, lognormalFamily, pareto } from '@paretian/laws';
import { createRandom } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { coarsened } from '../../src/annual/coarsened.js';
import {
  aggregateLoss,
  annualTotal,
  defineLossModel,
  fitLossLaw,
  riskOf,
} from '../../src/index.js';

const claims = pareto({ alpha: 3 }).sample(200, { seed: 1 });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** The claims, spread evenly over years that have these counts. */
function dated(counts) {
  const times = counts.flatMap((count, year) =>
    Array.from({ length: count }, () => Date.UTC(2001 + year, 0)),
  );
  return createObservations({ values: claims.slice(0, times.length), times });
}

test('a known severity gives the published total, with only the error of the rate', () => {
  const law = lognormal({ mu: 0, sigma: 2 });
  const model = defineLossModel({
    name: 'known',
    summary: 'A law with no error.',
    needs: 'sample',
    fit: () => ({ law, interval: (_, value) => ({ lower: value, upper: value, method: 'none' }) }),
  });
  const { estimates } = annualTotal.estimate(claims.slice(0, 100), {
    model,
    years: 1,
    probability: 0.999,
  });
  // Luo and Shevchenko (2009); Garwood's limits for 100 events are 81.364 and 121.627.
  expect(estimates.valueAtRisk.value / 5853.06).toBeCloseTo(1, 4);
  expect(estimates.mean.interval.lower / (81.364 * Math.exp(2))).toBeCloseTo(1, 3);
  expect(estimates.mean.interval.upper / (121.627 * Math.exp(2))).toBeCloseTo(1, 3);
});

test('the gross and net totals are those of simulated years', () => {
  const { estimates } = annualTotal.estimate(claims, {
    years: 40,
    probability: 0.95,
    retention: 1.5,
    limit: 1,
  });
  const { law } = fitLossLaw(claims);
  const random = createRandom(1);
  const years = Array.from({ length: 40_000 }, () => {
    const totals = [0, 0];
    for (let time = -Math.log(random.uniform()); time < 5; time -= Math.log(random.uniform())) {
      const loss = law.isf(random.uniform());
      totals[0] += loss;
      totals[1] += loss - Math.min(Math.max(loss - 1.5, 0), 1);
    }
    return totals;
  });
  [estimates.valueAtRisk, estimates.netValueAtRisk].forEach(({ value, interval }, part) => {
    const share = years.filter((totals) => totals[part] > value).length / years.length;
    expect(Math.abs(share - 0.05)).toBeLessThan(0.004);
    expect(interval.lower).toBeLessThan(value);
    expect(interval.upper).toBeGreaterThan(value);
  });
});

test('overdispersed counts are negative binomial unless Poisson is asked for', () => {
  const data = dated([10, 70, 20, 60]);
  const [chosen, poisson] = ['auto', 'poisson'].map((frequency) =>
    annualTotal.estimate(data, { frequency }),
  );
  const varianceToMean = (900 + 900 + 400 + 400) / 3 / 40;
  expect(chosen.details.varianceToMean).toBeCloseTo(varianceToMean, 10);
  const total = aggregateLoss(fitLossLaw(data).law, { rate: 40, varianceToMean });
  expect(chosen.estimates.valueAtRisk.value / total.quantile(0.995)).toBeCloseTo(1, 4);
  expect(poisson.details.varianceToMean).toBe(1);
  for (const result of [chosen, poisson]) expect(codesOf(result)).toContain('overdispersed');
  expect(codesOf(annualTotal.estimate(dated([38, 44, 41, 37])))).not.toContain('overdispersed');
});

test('claims under a higher deductible count in the rate', () => {
  const losses = lognormal({ mu: 0, sigma: 1 }).sample(3000, { seed: 2 });
  const rows = [...losses].map((x, i) => [x, i % 2 ? 0.5 : 2]).filter(([x, floor]) => x >= floor);
  const data = createObservations({
    values: rows.map(([x]) => x),
    truncatedAt: rows.map(([, floor]) => floor),
  });
  const reaching = losses.filter((x) => x >= 0.5).length;
  for (const model of ['gpd', lognormalFamily]) {
    const result = annualTotal.estimate(data, { years: 10, model });
    expect(Math.abs((10 * result.estimates.rate.value) / reaching - 1)).toBeLessThan(0.06);
    expect(result.details.truncatedAt).toBe(0.5);
    expect(codesOf(result)).toContain('truncated');
  }
});

test('an infinite mean leaves the value at risk, and the net figures of an unlimited layer', () => {
  const heavy = pareto({ alpha: 0.7 }).sample(300, { seed: 1 });
  const result = annualTotal.estimate(heavy, {
    years: 10,
    model: 'weissman',
    k: 100,
    retention: 50,
  });
  expect(Object.keys(result.estimates)).toEqual([
    'rate',
    'valueAtRisk',
    'netMean',
    'netValueAtRisk',
    'netExpectedShortfall',
  ]);
  expect(codesOf(result)).toContain('infinite-mean');
});

test('merged steps keep the mean and the total', () => {
  const { law } = fitLossLaw(pareto({ alpha: 3 }).sample(1000, { seed: 1 }));
  const both = [law, coarsened(law, 64)];
  const [mean, merged] = both.map((each) => riskOf(each).layerPremium({ retention: 0 }));
  expect(merged / mean).toBeCloseTo(1, 10);
  const [exact, coarse] = both.map((each) => aggregateLoss(each, { rate: 50 }).quantile(0.995));
  expect(coarse / exact).toBeCloseTo(1, 3);
});

test.each([
  [claims, {}, 'no dates'],
  [claims, { years: 5, limit: 3 }, 'needs a retention'],
  [claims, { years: 5, frequency: 'negative-binomial' }, '3 whole years'],
  [claims, { years: 5, frequency: 'poisson', varianceToMean: 2 }, 'equal to their mean'],
  [[-1, ...claims], { years: 5 }, '0 or more'],
])('refuses what has no total: %#', (data, options, message) => {
  expect(() => annualTotal.estimate(data, options)).toThrow(message);
});
