import { ParetianError, type Tail } from '@paretian/core';
import { logMomentPaths } from '@paretian/order-stats';

/** The fewest values with a logarithm from which a rule built on Hill's estimator will choose. */
export const LEAST_COUNT = 10;

/** The part of a tail that has logarithms. */
export interface LogTail {
  /** How many known values lie beyond the center: the n of a formula for positive data. */
  readonly count: number;
  /** The least k, from 2 on, at which Hill's estimate is positive. */
  readonly kMin: number;
  /** The greatest k with a positive threshold. */
  readonly kMax: number;
}

export function logTail(tail: Tail): LogTail {
  const { positiveCount: count, side } = tail;
  if (count < LEAST_COUNT && count === tail.size) {
    throw new ParetianError(
      'invalid-data',
      `Only ${count} values of the ${side} tail are known, and this rule needs ${LEAST_COUNT}. A k that is given as a count needs fewer. ` +
        'Keep more values, or give k as a count.',
    );
  }
  if (count < LEAST_COUNT) {
    throw new ParetianError(
      'undefined-estimate',
      `Only ${count} values of the ${side} tail lie beyond the center ${tail.center}, and this ` +
        `rule needs ${LEAST_COUNT}. A k that is given as a count needs fewer.`,
      {
        advice: [
          { option: 'tail', text: 'Try another tail.' },
          { option: 'center', text: 'Try another center.' },
        ],
      },
    );
  }
  const tied = tiedAtTop(tail);
  if (2 * tied > count) {
    throw new ParetianError(
      'undefined-estimate',
      `Of the ${count} values of the ${side} tail, the ${tied} most extreme are all equal, so ` +
        'they show no tail. Use data that are not capped or rounded.',
    );
  }
  return { count, kMin: Math.max(2, tied), kMax: count - 1 };
}

/** How many values equal the most extreme one. */
export function tiedAtTop(tail: Tail): number {
  const top = tail.threshold(0);
  let tied = 1;
  while (tied < tail.size && tail.threshold(tied) === top) tied++;
  return tied;
}

/** Hill's gamma at every k up to `kMax`: index i holds k = i + 1. It is 0 on a tied top. */
export function hillPath(tail: Tail, kMax: number): Float64Array {
  return logMomentPaths(tail.logSpacings(kMax), 1)[0];
}

/** ln(Xᵢ/X₁) of the `count` largest values, which no change of unit can overflow. */
export function logsBelowTop(tail: Tail, count: number): Float64Array {
  const spacings = tail.logSpacings(count - 1);
  const logs = new Float64Array(count);
  for (let i = 1; i < count; i++) logs[i] = logs[i - 1] - spacings[i - 1];
  return logs;
}

/** Hill's gamma at k = 2√n, the first guess of several rules. */
export function pilotOf(tail: Tail): { k: number; gamma: number } {
  const k = Math.floor(2 * Math.sqrt(tail.positiveCount));
  const gamma = hillPath(tail, k)[k - 1];
  if (gamma === 0) throw noPilot(k);
  return { k, gamma };
}

export function noPilot(k: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${k + 1} most extreme values are all equal, so they give no pilot estimate. Try another ` +
      'rule, or data that are not capped or rounded.',
  );
}
