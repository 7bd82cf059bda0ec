import { ParetianError, type Law } from '@paretian/core';
import {
  dualPower,
  proportionalHazard,
  riskOf,
  wangTransform,
  type Distortion,
  type LawRisk,
} from '@paretian/risk-measures';
import type { Fields } from '../plan/fields.js';
import type { StudySampler } from '../study.js';

type NumericOption = 'probability' | 'r' | 'loss' | 'period' | 'retention';
interface RiskOptions extends Record<NumericOption, number> {
  limit?: number;
  distortion?: string | Distortion;
  parameter?: number;
}

const MEASURES: Partial<Record<string, (risk: LawRisk, options: RiskOptions) => number>> = {
  'value-at-risk': (risk, { probability }) => risk.valueAtRisk(probability),
  'expected-shortfall': (risk, { probability }) => risk.expectedShortfall(probability),
  'two-sided-deviation': (risk, { r }) => risk.twoSidedDeviation(r),
  'right-tail-deviation': (risk, { r }) => risk.rightTailDeviation(r),
  'left-tail-deviation': (risk, { r }) => risk.leftTailDeviation(r),
  'exceedance-probability': (risk, { loss }) => risk.exceedanceProbability(loss),
  'return-level': (risk, { period }) => risk.returnLevel(period),
  distortion: (risk, options) => risk.distortion(distortionOf(options)),
  'layer-premium': (risk, options) =>
    risk.layerPremium({
      retention: options.retention,
      limit: options.limit,
      distortion: options.distortion === undefined ? undefined : distortionOf(options),
    }),
};

function distortionOf({ distortion, parameter }: RiskOptions): Distortion {
  if (typeof distortion === 'function') return distortion;
  if (distortion === 'wang-transform') return wangTransform(parameter ?? 0.5);
  if (distortion === 'dual-power') return dualPower(parameter ?? 2);
  return proportionalHazard(parameter ?? 0.8);
}

/** The risk that a built-in measure estimates with these options. */
export function trueRisk(law: StudySampler, name: string, options: Fields): number | undefined {
  const measure = MEASURES[name];
  const { tail = 'upper' } = options;
  const isWhole = ['pdf', 'cdf', 'sf', 'quantile'].every((method) => method in law);
  if (!measure || !isWhole || (tail !== 'upper' && tail !== 'lower')) return undefined;
  return unlessUndefined(() =>
    measure(riskOf(law as Law, { tail }), options as unknown as RiskOptions),
  );
}

/** A law with no mean, say, has no true value to compare with. */
export function unlessUndefined(compute: () => number | undefined): number | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return undefined;
    throw error;
  }
}
