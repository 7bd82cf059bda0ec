import { ParetianError } from '@paretian/core';
import type { DefinedLossModel, LossModelDefinition } from './definition.js';

/**
 * Makes a model of the losses, for the option `model` of every risk measure and so for a backtest.
 * Exported by a plugin under `models`, it has its name on the command line and in study files.
 *
 * Its `fit` returns a whole `law` or, if it needs only the tail, the law of the `excess` over the
 * threshold at k, which is spliced on the sample. Every measure gets an interval:
 *
 * - With `parameters` and their `standardErrors` or `covariance`, it is the range of the measure
 *   over the ellipsoid of likely parameters.
 * - With no stated error, it comes from a seeded, bias-corrected parametric bootstrap of `fit`. That
 *   is left out, with a warning, for a model that needs the order of the data, for a fit to over
 *   100,000 values, and where the refits fail or fall to one side of the estimate.
 *
 * A spliced tail adds the error of the threshold and of the sample below it. Each interval assumes
 * that the model holds and that the data are independent.
 *
 * @throws `invalid-option` if the definition is malformed.
 * @example
 * ```ts
 * import { defineLossModel, valueAtRisk } from '@paretian/risk-measures';
 *
 * const exponentialTail = defineLossModel({
 *   name: 'exponential-tail',
 *   label: 'exponential',
 *   needs: 'tail',
 *   fit({ excesses, k }) {
 *     const mean = excesses.reduce((sum, excess) => sum + excess) / k;
 *     return {
 *       parameters: { mean },
 *       standardErrors: { mean: mean / Math.sqrt(k) },
 *       excess: ({ mean }) => ({ isf: (s) => -mean * Math.log(s) }),
 *     };
 *   },
 * });
 * const losses = [1, 2, 3, 4, 5, 6, 7, 8, 10, 14];
 * valueAtRisk.estimate(losses, { model: exponentialTail, k: 2 }).estimates.risk.value; // 19.98…
 * ```
 */
export function defineLossModel<Name extends string = string>(
  definition: LossModelDefinition<Name>,
): DefinedLossModel {
  const fault = faultOf(Object(definition) as Partial<LossModelDefinition>);
  if (fault) {
    const { name = 'a loss model' } = Object(definition) as { name?: string };
    throw new ParetianError('invalid-option', `In the definition of ${name}, ${fault}.`);
  }
  const { name, needs, label = name, takesK = needs === 'tail' } = definition;
  const { summary = `The loss model ${label}.`, reads = [], resamples = 399 } = definition;
  const { usesCenter = true, isSymmetric = takesK, readsOnly = false } = definition;
  const filled = { label, summary, takesK, reads, resamples, usesCenter, isSymmetric, readsOnly };
  return Object.freeze({ ...(definition as LossModelDefinition), ...filled, kind: 'loss-model' });
}

/**
 * Whether a value was made by {@link defineLossModel}, in this copy of the package or in another.
 *
 * @example
 * ```ts
 * import { gpdModel, isLossModel } from '@paretian/risk-measures';
 *
 * isLossModel(gpdModel); // true
 * ```
 */
export function isLossModel(value: unknown): value is DefinedLossModel {
  const { kind, name, fit } = Object(value) as Partial<DefinedLossModel>;
  return kind === 'loss-model' && typeof name === 'string' && typeof fit === 'function';
}

function faultOf(definition: Partial<LossModelDefinition>): string | undefined {
  const { name, label = '', needs, fit, reads = [], resamples = 0, accepts = [] } = definition;
  if (typeof name !== 'string' || !/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) {
    return '"name" must be lower-case words joined by hyphens';
  }
  if (typeof label !== 'string') return '"label" must be text';
  if (typeof needs !== 'function' && !['tail', 'sample', 'sequence'].includes(needs ?? '')) {
    return `"needs" must be 'tail', 'sample' or 'sequence'`;
  }
  if (typeof fit !== 'function') return '"fit" must be a function';
  if (!Array.isArray(reads)) return '"reads" must be a list of options';
  const forms: unknown[] = ['counts', 'censored', 'binned', 'truncated', 'observations'];
  if (!Array.isArray(accepts) || !accepts.every((form) => forms.includes(form))) {
    return `"accepts" must be a list of ${forms.join(', ')}`;
  }
  if (resamples !== 0 && !(Number.isSafeInteger(resamples) && resamples >= 99)) {
    return '"resamples" must be 0, or a whole number of at least 99';
  }
  return undefined;
}
