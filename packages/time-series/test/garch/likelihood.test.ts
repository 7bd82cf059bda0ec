import { describe, expect, it } from 'vitest';
import { namesOf, parametersAt, type Shape } from '../../src/garch/coordinates.js';
import { Likelihood } from '../../src/garch/likelihood.js';
import { plainModel, simulate, TYPICAL } from './plain.js';

const series = simulate({ ...TYPICAL, degreesOfFreedom: 5 }, 1500, 1);
const means = [[], ['ar'], ['ma'], ['ar', 'ma']] as const;
const cases = means.flatMap((names) => [false, true].map((student) => ({ names, student })));

function plainCost(values: number[], x: number[], shape: Shape) {
  const at = parametersAt(x, shape)
    .with(1, Math.exp(x[1]))
    .with(4, 1 / x[4]);
  const entries = namesOf(shape).map((name, i) => [name, at[i]] as const);
  const parameters = Object.fromEntries(entries.filter((_, i) => shape.student || i !== 4));
  return -plainModel(values, parameters).logLikelihood / values.length;
}

describe.each(cases)('the likelihood with lags $names, Student $student', ({ names, student }) => {
  const shape = { student, factors: names.map((name) => ({ name, step: 1, order: 1 })) };
  const pointIn = (unit: number) => [
    0.2 * unit,
    Math.log(0.1 * unit ** 2),
    0.15,
    0.7,
    0.2,
    ...[0.4, -0.3].slice(0, names.length),
  ];

  // The product of the variances underflows many times in the first unit, and overflows in the last.
  it.each([1e-8, 1, 1e50])('is that of the plain equations, in a unit of %d', (unit) => {
    const values = series.map((value) => value * unit);
    const likelihood = new Likelihood(Float64Array.from(values), shape);
    const x = pointIn(unit);
    const expected = plainCost(values, x, shape);
    expect(likelihood.cost(x) / expected).toBeCloseTo(1, 12);
    expect(likelihood.trace(x) / expected).toBeCloseTo(1, 12);
  });

  it('has the slopes of the plain equations', () => {
    const likelihood = new Likelihood(Float64Array.from(series), shape);
    const x = pointIn(1);
    likelihood.cost(x);
    likelihood.gradient(x).forEach((slope, i) => {
      const costAt = (step: number) => plainCost(series, x.with(i, x[i] + step), shape);
      const expected = (costAt(1e-5) - costAt(-1e-5)) / 2e-5;
      expect(Math.abs(slope - expected)).toBeLessThanOrEqual(1e-6 * Math.abs(expected));
    });
  });

  it('has one gradient forward and backward, when only the opening starts the variance', () => {
    const likelihood = new Likelihood(Float64Array.from(series.with(700, 1e4)), shape);
    const x = pointIn(1);
    expect(likelihood.cost(x) / likelihood.trace(x)).toBeCloseTo(1, 12);
    const backward = likelihood.tracedGradient(x);
    likelihood.gradient(x).forEach((slope, i) => {
      expect(Math.abs(slope - backward[i])).toBeLessThanOrEqual(1e-10 * Math.abs(backward[i]));
    });
  });
});
