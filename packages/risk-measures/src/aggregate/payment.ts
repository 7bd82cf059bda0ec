import { ParetianError, type Law } from '@paretian/core';
import { lossIntegrals } from '../law/loss-integrals.js';
import { orient } from '../law/oriented-law.js';
import { powerWeight } from '../law/weights.js';

/** What one loss adds to the total. It is never negative. */
export interface Payment {
  /** P(payment > y), for y ≥ 0. */
  readonly sf: (y: number) => number;
  pdf(y: number): number;
  /** ∫ sf from y to infinity, for y far in the tail. */
  meanBeyond(y: number): number;
}

/** The part of each loss that a layer pays (`ceded`), or the rest of it (`net`). */
export function paymentOf(
  law: Law,
  part: 'gross' | 'ceded' | 'net',
  retention: number,
  limit: number,
): Payment {
  const severity = orient(law, 1);
  const sf = (x: number) => (x === Infinity ? 0 : severity.sf(x));
  const plain = powerWeight(1);
  const integral = (start: number, length: number) =>
    sf(start) > 0 ? lossIntegrals(law, 1).layer([plain, plain], start, length) : 0;
  if (part === 'ceded') {
    return {
      sf: (y) => (y < limit ? sf(retention + y) : 0),
      pdf: (y) => (y < limit ? law.pdf(retention + y) : 0),
      meanBeyond: (y) => integral(retention + y, limit - y),
    };
  }
  const negative = 1 - sf(-Number.MIN_VALUE);
  if (negative > 1e-14) {
    throw new ParetianError(
      'invalid-option',
      `aggregateLoss needs losses that are not negative, but this law is below 0 with ` +
        `probability ${negative.toPrecision(2)}. To count those losses as 0, give ` +
        `{ retention: 0, part: 'ceded' }.`,
    );
  }
  if (part === 'gross')
    return { sf, pdf: (y) => law.pdf(y), meanBeyond: (y) => integral(y, Infinity) };
  return {
    sf: (y) => sf(y < retention ? y : y + limit),
    pdf: (y) => (y < retention ? law.pdf(y) : limit < Infinity ? law.pdf(y + limit) : 0),
    meanBeyond: (y) =>
      integral(y, retention - y) + integral(Math.max(y, retention) + limit, Infinity),
  };
}
