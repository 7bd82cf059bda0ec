import { defineEstimator, parse, serialize, tailOptions } from '@paretian/core';
import { lognormalFamily, pareto, student } from '@paretian/laws';
import { defineLossModel } from '@paretian/risk-measures';
import { hill } from '@paretian/tail-index';
import { expect, test } from 'vitest';
import { analyze } from '../src/index.js';

const claims = pareto({ alpha: 2 }).sample(400, { seed: 1 });
const descending = (values) => [...values].sort((a, b) => b - a);

/** It gives alpha alone, and writes to what it is handed. */
const ratio = defineEstimator({
  name: 'ratio',
  kind: 'tail-index',
  summary: 'From two order statistics.',
  needs: 'sample',
  options: tailOptions,
  quantities: { alpha: { help: 'The tail index.', unit: 0 } },
  estimate({ tail, sample }, { k }) {
    const alpha = Math.LN2 / Math.log(tail.threshold(k >> 1) / tail.threshold(k));
    sample.sorted().reverse();
    return { estimates: { alpha } };
  },
});

const flat = defineLossModel({
  name: 'flat',
  label: 'uniform',
  needs: 'sample',
  resamples: 0,
  fit: ({ losses }) => ({ law: { quantile: (p) => p * losses.at(-1) } }),
});

test('tailIndex measures each tail from the center, and gamma is filled in', () => {
  const returns = student({ degreesOfFreedom: 3, location: 5 }).sample(400, { seed: 2 });
  const { tails, options } = analyze(returns, { tailIndex: ratio, k: 40, center: 5 });
  for (const [side, sign] of Object.entries({ upper: 1, lower: -1 })) {
    const top = descending(returns.map((x) => sign * (x - 5)));
    const gamma = Math.log2(top[20] / top[40]);
    expect(tails[side].estimates.gamma.value / gamma).toBeCloseTo(1, 12);
  }
  expect(options.tailIndex).toEqual({ name: 'ratio', options: {} });
});

test('an estimator fixed to one tail is not reported for the other', () => {
  const returns = student({ degreesOfFreedom: 3 }).sample(400, { seed: 2 });
  const { tails, omitted } = analyze(returns, { tailIndex: hill.with({ tail: 'upper' }) });
  expect(Object.keys(tails)).toEqual(['upper']);
  expect(omitted.map(({ part }) => part)).toContain('tails.lower');
});

test('models take the place of the built-in ones, by name, as objects or as families', () => {
  const { risk, models } = analyze(claims, { models: ['empirical', flat, lognormalFamily] });
  expect(models.map(({ name }) => name)).toEqual(['empirical', 'flat', 'lognormal']);
  expect(Object.keys(risk.valueAtRisk)).toEqual(['empirical', 'flat', 'lognormal']);
  const value = risk.valueAtRisk.flat.estimates.risk.value;
  expect(value / (0.99 * descending(claims)[0])).toBeCloseTo(1, 12);
});

test('extra estimators stand by name, and spoil no other figure', () => {
  const plain = analyze(claims, { k: 40 });
  const { extra, risk, tails } = analyze(claims, {
    k: 40,
    tailIndex: ratio,
    extra: [ratio, 'hill'],
  });
  expect(extra.hill).toEqual(hill.estimate(claims, { k: 40 }));
  expect(extra.ratio.estimates.alpha).toEqual(tails.upper.estimates.alpha);
  expect(risk).toEqual(plain.risk);
});

test('the recorded options repeat the run', () => {
  const first = analyze(claims, {
    tailIndex: 'moment',
    models: ['gpd', 'lognormal'],
    extra: [{ name: 'hill', options: { k: 30 } }],
  });
  expect(analyze(claims, parse(serialize(first.options)))).toEqual(first);
});

test.each([
  [{ models: [] }, /must name a model/],
  [{ models: 'gpd' }, /must be a list/],
  [{ models: ['gdp'] }, /"gdp" is no loss model/],
  [{ models: ['gpd', 'gpd'] }, /holds gpd twice/],
  [{ extra: [3] }, /must hold estimators or their names, not 3/],
  [{ tailIndex: 'garch' }, /kind tail-index/],
])('%o is refused', (options, message) => {
  expect(() => analyze(claims, options)).toThrow(message);
});
