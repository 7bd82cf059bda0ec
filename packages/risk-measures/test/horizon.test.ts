import { createObservations, defineEstimator } from '@paretian/core';
import { normal, normalFamily, pareto } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { stableMle } from '@paretian/stable-params';
import { hill } from '@paretian/tail-index';
import { garch } from '@paretian/time-series';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  exceedanceProbability,
  expectedShortfall,
  horizonRisk,
  returnLevel,
  riskOf,
  twoSidedDeviation,
  valueAtRisk,
  withFilter,
  withHorizon,
} from '../src/index.js';
import { sumOf } from '../src/law/stable-loss.js';

const NORMAL = { valueAtRisk: 2.3263478740408408, expectedShortfall: 2.665214220345808 };
const QUICK = { wantsOnlyValue: true };
const errorOf = (value, truth) => Math.abs(value / truth - 1);

function gjrStep(state, z, memory) {
  const shock = Math.sqrt(state.variance) * z;
  state.variance = 0.03 + (shock < 0 ? 0.2 : 0.02) * shock ** 2 + 0.85 * state.variance;
  return (state.last = memory * state.last + shock);
}

/** A GJR series that ends in a crash, and the 99% loss of ten steps over its true continuations. */
function gjrCase(memory) {
  const state = { variance: 1, last: 0 };
  const noise = [...normal().sample(6000, { seed: 3 }), -3];
  const series = noise.map((z) => gjrStep(state, z, memory));
  const draws = normal().sample(400_000, { seed: 4 });
  const losses = Float64Array.from({ length: 40_000 }, (_, path) => {
    const own = { ...state };
    return draws
      .subarray(10 * path, 10 * path + 10)
      .reduce((sum, z) => sum - gjrStep(own, z, memory), 0);
  }).sort();
  return { series, truth: losses[39_600], volatility: Math.sqrt(state.variance) };
}
const clustered = gjrCase(0);

describe('the sum of stable steps', () => {
  it('has the parameters that S1 gives it, on either side of alpha = 1 and at it', () => {
    const alphas = fc.oneof(
      fc.constant(1),
      fc.double({ min: 0.6, max: 0.95, noNaN: true }),
      fc.double({ min: 1.05, max: 2, noNaN: true }),
    );
    const betas = fc.double({ min: -1, max: 1, noNaN: true });
    fc.assert(
      fc.property(alphas, betas, fc.integer({ min: 1, max: 250 }), (alpha, beta, steps) => {
        const [scale, location] = [0.7, 3];
        // In S1 the locations add, and so do the scales to the power alpha.
        const shift =
          alpha === 1 ? (2 / Math.PI) * Math.log(scale) : Math.tan((Math.PI * alpha) / 2);
        const sum = sumOf(steps, { alpha, beta, scale, location: location + beta * scale * shift });
        const truth = stable({
          alpha,
          beta,
          scale: scale * steps ** (1 / alpha),
          location: steps * location,
        });
        expect(errorOf(sum.quantile(0.9), truth.quantile(0.9))).toBeLessThan(1e-8);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('is continuous at alpha = 1', () => {
    const at = (alpha) => sumOf(10, { alpha, beta: 0.8, scale: 2, location: 1 }).quantile(0.5);
    expect(errorOf(at(1 + 1e-12), at(1))).toBeLessThan(1e-9);
  });

  it('gives the risk of the fitted law, with an interval that holds the truth', () => {
    const law = { alpha: 1.5, beta: 0.5, location: 0.2 };
    const steps = stable(law).sample(1500, { seed: 2 });
    const { method, figures } = horizonRisk(steps, { horizon: 10, model: 'stable', tail: 'lower' });
    const { alpha, beta, scale, location } = stableMle.estimate(steps).estimates;
    const lossOf = (a, b, size, place) =>
      -stable({ alpha: a, beta: b, scale: size * 10 ** (1 / a), location: 10 * place }).quantile(
        0.01,
      );
    const { value, interval, monteCarloError } = figures[0].valueAtRisk;
    expect([method, monteCarloError]).toEqual(['stable-sum', undefined]);
    expect(
      errorOf(value, lossOf(alpha.value, beta.value, scale.value, location.value)),
    ).toBeLessThan(1e-6);
    expect(interval.lower).toBeLessThan(lossOf(1.5, 0.5, 1, 0.2));
    expect(interval.upper).toBeGreaterThan(lossOf(1.5, 0.5, 1, 0.2));
  });
});

describe('paths of independent steps', () => {
  const steps = normal({ location: 0.5 }).sample(2000, { seed: 1 });

  it.each([
    ['upper', 1],
    ['lower', -1],
  ])('give the normal sum within their Monte Carlo error in the %s tail', (tail, sign) => {
    const mean = steps.reduce((a, b) => a + b) / steps.length;
    const spread = Math.sqrt(steps.reduce((a, b) => a + (b - mean) ** 2, 0) / steps.length);
    const [figure] = horizonRisk(steps, { horizon: 4, tail, model: normalFamily }, QUICK).figures;
    for (const [name, factor] of Object.entries(NORMAL)) {
      const { value, monteCarloError, squareRootOfTime } = figure[name];
      expect(Math.abs(value - (4 * sign * mean + 2 * spread * factor))).toBeLessThan(
        3 * monteCarloError,
      );
      expect(errorOf(squareRootOfTime, 2 * (sign * mean + spread * factor))).toBeLessThan(1e-5);
    }
  });

  it('report the Monte Carlo error that a quantile has', () => {
    const [model, paths] = [{ name: 'known', fit: () => normal() }, 20_000];
    const errors = Array.from({ length: 12 }, (_, seed) => {
      const measure = withHorizon(valueAtRisk, { horizon: 4, paths, seed });
      return measure.estimate(steps, { model }, QUICK).horizon.monteCarloError;
    });
    // It is sqrt(p (1 - p) / paths) over the density there. One estimate of it errs by 16%.
    const known = Math.sqrt(0.0099 / paths) / (normal().pdf(NORMAL.valueAtRisk) / 2);
    expect(errorOf(errors.reduce((a, b) => a + b) / errors.length, known)).toBeLessThan(0.15);
  });

  it('keep the shortfall of a tail of infinite variance', () => {
    const law = stable({ alpha: 1.3 });
    const model = { name: 'known', fit: () => law };
    const sample = law.sample(500, { seed: 1 });
    const [{ expectedShortfall: found }] = horizonRisk(
      sample,
      { horizon: 5, model },
      QUICK,
    ).figures;
    const truth = 5 ** (1 / 1.3) * riskOf(law).expectedShortfall(0.99);
    expect(Math.abs(found.value - truth)).toBeLessThan(3 * found.monteCarloError);
    expect(found.monteCarloError).toBeLessThan(0.15 * truth);
  });

  it('give no shortfall where the mean is infinite, and say so', () => {
    const claims = pareto({ alpha: 0.7 }).sample(2000, { seed: 1 });
    const { figures, warnings } = horizonRisk(claims, { horizon: 3, paths: 10_000 }, QUICK);
    expect(Object.keys(figures[0])).toEqual(['probability', 'valueAtRisk']);
    expect(warnings.map(({ code }) => code)).toContain('no-figure');
  });

  it('are refused for clustered values, with the advice to filter', () => {
    expect(() => horizonRisk(clustered.series, { horizon: 10 })).toThrow(
      expect.objectContaining({
        code: 'undefined-estimate',
        advice: [expect.objectContaining({ option: 'filter', value: 'garch' })],
      }),
    );
  });

  it.each([
    [steps, {}, /needs a horizon/],
    [steps, { horizon: 2.5 }, /whole number/],
    [steps, { horizon: 2, probability: 0.9999, paths: 5000 }, /too few of 5000 paths/],
    [steps.slice(0, 50), { horizon: 2 }, /at least 100 values/],
    [steps.toSorted(), { horizon: 2 }, /sorted by size/],
    [createObservations({ values: [1, 2], counts: [90, 90] }), { horizon: 2 }, /counted values/],
  ])('refuse bad input %#', (data, options, message) => {
    expect(() => horizonRisk(data, options)).toThrow(message);
  });
});

describe('paths through a filter', () => {
  it.each([0, 0.1])('find the risk of true continuations, under an AR mean of %s', (memory) => {
    const { series, truth } = gjrCase(memory);
    const options = { horizon: 10, variance: 'gjr', paths: 20_000 } as const;
    const result = withHorizon(valueAtRisk, options).estimate(series, { tail: 'lower' });
    const { value, interval } = result.estimates.risk;
    expect(result.filter.ar).toBe(memory > 0 ? 1 : 0);
    expect(errorOf(value, truth)).toBeLessThan(0.08);
    expect(interval.lower).toBeLessThan(truth);
    expect(interval.upper).toBeGreaterThan(truth);
    expect(interval.upper - value).toBeGreaterThan(3 * result.horizon.monteCarloError);
  });

  it('are for measures at a probability only', () => {
    expect(() => withHorizon(hill, { horizon: 10 })).toThrow(/not for hill/);
    expect(() => withHorizon(valueAtRisk, { seed: 2 })).toThrow(/only a horizon/);
  });
});

describe('withFilter', () => {
  const series = clustered.series.map((x) => x + 2);
  const { residuals, forecast } = garch.estimate(series, { variance: 'gjr' }).details;
  const filtered = (estimator, options) =>
    withFilter(estimator, { variance: 'gjr' }).with(options).estimate(series);

  it.each([
    ['lower', -2],
    ['upper', 2],
  ])('gives the shortfall of the next step in the %s tail', (tail, mean) => {
    const { estimates, filter } = filtered(expectedShortfall, { tail, model: 'gpd' });
    const truth = mean + clustered.volatility * NORMAL.expectedShortfall;
    const plain = expectedShortfall.estimate(residuals, { tail, model: 'gpd' }).estimates.risk;
    expect(filter.forecasts).toEqual(['risk']);
    expect(estimates.risk.interval.lower).toBeLessThan(truth);
    expect(estimates.risk.interval.upper).toBeGreaterThan(truth);
    expect(estimates.risk.interval.upper - estimates.risk.value).toBeGreaterThan(
      1.01 * forecast.volatility * (plain.interval.upper - plain.value),
    );
  });

  it('records the filter among the options, which repeat the run', () => {
    const result = filtered(hill, { tail: 'lower' });
    expect(result.options.variance).toBe('gjr');
    expect(filtered(hill, result.options)).toEqual(result);
  });

  it('scales a deviation, and does not move it', () => {
    const { value } = twoSidedDeviation.estimate(residuals).estimates.risk;
    expect(filtered(twoSidedDeviation, {}).estimates.risk.value).toBe(forecast.volatility * value);
  });

  it('leaves an index, and a risk that declares no answer to a shift, to the residuals', () => {
    const worst = defineEstimator({
      name: 'worst',
      kind: 'risk-measure',
      summary: 'The largest value.',
      needs: 'sample',
      options: {},
      quantities: { risk: { help: 'That value.', unit: 1 } },
      estimate: ({ sample }) => ({ estimates: { risk: sample.sorted().at(-1) } }),
    });
    for (const estimator of [hill, worst]) {
      const { estimates, filter } = filtered(estimator, {});
      expect([estimates, filter.forecasts]).toEqual([estimator.estimate(residuals).estimates, []]);
    }
  });

  it('refuses an amount in the unit of the data, and a figure by the year', () => {
    expect(() => filtered(exceedanceProbability, { loss: 3 })).toThrow(/"loss".*unit of the data/);
    expect(() => filtered(returnLevel, { returnPeriod: 10, years: 20 })).toThrow(/by the year/);
  });

  it('advises a choice of the variance where clusters remain', () => {
    const seasonal = normal()
      .sample(2000, { seed: 1 })
      .map((z, t) => z * (t % 5 === 0 ? 5 : 1));
    const warning = withFilter(hill)
      .estimate(seasonal)
      .warnings.find(({ code }) => code === 'residual-dependence');
    expect(warning.advice).toMatchObject([{ option: 'variance', value: 'auto' }]);
  });
});
