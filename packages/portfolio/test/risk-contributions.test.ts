import { dot } from '@paretian/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPortfolio, riskContributions, type RiskContributions } from '../src/index.js';
import { ellipticalReturns, SCATTER } from './elliptical.js';

const METHODS = ['tail-days', 'normal', 'student'] as const;
const MEASURES = ['valueAtRisk', 'expectedShortfall'] as const;
const returns = ellipticalReturns(8000, 2);
const few = ellipticalReturns(200, 3);
const of = ([a, b, c]: readonly number[], data = returns) =>
  createPortfolio(data, { weights: { a, b, c } });
const valuesOf = ({ holdings }: RiskContributions) => holdings.map(({ value }) => value);
const sumOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

test.each([[[0.5, 0.3, 0.2]], [[1, -0.6, 0.1]]])(
  'every method finds the elliptical shares of %j',
  (weights) => {
    const parts = SCATTER.map((row, i) => weights[i] * dot(row, weights));
    // The 99% quantile and the shortfall of Student's law with 4 degrees of freedom.
    const multiples = { valueAtRisk: 3.746947, expectedShortfall: 5.220584 };
    for (const method of METHODS) {
      for (const measure of MEASURES) {
        const { holdings, total } = riskContributions(of(weights), { method, measure });
        holdings.forEach(({ share = NaN, shareStandardError = NaN }, i) => {
          expect(Math.abs(share - parts[i] / sumOf(parts))).toBeLessThan(4 * shareStandardError);
          expect(shareStandardError).toBeLessThan(0.07);
        });
        if (method === 'normal') continue;
        expect(Math.abs(total / (multiples[measure] * Math.sqrt(sumOf(parts))) - 1)).toBeLessThan(
          0.1,
        );
      }
    }
  },
);

test('Gaussian components are the weights times the slopes of the normal figure', () => {
  const weights = [0.6, 0.7, -0.3];
  function figure(moved: number, step: number): number {
    const profits = [
      ...of(
        weights.map((w, i) => (i === moved ? w * (1 + step) : w)),
        few,
      ).values,
    ];
    const mean = sumOf(profits) / 200;
    return 2.3263478740408408 * Math.sqrt(sumOf(profits.map((x) => (x - mean) ** 2)) / 199) - mean;
  }
  const split = riskContributions(of(weights, few), { method: 'normal', measure: 'valueAtRisk' });
  valuesOf(split).forEach((value, i) => {
    expect(value / ((figure(i, 1e-5) - figure(i, -1e-5)) / 2e-5)).toBeCloseTo(1, 7);
  });
});

test('a share of the shortfall is the mean loss on the worst days, also of a jump that covariances miss', () => {
  const c = returns.c.map((_, t) => (t % 100 === 0 ? -1 : 0.01));
  const portfolio = of([0.4, 0.4, 0.2], { ...returns, c });
  const worst = [...c.keys()]
    .sort((s, t) => portfolio.values[s] - portfolio.values[t])
    .slice(0, 80);
  const { value, share } = riskContributions(portfolio).holdings[2];
  expect(value / (-0.2 * sumOf(worst.map((t) => c[t] / 80)))).toBeCloseTo(1, 10);
  expect(share).toBeGreaterThan(0.95);
});

test('a total near zero leaves the contributions small, and gives no shares', () => {
  for (const method of METHODS) {
    const split = riskContributions(of([0.5, 0.3, 0.2]), {
      method,
      measure: 'valueAtRisk',
      probability: 0.5,
      total: 1e-9,
    });
    expect(Math.max(...valuesOf(split).map(Math.abs))).toBeLessThan(3e-4);
    expect(split.holdings[0].share).toBeUndefined();
  }
});

test('a perfect hedge, whose losses are rounding errors, does not explode', () => {
  const hedged = of([0.3, -0.1, 0], { ...few, b: few.a.map((x) => 3 * x) });
  for (const method of METHODS) {
    const split = riskContributions(hedged, { method });
    expect(Math.max(...valuesOf(split).map(Math.abs))).toBeLessThan(1e-3);
    expect(split.holdings[0].share).toBeUndefined();
  }
});

test('cash contributes its own interest, at any total and horizon', () => {
  const withCash = of([0.3, 0.2, 0.5], { ...few, c: few.c.map(() => 0.0002) });
  for (const method of METHODS) {
    const split = riskContributions(withCash, { method, total: 0.2, horizon: 10 });
    expect(split.method).toBe(method);
    expect(split.holdings[2].value / -0.001).toBeCloseTo(1, 9);
  }
});

/** The elliptical share of the first of three equal holdings, if its returns are `size` times as large. */
function shareOfFirst(size: number): number {
  const weights = [size, 1, 1];
  const parts = SCATTER.map((row, i) => weights[i] * dot(row, weights));
  return parts[0] / sumOf(parts);
}

test.each([
  ['a storm long past', (t: number) => (t < 800 ? 10 : 1), 1],
  ['a recent jump', (t: number) => (t >= 7940 ? 5 : 1), 5],
  ['a recent calm', (t: number) => (t >= 7850 ? 1 : 5), 1],
])("a filtered split follows one holding's volatility after %s", (_, sizeAt, size) => {
  const portfolio = of([1, 1, 1], { ...returns, a: returns.a.map((x, t) => sizeAt(t) * x) });
  for (const method of METHODS) {
    const { share = NaN } = riskContributions(portfolio, { method, filtered: true }).holdings[0];
    expect(Math.abs(share - shareOfFirst(size))).toBeLessThan(0.12);
  }
  const { share = NaN } = riskContributions(portfolio).holdings[0];
  expect(Math.abs(share - shareOfFirst(size))).toBeGreaterThan(0.3);
});

test('stale prices and cash do not upset a filtered split', () => {
  const split = (a: (x: number, t: number) => number) =>
    riskContributions(of([1, 1, 1], { ...returns, a: returns.a.map(a) }), { filtered: true });
  const { total } = split((x) => x);
  const suspended = split((x, t) => (t < 300 || (t > 4000 && t < 4500) ? 0 : x));
  expect(suspended.total / total).toBeCloseTo(1, 1);
  expect(split(() => 0).holdings[0].value).toBeCloseTo(0, 15);
  expect(split(() => 1e-4).holdings[0].value).toBeCloseTo(-1e-4, 12);
});

test('contributions add up to any total', () => {
  const weight = fc.integer({ min: 1, max: 200 }).map((w) => (w - 80.5) / 100);
  const options = fc.record({
    method: fc.constantFrom(...METHODS),
    measure: fc.constantFrom(...MEASURES),
    probability: fc.constantFrom(0.01, 0.5, 0.95, 0.9999),
    total: fc.double({ min: -1, max: 1, noNaN: true }),
    horizon: fc.integer({ min: 1, max: 20 }),
  });
  fc.assert(
    fc.property(fc.tuple(weight, weight, weight), options, (weights, given) => {
      const values = valuesOf(riskContributions(of(weights, few), given));
      expect(Math.abs(sumOf(values) - given.total)).toBeLessThan(
        1e-14 * sumOf(values.map(Math.abs)),
      );
    }),
    { numRuns: 40 },
  );
});
