import { defineEstimator, sharedOptions, tailOptions } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { gpd, gpdTail, hill, lpyTail, pengQi, weissmanTail } from '@paretian/tail-index';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  defineRiskMeasure,
  distortion,
  exceedanceProbability,
  expectedShortfall,
  layerPremium,
  leftTailDeviation,
  returnLevel,
  rightTailDeviation,
  twoSidedDeviation,
  valueAtRisk,
} from '../../src/index.js';
import fixture from '../fixtures/sample-deviations.json' with { type: 'json' };

const risk = (measure, data, options) => measure.estimate(data, options).estimates.risk.value;
const expectClose = (found, expected, digits = 10) =>
  expect(found / expected).toBeCloseTo(1, digits);
const data = stable({ alpha: 1.7 }).sample(1000, { seed: 3 });
const largest = Math.max(...data);

describe('fitted tails', () => {
  it('have the closed forms of Weissman', () => {
    const options = { model: 'weissman', k: 60 };
    const { isf, sf, gamma } = weissmanTail(hill.estimate(data, { k: 60 }));
    const above = (x) => (x * sf(x) * gamma) / (1 - gamma);
    expectClose(risk(returnLevel, data, { ...options, period: 1e20 }), isf(1e-20));
    expectClose(risk(exceedanceProbability, data, { ...options, loss: 40 }), sf(40));
    expectClose(
      risk(layerPremium, data, { ...options, retention: 9, limit: 90 }),
      above(9) - above(99),
    );
    const loaded = { ...options, retention: 9, distortion: 'proportional-hazard', parameter: 0.9 };
    expectClose(risk(layerPremium, data, loaded), (9 * sf(9) ** 0.9 * gamma) / (0.9 - gamma));
    const { estimates, details } = expectedShortfall.estimate(data, options);
    expectClose(estimates.risk.value, isf(0.01) / (1 - gamma));
    expectClose(details.extrapolatedShare, above(largest) / 0.01 / estimates.risk.value);
  });

  it('have the closed forms of the generalized Pareto law, from a summary too', () => {
    const { isf, gamma, scale, threshold } = gpdTail(gpd.estimate(data, { k: 100 }));
    const summary = {
      form: 'extremes',
      n: 1000,
      largest: data.toSorted().reverse().slice(0, 101),
      smallest: [],
    };
    expectClose(risk(valueAtRisk, summary, { model: 'gpd' }), isf(0.01));
    expectClose(
      risk(expectedShortfall, summary, { model: 'gpd' }),
      (isf(0.01) + scale - gamma * threshold) / (1 - gamma),
    );
  });

  it("take a plugin's index, and a rule for k", () => {
    const constant = (name, kind, quantity, value) =>
      defineEstimator({
        name,
        kind,
        summary: name,
        needs: 'tail',
        options: tailOptions,
        quantities: { [quantity]: { help: '', unit: 0 } },
        estimate: () => ({ estimates: { [quantity]: value } }),
      });
    const options = {
      model: 'weissman',
      estimator: constant('two', 'tail-index', 'alpha', 2),
      k: constant('forty', 'k-selection', 'k', 40),
    };
    const result = valueAtRisk.estimate(data, options);
    expectClose(result.estimates.risk.value, 2 * data.toSorted().at(-41));
    expect(result.options.k).toBe(40);
    expect(result.warnings).toMatchObject([{ code: 'no-interval' }]);
  });

  it('flag a tied fit whose second term is large', () => {
    const { warnings } = expectedShortfall.estimate(data, { model: 'lpy', tied: true });
    expect(warnings.map(({ code }) => code)).toContain('unstable-expansion');
  });

  it('flag a free fit whose second term is large only near the threshold', () => {
    let flagged = 0;
    for (let seed = 1; seed <= 25; seed++) {
      const sample = stable({ alpha: 1.7 }).sample(2000, { seed });
      const options = { model: 'lpy', k: 100 };
      let result;
      try {
        result = valueAtRisk.estimate(sample, options);
      } catch (error) {
        expect(error.code).toBe('undefined-estimate');
        continue;
      }
      if (!result.warnings.some(({ code }) => code === 'unstable-expansion')) continue;
      flagged++;
      const tail = lpyTail(pengQi.estimate(sample, { k: 100 }));
      const loss = tail.isf(0.01);
      expectClose(result.estimates.risk.value, loss);
      // The formula can start above this loss and dip before it rises.
      expectClose(risk(exceedanceProbability, sample, { ...options, loss }), 0.01, 8);
    }
    expect(flagged).toBeGreaterThan(3);
  });

  it('refuse a Li-Peng-Yang fit that explodes', () => {
    let refused = 0;
    for (let seed = 1; seed <= 25; seed++) {
      try {
        const sample = stable({ alpha: 1.7 }).sample(2000, { seed });
        expect(risk(valueAtRisk, sample, { model: 'lpy', k: 100 })).toBeLessThan(20);
      } catch (error) {
        expect(error.code).toBe('undefined-estimate');
        if (/second term/.test(error.message)) refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
  });

  it.each([
    ['weissman', (s) => s ** -0.4, (q) => q / 0.6],
    ['gpd', (s) => (s ** -0.3 - 1) / 0.3, (q) => (q + 1) / 0.7],
  ])('cover under %s', (model, isf, shortfallAt) => {
    const truth = shortfallAt(isf(0.01));
    const covers = Array.from({ length: 150 }, (_, seed) => {
      const sample = stable({ alpha: 1 })
        .sample(3000, { seed })
        .map((x) => isf(0.5 + Math.atan(x) / Math.PI));
      const { lower, upper } = expectedShortfall.estimate(sample, { model }).estimates.risk
        .interval;
      return lower <= truth && truth <= upper;
    });
    expect(covers.filter(Boolean).length).toBeGreaterThanOrEqual(135);
  });
});

it('gives an empirical probability the limits of Clopper and Pearson', () => {
  const { interval } = exceedanceProbability.estimate(data, { loss: largest }).estimates.risk;
  expectClose(interval.upper, 1 - 0.025 ** (1 / 1000));
});

it('gives the empirical shortfall no interval where its variance may be infinite', () => {
  const { estimates, warnings } = expectedShortfall.estimate(data, { probability: 0.9 });
  expect(estimates.risk.interval).toBeUndefined();
  expect(warnings).toMatchObject([{ code: 'no-interval' }]);
});

describe("the user's own", () => {
  const isf = (s) => s ** (-1 / 3);
  it.each([
    [{ quantile: (p) => isf(1 - p) }, 6],
    [{ quantile: (p) => isf(1 - p), isf }, 8],
  ])('model has the closed forms of a Pareto law', (law, digits) => {
    const model = { name: 'pareto', fit: () => law };
    expectClose(risk(expectedShortfall, data, { model }), 1.5 * isf(0.01), digits);
    expectClose(risk(distortion, data, { model, distortion: Math.sqrt }), 3, digits);
    expectClose(risk(rightTailDeviation, data, { model, r: 0.5 }), 1.5, digits);
    expectClose(risk(exceedanceProbability, data, { model, loss: 10 }), 1e-3, digits);
    expectClose(risk(layerPremium, data, { model, retention: 2, limit: 2 }), 3 / 32, digits);
    expect(() => risk(rightTailDeviation, data, { model, r: 0.3 })).toThrow(/infinite/);
    expect(valueAtRisk.estimate(data, { model }).options.model).toBe('custom:pareto');
  });

  it('measure gets every model, and an interval', () => {
    const gap = defineRiskMeasure({
      name: 'gap',
      summary: 'The gap.',
      options: { probability: sharedOptions.probability },
      reads: 'tail',
      measure: (of, { probability }) =>
        of.expectedShortfall(probability) - of.valueAtRisk(probability),
    });
    const options = { model: 'gpd' };
    const { value, interval } = gap.estimate(data, options).estimates.risk;
    expectClose(value, risk(expectedShortfall, data, options) - risk(valueAtRisk, data, options));
    expect(interval.lower).toBeLessThan(value);
    expect(interval.method).toBe('sum-of-parts');
  });

  it('distortion must rise from 0 to 1', () => {
    expect(() => distortion.estimate(data, { distortion: (s) => 1 - s })).toThrow(/increases/);
  });
});

describe.each([{}, { model: 'weissman' }, { model: 'gpd' }, { model: 'lpy', tied: true, k: 100 }])(
  'under %j',
  (model) => {
    // Every model has an answer on this sample.
    const data = fixture.values;
    const share = fc.integer({ min: 1, max: 9999 }).map((i) => i / 10000);
    const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 15 });

    it('the value at risk rises with the probability, and the shortfall is no less', () => {
      holds(share, share, (a, b) => {
        const at = (measure, p) => risk(measure, data, { ...model, probability: 1 - p ** 3 });
        expect(at(valueAtRisk, Math.min(a, b))).toBeGreaterThanOrEqual(
          at(valueAtRisk, Math.max(a, b)),
        );
        expect(at(expectedShortfall, a)).toBeGreaterThanOrEqual(at(valueAtRisk, a));
      });
    });

    it('measures follow a change of unit, a shift with the center, and a reflection', () => {
      holds(share, share, (a, b) => {
        const [factor, center] = [1e3 * a, 50 * b];
        const moved = data.map((x) => center - factor * x);
        const options = { ...model, center };
        expectClose(
          risk(expectedShortfall, moved, { ...options, tail: 'lower' }) + center,
          factor * risk(expectedShortfall, data, model),
          6,
        );
        expectClose(
          risk(twoSidedDeviation, moved, { ...options, r: 0.95 }),
          factor * risk(twoSidedDeviation, data, { ...model, r: 0.95 }),
          6,
        );
        expectClose(
          risk(leftTailDeviation, moved, { ...options, r: 0.95 }),
          factor * risk(rightTailDeviation, data, { ...model, r: 0.95 }),
          6,
        );
      });
    });

    it('the proportional hazard premium is the mean plus the right-tail deviation', () => {
      const mean = risk(distortion, data, { ...model, distortion: (s) => s });
      expectClose(
        risk(distortion, data, { ...model, parameter: 0.95 }) - mean,
        risk(rightTailDeviation, data, { ...model, r: 0.95 }),
        7,
      );
    });
  },
);
