import { describeValue, ParetianError, sampleByInversion, type Law } from '@paretian/core';

/** The least that a law can be made from. */
export interface LawParts {
  readonly sf: (x: number) => number;
  readonly isf: (s: number) => number;
  readonly pdf?: (x: number) => number;
  /** Below this the law has no density. */
  readonly continuousFrom?: number;
  readonly steps?: Float64Array;
}

/** The relative step in a probability, for the slope of the quantile function. */
const STEP = 1e-5;

/** A law from its survival function and the inverse of that. */
export function wholeLaw(parts: LawParts): Law {
  const { continuousFrom = -Infinity, steps } = parts;
  const sf = (x: number) => parts.sf(checkedPoint(x));
  const isf = (s: number) => parts.isf(checkedProbability(s));
  function slope(x: number): number {
    const s = sf(x);
    if (x < continuousFrom || s === 0 || s === 1) return 0;
    const [near, far] = [1, 2].map((step) => parts.isf(s * (1 - step * STEP)) - parts.isf(s));
    return near > 0 ? (2 * STEP * s) / (4 * near - far) : 0;
  }
  const quantile = (p: number) => isf(1 - checkedProbability(p));
  return {
    pdf: parts.pdf ?? slope,
    cdf: (x) => 1 - sf(x),
    sf,
    quantile,
    isf,
    sample: (n, options) => sampleByInversion(quantile, n, options),
    ...(steps && { steps }),
  };
}

function checkedPoint(x: unknown): number {
  if (typeof x === 'number' && !Number.isNaN(x)) return x;
  throw new ParetianError('invalid-option', `A loss must be a number, not ${describeValue(x)}.`);
}

function checkedProbability(p: unknown): number {
  if (typeof p === 'number' && p >= 0 && p <= 1) return p;
  const message = `A probability must be a number from 0 to 1, not ${describeValue(p)}.`;
  throw new ParetianError('invalid-option', message);
}

export const isfOf = (law: Law, s: number) => law.isf?.(s) ?? law.quantile(1 - s);
