import { cholesky, solvePositiveDefinite, type Matrix } from '@paretian/numerics';
import type { Evaluation } from './log-likelihood.js';

/** A step towards the maximum. */
export interface Step {
  readonly change: readonly number[];
  /** The slope of the log-likelihood along the whole step: about twice the gain to expect. */
  readonly slope: number;
}

/** The rows and columns of `matrix` that `indices` name. */
export function submatrix(matrix: Matrix, indices: readonly number[]): number[][] {
  return indices.map((i) => indices.map((j) => matrix[i][j]));
}

/**
 * Newton's step in the `free` coordinates, kept between `least` and `most`. Where the likelihood is
 * not concave the information is raised on its diagonal. A coordinate that meets its limit stays
 * there, and the others go on to their best values given that.
 */
export function newtonStep(
  { gradient, information, scoreSquares }: Evaluation,
  free: readonly number[],
  least: readonly number[],
  most: readonly number[],
): Step {
  let moving = free.filter((i) => (gradient[i] > 0 ? most[i] > 0 : least[i] < 0));
  const damped = (damping: number) =>
    information.map((row, i) =>
      row.with(i, row[i] + damping * (Math.abs(row[i]) + scoreSquares[i] + 1e-12)),
    );
  let curvature = information;
  if (!cholesky(submatrix(curvature, moving))) {
    let damping = 1e-4;
    while (damping < 1e30 && !cholesky(submatrix(damped(damping), moving))) damping *= 2;
    curvature = damped(2 * damping);
  }

  const change = [0, 0, 0, 0];
  while (moving.length > 0) {
    const rest = moving.map((i) =>
      curvature[i].reduce((s, c, j) => s - c * change[j], gradient[i]),
    );
    const direction = solvePositiveDefinite(submatrix(curvature, moving), rest);
    if (!direction) break;
    const limits = moving.map((i, k) => (direction[k] > 0 ? most[i] : least[i]));
    const room = moving.map((i, k) => Math.abs((limits[k] - change[i]) / direction[k]) || 0);
    const length = Math.min(1, ...room);
    moving.forEach((i, k) => {
      change[i] = room[k] === length ? limits[k] : change[i] + length * direction[k];
    });
    if (length === 1) break;
    moving = moving.filter((_, k) => room[k] > length);
  }
  return { change, slope: change.reduce((sum, step, i) => sum + step * gradient[i], 0) };
}
