import type { Result } from '@paretian/core';
import type { Evidence, Verdict } from '../types.js';
import { describePValue, rounded, sentences } from './words.js';

/** Below this, the test misses most samples of Student's t, so passing it says little. */
const LEAST_TELLING_SIZE = 500;

export interface StabilityFinding {
  readonly finding: Verdict['stable'];
  /** The fitted alpha, if a stable law of infinite variance stands and the normal law does not. */
  readonly tenableAlpha?: number;
  readonly text: string;
}

export function judgeStability(evidence: Evidence): StabilityFinding {
  const { n, stable, tests, options } = evidence;
  const alpha = stable?.estimates.alpha.value;
  const p = pValueOf(tests.stability);
  const significance = 1 - options.confidence;
  const normalP = pValueOf(tests.normality);
  const looksNormal = alpha === 2 || (normalP !== undefined && normalP >= significance);
  const tenableAlpha = looksNormal ? undefined : alpha;

  if (alpha === undefined || p === undefined) {
    const step = alpha === undefined ? 'fitted to' : 'tested on';
    const text = `Inconclusive: a stable law could not be ${step} these data.`;
    return { finding: 'inconclusive', tenableAlpha, text };
  }
  if (p < significance) {
    const text = sentences(
      `A stable law is rejected (${describePValue(p)})${describeMisfit(tests.stability)}.`,
      alpha < 2 && `So its fitted alpha of ${belowTwo(alpha)} should not be read as a tail index.`,
    );
    return { finding: 'rejected', text };
  }
  if (n < LEAST_TELLING_SIZE) {
    const text =
      `Inconclusive: a stable law is not rejected (${describePValue(p)}), but ${n} values are ` +
      'too few to tell it from other heavy-tailed laws.';
    return { finding: 'inconclusive', tenableAlpha, text };
  }
  const law = looksNormal ? 'A stable law' : `A stable law with alpha ${belowTwo(alpha)}`;
  const text = sentences(
    `${law} is consistent with the data (${describePValue(p)}).`,
    looksNormal && 'Its alpha cannot be told from 2, which is the normal law.',
  );
  return { finding: 'consistent', tenableAlpha, text };
}

const TAIL_NAMES = {
  bothTails: 'the tails are',
  upperTail: 'the upper tail is',
  lowerTail: 'the lower tail is',
};

function describeMisfit(test: Evidence['tests']['stability']): string {
  if (!test) return '';
  const { strongest, components } = test.details;
  if (strongest === 'student') return ": Student's t fits better than it would on stable data";
  if (strongest === 'andersonDarling') return ': the data do not have its shape';
  return `: ${TAIL_NAMES[strongest]} ${components[strongest].direction} than it implies`;
}

const pValueOf = (test: Result | undefined) => test?.estimates.pValue?.value;

/** Rounding to 2 would name the normal law. */
export const belowTwo = (alpha: number): string =>
  rounded(alpha) === '2' ? 'just under 2' : rounded(alpha);
