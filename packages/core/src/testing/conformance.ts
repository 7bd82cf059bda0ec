import type { Estimator } from '../estimator/types.js';
import { badInputChecks } from './bad-input.js';
import type { ConformanceCheck } from './check.js';
import { invarianceChecks } from './invariances.js';
import { pathChecks } from './path.js';
import { resultChecks } from './results.js';
import { createTrial, type ConformanceSettings } from './trial.js';

/**
 * The contract and the estimator's own declarations as fast-check properties: invariances,
 * untouched input, repeatability, the path, JSON, and bad data. It needs `fast-check` installed.
 *
 * @example
 * ```ts
 * import { defineEstimator } from '@paretian/core';
 * import { conformanceChecks } from '@paretian/core/testing';
 *
 * const maximum = defineEstimator({
 *   name: 'maximum',
 *   kind: 'order-stats',
 *   summary: 'The largest value.',
 *   needs: 'tail',
 *   options: {},
 *   quantities: { maximum: { help: 'The largest value.', unit: 1, shift: 'equivariant' } },
 *   estimate: ({ tail }) => ({ estimates: { maximum: tail.largest(1)[0] } }),
 * });
 * // In a test file, call test(name, run) for each.
 * for (const { run } of conformanceChecks(maximum, { n: 20, runs: 1 })) run();
 * ```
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
