import { outOfRange } from './arguments.js';

/** A dense matrix, as a list of rows. */
export type Matrix = readonly (readonly number[])[];

/**
 * The dot product of two vectors of the same length.
 *
 * @example
 * ```ts
 * import { dot } from '@paretian/numerics';
 *
 * dot([1, 2, 3], [4, 5, 6]); // 32
 * ```
 */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function difference(a: readonly number[], b: readonly number[]): number[] {
  const result: number[] = [];
  for (let i = 0; i < a.length; i++) result.push(a[i] - b[i]);
  return result;
}

/**
 * The lower triangular $L$ with $L L^\top = A$, or `undefined` unless A is finite and positive
 * definite beyond rounding. Only the lower triangle of A is read.
 *
 * @example
 * ```ts
 * import { cholesky } from '@paretian/numerics';
 *
 * cholesky([[4, 2], [2, 10]]); // [[2, 0], [1, 3]]
 * ```
 */
export function cholesky(matrix: Matrix): number[][] | undefined {
  const size = matrix.length;
  for (const row of matrix) {
    if (row.length !== size) throw outOfRange('the length of each row', `${size}`, row.length);
  }
  const factor = matrix.map(() => new Array<number>(size).fill(0));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= factor[i][k] * factor[j][k];
      if (j < i) factor[i][j] = rest / factor[j][j];
      else if (rest > size * Number.EPSILON * Math.abs(matrix[i][i]))
        factor[i][i] = Math.sqrt(rest);
      else return undefined;
    }
  }
  return factor;
}

/** Solves L Lᵀ x = b by substitution, forward and then back. */
function solveFactored(factor: Matrix, b: ArrayLike<number>): number[] {
  const x = Array.from(b);
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < i; k++) x[i] -= factor[i][k] * x[k];
    x[i] /= factor[i][i];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= factor[k][i] * x[k];
    x[i] /= factor[i][i];
  }
  return x;
}

/**
 * The $x$ with $A x = b$ for a symmetric A, or `undefined` unless A is positive definite.
 *
 * @example
 * ```ts
 * import { solvePositiveDefinite } from '@paretian/numerics';
 *
 * solvePositiveDefinite([[4, 2], [2, 10]], [8, 22]); // [1, 2]
 * ```
 */
export function solvePositiveDefinite(matrix: Matrix, b: ArrayLike<number>): number[] | undefined {
  if (b.length !== matrix.length) throw outOfRange('the length of b', `${matrix.length}`, b.length);
  const factor = cholesky(matrix);
  return factor && solveFactored(factor, b);
}

/**
 * The inverse $A^{-1}$ of a symmetric A, exactly symmetric, or `undefined` unless A is positive
 * definite.
 *
 * @example
 * ```ts
 * import { invertPositiveDefinite } from '@paretian/numerics';
 *
 * invertPositiveDefinite([[1, 1], [1, 2]]); // [[2, -1], [-1, 1]]
 * ```
 */
export function invertPositiveDefinite(matrix: Matrix): number[][] | undefined {
  const factor = cholesky(matrix);
  if (factor === undefined) return undefined;
  const unitVector = (i: number) => factor.map((_, j) => (i === j ? 1 : 0));
  const columns = factor.map((_, i) => solveFactored(factor, unitVector(i)));
  return columns.map((column, i) => column.map((entry, j) => (j < i ? columns[j][i] : entry)));
}

/**
 * The covariance $R C R^\top$ of linear combinations `rows` of statistics with the given
 * covariance.
 *
 * @example
 * ```ts
 * import { sandwich } from '@paretian/numerics';
 *
 * sandwich([[1, 1]], [[2, 1], [1, 3]])[0][0]; // 7
 * ```
 */
export function sandwich(rows: Matrix, covariance: Matrix): number[][] {
  const halves = rows.map((row) => covariance.map((column) => dot(row, column)));
  return rows.map((_, i) => rows.map((_, j) => dot(halves[Math.min(i, j)], rows[Math.max(i, j)])));
}
