import { expect, test } from 'vitest';
import * as laws from '../src/index.js';

const counts = Float64Array.of(1, 3, 2, 1, 5);

test.each(
  [
    [laws.normalFamily, { scale: 2, location: 1 }],
    [laws.lognormalFamily, { mu: 0.5, sigma: 2 }],
    [laws.weibullFamily, { shape: 0.7, scale: 2 }],
    [laws.gammaFamily, { shape: 3, scale: 2 }],
    [laws.lomaxFamily, { shape: 3, scale: 2 }],
    [laws.burrFamily, { alpha: 3, rho: -0.6, scale: 2 }],
    [laws.gevFamily, { shape: -0.3, scale: 2, location: 1 }],
    [laws.gevFamily, { shape: 1e-4, scale: 2, location: 1 }],
    [laws.studentFamily, { degreesOfFreedom: 600, scale: 2, location: 1 }],
    [laws.skewStudentFamily, { degreesOfFreedom: 3, xi: 0.7, scale: 2, location: 1 }],
    [laws.nigFamily, { alpha: 1.5, beta: -0.6, delta: 2, mu: 1 }],
  ].map(([family, at]) => [family.name, at, family]),
)('%s %j has the derivatives that differences give', (_, at, family) => {
  const values = family.create(at).quantile([0.01, 0.2, 0.5, 0.9, 0.999]);
  const evaluate = family.derivatives(values, counts);
  const full = (parameters) => family.create(parameters).parameters;
  const direct = (parameters) =>
    family
      .create(parameters)
      .logpdf(values)
      .reduce((sum, x, i) => sum + counts[i] * x, 0);
  const { value, gradient, hessian } = evaluate(full(at));
  expect(value / direct(at)).toBeCloseTo(1, 12);
  Object.keys(at).forEach((name, i) => {
    const step = 1e-5 * Math.max(Math.abs(at[name]), 0.1);
    const slope = (f) =>
      (f({ ...at, [name]: at[name] + step }) - f({ ...at, [name]: at[name] - step })) / (2 * step);
    expect(gradient[i] / slope(direct), name).toBeCloseTo(1, 5);
    hessian[i].forEach((entry, j) => {
      expect(
        entry / slope((moved) => evaluate(full(moved)).gradient[j]),
        `${name} ${j}`,
      ).toBeCloseTo(1, 5);
    });
  });
});
