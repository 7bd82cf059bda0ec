import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hessian, invertPositiveDefinite } from '@paretian/numerics';
import { describe, expect, it } from 'vitest';
import { garch } from '../../src/index.js';
import { type Parameters, plainModel, simulate, TYPICAL, valuesOf } from './plain.js';

type Options = Partial<ReturnType<typeof garch.estimate>['options']>;
interface PeerFit {
  options: Options;
  names: string[];
  values: number[];
  errors: number[];
  logLikelihood: number;
  forecast: number[];
}

const peer = JSON.parse(
  readFileSync(new URL('../fixtures/garch-fgarch.json', import.meta.url), 'utf8'),
) as { series: number[]; fits: PeerFit[] };

function expectClose(found: number | undefined, expected: number, tolerance: number) {
  expect(Math.abs((found ?? NaN) / expected - 1), `${found} for ${expected}`).toBeLessThan(
    tolerance,
  );
}

describe('garch beside fGarch', () => {
  it.each(peer.fits)('agrees with $options', (theirs) => {
    const fit = garch.estimate(peer.series, theirs.options);
    const estimates: Record<string, { value: number; standardError?: number }> = fit.estimates;
    const { ar1, ar2 } = fit.estimates;
    // fGarch sets the first shocks of an ARMA mean to 0, which moves the fit by O(1/n).
    const hasLags = 'ar1' in estimates || 'ma1' in estimates;
    theirs.names.forEach((name, i) => {
      const { value, standardError } = estimates[name === 'shape' ? 'degreesOfFreedom' : name];
      // Its mu is the intercept, and ours the mean.
      const factor = name === 'mu' ? 1 - (ar1?.value ?? 0) - (ar2?.value ?? 0) : 1;
      const distance = Math.abs(value * factor - theirs.values[i]) / theirs.errors[i];
      expect(distance, name).toBeLessThan(hasLags ? 0.02 : 1e-4);
      if (factor === 1) expectClose(standardError, theirs.errors[i], 0.01);
    });
    expectClose(fit.details.logLikelihood, theirs.logLikelihood, hasLags ? 1e-4 : 1e-10);
    expectClose(fit.details.forecast.mean, theirs.forecast[0], hasLags ? 1e-2 : 1e-5);
    expectClose(fit.details.forecast.volatility, theirs.forecast[1], hasLags ? 1e-3 : 1e-6);
  });

  // The returns may not be redistributed: PARETIAN_DATA names a folder with them.
  it.skipIf(!process.env.PARETIAN_DATA)('matches the DEM/GBP benchmark', () => {
    const text = readFileSync(join(process.env.PARETIAN_DATA ?? '', 'dem2gbp.csv'), 'utf8');
    const { estimates } = garch.estimate(text.trim().split('\n').slice(1).map(Number));
    expectClose(estimates.mu.value, -0.006190414364641, 1e-5);
    expectClose(estimates.omega.value, 0.01076139155709, 1e-5);
    expectClose(estimates.alpha1.value, 0.1531339053249, 1e-5);
    expectClose(estimates.beta1.value, 0.8059737802077, 1e-5);
  });
});

describe.each<{ options: Options; truth: Parameters }>([
  {
    options: { seasonalAr: 1, seasonalMa: 1, period: 13 },
    truth: { ...TYPICAL, sar1: 0.6, sma1: 0.3 },
  },
  {
    options: { ar: 2, ma: 1, seasonalAr: 1, seasonalMa: 2, period: 4, innovations: 'student' },
    truth: {
      ...TYPICAL,
      ar1: 0.5,
      ar2: -0.3,
      ma1: 0.4,
      sar1: 0.7,
      sma1: 0.3,
      sma2: 0.2,
      degreesOfFreedom: 6,
    },
  },
])('a seasonal mean with $options', ({ options, truth }) => {
  const series = simulate(truth, 1500, 1, options.period);
  const fit = garch.estimate(series, options);
  const names = Object.keys(fit.estimates);
  const fitted = Object.values(fit.estimates).map(({ value }) => value);
  const errors = Object.values(fit.estimates).map(({ standardError }) => standardError ?? NaN);
  /** The plain model, a number of standard errors away from the fit. */
  const plainAt = (moves: readonly number[]) => {
    const entries = names.map((name, i) => [name, fitted[i] + moves[i] * errors[i]] as const);
    return plainModel(series, Object.fromEntries(entries), options.period);
  };
  const STEP = 1e-3;
  const scores = names.map((_, i) => {
    const [up, down] = [STEP, -STEP].map((h) => plainAt(names.map((_, j) => (i === j ? h : 0))));
    return up.terms.map((term, t) => (term - down.terms[t]) / (2 * STEP));
  });

  it('recovers the simulated truth', () => {
    expect(fit.warnings).toEqual([]);
    expect(names.toSorted()).toEqual(Object.keys(truth).toSorted());
    names.forEach((name, i) => {
      expect(Math.abs(fitted[i] - truth[name]) / errors[i], name).toBeLessThan(3);
    });
  });

  it('has the likelihood, residuals and forecast of the plain equations', () => {
    const plain = plainModel(series, valuesOf(fit), options.period);
    expectClose(fit.details.logLikelihood, plain.logLikelihood, 1e-12);
    expectClose(fit.details.forecast.mean, plain.forecast.mean, 1e-11);
    expectClose(fit.details.forecast.volatility, plain.forecast.volatility, 1e-11);
    const gaps = plain.residuals.map((z, t) => Math.abs(z - fit.details.residuals[t]));
    expect(Math.max(...gaps)).toBeLessThan(1e-11);
  });

  it('stands at the top of the plain likelihood', () => {
    for (const score of scores) expect(Math.abs(score.reduce((a, b) => a + b))).toBeLessThan(1e-3);
    const atTruth = plainModel(series, truth, options.period).logLikelihood;
    expect(fit.details.logLikelihood).toBeGreaterThan(atTruth);
  });

  it('has the standard errors of the plain likelihood', () => {
    const cost = (x: number[]) => -plainAt(x).logLikelihood;
    const inverse =
      invertPositiveDefinite(
        hessian(
          cost,
          names.map(() => 0),
          names.map(() => 0.01),
        ),
      ) ?? [];
    expect(inverse).toHaveLength(names.length);
    inverse.forEach((row, i) => {
      const influence = series.map((_, t) => row.reduce((sum, c, j) => sum + c * scores[j][t], 0));
      const sandwich = influence.reduce((sum, value) => sum + value * value, 0);
      expectClose(options.innovations === 'student' ? row[i] : sandwich, 1, 2e-3);
    });
  });
});
