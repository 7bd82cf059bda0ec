import { parse, serialize } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyze, registry } from '../src/index.js';

const law = stable({ alpha: 1.6, beta: -0.3, scale: 0.01 });
const returns = law.sample(4000, { seed: 5 });

describe('analyze', () => {
  it('recovers the law and the risk of a stable sample', () => {
    const { stable: fit, tails, risk, omitted } = analyze(returns, { tail: 'lower' });
    for (const name of ['alpha', 'beta', 'scale', 'location']) {
      const { value, standardError } = fit.estimates[name];
      expect(Math.abs(value - law[name])).toBeLessThan(3 * standardError);
    }
    for (const model of ['empirical', 'stable']) {
      const ratio = risk.valueAtRisk[model].estimates.risk.value / -law.quantile(0.01);
      expect(Math.abs(ratio - 1)).toBeLessThan(0.25);
    }
    expect(Object.keys(tails)).toEqual(['upper', 'lower']);
    expect(omitted).toEqual([]);
  });

  it('survives JSON, and each part is repeated by its own options', () => {
    const analysis = analyze(returns);
    const stored = parse(serialize(analysis));
    expect(stored).toEqual(analysis);
    expect(analyze(returns, stored.options)).toEqual(analysis);
    for (const part of [stored.stable, stored.tails.lower, stored.risk.expectedShortfall.stable]) {
      expect(registry.get(part.estimator).estimate(returns, part.options).estimates).toEqual(
        part.estimates,
      );
    }
  });

  it('records the k of a chosen tail, which repeats its figure and interval', () => {
    const { risk, recommended } = analyze(returns, { probability: 0.9999 });
    const { options, estimates, k } = risk.valueAtRisk.gpd;
    expect([recommended.valueAtRisk.model, options.k]).toEqual(['gpd', k]);
    expect(registry.get('value-at-risk').estimate(returns, options).estimates).toEqual(estimates);
  });

  it('measures the tails of two-sided data from the median, so a small shift changes nothing', () => {
    const data = returns.subarray(0, 300);
    const alpha = (values) => analyze(values).tails.lower.estimates.alpha.value;
    const unshifted = alpha(data);
    fc.assert(
      fc.property(fc.double({ min: -0.01, max: 0.01, noNaN: true }), (shift) => {
        expect(alpha(data.map((x) => x + shift)) / unshifted).toBeCloseTo(1, 10);
      }),
      { numRuns: 5 },
    );
  });

  it('gives one-sided data one tail, from 0, and warns of asking for the other', () => {
    const { tails, options, warnings } = analyze(returns.map(Math.abs), { tail: 'lower' });
    expect([Object.keys(tails), options.center]).toEqual([['upper'], 0]);
    expect(warnings).toMatchObject([{ code: 'bounded-side' }]);
  });

  it('cuts the tail index and the fitted tails at a given k, a count or a rule', () => {
    const { tails, risk } = analyze(returns, { k: 150 });
    const parts = [tails.upper, tails.lower, risk.valueAtRisk.gpd, risk.expectedShortfall.weissman];
    expect(parts.map(({ k }) => k)).toEqual([150, 150, 150, 150]);
    const byRule = analyze(returns, { k: 'reiss-thomas' });
    expect(byRule.tails.upper.details.kRule.name).toBe('reiss-thomas');
    expect(analyze(returns, parse(serialize(byRule.options)))).toEqual(byRule);
  });

  it('keeps the other parts when one has no answer', () => {
    const { risk, omitted } = analyze(stable({ alpha: 0.7 }).sample(500, { seed: 1 }));
    expect(omitted).toContainEqual(
      expect.objectContaining({
        part: 'risk.expectedShortfall.stable',
        code: 'undefined-estimate',
      }),
    );
    expect(Object.keys(risk.valueAtRisk)).toEqual([
      'empirical',
      'weissman',
      'lpy',
      'gpd',
      'stable',
    ]);
  });

  it.each([
    [[], {}, 'invalid-data'],
    [[1, 2, 3], {}, 'invalid-data'],
    [new Array(50).fill(2), {}, 'invalid-data'],
    [[...returns, NaN], {}, 'invalid-data'],
    [returns, { probability: 1 }, 'invalid-option'],
    [returns, { k: 4000 }, 'invalid-option'],
    [returns, { k: 'reis-thomas' }, 'invalid-option'],
    [returns, { level: 0.9 }, 'invalid-option'],
  ])('refuses bad input: case %#', (data, options, code) => {
    expect(() => analyze(data, options)).toThrow(expect.objectContaining({ code }));
  });
});
