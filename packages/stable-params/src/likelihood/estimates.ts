import type { Estimate, Warning } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import type { Summit } from './climb.js';
import { covarianceOf } from './covariance.js';
import { isNearlyQuadratic, profileInterval, type IntervalMethod } from './intervals.js';
import { ALPHA, BETA, COORDINATES, LOCATION, locationGap, LOG_SCALE, NAMES } from './model.js';
import type { Pins, Problem } from './problem.js';

/** The covariance of the estimates of a stable law, from the observed information. */
export interface StableCovariance {
  /** The location is that of S0, whichever form the estimates are in. */
  parameterization: 'S0';
  /** The names of the rows and columns. What is pinned or on a boundary is left out. */
  parameters: ('alpha' | 'beta' | 'scale' | 'location')[];
  /**
   * The fitted scale. The matrix is that of alpha, beta, scale/unit and location/unit, so that it
   * neither overflows nor vanishes in any unit of the data.
   */
  unit: number;
  /** The covariances, in the order of `parameters`. */
  matrix: number[][];
}

/** Turns a maximum into estimates in the caller's unit and parameterization. */
export function describeSummit(
  problem: Problem,
  summit: Summit,
  pins: Pins,
  confidence: number,
  method: IntervalMethod = 'normal',
) {
  const { center, unit, sign, pinned, parameterization } = problem;
  const { point } = summit;
  const alpha = point[ALPHA];
  const beta = pins.beta ?? sign * point[BETA] + 0;
  const scale = pins.scale ?? unit * Math.exp(point[LOG_SCALE]);
  const standardLocation = point[LOCATION] - locationGap(problem, point, parameterization);
  const location = pins.location ?? center + sign * unit * standardLocation;

  const onBoundary = [alpha === 2, alpha === 2 || Math.abs(beta) === 1, false, false];
  const varying = COORDINATES.filter((i) => pinned[i] === undefined && !onBoundary[i]);
  const covariance = covarianceOf(problem, summit.evaluation, varying, parameterization);
  const z = normalQuantile((1 + confidence) / 2);

  /** `valueAt` maps a change of the coordinate, and `errorUnit` its standard error. */
  const wald = (i: number, errorUnit: number, valueAt: (change: number) => number): Estimate => {
    const value = valueAt(0);
    if (!covariance || !varying.some((j) => j === i)) return { value };
    const error = Math.sqrt(covariance[i][i]);
    const [lower, upper] = [valueAt(-z * error), valueAt(z * error)];
    const interval = { lower, upper, confidence, method: 'normal' };
    return { value, standardError: errorUnit * error, interval };
  };

  const estimates: Record<'alpha' | 'scale' | 'location', Estimate> & { beta?: Estimate } = {
    alpha: wald(ALPHA, 1, (change) => Math.min(Math.max(alpha + change, 0), 2)),
    beta: wald(BETA, 1, (change) => Math.min(Math.max(beta + change, -1), 1)),
    scale: wald(LOG_SCALE, scale, (change) => scale * Math.exp(change)),
    location: wald(LOCATION, scale, (change) => location + scale * change),
  };
  if (alpha === 2 && pins.beta === undefined) delete estimates.beta;

  const profilesAll =
    method === 'profile' || (method === 'auto' && !isNearlyQuadratic(problem, point, covariance));
  for (const i of COORDINATES) {
    const estimate = estimates[NAMES[i]];
    if (!estimate || pinned[i] !== undefined || !(profilesAll || onBoundary[i])) continue;
    const bounds = profileInterval(problem, summit, i, confidence);
    estimate.interval = { ...bounds, confidence, method: 'profile' };
  }

  const warnings: Warning[] = [];
  if (alpha === 2) {
    if (pins.alpha === undefined || pins.beta === undefined) warnings.push(normalWarning(pins));
  } else if (onBoundary[BETA] && pins.beta === undefined) {
    warnings.push({
      code: 'beta-on-boundary',
      message:
        `The fit has beta = ${beta}, the end of its range, where it has no standard error. Its ` +
        'interval is from the profile likelihood; the other errors take beta as known.',
    });
  }
  if (!covariance) {
    warnings.push({
      code: 'singular-information',
      message:
        'The likelihood is flat at the fit, so it gives no standard errors. Pin a parameter.',
    });
  }
  if (parameterization === 'S1' && isLocationUnstable(estimates.alpha, pins)) {
    warnings.push(unstableLocationWarning(alpha));
  }

  const s0 = {
    alpha,
    beta: estimates.beta?.value ?? 0,
    scale,
    location: parameterization === 'S0' ? location : center + sign * unit * point[LOCATION],
    parameterization: 'S0' as const,
  };
  return { estimates, warnings, s0, covariance: covarianceInS0(problem, summit, varying, scale) };
}

export function unstableLocationWarning(alpha: number): Warning {
  return {
    code: 'unstable-location',
    message:
      `With alpha = ${alpha.toPrecision(4)}, near 1, the S1 location is unstable: unless beta ` +
      'is 0 it runs to infinity as alpha nears 1.',
    advice: [{ option: 'parameterization', value: 'S0', text: "Use the parameterization 'S0'." }],
  };
}

export function normalWarning(pins: Pins): Warning {
  const ofAlpha = 'Alpha has no standard error there; its interval is from the profile likelihood.';
  const ofBeta = 'Beta has no effect there, and is left out.';
  const parts = [
    'The fit is the normal law, alpha = 2.',
    ...(pins.alpha === undefined ? [ofAlpha] : []),
    ...(pins.beta === undefined ? [ofBeta] : []),
  ];
  return { code: 'alpha-on-boundary', message: parts.join(' ') };
}

/** Alpha is within 0.1 of the pole, or its interval holds it. */
export function isLocationUnstable({ value, interval }: Estimate, pins: Pins): boolean {
  if (pins.beta === 0 || pins.alpha === 1 || value === 2) return false;
  return Math.abs(value - 1) < 0.1 || (!!interval && interval.lower < 1 && interval.upper > 1);
}

function covarianceInS0(
  problem: Problem,
  { evaluation }: Summit,
  varying: readonly number[],
  unit: number,
): StableCovariance | undefined {
  const full = covarianceOf(problem, evaluation, varying, 'S0');
  if (!full) return undefined;
  // Under a pinned S1 location, that of S0 still varies with the other parameters.
  const rows = COORDINATES.filter((i) => full[i][i] > 0);
  const signOf = (i: number) => (i === BETA || i === LOCATION ? problem.sign : 1);
  return {
    parameterization: 'S0',
    parameters: rows.map((i) => NAMES[i]),
    unit,
    matrix: rows.map((i) => rows.map((j) => signOf(i) * signOf(j) * full[i][j] + 0)),
  };
}
