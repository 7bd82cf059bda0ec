import { ParetianError, type Estimate, type Warning } from '@paretian/core';
import { cosPi, digamma, normalQuantile, sinPi } from '@paretian/numerics';
import { threeDigits } from './declarations.js';
import { seriesCoefficient } from './series.js';

/** One point of the tail of |X|, and the power law through it. */
export interface TailPoint {
  /** The extreme value index 1/alpha, above 1/2. */
  readonly gamma: number;
  /** The standard error of gamma, without which there is no interval. */
  readonly gammaError?: number;
  readonly k: number;
  readonly threshold: number;
  /** The estimate of P(|X| > threshold). */
  readonly share: number;
  /** The variance of ln(share / P(|X| > threshold)); that of an order statistic, 1/k, by default. */
  readonly shareVariance?: number;
  /** Its covariance with gamma; by default 0, as for an estimator that reads only the excesses. */
  readonly covariance?: number;
}

interface IntervalOptions {
  readonly confidence: number;
  readonly interval: 'published' | 'delta';
}

/** A bias of half a standard error takes a 95% interval down to 92%. */
const NOTABLE_BIAS = 0.5;
/** So does an interval that is shorter by this factor. */
const NOTABLE_WIDTH_RATIO = 1.12;

/** The scale at which the leading term C(α) (scale/x)^α of the stable tail meets the point. */
export function scaleFromTail(
  point: TailPoint,
  { confidence, interval: method }: IntervalOptions,
): { scale: Estimate; warnings: Warning[] } {
  const { gamma, gammaError, k, threshold, share, shareVariance = 1 / k, covariance = 0 } = point;
  const alpha = 1 / gamma;
  const power = share / seriesCoefficient(1, alpha);
  const value = threshold * power ** gamma;
  if (!(value > 0 && value < Infinity)) {
    throw new ParetianError(
      'undefined-estimate',
      `With alpha ${threeDigits(alpha)} and the threshold ${threeDigits(threshold)}, the scale is not a ` +
        'positive, finite number.',
      {
        advice: [
          { option: 'k', text: 'Try another k.' },
          { option: 'center', text: 'Try another center.' },
        ],
      },
    );
  }
  const warnings = curvatureWarnings(alpha, power, k);
  if (gammaError === undefined) return { scale: { value }, warnings };

  // The derivative of ln(scale) in gamma, of which the papers keep only the part that grows with n.
  const slope =
    Math.log(power) +
    alpha * (digamma(alpha) + ((Math.PI / 2) * cosPi(alpha / 2)) / sinPi(alpha / 2));
  const logErrors = {
    published: Math.abs(Math.log(share)) * gammaError,
    delta: Math.sqrt(
      gamma ** 2 * shareVariance + (slope * gammaError) ** 2 + 2 * gamma * slope * covariance,
    ),
  };
  const logError = logErrors[method];
  if (logErrors.delta > NOTABLE_WIDTH_RATIO * logError) {
    warnings.push(shortInterval(logErrors.delta / logError));
  }
  const factor = Math.exp(-normalQuantile((1 - confidence) / 2) * logError);
  const interval = { lower: value / factor, upper: value * factor, confidence, method };
  return { scale: { value, standardError: value * logError, interval }, warnings };
}

/** Why a gamma of 1/2 or less gives no scale. */
export function noStableTail(source: string, gamma: number): string {
  const reading = gamma > 0 ? `alpha = ${threeDigits(1 / gamma)}` : `gamma = ${threeDigits(gamma)}`;
  return (
    `${source} gives ${reading}, but the tail gives a stable scale only for alpha between 0 and 2. ` +
    'That does not rule out a stable law, on which such readings are common from alpha 1.7 up. ' +
    'Use stable-tail-mle or stable-mle.'
  );
}

/** Warns where so many like samples are refused that those with an answer are not typical. */
export function selectionWarnings({ gamma, gammaError }: TailPoint): Warning[] {
  if (gammaError === undefined || gamma - 2 * gammaError > 0.5) return [];
  const message =
    `Alpha, ${threeDigits(1 / gamma)}, is within two standard errors of 2, where the formula for the ` +
    'scale diverges. Samples beyond 2 have no answer, so the answers that remain are biased. ' +
    'stable-tail-mle and stable-mle hold up to 2.';
  return [{ code: 'selection-bias', message }];
}

function curvatureWarnings(alpha: number, power: number, k: number): Warning[] {
  const secondOverFirst = (power * seriesCoefficient(2, alpha)) / seriesCoefficient(1, alpha);
  // Hill's relative bias is half that ratio, and his relative standard error 1/√k.
  if ((Math.abs(secondOverFirst) / 2) * Math.sqrt(k) < NOTABLE_BIAS) return [];
  const message =
    `At k = ${k} a stable tail of index ${threeDigits(alpha)} is not yet a power law, as the method ` +
    'assumes, so alpha and the scale are biased and their intervals cover too rarely. ' +
    'stable-tail-mle uses the exact tail, and stable-mle the whole sample.';
  return [{ code: 'tail-bias', message }];
}

function shortInterval(ratio: number): Warning {
  const message =
    "The published interval leaves out part of the scale's error: on a log scale the full one is " +
    `${threeDigits(ratio)} times as wide. That of stable-tail-mle is complete.`;
  return {
    code: 'short-interval',
    message,
    advice: [{ option: 'interval', value: 'delta', text: "Ask for interval 'delta'." }],
  };
}
