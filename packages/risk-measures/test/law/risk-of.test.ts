import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { riskOf } from '../../src/index.js';
import reference from '../fixtures/stable-risk.json' with { type: 'json' };

const pareto = (alpha) => ({
  pdf: (x) => alpha * x ** (-alpha - 1),
  sf: (x) => x ** -alpha,
  quantile: (p) => (1 - p) ** (-1 / alpha),
});
const uniform = { pdf: (x) => +(x < 1), sf: (x) => Math.max(0, 1 - x), quantile: (p) => p };

describe('riskOf', () => {
  it.each(reference.rows)(
    'matches the stable law $alpha, $beta at $p',
    ({ alpha, beta, p, VaR, ES }) => {
      for (const [scale, location] of [
        [1, 0],
        [1e-200, 3e-200],
        [1e250, 0],
      ]) {
        const risk = riskOf(stable({ alpha, beta, scale, location }));
        expect(risk.valueAtRisk(p) / (location + scale * VaR)).toBeCloseTo(1, 10);
        expect(risk.expectedShortfall(p) / (location + scale * ES)).toBeCloseTo(1, 10);
      }
    },
  );

  it.each([1.001, 1.1, 3, 30])('has the closed form on a Pareto law of index %d', (alpha) => {
    const exact = (0.01 ** (-1 / alpha) * alpha) / (alpha - 1);
    expect(riskOf(pareto(alpha)).expectedShortfall() / exact).toBeCloseTo(1, 10);
  });

  it('has the closed form on light and bounded tails', () => {
    const normal = riskOf(stable({ alpha: 2 }));
    expect(normal.expectedShortfall(0.5) * (Math.sqrt(Math.PI) / 2)).toBeCloseTo(1, 10);
    expect(riskOf(uniform).expectedShortfall(0.7) / 0.85).toBeCloseTo(1, 10);
  });

  it('is infinite exactly where the upper tail has no mean', () => {
    for (const alpha of [0.05, 0.5, 1]) {
      expect(riskOf(stable({ alpha, beta: 0.3 })).expectedShortfall()).toBe(Infinity);
    }
    expect(riskOf(stable({ alpha: 0.8, beta: -1 })).expectedShortfall()).toBeLessThan(0);
  });

  it('refuses a probability outside (0, 1), and what is no law', () => {
    expect(() => riskOf(uniform).valueAtRisk(99)).toThrow(/above 0 and below 1, not 99/);
    expect(() => riskOf([1, 2])).toThrow(/needs a law/);
  });
});
