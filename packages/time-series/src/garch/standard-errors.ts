import { dot, invertPositiveDefinite } from '@paretian/numerics';
import { ALPHA, jacobianAt } from './coordinates.js';
import type { Likelihood } from './likelihood.js';
import { inner } from './recursions.js';

const STEP = 1e-6;

/** The Hessian of the mean cost in the free coordinates, by differences of the exact gradient. */
function curvatureAt(likelihood: Likelihood, x: readonly number[], free: readonly number[]) {
  const gradientAt = (point: readonly number[]) => {
    likelihood.cost(point);
    return likelihood.gradient(point);
  };
  const rows = free.map((i) => {
    const step = i === ALPHA ? Math.min(STEP, x[i] / 1000) : STEP;
    const above = gradientAt(x.with(i, x[i] + step));
    const below = gradientAt(x.with(i, x[i] - step));
    return free.map((j) => (above[j] - below[j]) / (2 * step));
  });
  return rows.map((row, i) => row.map((entry, j) => (entry + rows[j][i]) / 2));
}

/**
 * The standard error of each of `parametersAt`, with the coordinates that are not free held fixed,
 * or `undefined` where the likelihood is flat. With H the Hessian and S the sum of the scores'
 * outer products, the covariance is H⁻¹ for Student innovations, and for normal ones the sandwich
 * H⁻¹SH⁻¹ of Bollerslev and Wooldridge (1992).
 */
export function standardErrors(
  likelihood: Likelihood,
  x: readonly number[],
  free: readonly number[],
): number[] | undefined {
  const inverse = invertPositiveDefinite(curvatureAt(likelihood, x, free));
  if (inverse === undefined) return undefined;
  const { shape, values } = likelihood;
  const jacobian = jacobianAt(x, shape);
  const columns = x.map((_, j) => free.map((i) => jacobian[i][j]));
  const covariance = columns.map((column) => {
    const solved = inverse.map((row) => dot(row, column) / values.length);
    return columns.map((other) => dot(other, solved));
  });
  if (shape.student) return covariance.map((row, j) => Math.sqrt(row[j]));
  const scores = likelihood.scoresAt(x);
  const below = scores.map((score, i) =>
    scores.slice(0, i + 1).map((other) => inner(score, other)),
  );
  const products = x.map((_, i) => x.map((_, j) => (j <= i ? below[i][j] : below[j][i])));
  return covariance.map((row) => {
    const weighted = products.map((product) => dot(product, row));
    return Math.sqrt(dot(row, weighted));
  });
}
