import { ParetianError } from '@paretian/core';
import { dot, invertPositiveDefinite, type Matrix } from '@paretian/numerics';
import { transformCovariance } from './log-characteristic.js';

/** The regression refuses data heavier than about this alpha. */
export const ALPHA_FLOOR = 0.1;

const COUNT = 10;
/** Past this frequency, in units of half the interquartile range, the phase may slip a turn. */
const HIGHEST = 2.5;
/** At alpha = 2 the covariance is all but singular, and weights from it would be wild. */
const LIGHTEST = 1.8;

/** Where the characteristic function is read, and the weights of its two regressions. */
export interface Design {
  readonly frequencies: readonly number[];
  readonly decayWeights: Matrix;
  readonly phaseWeights: Matrix;
}

function inverse(matrix: Matrix): Matrix {
  const inverted = invertPositiveDefinite(matrix);
  if (inverted) return inverted;
  throw new ParetianError(
    'undefined-estimate',
    'The regression on the characteristic function is singular: the data are far from any ' +
      'stable law. Try stable-quantile.',
  );
}

/** The design for n values, in units of half their interquartile range, with about this alpha. */
export function designFor(pilotAlpha: number, n: number): Design {
  // Rounded, because far outliers would magnify the least change of a frequency.
  const alpha = Math.min(Math.max(Math.round(10 * pilotAlpha) / 10, ALPHA_FLOOR), LIGHTEST);
  // In terms of t^alpha: |φ| must stand clear of its noise at the top, and of 1 at the bottom.
  const top = Math.min(1.8, 0.28 * Math.log(n), HIGHEST ** alpha);
  const bottom = Math.min(2 / Math.sqrt(n), top / 4);
  const frequencies = Array.from({ length: COUNT }, (_, j) => {
    const root = Math.sqrt(bottom) + ((Math.sqrt(top) - Math.sqrt(bottom)) * j) / (COUNT - 1);
    return root ** (2 / alpha);
  });
  const covariance = transformCovariance({ alpha, beta: 0, scale: 1 }, frequencies);
  const weightsFrom = (start: number) =>
    inverse(covariance.slice(start, start + COUNT).map((row) => row.slice(start, start + COUNT)));
  return { frequencies, decayWeights: weightsFrom(0), phaseWeights: weightsFrom(COUNT) };
}

/** (XᵀWX)⁻¹XᵀW: for each column of X, the row that turns the responses into its coefficient. */
export function leastSquaresRows(columns: Matrix, weights: Matrix): number[][] {
  const weighted = columns.map((column) => weights.map((row) => dot(row, column)));
  const normal = inverse(weighted.map((row) => columns.map((column) => dot(row, column))));
  return normal.map((row) =>
    weights.map((_, j) =>
      dot(
        row,
        weighted.map((entries) => entries[j]),
      ),
    ),
  );
}
