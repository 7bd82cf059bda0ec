import type { Measured } from './types.js';

export const sum = (values: readonly number[]) => values.reduce((total, each) => total + each, 0);

/** The mean, and the variance with the divisor n − 1. */
export function momentsOf(values: readonly number[]) {
  const mean = sum(values) / values.length;
  const variance = sum(values.map((each) => (each - mean) ** 2)) / (values.length - 1);
  return { mean, variance };
}

/** The binomial standard error. */
export const shareError = (share: number, samples: number) =>
  Math.sqrt((share * (1 - share)) / samples);

/** The same, moved off 0 and 1, where the binomial formula would claim certainty. */
export const shrunkShareError = (count: number, samples: number) =>
  shareError((count + 1) / (samples + 2), samples);

export function measuredShare(value: number, samples: number): Measured {
  return { value, standardError: shareError(value, samples) };
}
