import {
  ParetianError,
  type IncompleteTailDetails,
  type Result,
  type TailModel,
} from '@paretian/core';

/** One term, coefficient × (p / tailProbability)^exponent, of the loss exceeded with probability p. */
export interface PowerTerm {
  /** The term's value at p = `tailProbability`. */
  readonly coefficient: number;
  /** The power of p / `tailProbability`. */
  readonly exponent: number;
}

/** A fitted tail whose `isf` is `offset` plus a sum of powers, which integrate in closed form. */
export interface PowerTail extends TailModel {
  /** The center on the scale of losses: negated for the lower tail. */
  readonly offset: number;
  /** The leading term, whose exponent is −gamma, comes first. */
  readonly terms: readonly PowerTerm[];
}

/** What every tail of powers takes from a result. `scale` is the threshold less the offset. */
export function readPowerFit(owner: string, result: Result<object, object>) {
  const { estimator, n, k, threshold, options } = Object(result) as Partial<Result>;
  if (!(typeof threshold === 'number' && k !== undefined && n !== undefined && k > 0 && k < n)) {
    throw new ParetianError(
      'invalid-option',
      `${owner} needs the result of a tail-index estimator on one tail, with its n, k and ` +
        `threshold, but got n = ${n}, k = ${k} and threshold = ${threshold}. ` +
        'Pass what estimate() returns, from values and not from records or pooled tails.',
    );
  }
  const alpha = valueOf(result, 'alpha');
  const gamma = valueOf(result, 'gamma') ?? (alpha === undefined ? undefined : 1 / alpha);
  if (gamma === undefined) {
    const message = `${owner} needs an estimate of gamma or alpha, and ${estimator} gives neither.`;
    throw new ParetianError('invalid-option', `${message} Use a tail-index estimator.`);
  }
  if (!(gamma > 0 && gamma < Infinity && threshold > 0)) {
    throw new ParetianError(
      'undefined-estimate',
      `A power tail needs a positive gamma and a threshold beyond the center, but ${estimator} ` +
        `gave gamma = ${gamma} and threshold = ${threshold}. Try gpdTail, which needs neither.`,
    );
  }
  const center = typeof options?.center === 'number' ? options.center : 0;
  const offset = options?.tail === 'lower' ? 0 - center : center;
  return { gamma, scale: threshold, offset, tailProbability: probabilityOfTail(result, k / n) };
}

/** The share k/n of a result's tail, or what stands for it in censored or truncated data. */
export function probabilityOfTail({ details }: Result<object, object>, share: number): number {
  const { uncensored, tailProbability } = Object(details) as Partial<IncompleteTailDetails>;
  if (uncensored === undefined) return share;
  if (tailProbability !== undefined) return tailProbability;
  throw new ParetianError(
    'undefined-estimate',
    'The truncation points leave a gap in the data, so the probability of the tail is not known.',
  );
}

/** The value of a result's quantity, if it has that one. */
export function valueOf(result: Result<object, object>, quantity: string): number | undefined {
  return (result as Partial<Result>).estimates?.[quantity]?.value;
}

/** ln(p / tailProbability), for a p that lies in the tail. */
export function logShareOfTail(p: number, tailProbability: number): number {
  // 1 − 0.99 is a little over 0.01, and is meant as the edge of a tail of 1%.
  if (typeof p === 'number' && p >= 0 && p <= tailProbability + Number.EPSILON) {
    return Math.log(Math.min(1, p / tailProbability));
  }
  throw new ParetianError(
    'invalid-option',
    `The fitted tail covers probabilities of exceedance from 0 to k/n = ${tailProbability}, ` +
      `not ${p}. Fit with a larger k, or use a sample quantile.`,
  );
}

/** Refuses a loss that lies before the start of a fitted tail. */
export function checkInTail(x: number, start: number): void {
  if (typeof x === 'number' && x >= start) return;
  throw new ParetianError(
    'invalid-option',
    `The fitted tail covers losses from ${start} upwards, not ${x}. Fit with a larger k, or ` +
      'count the losses above it in the sample.',
  );
}

/** coefficient × e^power, also where the second factor alone would overflow. */
export function timesExp(coefficient: number, power: number): number {
  const factor = Math.exp(power);
  return factor < Infinity ? coefficient * factor : Math.exp(Math.log(coefficient) + power);
}
