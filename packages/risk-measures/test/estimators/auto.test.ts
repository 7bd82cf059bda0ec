import { withDependence } from '@paretian/core';
import { conformanceChecks } from '@paretian/core/testing';
import { lognormal, normal, pareto } from '@paretian/laws';
import { describe, expect, test } from 'vitest';
import {
  exceedanceProbability,
  expectedShortfall,
  layerPremium,
  lossQuantiles,
  valueAtRisk,
} from '../../src/index.js';

const auto = (measure, values, options = {}) =>
  measure.estimate(values, { model: 'auto', ...options });
const claims = pareto({ alpha: 2 }).sample(5000, { seed: 1 });
const descending = claims.toSorted().reverse();
const holds = ({ estimates: { risk } }, truth) =>
  risk.interval.lower <= truth && truth <= risk.interval.upper;

describe("model: 'auto'", () => {
  test('takes the data alone where ten values lie beyond, and a tail further out', () => {
    const near = auto(valueAtRisk, claims, { probability: 0.998 });
    expect(near.details.choice.model).toBe('empirical');
    expect(near.estimates.risk.value).toBe(descending[10]);
    const far = auto(valueAtRisk, claims, { probability: 0.99999 });
    expect(far.details.choice).toMatchObject({
      model: 'gpd',
      reason: expect.stringContaining(`${far.k} most extreme`),
    });
    expect(holds(far, Math.sqrt(1e5))).toBe(true);
  });

  test('serves every measure', () => {
    expect(holds(auto(expectedShortfall, claims), 20)).toBe(true);
    expect(holds(auto(exceedanceProbability, claims, { loss: 100 }), 1e-4)).toBe(true);
    expect(holds(auto(layerPremium, claims, { retention: 50, limit: 50 }), 1 / 50 - 1 / 100)).toBe(
      true,
    );
  });

  test('does not follow a power law past its cut-off', () => {
    const cut = pareto({ alpha: 1.1 })
      .sample(10_000, { seed: 1 })
      .filter((x) => x < 300);
    const truth = (300 ** -1.1 + 1e-4 * (1 - 300 ** -1.1)) ** (-1 / 1.1);
    const found = auto(valueAtRisk, cut, { probability: 0.9999 });
    expect(Math.abs(found.estimates.risk.value / truth - 1)).toBeLessThan(0.15);
    expect(holds(found, truth)).toBe(true);
  });

  test('gives no figure above a cap', () => {
    const capped = claims.map((x) => Math.min(x, 15));
    for (const found of [
      auto(expectedShortfall, capped),
      auto(valueAtRisk, capped, { probability: 0.99999 }),
    ]) {
      expect(found.estimates.risk.interval.upper).toBeLessThanOrEqual(15);
      expect(found.details.choice.reason).toMatch(/sit at a cap/);
    }
  });

  test('nor does an allowance for dependence', () => {
    const swelling = claims.map((x, i) => Math.min(x * (1 + (i % 2500) / 1000), 22));
    const found = auto(withDependence(expectedShortfall), swelling, {
      dependence: 'blocks',
      probability: 0.985,
    });
    expect(found.dependence.widened).toEqual(['risk']);
    expect(found.estimates.risk.interval.upper).toBe(22);
  });

  test('a wild value leaves the value at risk, and bars the shortfall', () => {
    const spoilt = [...normal({}).sample(2000, { seed: 1 }), 1e9];
    expect(holds(auto(valueAtRisk, spoilt), 2.3263)).toBe(true);
    expect(() => auto(expectedShortfall, spoilt)).toThrow(/hangs on one value/);
  });

  test('says so where nothing holds', () => {
    expect(() => auto(valueAtRisk, claims.slice(0, 50))).toThrow(/50 values are too few/);
    const mixed = [
      ...lognormal({}).sample(4950, { seed: 1 }),
      ...normal({ location: 500 }).sample(50, { seed: 2 }),
    ];
    expect(() => auto(valueAtRisk, mixed, { probability: 0.9999, k: 500 })).toThrow(
      /passes its checks at k = 500/,
    );
  });

  for (const { name, run } of conformanceChecks(valueAtRisk, {
    options: { model: 'auto' },
    runs: 4,
  })) {
    test(name, run);
  }
});

test('lossQuantiles reads a Weissman tail as its formula does', () => {
  const k = 100;
  const gamma = descending.slice(0, k).reduce((sum, x) => sum + Math.log(x / descending[k]), 0) / k;
  const { losses, isFitted } = lossQuantiles(claims, [0.1, 1e-4], { model: 'weissman', k });
  expect(isFitted).toEqual([false, true]);
  expect(losses[0]).toBe(descending[500]);
  expect(losses[1] / (descending[k] * (k / 5000 / 1e-4) ** gamma)).toBeCloseTo(1, 10);
});

test('repeats its result from its own options, also on tied counts', () => {
  const counts = pareto({ alpha: 1.8 }).sample(5000, { seed: 1 }).map(Math.floor);
  const result = valueAtRisk.estimate(counts, { model: 'auto', probability: 0.9999 });
  expect(result.options.k).toBe(result.k);
  expect(valueAtRisk.estimate(counts, { ...result.options, estimator: undefined })).toEqual(result);
});
