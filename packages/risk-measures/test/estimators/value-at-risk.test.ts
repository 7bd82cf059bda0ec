import { stable } from '@paretian/stable-dist';
import { stableMle } from '@paretian/stable-params';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectedShortfall, riskOf, valueAtRisk } from '../../src/index.js';

const risk = (measure, data, options) => measure.estimate(data, options).estimates.risk.value;

describe('the empirical model', () => {
  it('has the quantile function of the sample, and its mean beyond the probability', () => {
    const losses = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 2, maxLength: 200 });
    fc.assert(
      fc.property(losses, fc.integer({ min: 1, max: 99 }), (data, percent) => {
        fc.pre(new Set(data).size > 1);
        // With a hundred copies of each loss, any whole percentage cuts between two entries.
        const copies = data.toSorted((a, b) => a - b).flatMap((x) => new Array(100).fill(x));
        const beyond = copies.slice(percent * data.length);
        const probability = percent / 100;
        expect(risk(valueAtRisk, data, { probability })).toBe(copies[percent * data.length - 1]);
        const shortfall = risk(
          expectedShortfall,
          data.map((x) => -x),
          { probability, tail: 'lower' },
        );
        expect(shortfall / 1000).toBeCloseTo(
          beyond.reduce((sum, x) => sum + x) / beyond.length / 1000,
          12,
        );
      }),
    );
  });

  it('warns when few losses lie beyond the value at risk', () => {
    const data = Array.from({ length: 1000 }, (_, i) => i);
    expect(valueAtRisk.estimate(data).warnings).toEqual([]);
    const { warnings } = valueAtRisk.estimate(data, { probability: 0.999 });
    expect(warnings).toMatchObject([{ code: 'few-exceedances' }, { code: 'unbounded-interval' }]);
  });
});

describe('the stable model', () => {
  it('gives the risk of the fitted law, and of its negative for returns', () => {
    const data = stable({ alpha: 1.6, beta: 0.5, scale: 2, location: 1 }).sample(500, { seed: 1 });
    const fitted = Object.entries(stableMle.estimate(data).estimates);
    const law = stable(Object.fromEntries(fitted.map(([name, { value }]) => [name, value])));
    const upper = risk(expectedShortfall, data, { model: 'stable' });
    expect(upper / riskOf(law).expectedShortfall()).toBeCloseTo(1, 8);
    const lower = risk(valueAtRisk, data, { model: 'stable', tail: 'lower' });
    expect(lower / -law.quantile(0.01)).toBeCloseTo(1, 8);
  });

  it('has no shortfall where the fit has no mean', () => {
    const data = stable({ alpha: 0.7 }).sample(500, { seed: 1 });
    expect(() => expectedShortfall.estimate(data, { model: 'stable' })).toThrow(
      expect.objectContaining({ code: 'undefined-estimate' }),
    );
  });
});
