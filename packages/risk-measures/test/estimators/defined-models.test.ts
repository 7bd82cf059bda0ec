import { createSample, type Estimator } from '@paretian/core';
import { lognormal, lognormalFamily, pareto, student, studentFamily } from '@paretian/laws';
import { createRandom } from '@paretian/numerics';
import { hill } from '@paretian/tail-index';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  backtest,
  builtInModels,
  defineLossModel,
  defineRiskMeasure,
  distortion,
  exceedanceProbability,
  expectedShortfall,
  gpdModel,
  layerPremium,
  twoSidedDeviation,
  valueAtRisk,
} from '../../src/index.js';

const meanOf = (values) => values.reduce((sum, x) => sum + x) / values.length;
const exponential = (mean) => ({
  isf: (s) => -mean * Math.log(s),
  quantile: (p) => -mean * Math.log1p(-p),
});
function draw(n, seed = 1) {
  const random = createRandom(seed);
  return Float64Array.from({ length: n }, () => random.exponential());
}
const riskBy = (measure: Estimator, data, options) =>
  measure.estimate(data, options).estimates.risk;
const expectNear = (found, expected, tolerance = 1e-7) =>
  expect(Math.abs(found / expected - 1)).toBeLessThan(tolerance);

const statedTail = defineLossModel({
  name: 'exponential-tail',
  needs: 'tail',
  fit: ({ excesses, k }) => ({
    parameters: { mean: meanOf(excesses) },
    standardErrors: { mean: meanOf(excesses) / Math.sqrt(k) },
    excess: ({ mean }) => ({ isf: exponential(mean).isf }),
  }),
});
const bareTail = defineLossModel({
  name: 'bare-tail',
  needs: 'tail',
  fit: ({ excesses }) => ({ excess: exponential(meanOf(excesses)) }),
});
const wholeLaw = (fit, rest = {}) =>
  defineLossModel({ name: 'whole', needs: 'sample', fit, ...rest });
const bareLaw = wholeLaw(({ losses }) => ({ law: exponential(meanOf(losses)) }));

const data = draw(500);
const top = data.toSorted().slice(-51);
const [threshold, scale] = [top[0], meanOf(top.slice(1)) - top[0]];

describe('the built-in models', () => {
  it('are what their names stand for', () => {
    expect([...builtInModels.map(({ name }) => name), 'auto']).toEqual(
      valueAtRisk.options.model.choices,
    );
    const losses = pareto({ alpha: 1.8 }).sample(400, { seed: 1 });
    for (const model of builtInModels.filter(({ needs }) => needs !== 'sample')) {
      const byName = valueAtRisk.estimate(losses, { model: model.name });
      expect(valueAtRisk.estimate(losses, { model })).toEqual(byName);
    }
  });

  it('have nothing that a copy under another name lacks', () => {
    const model = defineLossModel({ ...gpdModel, name: 'mine' });
    const copy = expectedShortfall.estimate(data, { model });
    expect(copy.estimates).toEqual(expectedShortfall.estimate(data, { model: 'gpd' }).estimates);
    expect(copy.options.model).toBe('mine');
  });
});

describe('a spliced tail', () => {
  const options = { model: statedTail, k: 50 };

  it('gives the closed forms of an exponential tail', () => {
    const quantile = threshold + scale * Math.log(10);
    const beyond = (x) => 0.1 * Math.exp((threshold - x) / scale);
    expectNear(riskBy(valueAtRisk, data, options).value, quantile);
    expectNear(riskBy(expectedShortfall, data, options).value, quantile + scale);
    expectNear(riskBy(exceedanceProbability, data, { ...options, loss: 7 }).value, beyond(7));
    const layer = riskBy(layerPremium, data, { ...options, retention: 4, limit: 2 });
    expectNear(layer.value, scale * (beyond(4) - beyond(6)));
  });

  it('integrates a Weibull tail, whose mean excess is Γ(3/2) at shape 2', () => {
    const fit = () => ({ excess: { isf: (s) => Math.sqrt(-Math.log(s)) } });
    const model = defineLossModel({ name: 'weibull', needs: 'tail', resamples: 0, fit });
    const { value } = riskBy(expectedShortfall, data, { model, k: 50, probability: 0.9 });
    expectNear(value, threshold + Math.sqrt(Math.PI) / 2);
  });

  it('agrees with the closed forms for a power tail, on both sides', () => {
    const returns = student({ degreesOfFreedom: 4 }).sample(1000, { seed: 1 });
    const model = defineLossModel({
      name: 'power',
      needs: 'tail',
      resamples: 0,
      fit({ data, side, k, threshold }) {
        const gamma = hill.estimate(data, { tail: side, k }).estimates.gamma.value;
        return { excess: { isf: (s) => threshold * (s ** -gamma - 1) } };
      },
    });
    for (const measure of [twoSidedDeviation, distortion]) {
      const { value } = riskBy(measure, returns, { model: 'weissman', k: 60 });
      expectNear(riskBy(measure, returns, { model, k: 60 }).value, value);
    }
  });

  it('follows the unit, the center and the sign of the data', () => {
    const { interval } = riskBy(valueAtRisk, data, { model: bareTail });
    const follows = (exponent, center) => {
      const unit = 10 ** exponent;
      const returns = data.map((x) => unit * (center - x));
      const given = { model: bareTail, tail: 'lower', center: unit * center };
      expectNear(
        riskBy(valueAtRisk, returns, given).interval.upper / unit + center,
        interval.upper,
      );
    };
    fc.assert(
      fc.property(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -9, max: 9 }), follows),
      { seed: 1, numRuns: 10 },
    );
  });
});

describe('the interval of a defined model', () => {
  it.each([statedTail, bareTail, bareLaw])('covers under $name', (model) => {
    const covering = Array.from({ length: 100 }, (_, seed) => draw(100, seed))
      .map((losses) => riskBy(valueAtRisk, losses, { model, k: 40 }).interval)
      .filter(
        ({ lower, upper }) => lower < Math.log(100) && Math.log(100) < upper && upper < 2 * lower,
      );
    expect(covering.length).toBeGreaterThanOrEqual(88);
  });

  it('is the normal one for a sum of correlated parameters', () => {
    const model = wholeLaw(() => ({
      parameters: { a: 1, fixed: 0, b: 2 },
      covariance: [
        [4, 0, 1],
        [0, 0, 0],
        [1, 0, 3],
      ],
      law: ({ a, fixed, b }) => ({ quantile: (p) => a + fixed + b + p }),
    }));
    const { standardError, interval } = riskBy(valueAtRisk, data, { model });
    expectNear(standardError, 3);
    expectNear(interval.upper, 3.99 + 3 * 1.959963984540054);
  });

  it('stops where a parameter leaves its range, and is open at a pole', () => {
    const model = wholeLaw(() => ({
      parameters: { alpha: 1.5 },
      standardErrors: { alpha: 1 },
      law: ({ alpha }) => pareto({ alpha }),
    }));
    const { interval } = riskBy(expectedShortfall, data, { model });
    const lightest = 1.5 + 1.959963984540054;
    expectNear(interval.lower, (100 ** (1 / lightest) * lightest) / (lightest - 1));
    expect(interval.upper).toBe(Infinity);
  });

  it.each([
    ['too biased', wholeLaw(({ losses }) => ({ law: { quantile: (p) => p * losses.at(-1) } }))],
    ['says nothing', wholeLaw(bareLaw.fit, { needs: 'sequence' })],
  ])('is left out where a bootstrap is unsound: %s', (reason, model) => {
    const { estimates, warnings } = valueAtRisk.estimate(data, { model });
    expect(estimates.risk.interval).toBeUndefined();
    expect(warnings.find(({ code }) => code === 'no-interval').message).toContain(reason);
  });
});

describe('a family as a model', () => {
  it('gives the closed-form lognormal quantile, measured from the center', () => {
    const losses = lognormal({}).sample(300, { seed: 1 });
    const logs = losses.map(Math.log);
    const mean = meanOf(logs);
    const deviation = Math.sqrt(meanOf(logs.map((x) => (x - mean) ** 2)));
    const given = { model: lognormalFamily, tail: 'lower', center: 5 } as const;
    const { estimates, options } = valueAtRisk.estimate(
      losses.map((x) => 5 - x),
      given,
    );
    expectNear(estimates.risk.value + 5, Math.exp(mean + 2.3263478740408408 * deviation), 1e-5);
    expect(estimates.risk.interval.method).toBe('profile');
    expect(options.model).toBe('lognormal');
  });
});

describe('a defined model', () => {
  it.each([bareTail, studentFamily])('is backtested under its name, $name', (model) => {
    const estimator = valueAtRisk.with({ model });
    const { options, series, warnings } = backtest(data, {
      estimator,
      window: 400,
      refitEvery: 50,
    });
    expect(options.estimator.options.model).toBe(model.name);
    expect(series.forecasts[0]).toBe(riskBy(estimator, data.slice(0, 400), {}).value);
    expect(warnings.map(({ code }) => code)).not.toContain('no-interval');
  });

  it('cannot spoil a shared sample', () => {
    const sample = createSample(data);
    const model = wholeLaw(
      ({ losses, data }) => {
        losses.fill(0);
        data.sorted().reverse();
        return { law: exponential(1) };
      },
      { resamples: 0 },
    );
    valueAtRisk.estimate(sample, { model });
    expect(sample.sorted()).toEqual(data.toSorted());
  });

  it.each([
    [() => wholeLaw(undefined), '"fit" must be a function'],
    [() => wholeLaw(bareLaw.fit, { needs: 'all' }), '"needs"'],
    [() => wholeLaw(bareLaw.fit, { name: 'My model' }), '"name"'],
    [() => wholeLaw(() => undefined), 'must return { law }'],
    [() => wholeLaw(bareLaw.fit, { needs: 'tail' }), 'must return { excess }'],
    [
      () =>
        wholeLaw(() => ({ parameters: { a: 1 }, standardErrors: {}, law: () => exponential(1) })),
      'a standard error',
    ],
  ])('is refused with its fault named (%#)', (define, fault) => {
    expect(() => valueAtRisk.estimate(data, { model: define() })).toThrow(fault);
  });
});

it("a user's measure has its truth, by which a backtest knows it for no value at risk", () => {
  const median = defineRiskMeasure({
    name: 'median',
    summary: 'The median loss.',
    options: {},
    reads: 'tail',
    measure: (risk) => risk.valueAtRisk(0.5),
  });
  expectNear(median.truth(pareto({ alpha: 2 })).risk, Math.SQRT2);
  expectNear(median.truth(pareto({ alpha: 2 }), { tail: 'lower' }).risk, -Math.SQRT2);
  const at = (probability) => backtest(data, { estimator: median, window: 490, probability });
  expect(() => at(0.99)).toThrow('median is neither the value at risk nor the expected shortfall');
  expect(at(0.5).series).toEqual(backtest(data, { window: 490, probability: 0.5 }).series);
});
