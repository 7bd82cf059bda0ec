import { expect, it } from 'vitest';
import { leftTailDeviation, rightTailDeviation, twoSidedDeviation } from '../../src/index.js';
import fixture from '../fixtures/sample-deviations.json' with { type: 'json' };

const { values, rows } = fixture;
const MODELS = {
  empirical: {},
  weissman: { model: 'weissman', k: 100 },
  weissmanLeadingOrder: { model: 'weissman', k: 100, integrals: 'leading-order' },
  lpy: { model: 'lpy', k: 100 },
  lpyTied: { model: 'lpy', k: 100, tied: true },
};
const cases = rows.flatMap((row) => Object.keys(MODELS).map((name) => [name, row.r, row[name]]));

it.each(cases)('matches the reference under %s at r = %d', (name, r, expected) => {
  const risk = (measure) => measure.estimate(values, { ...MODELS[name], r }).estimates.risk.value;
  if (expected === null) {
    expect(() => risk(twoSidedDeviation)).toThrow(/infinite.*gamma is.*larger r/);
    return;
  }
  expect(risk(twoSidedDeviation) / expected).toBeCloseTo(1, 7);
  if (name === 'weissmanLeadingOrder') return;
  expect((risk(rightTailDeviation) + risk(leftTailDeviation)) / 2 / expected).toBeCloseTo(1, 7);
});

it('keeps the empirical side of one-sided data', () => {
  const sizes = values.map(Math.abs);
  const result = twoSidedDeviation.estimate(sizes, { model: 'weissman', k: 100, r: 0.9 });
  expect(result.k).toBe(100);
  expect(Object.keys(result.details.gamma)).toEqual(['upper']);
  const nearly = twoSidedDeviation.estimate([-1, ...sizes], { model: 'gpd', r: 0.9 });
  expect(nearly.warnings.map(({ code }) => code)).toContain('empirical-side');
});

it('gives each tail its own k, and says how much is extrapolated', () => {
  const result = twoSidedDeviation.estimate(values, {
    model: 'weissman',
    k: 100,
    kLower: 90,
    r: 0.7,
  });
  expect(result.tails).toMatchObject({ upper: { k: 100 }, lower: { k: 90 } });
  expect(result.details.extrapolatedShare).toBeGreaterThan(0.5);
  expect(result.warnings.map(({ code }) => code)).toEqual([
    'mostly-extrapolated',
    'unbounded-interval',
  ]);
});

it('refuses an r outside (0, 1), and tails that overlap', () => {
  for (const r of [0, 1]) expect(() => twoSidedDeviation.estimate(values, { r })).toThrow(/"r"/);
  expect(() => twoSidedDeviation.estimate(values, { model: 'gpd', k: 500 })).toThrow(/to 499/);
});
