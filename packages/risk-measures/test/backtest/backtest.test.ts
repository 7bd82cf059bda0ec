import { defineEstimator, ParetianError, parse, serialize } from '@paretian/core';
import { createRandom, normalQuantile } from '@paretian/numerics';
import { garch } from '@paretian/time-series';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { backtest, valueAtRisk } from '../../src/index.js';

/** A plugin with no options: the worst loss of the window, and no answer if that is 13. */
const worst = defineEstimator({
  name: 'worst',
  kind: 'risk-measure',
  summary: 'The largest loss.',
  needs: 'sample',
  options: {},
  quantities: { risk: { help: 'The loss.', unit: 1 } },
  estimate({ sample }) {
    const risk = Math.max(...sample.values);
    if (risk === 13) throw new ParetianError('undefined-estimate', 'Unlucky.');
    if (risk === 666) throw new TypeError('A fault in the plugin.');
    return { estimates: { risk }, warnings: risk > 4 ? [{ code: 'big', message: 'Big.' }] : [] };
  },
});

/** GARCH(1,1) returns with normal innovations, and their true 95% values at risk. */
function clustered(n: number, seed: number) {
  const random = createRandom(seed);
  const truth: number[] = [];
  let variance = 1;
  const returns = Array.from({ length: n }, () => {
    truth.push(-0.2 + Math.sqrt(variance) * normalQuantile(0.95));
    const shock = Math.sqrt(variance) * normalQuantile(random.uniform());
    variance = 0.05 + 0.15 * shock ** 2 + 0.8 * variance;
    return 0.2 + shock;
  });
  return { returns, truth };
}

const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map((w) => w.code);
const losses = [3, 1, 4, 1, 5, 5, 2, 6];

describe('a case worked by hand', () => {
  test('forecasts from the window before, and a tie is no exceedance', () => {
    const result = backtest(losses, { estimator: worst, window: 3, probability: 0.75 });
    expect([...result.series.forecasts]).toEqual([4, 4, 5, 5, 5]);
    expect(result.series.exceedances).toEqual([false, true, false, false, true]);
    expect(result.kupiec).toMatchObject({ periods: 5, observed: 2, expected: 1.25 });
    expect(result.meanForecast / 4.6).toBeCloseTo(1, 14);
    expect(result.quantileScore / 0.6).toBeCloseTo(1, 14);
    expect(result.warnings).toContainEqual({
      code: 'big',
      message: 'In 3 of 5 fits, first as: Big.',
    });
  });

  test('holds a fit until the next', () => {
    const result = backtest(losses, { estimator: worst, window: 3, refitEvery: 3 });
    expect([...result.series.forecasts]).toEqual([4, 4, 4, 5, 5]);
  });

  test('turns returns into losses for an estimator with no tail option', () => {
    const options = { estimator: worst, window: 3 };
    const returns = losses.map((loss) => -loss);
    expect(backtest(returns, { ...options, tail: 'lower' }).series).toEqual(
      backtest(losses, options).series,
    );
  });

  test('counts windows with no answer, and keeps them through JSON', () => {
    const result = backtest([1, 2, 3, 13, 1, 2, 4], { estimator: worst, window: 2, refitEvery: 2 });
    expect(result.series.exceedances).toEqual([true, true, null, null, true]);
    expect(result).toMatchObject({ fits: 3, missing: 2, kupiec: { periods: 3 } });
    expect(result.failures).toEqual([
      { index: 4, periods: 2, code: 'undefined-estimate', message: 'Unlucky.' },
    ]);
    expect(codesOf(result)).toContain('missing-forecasts');
    expect(parse(serialize(result))).toMatchObject({ series: { forecasts: [2, 2, NaN, NaN, 2] } });
  });
});

test('no forecast depends on its own period or a later one', () => {
  const cases = fc.record({
    seed: fc.nat(),
    cut: fc.integer({ min: 201, max: 211 }),
    shock: fc.constantFrom(-50, 50),
    refitEvery: fc.integer({ min: 1, max: 9 }),
    filter: fc.constantFrom('none', 'garch'),
    tail: fc.constantFrom('upper', 'lower'),
    model: fc.constantFrom('empirical', 'weissman', 'gpd'),
  });
  const property = fc.property(cases, ({ seed, cut, shock, model, ...rest }) => {
    const options = { ...rest, window: 200, estimator: valueAtRisk.with({ model }) };
    const { returns } = clustered(212, seed);
    const otherFuture = [...returns.slice(0, cut), shock, ...clustered(5, seed + 1).returns];
    const upToCut = (data: number[]) =>
      backtest(data, options).series.forecasts.slice(0, cut - 199);
    expect(upToCut(otherFuture)).toEqual(upToCut(returns));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

describe('the GARCH filter', () => {
  const { returns, truth } = clustered(3000, 2);
  const options = { tail: 'lower', probability: 0.95, window: 2000, refitEvery: 250 } as const;

  test('follows the true conditional value at risk, between fits too', () => {
    const errorOf = (filter: 'none' | 'garch') =>
      backtest(returns, { ...options, filter }).series.forecasts.reduce(
        (sum, risk, i) => sum + Math.abs(risk / truth[2000 + i] - 1) / 1000,
        0,
      );
    expect(errorOf('garch')).toBeLessThan(0.08);
    expect(errorOf('none')).toBeGreaterThan(0.2);
  });

  test("starts from the fit's own forecast", () => {
    const { residuals, forecast } = garch.estimate(returns.slice(0, 2000)).details;
    const { risk } = valueAtRisk.estimate(residuals, {
      tail: 'lower',
      probability: 0.95,
    }).estimates;
    const [first] = backtest(returns.slice(0, 2001), { ...options, filter: 'garch' }).series
      .forecasts;
    expect(first / (forecast.volatility * risk.value - forecast.mean)).toBeCloseTo(1, 12);
  });
});

describe('options and control', () => {
  const { returns } = clustered(120, 1);

  test('takes tail and probability from the estimator, unless they are given', () => {
    const estimator = valueAtRisk.with({ tail: 'lower', probability: 0.9 });
    const { options } = backtest(returns, { estimator, window: 100, probability: 0.8 });
    const shared = { tail: 'lower', probability: 0.8 };
    expect(options).toMatchObject({ ...shared, estimator: { options: shared } });
    expect(backtest(returns, options).options).toEqual(options);
  });

  test('keeps quiet about intervals, which it never shows', () => {
    const wary = defineEstimator({
      name: 'wary',
      kind: 'risk-measure',
      summary: 'The largest loss, with two warnings.',
      needs: 'sample',
      options: {},
      quantities: { risk: { help: 'The loss.', unit: 1 } },
      estimate: ({ sample }) => ({
        estimates: { risk: Math.max(...sample.values) },
        warnings: ['no-interval', 'rough'].map((code) => ({ code, message: code })),
      }),
    });
    const codesOf = ({ warnings }: { warnings: readonly { code: string }[] }) =>
      warnings.map(({ code }) => code);
    const codes = codesOf(backtest(returns, { window: 100, estimator: wary }));
    expect(codes).toContain('rough');
    expect(codes).not.toContain('no-interval');
    expect(codesOf(valueAtRisk.estimate(returns.slice(0, 100)))).toContain('unbounded-interval');
    expect(codesOf(backtest(returns, { window: 100 }))).not.toContain('unbounded-interval');
  });

  test('reports each fit, and stops when cancelled', () => {
    const controller = new AbortController();
    const seen: string[] = [];
    function onProgress({ done, total }: { done: number; total: number }) {
      if (seen.push(`${done}/${total}`) === 2) controller.abort(new Error('Enough.'));
    }
    const control = { signal: controller.signal, onProgress };
    expect(() => backtest(returns, { window: 100, refitEvery: 6 }, control)).toThrow('Enough.');
    expect(seen).toEqual(['1/4', '2/4']);
  });

  test.each([
    [[1, 2], { window: 2 }, /more values than its window of 2/],
    [[1, 2, NaN], { window: 2 }, /index 2/],
    [[1, 13, 2], { window: 2, estimator: worst }, /No window of 2 values has an answer. Unlucky/],
    [[1, 2, 666, 3], { window: 2, estimator: worst }, TypeError],
    [losses, { refitEvery: 0 }, /refitEvery/],
    [losses, { estimator: garch }, /of the kind risk-measure/],
  ])('refuses bad input %#', (data, options, error) => {
    expect(() => backtest(data, options)).toThrow(error);
  });
});
