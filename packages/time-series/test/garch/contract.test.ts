import { parse, serialize } from '@paretian/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { garch, garchFilter, type GarchFit } from '../../src/index.js';
import { simulate, TYPICAL } from './plain.js';

const series = simulate(TYPICAL, 600, 1);
const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map((w) => w.code);
const refusal = (code: string, text: string): unknown =>
  expect.objectContaining({ code, message: expect.stringContaining(text) as unknown });

describe('garch at the edges', () => {
  it('declares no fixed unit for omega where the power is fitted', () => {
    const { unit } = garch.quantities.omega;
    expect(['garch', 'gjr', 'aparch'].map((variance) => unit({ variance }))).toEqual([
      2,
      2,
      'none',
    ]);
  });

  it.each([1e-120, 1e-4, 1e120])('gives the same fit in a unit of %d', (unit) => {
    const { estimates, details } = garch.estimate(series);
    const scaled = garch.estimate(series.map((value) => value * unit));
    expect(scaled.estimates.beta1.value / estimates.beta1.value).toBeCloseTo(1, 6);
    expect(scaled.estimates.omega.value / unit ** 2 / estimates.omega.value).toBeCloseTo(1, 5);
    expect(scaled.details.forecast.volatility / unit / details.forecast.volatility).toBeCloseTo(
      1,
      6,
    );
  });

  it('fits a constant variance where large values never follow each other', () => {
    const alternating = Array.from({ length: 400 }, (_, t) => [3, 1, -3, -1][t % 4]);
    const fit = garch.estimate(alternating);
    expect(codesOf(fit)).toEqual(['no-clustering']);
    expect([fit.estimates.alpha1, fit.estimates.beta1]).toEqual([{ value: 0 }, { value: 0 }]);
    expect(fit.estimates.omega.value / 5).toBeCloseTo(1, 6);
    expect(fit.estimates.mu.standardError).toBeCloseTo(Math.sqrt(5 / 400), 6);
  });

  it('recovers and flags an explosive variance', () => {
    const fit = garch.estimate(simulate({ ...TYPICAL, alpha1: 0.2, beta1: 0.85 }, 1000, 1));
    expect(codesOf(fit)).toContain('non-stationary');
    expect(Math.abs(fit.estimates.beta1.value / 0.85 - 1)).toBeLessThan(0.05);
    expect(Math.abs(fit.estimates.alpha1.value / 0.2 - 1)).toBeLessThan(0.3);
  });

  it('flags Student innovations that are no heavier than normal', () => {
    const light = series.map((value) => Math.tanh(value));
    const fit = garch.estimate(light, { innovations: 'student' });
    expect(codesOf(fit)).toContain('boundary');
    expect(fit.estimates.degreesOfFreedom).toEqual({ value: 500 });
  });

  it('finds the bulk of a Student fit beside a gross outlier', () => {
    for (let seed = 1; seed <= 8; seed++) {
      const spoilt = simulate(TYPICAL, 500, seed).with(250, 1e4);
      const { volatility } = garch.estimate(spoilt, { innovations: 'student' }).details.forecast;
      expect(Math.abs(Math.log(volatility))).toBeLessThan(1);
    }
  });

  it('flags a unit root and a short series', () => {
    const growing = series.map((value, t) => value + 1.02 ** t);
    expect(codesOf(garch.estimate(growing, { ar: 1 }))).toContain('unit-root');
    expect(codesOf(garch.estimate(series.slice(0, 100)))).toContain('small-sample');
  });

  it('says what is wrong with a call', () => {
    expect(() => garch.estimate(series, { seasonalAr: 1 })).toThrow(
      refusal('invalid-option', 'needs a period'),
    );
    expect(() => garch.estimate(series, { period: 7 })).toThrow(
      refusal('invalid-option', 'seasonalAr'),
    );
    expect(() => garch.estimate(series, { seasonalAr: 2, period: 365 })).toThrow(
      refusal('invalid-data', 'at least 770'),
    );
    expect(() => garch.estimate(series.map((v) => v * 1e200))).toThrow(
      refusal('limit-exceeded', 'unit'),
    );
    expect(() => garch.estimate(series.with(9, 1e99))).toThrow(
      refusal('limit-exceeded', 'Index 9'),
    );
  });

  it('stops when it is told to', () => {
    const signal = AbortSignal.abort(new Error('stop'));
    expect(() => garch.estimate(series, {}, { signal })).toThrow('stop');
  });
});

describe('garchFilter', () => {
  const fitted = series.slice(0, 400);
  const fit = garch.estimate(fitted, { ar: 1, seasonalMa: 1, period: 5 });

  it('repeats the fit on its own data, also after JSON', () => {
    const { residuals, volatility, forecast } = fit.details;
    expect(garchFilter(fitted, fit)).toEqual({ residuals, volatility, forecast });
    expect(garchFilter(fitted, parse(serialize(fit)) as GarchFit)).toEqual({
      residuals,
      volatility,
      forecast,
    });
  });

  it('never looks ahead, and forecasts what it then uses', () => {
    const whole = garchFilter(series, fit);
    const property = fc.property(fc.integer({ min: 1, max: series.length - 1 }), (t) => {
      const { residuals, forecast } = garchFilter(series.slice(0, t), fit);
      expect(residuals).toEqual(whole.residuals.slice(0, t));
      expect(forecast.volatility).toBe(whole.volatility[t]);
      expect((series[t] - forecast.mean) / forecast.volatility).toBeCloseTo(whole.residuals[t], 12);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('refuses bad data and anything but a fit', () => {
    expect(() => garchFilter([], fit)).toThrow(refusal('invalid-data', 'empty'));
    expect(() => garchFilter([1, NaN], fit)).toThrow(refusal('invalid-data', 'index 1'));
    expect(() => garchFilter([1, 1e200], fit)).toThrow(refusal('invalid-data', 'overflows'));
    for (const other of [
      undefined,
      {},
      fit.details,
      { ...fit, details: undefined },
      { ...fit, options: {} },
    ]) {
      expect(() => garchFilter(series, other as unknown as GarchFit)).toThrow(
        refusal('invalid-option', 'result of garch'),
      );
    }
  });
});
