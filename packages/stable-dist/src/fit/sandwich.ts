import type { Matrix } from '@paretian/numerics';
import { dot } from './dot.js';

/**
 * The covariance $R C R^\top$ of linear combinations `rows` of statistics with the given
 * covariance.
 */
export function sandwich(rows: Matrix, covariance: Matrix): number[][] {
  const halves = rows.map((row) => covariance.map((column) => dot(row, column)));
  return rows.map((_, i) => rows.map((_, j) => dot(halves[Math.min(i, j)], rows[Math.max(i, j)])));
}
