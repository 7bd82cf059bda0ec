import type { Estimate } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { ALPHA, BETA, INVERSE_DEGREES, LOG_OMEGA, MU } from './coordinates.js';

/** From a parameter of the standardised series to the quantity that is reported. */
interface Link {
  readonly value: (parameter: number) => number;
  readonly slope: (parameter: number) => number;
  readonly method: string;
}

export interface Unit {
  readonly center: number;
  readonly spread: number;
}

function linkOf(index: number, { center, spread }: Unit): Link {
  const plain: Link = { value: (p) => p, slope: () => 1, method: 'normal' };
  const omega = (p: number) => Math.exp(p) * spread * spread;
  switch (index) {
    case MU:
      return { ...plain, value: (p) => center + spread * p, slope: () => spread };
    case LOG_OMEGA:
      return { value: omega, slope: omega, method: 'log-normal' };
    case ALPHA:
      return { ...plain, value: (p) => Math.max(0, p) };
    case BETA:
      return { ...plain, value: (p) => Math.min(1, Math.max(0, p)) };
    case INVERSE_DEGREES:
      return {
        value: (p) => Math.max(2, 1 / Math.max(0, p)),
        slope: (p) => 1 / (p * p),
        method: 'reciprocal-normal',
      };
    default:
      return plain;
  }
}

/** A parameter in the data's unit, with its Wald interval carried over and kept within range. */
export function estimateOf(
  index: number,
  parameter: number,
  error: number | undefined,
  unit: Unit,
  confidence: number,
): Estimate {
  const { value, slope, method } = linkOf(index, unit);
  if (error === undefined) return { value: value(parameter) };
  const margin = -normalQuantile((1 - confidence) / 2) * error;
  const ends = [value(parameter - margin), value(parameter + margin)];
  return {
    value: value(parameter),
    standardError: slope(parameter) * error,
    interval: { lower: Math.min(...ends), upper: Math.max(...ends), confidence, method },
  };
}
