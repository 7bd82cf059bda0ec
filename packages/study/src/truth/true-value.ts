import { plainOptions } from '@paretian/core';
import type { Column } from '../plan/check-study.js';
import { wrongValue } from '../plan/fields.js';
import type { PlannedLaw } from '../plan/laws.js';
import type { StudyTruth } from '../study.js';
import { trueRisk } from './risk.js';
import { trueStableParameter } from './stable.js';
import { trueGamma } from './tail-index.js';

/** What a column estimates on a law, if that is known. */
export function trueValue(law: PlannedLaw, size: number, column: Column): number | undefined {
  return stated(law.truth, column) ?? stated(law.sampler.truth, column) ?? known(law, size, column);
}

function stated(truth: StudyTruth | undefined, { owner, quantity }: Column): number | undefined {
  if (typeof truth !== 'function')
    return truth?.[`${owner.label}.${quantity}`] ?? truth?.[quantity];
  const spec = { name: owner.estimator.name, options: plainOptions(owner.options) };
  const value: unknown = truth(quantity, spec);
  if (value === undefined || (typeof value === 'number' && !Number.isNaN(value))) return value;
  throw wrongValue(`the truth of ${quantity}`, 'a number or undefined', value);
}

function known({ sampler }: PlannedLaw, size: number, column: Column): number | undefined {
  const { owner, quantity } = column;
  const { name, kind } = owner.estimator;
  if (kind === 'stable-params') return trueStableParameter(sampler, column);
  if (kind === 'risk-measure') return trueRisk(sampler, name, owner.options);
  if (name === 'sample-quantile') return sampler.quantile?.(owner.options.probability as number);
  if (name === 'record-sample-size' && quantity !== 'k') return size;
  if (kind !== 'tail-index' || (quantity !== 'gamma' && quantity !== 'alpha')) return undefined;
  const index = trueGamma(sampler, owner.options.tail);
  if (!index || quantity === 'gamma') return index?.gamma;
  return index.gamma > 0 ? index.alpha : Infinity;
}
