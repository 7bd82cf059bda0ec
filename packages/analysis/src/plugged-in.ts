import {
  ParetianError,
  type Control,
  type Estimator,
  type Observations,
  type Sample,
} from '@paretian/core';
import { alphaFromGamma } from '@paretian/tail-index';
import type { DefaultTailIndex } from './default-tail-index.js';

type Settings = Readonly<Record<string, unknown>>;

/** An estimator's result under those settings of the analysis that it takes and has not fixed. */
export function estimateWith(
  estimator: Estimator,
  sample: Sample | Observations,
  settings: Settings,
  control: Control,
) {
  const { options, preset } = estimator;
  // A threshold of the estimator's own means something else, and either of the two fixes the cut.
  const replacesK = 'threshold' in options && 'replacesK' in options.threshold;
  const isCutFixed = 'k' in preset || (replacesK && 'threshold' in preset);
  const takes = (name: string) =>
    name === 'threshold' ? replacesK && !isCutFixed : name !== 'k' || !isCutFixed;
  const inherited = Object.entries(settings).filter(
    ([name]) => name in options && !(name in preset) && takes(name),
  );
  return estimator.estimate(sample, Object.fromEntries(inherited), control);
}

/** A tail index by any estimator, with both gamma and alpha, whichever of them it gives. */
export function tailIndexBy(
  estimator: Estimator,
  sample: Sample | Observations,
  settings: Settings,
  control: Control,
): DefaultTailIndex {
  const result = estimateWith(estimator, sample, settings, control);
  // Each is the reciprocal of the other.
  const { alpha, gamma = alpha && alphaFromGamma(alpha) } = result.estimates;
  if (!gamma || !(gamma.value > 0)) {
    const found = gamma ? `gamma = ${Number(gamma.value.toPrecision(3))}` : 'no gamma';
    const message = `${estimator.name} gives ${found}, so this tail has no index alpha.`;
    throw new ParetianError('undefined-estimate', message);
  }
  const estimates = { ...result.estimates, gamma, alpha: alpha ?? alphaFromGamma(gamma) };
  return { ...result, estimates } as DefaultTailIndex;
}

/** An estimator of one tail alone must not be reported for the other. */
export function checkSide(estimator: Estimator, side: 'upper' | 'lower'): void {
  const own = estimator.preset.tail ?? ('tail' in estimator.options ? side : 'upper');
  if (own === side) return;
  const message = `${estimator.name} cannot be turned to the ${side} tail.`;
  throw new ParetianError('undefined-estimate', message);
}
