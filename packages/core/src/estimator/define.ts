import { checkedRecords } from '../inputs/prepare.js';
import { privateView } from '../inputs/private-view.js';
import { checkOptions, resolveOptions } from '../options/resolve.js';
import type { QuantityDeclarations } from '../quantities.js';
import { refusePromise } from '../refuse-promise.js';
import { checkDefinition } from './check-definition.js';
import { checkKOfRecords } from './choose-k.js';
import { checkFindings } from './estimates.js';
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
  checkDefinition(definition);
  return estimatorOf({
    ...(definition as unknown as AnyDefinition),
    helpers: { privateView, checkedRecords, checkKOfRecords, refusePromise, checkFindings },
  }) as unknown as DefinedEstimator<Options, Quantities, Details>;
}

/**
 * {@link defineEstimator} without its check of the definition, which a bundle then leaves out. Data
 * and options are checked as ever. It is for a definition that your own tests have checked, and
 * that only reads a tail, so the code that copies data and checks records is left out too.
 *
 * @example
 * ```ts
 * import { defineEstimatorUnchecked } from '@paretian/core';
 *
 * const largest = defineEstimatorUnchecked({
 *   name: 'largest',
 *   kind: 'order-stats',
 *   summary: 'The largest value.',
 *   needs: 'tail',
 *   readsOnly: true,
 *   options: {},
 *   quantities: { level: { help: 'The largest value.', unit: 1 } },
 *   estimate: ({ tail }) => ({ estimates: { level: tail.threshold(0) } }),
 * });
 * largest.estimate([3, 1, 4]).estimates.level.value; // 4
 * ```
 */
export function defineEstimatorUnchecked<
  const Options extends OptionDeclarations,
  const Quantities extends QuantityDeclarations,
  Details = unknown,
>(
  definition: EstimatorDefinition<Options, Quantities, Details> & {
    readonly needs: 'tail';
    readonly readsOnly: true;
  },
): DefinedEstimator<Options, Quantities, Details> {
  return estimatorOf(definition as unknown as AnyDefinition) as unknown as DefinedEstimator<
    Options,
    Quantities,
    Details
  >;
}

function estimatorOf(erased: AnyDefinition): Estimator {
  const frozen = {
    ...erased,
    options: frozenEntries(withThreshold(erased)),
    quantities: frozenEntries(erased.quantities),
  };
  return withPreset(frozen, {});
}

function frozenEntries<Value>(record: Readonly<Record<string, Value>>) {
  const entries = Object.entries(record).map(
    ([name, value]) => [name, Object.freeze({ ...value }) as Value] as const,
  );
  return Object.freeze(Object.fromEntries(entries));
}

function withPreset(definition: AnyDefinition, preset: OptionValues): Estimator {
  const { name, options: declarations, truth } = definition;
  const merged = (given: unknown) => ({ ...preset, ...checkOptions(name, declarations, given) });
  const resolved = (given: unknown) => resolveOptions(name, declarations, merged(given));
  const described = { ...definition };
  delete described.helpers;
  return Object.freeze<Estimator>({
    ...described,
    preset: Object.freeze(preset),
    hasFastPath: definition.path !== undefined,
    estimate: (data, options, control = {}) =>
      runEstimate(definition, data, resolved(options), control),
    truth: truth && ((law, options, n) => truth(law, resolved(options), n)),
    with: (options) => withPreset(definition, merged(options)),
    path(data, { k, ...options } = {}, control = {}) {
      return runPath(definition, data, { ...resolved(options), k: undefined }, k, control);
    },
  });
}
