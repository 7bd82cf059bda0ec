import { ParetianError } from '@paretian/core';
import { ALPHA_FLOOR } from './model.js';
import type { SampleFit } from './sample-fit.js';
import { isOnFloor, type BestSummit } from './search.js';
import { tooManyTies } from './ties.js';

/** The maximum of a fit, or an error that says why there is none. */
export function maximumOf({ problem, summit }: SampleFit): BestSummit {
  if (!summit && problem.pinned.some((value) => value !== undefined)) {
    throw new ParetianError(
      'undefined-estimate',
      'The likelihood showed no maximum with these pinned values: they put data outside the ' +
        'support of the law, or very far from it. Free one of them.',
    );
  }
  if (!summit) {
    throw new ParetianError(
      'no-convergence',
      'The search for a maximum did not settle: the data are far from any stable law.',
      { advice: [{ option: 'alpha', text: 'Fix alpha at a value.' }] },
    );
  }
  if (!isOnFloor(problem, summit)) return summit;
  if (problem.alphaFloor > ALPHA_FLOOR) throw tooManyTies(problem.ties);
  throw new ParetianError(
    'undefined-estimate',
    `The likelihood still rises at alpha = ${ALPHA_FLOOR}, the least that is searched: the data ` +
      'are too few, span too many orders of magnitude, or cluster too tightly. A tail estimator may still apply.',
    { advice: [{ option: 'alpha', text: 'Fix alpha at a value.' }] },
  );
}
