import type { Estimate } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';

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

export function linkOf(name: string, { center, spread }: Unit, delta: number): Link {
  const plain: Link = { value: (p) => p, slope: () => 1, method: 'normal' };
  const omega = (p: number) =>
    delta === 2 ? Math.exp(p) * spread * spread : Math.exp(p) * spread ** delta;
  switch (name) {
    case 'mu':
      return { ...plain, value: (p) => center + spread * p, slope: () => spread };
    case 'omega':
      return { value: omega, slope: omega, method: 'log-normal' };
    case 'alpha1':
    case 'delta':
      return { ...plain, value: (p) => Math.max(0, p) };
    case 'beta1':
      return { ...plain, value: (p) => Math.min(1, Math.max(0, p)) };
    case 'gamma1':
      return { ...plain, value: (p) => Math.min(1, Math.max(-1, p)) };
    case 'xi':
      return { value: Math.exp, slope: Math.exp, method: 'log-normal' };
    case 'degreesOfFreedom':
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
  { value, slope, method }: Link,
  parameter: number,
  error: number | undefined,
  confidence: number,
): Estimate {
  if (error === undefined) return { value: value(parameter) };
  const margin = -normalQuantile((1 - confidence) / 2) * error;
  const ends = [value(parameter - margin), value(parameter + margin)];
  return {
    value: value(parameter),
    standardError: slope(parameter) * error,
    interval: { lower: Math.min(...ends), upper: Math.max(...ends), confidence, method },
  };
}
