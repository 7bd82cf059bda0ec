import { createColumns } from '@paretian/core';
import { student } from '@paretian/laws';
import { expect, test } from 'vitest';
import { fitMultivariateStudent } from '../src/index.js';
import { ellipticalReturns, SCATTER } from './elliptical.js';

const columns = ellipticalReturns(4000, 1);
const fit = fitMultivariateStudent(createColumns({ columns }));

test('it recovers the distribution that the data came from', () => {
  expect(Math.abs(fit.degreesOfFreedom / 4 - 1)).toBeLessThan(0.1);
  const errors = SCATTER.flatMap((row, i) => row.map((entry, j) => fit.scatter[i][j] / entry - 1));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.15);
});

test('no other degrees of freedom have a higher likelihood', () => {
  for (const factor of [0.999, 1.001]) {
    const degreesOfFreedom = factor * fit.degreesOfFreedom;
    const other = fitMultivariateStudent(createColumns({ columns }), { degreesOfFreedom });
    expect(other.logLikelihood).toBeLessThan(fit.logLikelihood);
  }
});

test('for one column it is the maximum of the univariate likelihood', () => {
  const one = fitMultivariateStudent(createColumns({ columns: { a: columns.a } }));
  const at = (shift: number, stretch: number) => {
    const scale = stretch * Math.sqrt(one.scatter[0][0]);
    const law = student({
      degreesOfFreedom: one.degreesOfFreedom,
      location: one.location[0] + shift,
      scale,
    });
    return columns.a.reduce((sum, x) => sum + Math.log(law.pdf(x)), 0);
  };
  expect(one.logLikelihood / at(0, 1)).toBeCloseTo(1, 12);
  expect(Math.max(at(1e-6, 1), at(-1e-6, 1), at(0, 1.0001), at(0, 0.9999))).toBeLessThan(at(0, 1));
});

test('light tails end at the boundary, and dependent columns are refused', () => {
  const waves = {
    a: columns.a.map((_, t) => Math.sin(t)),
    b: columns.a.map((_, t) => Math.sin(2.3 * t)),
  };
  expect(fitMultivariateStudent(createColumns({ columns: waves })).isAtBoundary).toBe(true);
  const twice = createColumns({ columns: { a: columns.a, b: columns.a.map((x) => 2 * x) } });
  expect(() => fitMultivariateStudent(twice)).toThrow(/singular/);
});
