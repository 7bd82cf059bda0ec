import { dot, invertPositiveDefinite } from '@paretian/numerics';
import {
  ALPHA,
  extrasOf,
  FIRST_PARTIAL,
  jacobianAt,
  LOG_OMEGA,
  MU,
  placesOf,
} from './coordinates.js';
import type { Likelihood } from './likelihood.js';
import { productsOf } from './recursions.js';

const STEP = 1e-6;
/** A curvature that is off by this share moves a standard error by about half as much. */
const MOST_ROUGHNESS = 0.25;

/** The Hessian of the mean cost in the free coordinates, by differences of the exact gradient. */
function curvatureAt(likelihood: Likelihood, x: readonly number[], free: readonly number[]) {
  const gradientAt = (point: readonly number[]) => {
    likelihood.cost(point);
    return likelihood.gradient(point);
  };
  const { first, gamma, delta } = placesOf(likelihood.shape);
  // A pass of the larger models is dear, and one side is enough for four digits.
  const center = extrasOf(likelihood.shape).length > 0 ? gradientAt(x) : undefined;
  const rowOver = (i: number, step: number, middle?: readonly number[]) => {
    const above = gradientAt(x.with(i, x[i] + step));
    const below = middle ?? gradientAt(x.with(i, x[i] - step));
    return free.map((j) => (above[j] - below[j]) / (middle ? step : 2 * step));
  };
  const widened = new Set<number>();
  const rowOf = (i: number, own: number) => {
    const room = i === ALPHA ? x[i] : i === gamma ? 1 - Math.abs(x[i]) : Infinity;
    const row = rowOver(i, Math.min(STEP, room / 1000), center);
    const isOfMean = i === MU || (i >= FIRST_PARTIAL && i < first);
    if (!(isOfMean && delta >= 0 && x[delta] < 2)) return row;
    // Under a power below 2 the curvature is unbounded where a shock is 0. Where that shows, it is
    // taken over about a standard error to each side.
    const width = (i === MU ? 1 : 1 - Math.abs(x[i])) / Math.sqrt(likelihood.values.length);
    const wide = rowOver(i, width, center);
    if (Math.abs(row[own] / wide[own] - 1) < MOST_ROUGHNESS) return row;
    widened.add(own);
    return rowOver(i, width);
  };
  // Mu's row is found last, so that those of omega, alpha and beta reuse the shocks of the center.
  const later = free.slice(1).map((i, place) => rowOf(i, place + 1));
  const rows = [rowOf(free[0], 0), ...later];
  const entryAt = (i: number, j: number) => {
    if (widened.has(i) === widened.has(j)) return (rows[i][j] + rows[j][i]) / 2;
    return widened.has(i) ? rows[i][j] : rows[j][i];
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
  // First, while the likelihood still holds the steps of this point.
  const products = isRobust ? productsOf(likelihood.scoresAt(x)) : undefined;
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
  if (!products) return solved.map((row, j) => Math.sqrt(dot(reported[j], row)));
  return solved.map((own) => {
    const row = columns.map((other) => dot(other, own));
    const weighted = products.map((product) => dot(product, row));
    return Math.sqrt(dot(row, weighted));
  });
}
