import fc from 'fast-check';
import type { LawFamily, ParameterValues } from '../family/types.js';
import { messageOf } from '../text.js';
import type { ConformanceCheck } from './check.js';
import { DECLARATION_PROMISES } from './law-declarations.js';
import { FUNCTION_PROMISES } from './law-functions.js';
import { parametersOf } from './law-trial.js';

/** How {@link lawConformanceChecks} tries a family. */
export interface LawConformanceSettings {
  /** The parameters to try. By default they are drawn from moderate values within their ranges. */
  readonly parameters?: readonly Partial<ParameterValues>[];
  /** How many sets of parameters are drawn for each check; 5 by default. */
  readonly runs?: number;
  /** Seeds the parameters and the samples; 1 by default. */
  readonly seed?: number;
  /** The relative error allowed between two of a law's functions; 1e-6 by default. */
  readonly tolerance?: number;
}

/**
 * What every law promises, and what a family declares, as tests: the density, tails, logarithms,
 * quantiles and draws agree with each other, and the roles of the parameters, the tail index and
 * the start hold. It needs `fast-check` installed.
 *
 * @example
 * ```ts
 * import { defineLaw } from '@paretian/core';
 * import { lawConformanceChecks } from '@paretian/core/testing';
 *
 * const logistic = defineLaw({
 *   name: 'logistic',
 *   parameters: {},
 *   create: () => ({
 *     pdf: (x) => 0.25 / Math.cosh(x / 2) ** 2,
 *     cdf: (x) => 1 / (1 + Math.exp(-x)),
 *   }),
 * });
 * // In a test file, call test(name, run) for each.
 * for (const { run } of lawConformanceChecks(logistic, { runs: 1 })) run();
 * ```
 */
export function lawConformanceChecks(
  family: LawFamily,
  settings: LawConformanceSettings = {},
): ConformanceCheck[] {
  const { runs = 5, seed = 1, tolerance = 1e-6 } = settings;
  const tried = settings.parameters ?? fc.sample(parametersOf(family), { numRuns: runs, seed });
  return Object.entries({ ...FUNCTION_PROMISES, ...DECLARATION_PROMISES }).map(([name, check]) => ({
    name: `${family.name} ${name}`,
    run() {
      for (const parameters of tried) {
        try {
          const law = family.create(parameters);
          check({ family, law, seed, tolerance });
        } catch (cause) {
          const message = `${family.name} with ${JSON.stringify(parameters)}: ${messageOf(cause)}`;
          throw new Error(message, { cause });
        }
      }
    },
  }));
}
