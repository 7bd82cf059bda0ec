import { student } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import {
  andersonDarling,
  chiSquare,
  kolmogorovSmirnov,
  normalityTest,
  stabilityTest,
  stableMle,
  summationCheck,
} from '../src/index.js';
import { codesOf, draw } from './support.js';

const roundTo = (step) => (x) => Math.round(x / step) * step;
const pValueOf = (test, data, options = {}) => test.estimate(data, options).estimates.pValue.value;
const data = draw({ alpha: 1.6, beta: 0.3 }, 4000);

describe('rounded data', () => {
  it.each([
    ['half a scale', roundTo(0.5)],
    ['two scales', roundTo(2)],
    ['cents, far from zero', (x) => Number((1e6 + x / 100).toFixed(2))],
    ['two significant digits', (x) => Number((10 + x).toPrecision(2))],
    ['differences of prices', (x, i) => (1000 + i + Math.round(x)) / 100 - (1000 + i) / 100],
  ])('pass every test when stable and rounded to %s', (_, round) => {
    const rounded = data.map(round);
    for (const test of [stabilityTest, andersonDarling, kolmogorovSmirnov, chiSquare]) {
      expect(pValueOf(test, rounded)).toBeGreaterThan(0.05);
    }
    expect(summationCheck(rounded).rises).toBe(false);
  });

  it('pass the test of the given law that they were drawn from, and fail another', () => {
    const law = { alpha: 1.6, beta: 0.3, scale: 1, location: 0, parameterization: 'S0' };
    const rounded = data.map(Math.round);
    expect(pValueOf(andersonDarling, rounded, law)).toBeGreaterThan(0.05);
    expect(pValueOf(andersonDarling, rounded, { ...law, scale: 1.2 })).toBeLessThan(0.001);
  });

  it('are fitted by the likelihood of their cells', () => {
    const rounded = data.map(roundTo(2));
    const counts = new Map<number, number>();
    for (const x of rounded) counts.set(x, (counts.get(x) ?? 0) + 1);
    const ofCells = (parameters) => {
      const { cdf } = stable(parameters);
      return [...counts].reduce(
        (sum, [x, count]) => sum + count * Math.log((cdf(x + 1) - cdf(x - 1)) / 2),
        0,
      );
    };
    const fit = stableMle.estimate(rounded);
    const { s0, logLikelihood } = fit.details;
    expect(logLikelihood / ofCells(s0)).toBeCloseTo(1, 5);
    for (const name of ['alpha', 'beta', 'scale', 'location']) {
      for (const change of [-0.02, 0.02]) {
        expect(ofCells({ ...s0, [name]: s0[name] + change })).toBeLessThan(ofCells(s0));
      }
    }
    expect(codesOf(fit)).toContain('ties');
  });

  it('pass when a cell hides the edge of the law', () => {
    const rounded = draw({ alpha: 0.8, beta: 1 }, 5000).map(roundTo(2));
    expect(pValueOf(stabilityTest, rounded)).toBeGreaterThan(0.05);
  });

  it('are normal only if they were', () => {
    expect(pValueOf(normalityTest, draw({ alpha: 2 }, 4000).map(roundTo(2)))).toBeGreaterThan(0.05);
    expect(pValueOf(normalityTest, data.map(roundTo(2)))).toBeLessThan(0.001);
  });

  it.each([
    ['a Student law', student({ degreesOfFreedom: 3 }).sample(4000, { seed: 1 })],
    ['a mass at zero', data.map((x, i) => (i % 5 === 0 ? 0 : x))],
    ['a cap', data.map((x) => Math.min(x, 4))],
  ])('do not hide %s', (_, values) => {
    for (const step of [0.01, 0.5]) {
      expect(pValueOf(stabilityTest, values.map(roundTo(step)))).toBeLessThan(0.001);
    }
  });

  it('are refused if most of them are one atom', () => {
    expect(() => stableMle.estimate(data.map(roundTo(0.5)).fill(0, 0, 2800))).toThrow(/equal 0/);
  });
});
