import { ParetianError } from '@paretian/core';
import { evidenceOn, LEAST_SIZE } from '../estimators/auto/evidence.js';
import { hingesOnWild } from '../estimators/auto/reasons.js';
import type { End } from '../models/spliced/ends.js';
import type { Request } from './severity.js';

const NAME_A_MODEL = { option: 'model', text: 'Name a model, such as gpd or lognormal.' };

/** The generalized Pareto tail that passes its checks, and after it those that are also likely. */
export function checkedTails(request: Request): End[] {
  const evidence = evidenceOn({ ...request, readsBothTails: false }, request.options.tail);
  const { atCap, wild, tail, givenK } = evidence;
  if (atCap > 0) {
    const message = `${atCap} values sit at a cap, which hides the tail.`;
    throw new ParetianError('undefined-estimate', message, {
      advice: [{ option: 'censoredAt', text: 'If it is a limit, declare them as censored.' }],
    });
  }
  if (wild > 0) throw hingesOnWild([evidence]);
  const likely = evidence.likely();
  if (likely.length > 0) return [...likely.toReversed(), evidence.guard()];
  const where = givenK === undefined ? 'above any threshold' : `at k = ${givenK}`;
  const message =
    tail.n < LEAST_SIZE
      ? `${tail.n} values are too few to check a tail, which takes ${LEAST_SIZE}.`
      : `No generalized Pareto tail passes its checks ${where}.`;
  throw new ParetianError('undefined-estimate', message, { advice: [NAME_A_MODEL] });
}
