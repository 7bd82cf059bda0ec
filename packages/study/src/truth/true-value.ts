import { ParetianError, plainOptions, type DescribedLaw, type TrueValues } from '@paretian/core';
import type { Column } from '../plan/check-study.js';
import { wrongValue } from '../plan/fields.js';
import type { PlannedLaw } from '../plan/laws.js';
import type { StudyTruth } from '../study.js';
import { asLaw } from './as-law.js';
import { trueStableParameters } from './stable.js';
import { trueTailIndex } from './tail-index.js';

/** What a column estimates on a law, if that is known. */
export function trueValue(law: PlannedLaw, size: number, column: Column): number | undefined {
  return stated(law.truth, column) ?? stated(law.sampler.truth, column) ?? known(law, size, column);
}

function stated(truth: StudyTruth | undefined, { owner, quantity }: Column): number | undefined {
  if (typeof truth !== 'function')
    return truth?.[`${owner.label}.${quantity}`] ?? truth?.[quantity];
  const spec = { name: owner.estimator.name, options: plainOptions(owner.options) };
  return checked(quantity, truth(quantity, spec));
}

function known({ sampler }: PlannedLaw, size: number, column: Column): number | undefined {
  try {
    const value = trueValues(asLaw(sampler), size, column)?.[column.quantity];
    return Number.isNaN(value) ? undefined : checked(column.quantity, value);
  } catch (error) {
    // A law with no mean, say, has no true value to compare with.
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return undefined;
    throw error;
  }
}

/** What the estimator declares, or else what estimators of its kind estimate. */
function trueValues(law: DescribedLaw, size: number, { owner }: Column): TrueValues | undefined {
  const { estimator, options } = owner;
  if (estimator.truth) return estimator.truth(law, options, size);
  if (estimator.kind === 'stable-params')
    return trueStableParameters(law, options.parameterization);
  return estimator.kind === 'tail-index' ? trueTailIndex(law, options.tail) : undefined;
}

function checked(quantity: string, value: unknown): number | undefined {
  if (value === undefined || (typeof value === 'number' && !Number.isNaN(value))) return value;
  throw wrongValue(`the truth of ${quantity}`, 'a number or undefined', value);
}
