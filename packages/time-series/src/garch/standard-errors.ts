import { dot, invertPositiveDefinite } from '@paretian/numerics';
import { ALPHA, FIRST_PARTIAL, jacobianAt, LOG_OMEGA, MU, placesOf } from './coordinates.js';
import type { Likelihood } from './likelihood.js';
import { productsOf } from './recursions.js';

const STEP = 1e-6;

/** The Hessian of the mean cost in the free coordinates, by differences of the exact gradient. */
function curvatureAt(likelihood: Likelihood, x: readonly number[], free: readonly number[]) {
  const gradientAt = (point: readonly number[]) => {
    likelihood.cost(point);
    return likelihood.gradient(point);
  };
  const { first, gamma, delta } = placesOf(likelihood.shape);
  // Under a power below 2 the curvature is unbounded where a shock is 0, so that of the mean is
  // taken over about a standard error.
  const isRough = (i: number) =>
    delta >= 0 && x[delta] < 2 && (i === MU || (i >= FIRST_PARTIAL && i < first));
  const stepOf = (i: number) => {
    if (i === ALPHA) return Math.min(STEP, x[i] / 1000);
    if (i === gamma) return Math.min(STEP, (1 - Math.abs(x[i])) / 1000);
    if (!isRough(i)) return STEP;
    return (i === MU ? 1 : 1 - Math.abs(x[i])) / Math.sqrt(likelihood.values.length);
  };
  const rows = free.map((i) => {
    const step = stepOf(i);
    const above = gradientAt(x.with(i, x[i] + step));
    const below = gradientAt(x.with(i, x[i] - step));
    return free.map((j) => (above[j] - below[j]) / (2 * step));
  });
  const entryAt = (i: number, j: number) => {
    if (isRough(free[i]) === isRough(free[j])) return (rows[i][j] + rows[j][i]) / 2;
    return isRough(free[i]) ? rows[i][j] : rows[j][i];
  };
  return rows.map((row, i) => row.map((_, j) => entryAt(i, j)));
}

/**
 * The standard error of each of `parametersAt`, with the coordinates that are not free held fixed,
 * or `undefined` where the likelihood is flat. With H the Hessian and S the sum of the scores'
 * outer products, the covariance is H⁻¹, or if it is to be robust the sandwich H⁻¹SH⁻¹ of
 * Bollerslev and Wooldridge (1992).
 */
export function standardErrors(
  likelihood: Likelihood,
  x: readonly number[],
  free: readonly number[],
  { isRobust, spread }: { isRobust: boolean; spread: number },
): number[] | undefined {
  const inverse = invertPositiveDefinite(curvatureAt(likelihood, x, free));
  if (inverse === undefined) return undefined;
  const { shape, values } = likelihood;
  const jacobian = jacobianAt(x, shape);
  const columns = x.map((_, j) => free.map((i) => jacobian[i][j]));
  // In the unit of the data, ln omega gains delta ln spread, and so shares the error of delta.
  const { delta } = placesOf(shape);
  const reported = columns.map((column, j) =>
    j === LOG_OMEGA && delta >= 0
      ? column.map((entry, i) => entry + Math.log(spread) * columns[delta][i])
      : column,
  );
  const solved = reported.map((column) => inverse.map((row) => dot(row, column) / values.length));
  if (!isRobust) return solved.map((row, j) => Math.sqrt(dot(reported[j], row)));
  const products = productsOf(likelihood.scoresAt(x));
  return solved.map((own) => {
    const row = columns.map((other) => dot(other, own));
    const weighted = products.map((product) => dot(product, row));
    return Math.sqrt(dot(row, weighted));
  });
}
