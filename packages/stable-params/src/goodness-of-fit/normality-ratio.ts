import { ParetianError, type Control } from '@paretian/core';
import { ALPHA } from '../likelihood/model.js';
import { quickFit, thoroughFit } from '../likelihood/search.js';
import { poseUnrounded } from '../rounding/unround.js';

/** Twice the log-likelihood that the best symmetric stable law gains on the best normal law. */
export function normalityRatio(ascending: Float64Array, control: Control = {}) {
  const problem = poseUnrounded(ascending, { beta: 0, parameterization: 'S0' }, control);
  const summit = quickFit(problem) ?? thoroughFit(problem);
  if (!summit) {
    throw new ParetianError(
      'no-convergence',
      'The search for the best symmetric stable law did not settle: the data are far from any ' +
        'stable law, the normal one included. Look for clusters or codes for missing values.',
    );
  }
  const gain = summit.point[ALPHA] === 2 ? 0 : summit.value - normalLogLikelihood(problem.sorted);
  return {
    statistic: 2 * Math.max(gain, 0),
    alpha: gain > 0 ? summit.point[ALPHA] : 2,
    ties: problem.ties,
  };
}

function normalLogLikelihood(sorted: Float64Array): number {
  const n = sorted.length;
  // In units of the range, the squares cannot overflow.
  const range = sorted[n - 1] - sorted[0];
  let mean = 0;
  for (let i = 0; i < n; i++) mean += sorted[i] / n;
  let squares = 0;
  for (let i = 0; i < n; i++) squares += ((sorted[i] - mean) / range) ** 2;
  return -n * (Math.log(range) + (1 + Math.log((2 * Math.PI * squares) / n)) / 2);
}
