import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Estimate, parse, serialize } from '@paretian/core';
import { hessian, integrate, invertPositiveDefinite } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { raise } from '../../src/garch/raise.js';
import { garch, garchFilter, type GarchFit, garchSimulator } from '../../src/index.js';
import { logDensityOf, type Parameters, plainModel, simulate, TYPICAL, valuesOf } from './plain.js';

type Options = Partial<ReturnType<typeof garch.estimate>['options']>;
interface Reference {
  options: Options;
  estimates: Parameters;
  standardErrors: Parameters;
  logLikelihood: number;
  persistence: number;
  forecast: { mean: number; volatility: number };
}

const LEVERAGED = { ...TYPICAL, alpha1: 0.1, gamma1: 0.4, degreesOfFreedom: 6 };
const series = simulate(LEVERAGED, 800, 1);
const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map((w) => w.code);
const expectClose = (found: number | undefined, expected: number, tolerance: number) => {
  expect(Math.abs((found ?? NaN) / expected - 1), `${found} for ${expected}`).toBeLessThan(
    tolerance,
  );
};

// The returns may not be redistributed: PARETIAN_DATA names a folder with them.
describe.skipIf(!process.env.PARETIAN_DATA)('on the DEM/GBP returns', () => {
  const fixture = new URL('../fixtures/garch-asymmetric.json', import.meta.url);
  const { fits } = JSON.parse(readFileSync(fixture, 'utf8')) as { fits: Reference[] };

  it.each(fits)('matches the reference with $options', (reference) => {
    const text = readFileSync(join(process.env.PARETIAN_DATA ?? '', 'dem2gbp.csv'), 'utf8');
    const returns = text.trim().split('\n').slice(1).map(Number);
    const fit = garch.estimate(returns, { ...reference.options, covariance: 'hessian' });
    const estimates: Record<string, Estimate> = fit.estimates;
    for (const [name, value] of Object.entries(reference.estimates)) {
      const error = reference.standardErrors[name];
      expectClose(estimates[name].value, value, Math.max(1e-6, (1e-5 * error) / Math.abs(value)));
      const isRough = 'delta' in estimates && ['mu', 'ar1'].includes(name);
      expectClose(estimates[name].standardError, error, isRough ? 0.1 : 0.01);
    }
    const { logLikelihood, persistence, forecast } = fit.details;
    expect(Math.abs(logLikelihood - reference.logLikelihood)).toBeLessThan(1e-6);
    expectClose(persistence, reference.persistence, 1e-6);
    expectClose(forecast.volatility, reference.forecast.volatility, 1e-6);
    expect(Math.abs(forecast.mean - reference.forecast.mean)).toBeLessThan(
      1e-6 * forecast.volatility,
    );
  });
});

describe.each<Options>([
  { variance: 'garch', innovations: 'skew-student' },
  { variance: 'gjr', innovations: 'normal', ma: 1 },
  { variance: 'gjr', innovations: 'student' },
  { variance: 'aparch', innovations: 'normal' },
  { variance: 'aparch', innovations: 'skew-student', ar: 2, covariance: 'sandwich' },
])('a fit with %o', (options) => {
  const values = simulate(
    { ...LEVERAGED, gamma1: 0.25, beta1: 0.8, delta: 2.5, alpha1: 0.07 },
    1500,
    2,
  ).map((v) => 3 * v);
  const fit = garch.estimate(values, options);
  const fitted = valuesOf(fit);
  const names = Object.keys(fitted);
  const errors = Object.values(fit.estimates).map(({ standardError }) => standardError ?? NaN);
  const plainAt = (moves: readonly number[]) =>
    plainModel(
      values,
      Object.fromEntries(names.map((name, i) => [name, fitted[name] + moves[i] * errors[i]])),
    );

  it('has the likelihood and forecast of the plain equations', () => {
    const plain = plainModel(values, fitted);
    expectClose(fit.details.logLikelihood, plain.logLikelihood, 1e-12);
    expectClose(fit.details.forecast.mean, plain.forecast.mean, 1e-11);
    expectClose(fit.details.forecast.volatility, plain.forecast.volatility, 1e-11);
  });

  it('stands at the top of the plain likelihood, with its standard errors', () => {
    const scores = names.map((_, i) => {
      const [up, down] = [1e-3, -1e-3].map((h) => plainAt(names.map((_, j) => (i === j ? h : 0))));
      return up.terms.map((term, t) => (term - down.terms[t]) / 2e-3);
    });
    for (const score of scores) expect(Math.abs(score.reduce((a, b) => a + b))).toBeLessThan(1e-3);
    const cost = (x: number[]) => -plainAt(x).logLikelihood;
    const inverse =
      invertPositiveDefinite(
        hessian(
          cost,
          names.map(() => 0),
          names.map(() => 1e-3),
        ),
      ) ?? [];
    expect(inverse).toHaveLength(names.length);
    const isRobust = options.innovations === 'normal' || options.covariance === 'sandwich';
    inverse.forEach((row, i) => {
      const influence = values.map((_, t) => row.reduce((sum, c, j) => sum + c * scores[j][t], 0));
      expectClose(isRobust ? influence.reduce((sum, v) => sum + v * v, 0) : row[i], 1, 0.01);
    });
  });

  it('has the persistence of its innovations', () => {
    const { alpha1, beta1, gamma1 = 0, delta = 2 } = fitted;
    const logDensity = logDensityOf(fitted);
    const term = (z: number) => (Math.abs(z) - gamma1 * z) ** delta * Math.exp(logDensity(z));
    const moment = integrate(term, -Infinity, 0).value + integrate(term, 0, Infinity).value;
    expectClose(fit.details.persistence, beta1 + alpha1 * moment, 1e-8);
  });

  it('is repeated by garchFilter after JSON', () => {
    const { residuals, volatility, forecast } = fit.details;
    expect(garchFilter(values, parse(serialize(fit)) as GarchFit)).toEqual({
      residuals,
      volatility,
      forecast,
    });
  });
});

describe('the larger models', () => {
  const options = { variance: 'aparch', innovations: 'skew-student' } as const;
  const fit = garch.estimate(series, options);

  it('follow a change of unit and of sign', () => {
    const property = fc.property(
      fc.integer({ min: -6, max: 6 }),
      fc.constantFrom(1, -1),
      (power, sign) => {
        const unit = 10 ** power;
        const [given, moved] = [
          fit,
          garch.estimate(
            series.map((v) => sign * unit * v),
            options,
          ),
        ].map(valuesOf);
        expectClose(moved.gamma1, sign * given.gamma1, 1e-5);
        expectClose(moved.xi, given.xi ** sign, 1e-5);
        expectClose(moved.omega, given.omega * unit ** given.delta, 1e-3);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  it.each([
    ['no clustering', simulate({ ...LEVERAGED, alpha1: 0, beta1: 0 }, 400, 2)],
    ['a huge outlier', series.slice(0, 400).with(200, -1e4)],
    ['30 values', series.slice(0, 30)],
  ])('fit no worse than those inside them, with %s', (_, values) => {
    const nested: Options[] = [{}, { variance: 'gjr' }, { variance: 'aparch' }, options];
    const heights = nested.map(
      (own) => garch.estimate(values, { innovations: 'student', ...own }).details.logLikelihood,
    );
    heights.slice(1).forEach((height, i) => {
      expect(height).toBeGreaterThan(heights[i] - 1e-6);
    });
  });

  it('flag gamma and delta on a bound', () => {
    const falls = simulate({ ...TYPICAL, alpha1: 0.05, gamma1: 1 }, 1000, 1);
    const oneSided = garch.estimate(falls, { variance: 'gjr' });
    expect(oneSided.estimates.gamma1).toEqual({ value: expect.closeTo(1, 1) as unknown });
    expect(codesOf(oneSided)).toContain('boundary');
    expect(oneSided.estimates.beta1.standardError).toBeGreaterThan(0);
    const rooted = garch.estimate(
      simulate({ ...TYPICAL, delta: 0.1, alpha1: 0.15, omega: 0.03, mu: 0 }, 2000, 1),
      { variance: 'aparch' },
    );
    expect(rooted.estimates.delta).toEqual({ value: 0.5 });
    expect(codesOf(rooted)).toContain('boundary');
  });

  it('refuse a halt in trading on which the variance collapses', () => {
    const halted = series.slice(0, 400).fill(0, 340);
    expect(() => garch.estimate(halted, options)).toThrow('a run of 60 zeros');
  });
});

describe('garchSimulator', () => {
  const fits = (['garch', 'gjr', 'aparch'] as const).map((variance) =>
    garch.estimate(series, { variance, ar: 2, seasonalMa: 1, period: 5 }),
  );

  it('gives a path whose residuals are its innovations, on every call', () => {
    const innovations = fc.array(fc.double({ min: -6, max: 6, noNaN: true }), { maxLength: 20 });
    for (const fit of fits) {
      const past = series.slice(0, fit === fits[0] ? 3 : 200);
      const run = garchSimulator(past, fit);
      const property = fc.property(innovations, (given) => {
        const residuals = garchFilter([...past, ...run(given)], fit).residuals.slice(past.length);
        given.forEach((z, t) => {
          expect(residuals[t]).toBeCloseTo(z, 9);
        });
      });
      fc.assert(property, { seed: 1, numRuns: 20 });
    }
  });

  it('works in place, and refuses bad innovations', () => {
    const run = garchSimulator(series, fits[1]);
    const path = Float64Array.of(1, -2, 3);
    expect(run(path, path)).toEqual(run([1, -2, 3]));
    expect(() => run([1, NaN])).toThrow('index 1');
    expect(() => run([1], path)).toThrow('3 steps');
  });
});

it('raises values to a power as Math does', () => {
  const property = fc.property(
    fc.double({ min: -60, max: 60, noNaN: true }),
    fc.double({ min: 0.25, max: 4, noNaN: true }),
    (log, power) => {
      const [raised, logs] = [new Float64Array(2), new Float64Array(2)];
      raise(Float64Array.of(Math.exp(log), 0), power, raised, logs);
      expectClose(raised[0], Math.exp(log) ** power, 1e-13);
      expect(Math.abs(logs[0] - log)).toBeLessThan(1e-15 * (1 + Math.abs(log)));
      expect(raised[1]).toBe(0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
