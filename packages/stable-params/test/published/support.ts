import { readFileSync } from 'node:fs';
import { ParetianError } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { expectClose } from '../support.js';

export const published = JSON.parse(
  readFileSync(new URL('../fixtures/published-methods.json', import.meta.url), 'utf8'),
);

/** What a call returns, or the code of its refusal. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof ParetianError) return error.code;
    throw error;
  }
}

export function expectEstimate({ value, interval }, expected, ends?) {
  expectClose(value, expected, 1e-9);
  if (!ends) return;
  expectClose(interval.lower, ends[0], 1e-9);
  expectClose(interval.upper, ends[1], 1e-9);
}

export function samplesOf(alpha, n, count) {
  const all = stable({ alpha }).sample(n * count, { seed: 1 });
  return Array.from({ length: count }, (_, i) => all.subarray(i * n, (i + 1) * n));
}

export const answersOf = (estimator, samples, options = {}) =>
  samples
    .map((sample) => outcome(() => estimator.estimate(sample, options)))
    .filter((result) => typeof result !== 'string');
