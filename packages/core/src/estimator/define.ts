import { mapValues } from '../objects.js';
import { checkOptions, resolveOptions } from '../options/resolve.js';
import type { QuantityDeclarations } from '../quantities.js';
import { checkDefinition } from './check-definition.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { runPath } from './path.js';
import { runEstimate } from './run.js';
import { withThreshold } from './threshold.js';
import type {
  DefinedEstimator,
  Estimator,
  EstimatorDefinition,
  OptionDeclarations,
} from './types.js';

/**
 * Makes an estimator from its declarations and its formula. The estimator checks data and options,
 * sorts, applies a rule for k and builds the result; the types of options and results are inferred.
 *
 * @throws `invalid-option` if the definition is malformed.
 * @example
 * ```ts
 * import { defineEstimator, tailOptions } from '@paretian/core';
 *
 * const medianExcess = defineEstimator({
 *   name: 'median-excess',
 *   kind: 'tail-index',
 *   summary: 'The median log excess over the threshold, divided by ln 2.',
 *   needs: 'tail',
 *   options: tailOptions,
 *   quantities: { gamma: { help: 'The extreme value index.', unit: 0 } },
 *   estimate({ tail }, { k }) {
 *     return { estimates: { gamma: tail.logExcesses(k)[k >> 1] / Math.LN2 } };
 *   },
 * });
 * medianExcess.estimate([1, 2, 4, 8, 16], { k: 3 }).estimates.gamma.value; // 2
 * ```
 */
export function defineEstimator<
  const Options extends OptionDeclarations,
  const Quantities extends QuantityDeclarations,
  Details = unknown,
>(
  definition: EstimatorDefinition<Options, Quantities, Details>,
): DefinedEstimator<Options, Quantities, Details> {
  const erased = definition as unknown as AnyDefinition;
  checkDefinition(erased);
  const frozen = {
    ...erased,
    options: frozenEntries(withThreshold(erased)),
    quantities: frozenEntries(erased.quantities),
  };
  return withPreset(frozen, {}) as unknown as DefinedEstimator<Options, Quantities, Details>;
}

function frozenEntries<Value>(record: Readonly<Record<string, Value>>) {
  return Object.freeze(mapValues(record, (value) => Object.freeze({ ...value }) as Value));
}

function withPreset(definition: AnyDefinition, preset: OptionValues): Estimator {
  const { name, options: declarations, truth } = definition;
  const merged = (given: unknown) => ({ ...preset, ...checkOptions(name, declarations, given) });
  const resolved = (given: unknown) => resolveOptions(name, declarations, merged(given));
  return Object.freeze<Estimator>({
    ...definition,
    preset: Object.freeze(preset),
    hasFastPath: definition.path !== undefined,
    estimate: (data, options, control = {}) =>
      runEstimate(definition, data, resolved(options), control),
    truth: truth && ((law, options, n) => truth(law, resolved(options), n)),
    with: (options) => withPreset(definition, merged(options)),
    path: (data, { k, ...options } = {}, control = {}) =>
      runPath(definition, data, { ...resolved(options), k: undefined }, k, control),
  });
}
