import {
  ParetianError,
  type Estimate,
  type Input,
  type Tail,
  type TailCut,
  type Warning,
} from '@paretian/core';
import { reissThomas } from '@paretian/k-selection';
import { normalQuantile } from '@paretian/numerics';
import { threeDigits } from './declarations.js';

export const pengOptions = {
  k: {
    type: 'k',
    help: 'How many extremes to use: a count or a rule. The default is the Reiss-Thomas rule.',
    default: () => reissThomas,
    positive: true,
    // The same k is taken from each end, whatever the ties of the absolute values.
    countsExcesses: false,
  },
  asPrinted: {
    type: 'boolean',
    help: 'Measure the lower tail from the k-th smallest value, as Meraghni and Soltane print it.',
    default: false,
  },
} as const;

/** The interval reads the lower tail alone, so nothing is promised under reflection. */
export const pengLocation = {
  help: 'The mean, which is the location of a symmetric stable law with alpha above 1.',
  unit: 1,
  shiftWithCenter: 'equivariant',
} as const;

/** The parts of Peng's mean. */
export interface PengMeanDetails {
  /** Hill's alpha on the lower tail. */
  alphaLower: number;
  /** Hill's alpha on the upper tail. */
  alphaUpper: number;
  /** What all but the k extremes at each end add to the mean, measured from the center. */
  middle: number;
}

interface PengOptions {
  readonly k: number;
  readonly center: number;
  readonly confidence: number;
  readonly asPrinted: boolean;
}

export interface PengFit {
  location: Estimate;
  tails: { upper: TailCut; lower: TailCut };
  warnings: Warning[];
  details: PengMeanDetails;
}

/** Peng's mean; `alpha` is Hill's on the absolute values, and serves only the interval. */
export function fitPengMean(input: Input, alpha: number, options: PengOptions): PengFit {
  const { k, center, confidence, asPrinted } = options;
  const { n, values } = input.sample;
  const lower = fitEnd(input.tailOn('lower'), k, asPrinted);
  const upper = fitEnd(input.tailOn('upper'), k, false);
  // Clipping to the thresholds needs no sort; the k clipped values at each end then come off.
  const middle =
    clippedMean(values, center, -lower.threshold, upper.threshold) -
    (k / n) * (upper.threshold - lower.threshold);
  const value = center + middle + (upper.contribution - lower.contribution);
  const fit: PengFit = {
    location: { value },
    tails: { upper: { k, threshold: upper.threshold }, lower: { k, threshold: lower.threshold } },
    warnings: poleWarnings(Math.max(lower.gamma, upper.gamma), k),
    details: { alphaLower: 1 / lower.gamma, alphaUpper: 1 / upper.gamma, middle: middle + 0 },
  };
  if (!(alpha > 1 && alpha < 2)) return { ...fit, warnings: [...fit.warnings, noInterval(alpha)] };

  const tau = 2 * Math.sqrt(k / n / (2 - alpha)) * lower.innermost;
  const delta = Math.sqrt(
    1 +
      ((2 - alpha) * (2 * alpha ** 2 - 2 * alpha + 1)) / (2 * (alpha - 1) ** 4) +
      (2 - alpha) / (alpha - 1),
  );
  const standardError = (delta / Math.sqrt(n)) * tau;
  const margin = -normalQuantile((1 - confidence) / 2) * standardError;
  const interval = { lower: value - margin, upper: value + margin, confidence, method: 'normal' };
  return { ...fit, location: { value, standardError, interval } };
}

/** The power law of one end, and what it adds to the mean. */
function fitEnd(tail: Tail, k: number, fromInnermost: boolean) {
  const { side, positiveCount, center, n } = tail;
  if (positiveCount <= k) {
    throw new ParetianError(
      'undefined-estimate',
      `Peng's mean at k = ${k} needs ${k + 1} values on each side of the center ${center}, but the ` +
        `${side} side has ${positiveCount}.`,
      {
        advice: [
          { option: 'k', text: 'Try a smaller k.' },
          { option: 'center', text: 'Or put the center in the middle of the data.' },
        ],
      },
    );
  }
  const spacings = tail.logSpacings(fromInnermost ? k - 1 : k);
  const gamma = spacings.reduce((sum, spacing, i) => sum + (i + 1) * spacing, 0) / k;
  if (!(gamma < 1)) {
    throw new ParetianError(
      'undefined-estimate',
      `At k = ${k} the ${side} tail has alpha = ${threeDigits(1 / gamma)}, and a tail has a mean only ` +
        'for alpha above 1. The location of stable-mle exists at any alpha.',
    );
  }
  const innermost = tail.threshold(k - 1);
  const contribution = ((k / n) * innermost) / (1 - gamma);
  return { gamma, innermost, threshold: tail.threshold(k), contribution };
}

function clippedMean(values: Float64Array, center: number, least: number, most: number): number {
  const weight = 1 / values.length;
  let mean = 0;
  for (const value of values) mean += weight * Math.min(most, Math.max(least, value - center));
  return mean;
}

function poleWarnings(gamma: number, k: number): Warning[] {
  if (gamma * (1 + 2 / Math.sqrt(k)) < 1) return [];
  const message =
    `One tail has alpha = ${threeDigits(1 / gamma)}, within two standard errors of 1, where its share of ` +
    "the mean diverges. Peng's mean can then be far off, and its interval covers too rarely. " +
    'The location of stable-mle has no such pole.';
  return [{ code: 'unstable-mean', message }];
}

function noInterval(alpha: number): Warning {
  const message =
    `Hill's alpha on the absolute values is ${threeDigits(alpha)}, but the interval of Peng's mean holds ` +
    'only between 1 and 2, so it is left out. stable-mle gives one at any alpha.';
  return { code: 'undefined-part', message };
}
