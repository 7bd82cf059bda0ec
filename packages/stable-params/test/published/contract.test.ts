import { defineEstimator, tailOptions } from '@paretian/core';
import { kthRecords } from '@paretian/order-stats';
import { stable } from '@paretian/stable-dist';
import { hill, pickands } from '@paretian/tail-index';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bergstromSeries, pengMean, recordScale, stableEvt, tailScale } from '../../src/index.js';
import { codesOf, draw, expectClose } from '../support.js';
import { expectEstimate, outcome, published } from './support.js';

const { sample } = published;

describe('tail-scale', () => {
  const plugin = (quantity, convert) =>
    defineEstimator({
      name: 'mine',
      kind: 'tail-index',
      summary: 'Hill under another name.',
      needs: 'tail',
      options: tailOptions,
      quantities: { [quantity]: { help: 'An index.', unit: 0 } },
      estimate: ({ data }, options) => ({
        estimates: { [quantity]: convert(hill.estimate(data, options).estimates[quantity]) },
      }),
    });
  const [{ k, alpha, alphaCI, sigma, sigmaCI }] = published.evt;

  test.each(['gamma', 'alpha'])('takes a plugin that gives only %s', (quantity) => {
    const full = tailScale.estimate(sample, { k, estimator: plugin(quantity, (all) => all) });
    expectEstimate(full.estimates.scale, sigma, sigmaCI);
    expectEstimate(full.estimates.alpha, alpha, alphaCI);
    const bare = tailScale.estimate(sample, { k, estimator: plugin(quantity, (all) => all.value) });
    expectEstimate(bare.estimates.scale, sigma);
    expect(bare.estimates.scale.interval).toBeUndefined();
    expect(codesOf(bare)).toContain('undefined-part');
  });

  test('lets the nested estimator keep its own k, and has gaps where it cannot go', () => {
    const fit = tailScale.estimate(sample, { k: 40, estimator: hill.with({ k }) });
    expectEstimate(fit.estimates.alpha, alpha);
    const path = tailScale.path(sample, { k: [10, 150], estimator: pickands }).estimates.scale;
    expectClose(path[0], published.records[1].sigmaPickands, 1e-9);
    expect(path[1]).toBeNaN();
  });
});

test('one tail of exact Cauchy quantiles gives the scale, as both do', () => {
  const n = 20_000;
  const data = Array.from({ length: n }, (_, i) => 3 * Math.tan(Math.PI * ((i + 0.5) / n - 0.5)));
  for (const tail of ['upper', 'lower', 'absolute']) {
    for (const estimator of [tailScale, bergstromSeries]) {
      expectClose(estimator.estimate(data, { k: 300, tail }).estimates.scale.value, 3, 0.02);
    }
    const { scale } = recordScale.estimate(data, { k: 150, tail, permutations: 400 }).estimates;
    expectClose(scale.value, 3, 0.1);
  }
});

test("Peng's mean changes sign with the data, and its middle is the trimmed sum, ties or not", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 10, max: 40 }), (seed, k) => {
    const data = draw({ alpha: 1.8 }, 300, seed).map((x) => Math.round(4 * x));
    const fit = outcome(() => pengMean.estimate(data, { k }));
    fc.pre(typeof fit !== 'string');
    const negated = data.map((x) => -x);
    const { location } = pengMean.estimate(negated, { k }).estimates;
    expect(location.value).toBeCloseTo(-fit.estimates.location.value, 11);
    const kept = data.toSorted().subarray(k, 300 - k);
    expect(fit.details.middle).toBeCloseTo(kept.reduce((sum, x) => sum + x) / 300, 11);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

describe('where a method has no answer or a known bias', () => {
  test('stable-evt keeps alpha, and says what it left out', () => {
    const light = stableEvt.estimate(draw({ alpha: 1.95 }, 3000));
    expect(light.estimates.alpha.value).toBeGreaterThan(2);
    expect(light.estimates.scale).toBeUndefined();
    expect(light.estimates.location.interval).toBeUndefined();
    expect(light.warnings.map(({ message }) => message).join()).toContain('stable-tail-mle');
    for (const data of [draw({ alpha: 0.7 }, 3000), draw({ alpha: 1.2 }, 3000).map(Math.abs)]) {
      const fit = stableEvt.estimate(data);
      expect(Object.keys(fit.estimates)).toEqual(['alpha', 'scale']);
      expect(codesOf(fit)).toContain('undefined-part');
      expect(outcome(() => pengMean.estimate(data))).toBe('undefined-estimate');
    }
  });

  test('each warning is given where it applies, and not on a safe case', () => {
    const codes = (estimator, alpha, options = {}) =>
      codesOf(estimator.estimate(draw({ alpha }, 3000), options));
    expect(codes(stableEvt, 1.5, { k: 200 })).toEqual(['tail-bias', 'short-interval']);
    expect(codes(tailScale, 1, { k: 100, interval: 'delta' })).toEqual([]);
    expect(codes(bergstromSeries, 1.9)).toEqual(['tail-bias']);
    expect(codes(bergstromSeries, 1.5)).toEqual([]);
    expect(codesOf(pengMean.estimate(sample, { k: 40 }))).toEqual(['unstable-mean']);
    expect(codesOf(recordScale.estimate(sample, { k: 10, sampleSize: 'log' }))).toEqual(
      expect.arrayContaining(['biased-size', 'selection-bias']),
    );
  });

  test('record-scale refuses what it cannot honour', () => {
    const signed = kthRecords(sample, { k: 20 });
    expect(() => recordScale.estimate(signed)).toThrow(/taken with tail "upper"/);
    const byHand = { form: 'records', k: 20, values: signed.values } as const;
    expect(() => recordScale.estimate(byHand)).toThrow(/not records of absolute values/);
    const { values } = kthRecords(sample, { k: 20, tail: 'absolute' });
    const records = { form: 'records', k: 20, values };
    expect(() => recordScale.estimate(records, { sampleSize: 'known' })).toThrow(/sample size/);
    expect(() => recordScale.estimate(records, { permutations: 5 })).toThrow(/whole sample/);
    const both = { permutations: 5, sampleSize: 'psi' };
    expect(outcome(() => recordScale.estimate(sample, both))).toBe('invalid-option');
  });

  test('the series says which way the tail is out of range, and never breaks at any k', () => {
    const heavy = stable({ alpha: 0.3 }).sample(2000, { seed: 1 });
    expect(() => bergstromSeries.estimate(heavy)).toThrow(/heavier/);
    expect(() => bergstromSeries.estimate(sample, { scale: 1e4 })).toThrow(/lighter/);
    for (const terms of [1, 2, 3, 4]) {
      const found = bergstromSeries.path(sample, { terms }).estimates.alpha.filter(Number.isFinite);
      expect(found.length).toBeGreaterThan(15);
    }
  });
});
