import { ParetianError } from '@paretian/core';
import { hill } from '@paretian/tail-index';
import { evidenceOn, LEAST_SIZE } from '../estimators/auto/evidence.js';
import { hingesOnWild } from '../estimators/auto/reasons.js';
import { weissmanModel } from '../models/built-in/weissman.js';
import { fitEnd, type End } from '../models/spliced/ends.js';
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
  const chosen = likely.at(-1);
  if (chosen) return [...likely.toReversed(), evidence.guard(), ...powerTailAt(request, chosen)];
  const where = givenK === undefined ? 'above any threshold' : `at k = ${givenK}`;
  const message =
    tail.n < LEAST_SIZE
      ? `${tail.n} values are too few to check a tail, which takes ${LEAST_SIZE}.`
      : `No generalized Pareto tail passes its checks ${where}.`;
  throw new ParetianError('undefined-estimate', message, { advice: [NAME_A_MODEL] });
}

/**
 * Hill's power tail on the same values, without its error. A generalized Pareto fit to a few large
 * values that happen to lie close together is too light, and so is all of its interval.
 */
function powerTailAt({ input, options, control }: Request, { k, tail }: End): End[] {
  if (!(tail.threshold(k) > 0)) return [];
  const atK = {
    ...options,
    k,
    kUpper: undefined,
    kLower: undefined,
    threshold: undefined,
    estimator: hill,
  };
  try {
    const { fit, ...end } = fitEnd(input, options.tail, false, weissmanModel, atK, control);
    return [{ ...end, fit: fit && { ...fit, changes: () => [] } }];
  } catch (error) {
    if (error instanceof ParetianError) return [];
    throw error;
  }
}
