import type { Estimator } from '../estimator/types.js';
import { badInputChecks } from './bad-input.js';
import { invarianceChecks } from './invariances.js';
import { pathChecks } from './path.js';
import { resultChecks } from './results.js';
import { createTrial, type ConformanceSettings } from './trial.js';

/** One promise of the contract, as a test for any runner. */
export interface ConformanceCheck {
  /** The estimator's name and the promise, as a test's title. */
  readonly name: string;
  /** Throws if the promise is broken, with the sample's seed and size and both values. */
  readonly run: () => void;
}

/**
 * The contract and the estimator's own declarations as fast-check properties: invariances,
 * untouched input, repeatability, the path, JSON, and bad data. It needs `fast-check` installed.
 *
 * @example
 * for (const { name, run } of conformanceChecks(myEstimator)) test(name, run);
 */
export function conformanceChecks(
  estimator: Estimator,
  settings: ConformanceSettings = {},
): ConformanceCheck[] {
  const trial = createTrial(estimator, settings);
  return [resultChecks, invarianceChecks, pathChecks, badInputChecks]
    .flatMap((checksOf) => checksOf(trial))
    .map(({ name, run }) => ({ name: `${estimator.name} ${name}`, run }));
}
