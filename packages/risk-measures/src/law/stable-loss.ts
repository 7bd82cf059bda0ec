import type { Control, Observations, Sample, Warning } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import type { LawFit } from '../models/fits.js';
import { stableFitOf, type Point } from './stable-fit.js';
import { riskInterval } from './stable-interval.js';

/** The law of a sum of independent steps of one stable law, in S0, which is continuous at alpha = 1. */
export function sumOf(
  steps: number,
  step: Record<'alpha' | 'beta' | 'scale' | 'location', number>,
) {
  const { alpha, beta, scale, location } = step;
  const logSteps = Math.log(steps);
  // This is tan(π alpha / 2) (steps^(1 / alpha - 1) - 1), with no cancellation near alpha = 1.
  const drift =
    alpha === 1
      ? (2 / Math.PI) * logSteps
      : Math.expm1(((1 - alpha) / alpha) * logSteps) / Math.tan((Math.PI / 2) * (1 - alpha));
  return stable({
    alpha,
    beta,
    scale: scale * steps ** (1 / alpha),
    location: steps * (location + beta * scale * drift),
    parameterization: 'S0',
  });
}

/** The maximum likelihood stable law of the loss of so many steps, and any measure's range over the likely laws. */
export function stableLoss(
  sample: Sample | Observations,
  side: 'upper' | 'lower',
  confidence: number,
  control: Control,
  steps = 1,
): LawFit {
  const fit = stableFitOf(sample, confidence, control);
  const { s0 } = fit.best;
  const sign = side === 'upper' ? 1 : -1;
  const lawAt = ([alpha, beta, logScale, shift]: Point) =>
    sumOf(steps, {
      alpha: Math.min(Math.max(alpha, 0.01), 2),
      beta: sign * Math.min(Math.max(beta, -1), 1) + 0,
      scale: s0.scale * Math.exp(logScale),
      location: sign * (s0.location + s0.scale * shift) + 0,
    });
  const unbounded = (): Warning => ({
    code: 'unbounded-interval',
    message:
      `The fit has alpha = ${s0.alpha.toPrecision(3)}, but the data allow ` +
      `${fit.alphaRange[0].toPrecision(3)}, and stable laws under which the measure has no ` +
      'bound. So the interval has none.',
  });
  return {
    law: lawAt(fit.best.point),
    warnings: fit.warnings.map((warning) => ({ ...warning })),
    interval(measureOf, value) {
      const bounds = riskInterval(fit, (point) => measureOf(lawAt(point)), value, control);
      const isOpen = bounds.lower === -Infinity || bounds.upper === Infinity;
      return { ...bounds, warnings: isOpen ? [unbounded()] : [] };
    },
  };
}
