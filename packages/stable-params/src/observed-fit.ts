import type { Control, Estimate, Observations, Sample, Warning } from '@paretian/core';
import { fitLaw, type FitIntervalOptions, type FittedLaw } from '@paretian/fitting';
import { stableFamily, type StableLaw } from '@paretian/stable-dist';
import {
  isLocationUnstable,
  normalWarning,
  unstableLocationWarning,
  type StableCovariance,
} from './likelihood/estimates.js';
import { LARGE_SAMPLE, SAFE_DISTANCE } from './likelihood/intervals.js';
import { ALPHA_FLOOR, NAMES } from './likelihood/model.js';
import type { Pins } from './likelihood/problem.js';
import { logWidthOf, unrounded } from './rounding/tables.js';

/** The stable fit of observations that are no plain values, by the search that serves any family. */
export function fitObserved(
  given: Observations,
  options: Pins & FitIntervalOptions,
  control: Control,
) {
  const { alpha, beta, scale, location, parameterization, confidence } = options;
  const data = unrounded(given);
  const family = {
    ...stableFamily,
    parameters: {
      ...stableFamily.parameters,
      alpha: { type: 'number', help: '', min: ALPHA_FLOOR, max: 2 } as const,
    },
    start: startInS0,
  };
  // The search is in S0, which is continuous at alpha = 1, unless an S1 location is pinned.
  const form = location === undefined ? 'S0' : parameterization;
  const fitWith = (pins: object) =>
    fitLaw<StableLaw>(
      family,
      data,
      { fixed: { alpha, beta, scale, location, parameterization: form, ...pins }, confidence },
      control,
    );

  const full = fitWith(alpha === 2 ? { beta: beta ?? 0 } : {});
  const isNormal = full.law.alpha === 2;
  // Beta has no effect on the normal law, and would leave the information singular.
  const fit = isNormal && alpha === undefined ? fitWith({ alpha: 2, beta: beta ?? 0 }) : full;
  const interval = methodOf(fit, data.n, options.interval);
  const found = fit.estimates({ interval });
  const estimates: Record<'alpha' | 'scale' | 'location', Estimate> & { beta?: Estimate } = {
    alpha: fit === full ? found.alpha : full.estimates().alpha,
    beta: found.beta,
    scale: found.scale,
    location: found.location,
  };
  if (isNormal && beta === undefined) delete estimates.beta;
  if (form !== parameterization && !isNormal && beta !== 0) {
    const inS1 = (law: StableLaw) => law.withParameterization('S1').location;
    const { lower = 1, upper = 1 } = estimates.alpha.interval ?? {};
    const unbounded = {
      lower: -Infinity,
      upper: Infinity,
      confidence: confidence ?? 0.95,
      method: 'profile',
    };
    estimates.location =
      lower < 1 && upper > 1
        ? { value: inS1(fit.law), interval: unbounded }
        : fit.estimateOf(inS1, { interval });
  }

  const isSkewLimit = fit.boundaries.length === 1 && fit.boundaries[0].parameter === 'beta';
  const warnings: Warning[] = fit.warnings.map((each) =>
    isSkewLimit && each.code === 'on-boundary' ? { ...each, code: 'beta-on-boundary' } : each,
  );
  if (isNormal && (alpha === undefined || beta === undefined))
    warnings.push(normalWarning(options));
  if (parameterization === 'S1' && isLocationUnstable(estimates.alpha, options)) {
    warnings.push(unstableLocationWarning(fit.law.alpha));
  }
  const { shareBelowTruncation, law } = fit;
  const logLikelihood = fit.logLikelihood - (data === given ? 0 : logWidthOf(data));
  const s0 = {
    alpha: law.alpha,
    beta: law.beta,
    scale: law.scale,
    location: law.withParameterization('S0').location,
    parameterization: 'S0' as const,
  };
  const covariance = form === 'S0' ? covarianceOf(fit) : undefined;
  return {
    estimates,
    warnings,
    details: {
      logLikelihood,
      s0,
      ...(covariance && { covariance }),
      ...(shareBelowTruncation !== undefined && { shareBelowTruncation }),
    },
  };
}

/** A start off the boundaries, where a tail is so light that it may rule out the data. */
function startInS0(sample: Sample) {
  const law = stableFamily.create({ alpha: 1.5, ...stableFamily.start?.(sample) });
  return {
    alpha: Math.min(Math.max(law.alpha, 0.4), 1.9),
    beta: Math.min(Math.max(law.beta, -0.5), 0.5),
    scale: law.scale,
    location: law.withParameterization('S0').location,
  };
}

/** The rule for plain values: profile in a small sample, and near alpha = 2 or beta = ±1. */
function methodOf(fit: FittedLaw<StableLaw>, n: number, asked: FitIntervalOptions['interval']) {
  if (asked !== 'auto') return asked;
  const covariance = fit.covariance();
  const room: Partial<Record<string, number>> = {
    alpha: 2 - fit.law.alpha,
    beta: 1 - Math.abs(fit.law.beta),
  };
  const isClear = covariance?.parameters.every(
    (name, i) => (room[name] ?? Infinity) > SAFE_DISTANCE * Math.sqrt(covariance.matrix[i][i]),
  );
  return n >= LARGE_SAMPLE && isClear ? 'normal' : 'profile';
}

function covarianceOf(fit: FittedLaw<StableLaw>): StableCovariance | undefined {
  const found = fit.covariance();
  if (!found) return undefined;
  const parameters = NAMES.filter((name) => found.parameters.includes(name));
  const unit = fit.law.scale;
  const units = parameters.map((name) => (name === 'scale' || name === 'location' ? unit : 1));
  const matrix = found.matrix.map((row, i) => row.map((x, j) => x / units[i] / units[j]));
  return { parameterization: 'S0', parameters, unit, matrix };
}
