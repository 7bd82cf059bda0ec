import { createSample } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { riskOf } from '../../src/law/risk-of.js';
import { stableLoss } from '../../src/law/stable-loss.js';

const shortfall = (risk) => risk.expectedShortfall(0.99);
const draw = (parameters, n, seed = 1) => stable(parameters).sample(n, { seed });
function fit(data, measure = shortfall, side = 'upper') {
  const { law, interval } = stableLoss(createSample(data), side, 0.95, {});
  const value = measure(riskOf(law));
  const { warnings, ...limits } = interval((likely) => measure(riskOf(likely)), value);
  return { estimate: { value, interval: limits }, warnings, law };
}

describe('a measure under the fitted stable law', () => {
  it('has an interval that covers', () => {
    const truth = 22.35490501014;
    const covering = Array.from({ length: 60 }, (_, seed) => draw({ alpha: 1.5 }, 3000, seed))
      .map((data) => fit(data).estimate.interval)
      .filter(({ lower, upper }) => lower < truth && truth < upper && upper < 2 * lower);
    expect(covering.length).toBeGreaterThanOrEqual(54);
  });

  it.each([1.5, 1.9])('follows the unit and the sign of the data at alpha %d', (alpha) => {
    const data = draw({ alpha, beta: 0.3 }, 1000);
    const { value, interval } = fit(data).estimate;
    const turned = fit(
      data.map((x) => -1e200 * (x + 5)),
      shortfall,
      'lower',
    );
    expect(turned.estimate.value / 1e200 / (value + 5)).toBeCloseTo(1, 6);
    expect(turned.estimate.interval.lower / 1e200 / (interval.lower + 5)).toBeCloseTo(1, 5);
    expect(turned.estimate.interval.upper / 1e200 / (interval.upper + 5)).toBeCloseTo(1, 5);
    expect(shortfall(riskOf(turned.law))).toBe(turned.estimate.value);
  });

  it('allows for a heavy tail when the fit is the normal law', () => {
    const n = 300;
    const data = stable({ alpha: 2 }).quantile(Array.from({ length: n }, (_, i) => (i + 0.5) / n));
    const { estimate, law } = fit(data);
    expect(law.alpha).toBe(2);
    const { lower, upper } = estimate.interval;
    expect(upper - estimate.value).toBeGreaterThan(2 * (estimate.value - lower));
    const { estimate: deviation, warnings } = fit(data, (risk) => risk.twoSidedDeviation(0.5));
    expect(deviation.value).toBeLessThan(2);
    expect(deviation.interval.upper).toBe(Infinity);
    expect(warnings.map(({ code }) => code)).toContain('unbounded-interval');
  });

  it('is unbounded where alpha may be 1, and infinite below', () => {
    const grid = Array.from({ length: 600 }, (_, i) => (i + 0.5) / 600);
    const { value, interval } = fit(stable({ alpha: 1.04 }).quantile(grid)).estimate;
    expect(interval.lower).toBeGreaterThan(0);
    expect(value).toBeLessThan(Infinity);
    expect(interval.upper).toBe(Infinity);
    expect(fit(draw({ alpha: 0.7 }, 600)).estimate.value).toBe(Infinity);
  });
});
