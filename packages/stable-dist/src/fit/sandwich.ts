import type { Matrix } from '@paretian/numerics';

/**
 * The covariance $R C R^\top$ of linear combinations `rows` of statistics with the given
 * covariance.
 */
export function sandwich(rows: Matrix, covariance: Matrix): number[][] {
  const dot = (a: readonly number[], b: readonly number[]) =>
    a.reduce((sum, entry, i) => sum + entry * b[i], 0);
  const halves = rows.map((row) => covariance.map((column) => dot(row, column)));
  return rows.map((_, i) => rows.map((_, j) => dot(halves[Math.min(i, j)], rows[Math.max(i, j)])));
}
