import type { Control, Estimate, Sample, Warning } from '@paretian/core';
import { stable, type StableLaw } from '@paretian/stable-dist';
import type { LawRisk } from './law-risk.js';
import { riskOf } from './risk-of.js';
import { stableFitOf, type Point } from './stable-fit.js';
import { riskInterval } from './stable-interval.js';

/** A measure under the fitted stable law. */
export interface StableRisk {
  /** Infinite, and without an interval, where the measure diverges under the fit. */
  estimate: Estimate;
  warnings: Warning[];
  /** The fitted law of the loss: on the lower side, that of the negated data. */
  law: StableLaw;
}

/** Any measure under the maximum likelihood stable law, with its range over the likely laws. */
export function stableRisk(
  sample: Sample,
  side: 'upper' | 'lower',
  measure: (risk: LawRisk) => number,
  { confidence }: { readonly confidence: number },
  control: Control = {},
): StableRisk {
  const fit = stableFitOf(sample, confidence, control);
  const { s0 } = fit.best;
  const sign = side === 'upper' ? 1 : -1;
  const lawAt = ([alpha, beta, logScale, shift]: Point) =>
    stable({
      alpha: Math.min(Math.max(alpha, 0.01), 2),
      beta: sign * Math.min(Math.max(beta, -1), 1) + 0,
      scale: s0.scale * Math.exp(logScale),
      location: sign * (s0.location + s0.scale * shift) + 0,
      parameterization: 'S0',
    });
  const law = lawAt(fit.best.point);
  const value = measure(riskOf(law));
  const warnings = fit.warnings.map((warning) => ({ ...warning }));
  if (!Number.isFinite(value)) return { estimate: { value }, warnings, law };

  const riskAt = (point: Point) => {
    control.signal?.throwIfAborted();
    return measure(riskOf(lawAt(point)));
  };
  const { standardError, ...bounds } = riskInterval(fit, riskAt, value, control);
  if (bounds.lower === -Infinity || bounds.upper === Infinity) {
    warnings.push({
      code: 'unbounded-interval',
      message:
        `The fit has alpha = ${s0.alpha.toPrecision(3)}, but the data allow ` +
        `${fit.alphaRange[0].toPrecision(3)}, and stable laws under which the measure has no ` +
        'bound. So the interval has none.',
    });
  }
  const interval = { ...bounds, confidence };
  const estimate = { value, ...(standardError !== undefined && { standardError }), interval };
  return { estimate, warnings, law };
}
