import { ParetianError, type Estimate, type Warning } from '@paretian/core';
import { normalQuantile, sandwich, type Matrix } from '@paretian/numerics';
import { convert } from '../algebra.js';
import { tanHalfPi } from '../exact/index.js';
import type { Parameterization } from '../parameters.js';
import { boundedEstimate } from './bounded-estimate.js';

const NAMES = ['alpha', 'beta', 'scale', 'location'] as const;

/** A law fitted in S0, with the asymptotic covariance of its estimates. */
export interface StableFitWithCovariance {
  /** Beta is 0 at alpha = 2. */
  readonly law: Readonly<Record<'alpha' | 'beta' | 'scale' | 'location', number>>;
  /** Alpha and beta before they were held to their ranges. */
  readonly free: readonly [alpha: number, beta: number];
  /** Of alpha, beta, and the scale and location in units of the fitted scale. */
  readonly covariance: Matrix;
  /** The standard error of alpha if the truth were `alpha`. */
  readonly alphaErrorAt?: (alpha: number) => number;
}

/**
 * Turns a fit of all four parameters into an estimator's findings: estimates with intervals,
 * warnings and details, in the parameterization asked for. It goes with {@link stableFitOptions}
 * and {@link stableFitQuantities}.
 *
 * @example
 * ```ts
 * import { stableFitFindings } from '@paretian/stable-dist';
 *
 * const law = { alpha: 1.5, beta: 0, scale: 1, location: 0 };
 * const covariance = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? 0.01 : 0)));
 * const fit = { law, free: [1.5, 0] as const, covariance };
 * const { estimates } = stableFitFindings(fit, { parameterization: 'S0', confidence: 0.95 });
 * estimates.location.interval?.upper; // 0.1959…
 * ```
 */
export function stableFitFindings(
  fit: StableFitWithCovariance,
  { parameterization, confidence }: { parameterization: Parameterization; confidence: number },
) {
  const { law, free, covariance, alphaErrorAt } = fit;
  const { alpha, beta, scale } = law;
  if (!(scale > 0 && Number.isFinite(scale) && Number.isFinite(law.location))) {
    throw new ParetianError(
      'limit-exceeded',
      'The fitted scale or location is past the range of a double. Change the unit of the data.',
    );
  }
  const s0 = { ...law, parameterization: 'S0' as const };
  const errors = covariance.map((row, i) => Math.sqrt(row[i]));
  const z = normalQuantile((1 + confidence) / 2);
  const normal = (error: number, valueAt: (change: number) => number): Estimate => ({
    value: valueAt(0),
    standardError: scale * error,
    interval: {
      lower: valueAt(-z * error),
      upper: valueAt(z * error),
      confidence,
      method: 'normal',
    },
  });

  const estimates: Record<'alpha' | 'scale' | 'location', Estimate> & { beta?: Estimate } = {
    alpha: boundedEstimate(
      {
        value: alpha,
        free: free[0],
        range: [0, 2],
        standardError: errors[0],
        errorAt: alphaErrorAt,
      },
      confidence,
    ),
    ...(alpha < 2 && {
      beta: boundedEstimate(
        { value: beta, free: free[1], range: [-1, 1], standardError: errors[1] },
        confidence,
      ),
    }),
    scale: normal(errors[2], (change) => scale * Math.exp(change)),
    location: normal(errors[3], (change) => law.location + scale * change),
  };
  const warnings = boundaryWarnings(alpha, beta);

  if (parameterization === 'S1' && alpha < 2) {
    const { location } = convert(s0, 'S1');
    const { lower = alpha, upper = alpha } = estimates.alpha.interval ?? {};
    const holdsPole = lower <= 1 && upper >= 1;
    const interval = { lower: -Infinity, upper: Infinity, confidence, method: 'unbounded' };
    estimates.location = holdsPole
      ? { value: location, interval }
      : normal(errorInS1(fit), (change) => location + scale * change);
    if (holdsPole || Math.abs(alpha - 1) < 0.1) warnings.push(unstableLocationWarning(alpha));
  }

  const rows = [0, 1, 2, 3].filter((i) => alpha < 2 || i !== 1);
  const matrix = rows.map((i) => rows.map((j) => covariance[i][j] + 0));
  const parameters = rows.map((i) => NAMES[i]);
  return {
    estimates,
    warnings,
    details: {
      s0,
      covariance: { parameterization: 'S0' as const, parameters, unit: scale, matrix },
    },
  };
}

/** The delta method on δ₁ = δ₀ − βγ tan(πα/2), in units of the scale. */
function errorInS1({ law: { alpha, beta }, covariance }: StableFitWithCovariance): number {
  const tangent = tanHalfPi(alpha);
  const slopes = [(-beta * Math.PI * (1 + tangent ** 2)) / 2, -tangent, -beta * tangent, 1];
  return Math.sqrt(sandwich([slopes], covariance)[0][0]);
}

function boundaryWarnings(alpha: number, beta: number): Warning[] {
  if (alpha === 2) {
    const message =
      'The fit is the normal law, alpha = 2. Alpha has an interval there but no standard error. ' +
      'Beta has no effect there, and is left out.';
    return [{ code: 'alpha-on-boundary', message }];
  }
  if (Math.abs(beta) < 1) return [];
  const message = `The fit has beta = ${beta}, the end of its range, where it has an interval but no standard error.`;
  return [{ code: 'beta-on-boundary', message }];
}

function unstableLocationWarning(alpha: number): Warning {
  const message =
    `With alpha = ${alpha.toPrecision(4)}, near 1, the S1 location is unstable: unless beta ` +
    'is 0 it runs to infinity as alpha nears 1.';
  return {
    code: 'unstable-location',
    message,
    advice: [{ option: 'parameterization', value: 'S0', text: "Use the parameterization 'S0'." }],
  };
}
