import { createObservations } from '@paretian/core';
import { pareto } from '@paretian/laws';
import { describe, expect, test } from 'vitest';
import { gpd, gpdTail, hill, scanThresholds, weissmanTail } from '../../src/index.js';
import { columnOf, DATA, expectNear } from './real-data.js';
import reference from './reference.json' with { type: 'json' };

const law = pareto({ alpha: 2 });
const losses = law.sample(3000, { seed: 1 });
const cappedAt = (cap: number) =>
  createObservations({
    values: losses.map((x) => Math.min(x, cap)),
    censored: losses.map((x) => +(x > cap)),
  });

describe.runIf(DATA)('the Danish losses with limits', () => {
  test.each(reference.censored)('$estimator on $column at k = $k', (entry) => {
    const [values, censored] = [entry.column, entry.flags].map((name) =>
      columnOf('danishLimits.csv', name),
    );
    const fit = (entry.estimator === 'hill' ? hill : gpd).estimate(
      createObservations({ values, censored }),
      { k: entry.k },
    );
    for (const name of Object.keys(entry.estimates) as 'gamma'[]) {
      const tolerance = Math.max(1e-6, (1e-5 * entry.standardErrors[name]) / entry.estimates[name]);
      expectNear(fit.estimates[name].value, entry.estimates[name], tolerance);
      expectNear(fit.estimates[name].standardError, entry.standardErrors[name], 0.01);
    }
    expect(fit.details?.uncensored).toBe(entry.uncensored);
    expectNear(fit.details?.logLikelihood, entry.logLikelihood, 1e-9);
    if (entry.quantile999) expectNear(weissmanTail(fit).isf(0.001), entry.quantile999, 1e-6);
  });
});

test('Hill divides by the uncensored, and measures from a late truncation point', () => {
  const claims = createObservations({
    values: [1, 2, 4, 8, 16],
    censored: [0, 0, 0, 1, 0],
    truncatedAt: [1, 1, 1, 1, 4],
  });
  const fit = hill.estimate(claims, { k: 3 });
  expectNear(fit.estimates.gamma.value, (5 * Math.LN2) / 2, 1e-14);
  expectNear(weissmanTail(fit).tailProbability, (3 / 4) * (2 / 3), 1e-14);
  expectNear(hill.path(claims).estimates.gamma[2], (5 * Math.LN2) / 2, 1e-14);
});

test('bins that hold just their share of a Pareto law give that law', () => {
  const bins = createObservations({
    values: [1, 2, 4, 8, 16],
    upper: [2, 4, 8, 16, Infinity],
    counts: [768, 192, 48, 12, 4],
  });
  for (const options of [{ k: 100 }, { threshold: 2 }]) {
    const [power, general] = [hill.estimate(bins, options), gpd.estimate(bins, options)];
    expect([power.k, power.threshold, general.k]).toEqual([256, 2, 256]);
    expectNear(power.estimates.gamma.value, 0.5, 1e-12);
    expectNear(gpdTail(general).isf(1e-4), 100, 1e-5);
  }
  expect(() => hill.estimate(bins, { threshold: 3 })).toThrow(/inside a bin/);
});

test('the default k reaches past a cap, and a given one that does not is refused', () => {
  const capped = cappedAt(3);
  for (const estimator of [hill, gpd]) {
    const { interval } = estimator.estimate(capped).estimates.gamma;
    expect(interval?.lower).toBeLessThan(0.5);
    expect(interval?.upper).toBeGreaterThan(0.5);
    expect(() => estimator.estimate(capped, { k: 50 })).toThrow(/Use k above/);
  }
});

test('the lower tail is refused only where it needs an allowance', () => {
  const values = [-9, -5, -4, -2, -1, 3, 3];
  const lower = (censored: number[]) =>
    hill.estimate(createObservations({ values, censored }), { k: 3, tail: 'lower' });
  const plain = hill.estimate(values, { k: 3, tail: 'lower' });
  expectNear(
    lower([0, 0, 0, 0, 0, 1, 1]).estimates.gamma.value,
    plain.estimates.gamma.value,
    1e-14,
  );
  expect(() => lower([0, 1, 0, 0, 0, 0, 0])).toThrow(/not in the lower tail/);
});

test('the scan of a capped tail has the region whose extent is the profile interval', () => {
  const capped = cappedAt(10);
  const { chosen } = scanThresholds(capped.tail());
  const { value, interval } = gpd.estimate(capped, { k: chosen?.k }).estimates.gamma;
  const gammas = chosen?.region(0.95).map(({ gamma }) => gamma) ?? [];
  expectNear(chosen?.gamma, value, 1e-9);
  expectNear(chosen?.tailProbability, (chosen?.k ?? 0) / 3000, 1e-9);
  expectNear(Math.max(...gammas), interval?.upper ?? 0, 0.01);
});
