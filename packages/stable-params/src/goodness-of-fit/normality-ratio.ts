import { ParetianError, type Control, type Observations } from '@paretian/core';
import { ALPHA, type Model } from '../likelihood/model.js';
import { quickFit, thoroughFit } from '../likelihood/search.js';
import { poseUnrounded } from '../rounding/unround.js';
import { poseCounted } from '../rounding/weighted.js';

/** Twice the log-likelihood that the best symmetric stable law gains on the best normal law. */
export function normalityRatio(data: Float64Array | Observations, control: Control = {}) {
  const pins = { beta: 0, parameterization: 'S0' } as const;
  const problem =
    'form' in data ? poseCounted(data, pins, control) : poseUnrounded(data, pins, control);
  const summit = quickFit(problem) ?? thoroughFit(problem);
  if (!summit) {
    throw new ParetianError(
      'no-convergence',
      'The search for the best symmetric stable law did not settle: the data are far from any ' +
        'stable law, the normal one included. Look for clusters or codes for missing values.',
    );
  }
  const gain = summit.point[ALPHA] === 2 ? 0 : summit.value - normalLogLikelihood(problem);
  return {
    statistic: 2 * Math.max(gain, 0),
    alpha: gain > 0 ? summit.point[ALPHA] : 2,
    ties: problem.ties,
  };
}

function normalLogLikelihood({ sorted, table }: Model): number {
  const { values, counts } = table ?? { values: sorted };
  const n = counts?.reduce((sum, count) => sum + count) ?? values.length;
  // In units of the range, the squares cannot overflow.
  const range = values[values.length - 1] - values[0];
  let mean = 0;
  for (let i = 0; i < values.length; i++) mean += ((counts?.[i] ?? 1) * values[i]) / n;
  let squares = 0;
  for (let i = 0; i < values.length; i++)
    squares += (counts?.[i] ?? 1) * ((values[i] - mean) / range) ** 2;
  return -n * (Math.log(range) + (1 + Math.log((2 * Math.PI * squares) / n)) / 2);
}
