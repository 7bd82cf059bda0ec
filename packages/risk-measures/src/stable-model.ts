import type { Control, Sample } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { stableMle } from '@paretian/stable-params';
import type { LossModel } from './loss-model.js';
import { riskOf } from './law/risk-of.js';

/** The stable law fitted to the whole sample; on the lower side, the law of its negative. */
export function stableModel(sample: Sample, side: 'upper' | 'lower', control: Control): LossModel {
  const fit = stableMle.estimate(sample, { parameterization: 'S0' }, control);
  const { alpha, beta, scale, location } = fit.estimates;
  const sign = side === 'upper' ? 1 : -1;
  // Working on the standard law keeps the far tail within range in any unit.
  const standard = riskOf(
    stable({ alpha: alpha.value, beta: sign * (beta?.value ?? 0), parameterization: 'S0' }),
  );
  const inUnits = (value: number) => sign * location.value + scale.value * value;
  return {
    valueAtRisk: (probability) => inUnits(standard.valueAtRisk(probability)),
    expectedShortfall: (probability) => inUnits(standard.expectedShortfall(probability)),
    warningsAt: () => fit.warnings,
  };
}
