import { createRandom } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stabilityTest } from '../../src/index.js';
import { codesOf, draw } from '../support.js';

const pValueOf = (data) => stabilityTest.estimate(data).estimates.pValue.value;
const pValues = (count, sampleOf) => Array.from({ length: count }, (_, i) => pValueOf(sampleOf(i)));
const shareBelow = (values, limit) => values.filter((p) => p < limit).length / values.length;

function sampleBy(valueOf, n, seed = 1) {
  const random = createRandom(seed);
  return Float64Array.from({ length: n }, () => valueOf(random));
}
const studentT3 = (random) =>
  random.normal() / Math.sqrt((random.normal() ** 2 + 2 * random.exponential()) / 3);

describe('stabilityTest', () => {
  it('has uniform p-values on stable samples', () => {
    const laws = [
      { alpha: 2 },
      { alpha: 1.9, beta: 0.5 },
      { alpha: 1.5 },
      { alpha: 1.2, beta: -1 },
    ];
    const values = pValues(400, (seed) => draw(laws[seed % 4], 400, seed));
    for (const limit of [0.05, 0.2, 0.5]) {
      const error = Math.sqrt((limit * (1 - limit)) / 400);
      expect(Math.abs(shareBelow(values, limit) - limit)).toBeLessThan(3 * error);
    }
  }, 30_000);

  it('rejects Student samples', () => {
    const values = pValues(40, (seed) => sampleBy(studentT3, 3000, seed));
    expect(shareBelow(values, 0.05)).toBeGreaterThan(0.9);
  });

  it('says which tail is too light', () => {
    const tamed = draw({ alpha: 1.5 }, 5000).map((x) => (x < -6 ? -6 - Math.log(-5 - x) : x));
    const { estimates, details } = stabilityTest.estimate(tamed);
    expect(estimates.pValue.value).toBeLessThan(0.001);
    expect(details.components.lowerTail.direction).toBe('lighter');
    expect(details.strongest).toBe('lowerTail');
    expect(stabilityTest.estimate(tamed.map((x) => -x)).details.strongest).toBe('upperTail');
  });

  it('says when the tails are too heavy', () => {
    const wild = draw({ alpha: 1.5 }, 5000).map((x) => (Math.abs(x) > 8 ? x ** 3 / 64 : x));
    const { direction, pValue } = stabilityTest.estimate(wild).details.components.bothTails;
    expect(direction).toBe('heavier');
    expect(pValue).toBeLessThan(0.001);
  });

  it.each([
    ['uniform', (random) => random.uniform()],
    ['exponential', (random) => random.exponential()],
    ['Pareto', (random) => random.uniform() ** -0.7],
    ['two-humped', (random) => random.normal() + 8 * random.integer(2)],
  ])('rejects %s data', (_, valueOf) => {
    expect(pValueOf(sampleBy(valueOf, 1000))).toBeLessThan(0.001);
  });

  it('keeps its calibration far past the table', () => {
    expect(pValueOf(draw({ alpha: 1.6, beta: 0.4 }, 500_000))).toBeGreaterThan(0.01);
  });

  it('warns of few values and of ties, and refuses too few and too many', () => {
    const data = draw({ alpha: 1.5 }, 1000);
    expect(codesOf(stabilityTest.estimate(data.slice(0, 50)))).toEqual(['low-power']);
    expect(codesOf(stabilityTest.estimate(data.slice().fill(0, 0, 100)))).toEqual(['ties']);
    expect(() => stabilityTest.estimate(data.slice(0, 19))).toThrow(/20/);
    expect(() => stabilityTest.estimate(data.fill(0, 0, 700))).toThrow(/700 of the 1000/);
  });

  it('gives a p-value or a cause on any sample', () => {
    const value = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -500, max: 500 }));
    const stableSample = fc
      .tuple(fc.double({ min: 0.3, max: 2, noNaN: true }), fc.constantFrom(-1, 0, 0.5, 1), fc.nat())
      .map(([alpha, beta, seed]) => draw({ alpha, beta }, 80, seed));
    const samples = fc.oneof(stableSample, fc.array(value, { minLength: 20, maxLength: 40 }));
    const property = fc.property(samples, (data) => {
      let result;
      try {
        result = stabilityTest.estimate(data);
      } catch (error) {
        expect(error.message).toMatch(/likelihood|did not settle|spread/);
        return;
      }
      const parts = Object.values(result.details.components);
      for (const p of [result.estimates.pValue.value, ...parts.map(({ pValue }) => pValue)]) {
        expect(p >= 0 && p <= 1).toBe(true);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 12 });
  }, 30_000);
});
