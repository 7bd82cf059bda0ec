import { ParetianError } from '@paretian/core';
import { findRoot } from '@paretian/numerics';
import type { Runs } from './excess-means.js';
import { createProfile, HIGHEST_V, type Profile, type ProfilePoint } from './profile.js';

/** A generalized Pareto fit, with what its intervals need. */
export interface GpdFit {
  readonly gamma: number;
  readonly scale: number;
  readonly logLikelihood: number;
  /** How many excesses were fitted. */
  readonly count: number;
  readonly profile: Profile;
  /** The local maxima of the likelihood, the highest first. */
  readonly peaks: readonly ProfilePoint[];
}

/** The uniform law up to the largest excess. Below gamma = -1 the likelihood has no bound. */
const UNIFORM: ProfilePoint = { v: -Infinity, gamma: -1, scale: 1, logLikelihood: 0, slope: 0 };

/**
 * The highest local maximum of the likelihood with gamma ≥ -1. Each tail is given in descending
 * order, with its threshold last.
 */
export function fitGpd(tails: readonly Float64Array[]): GpdFit {
  const { runs, unit, shrink } = scaledExcesses(tails);
  const count = runs.reduce((sum, run) => sum + run.length, 0);
  const profile = createProfile(runs);
  const smallest = Math.min(...runs.map((run) => run.findLast((y) => y > 0) ?? 1));
  const peaks = [UNIFORM, ...interiorPeaks(profile, count, smallest)];
  const [best] = peaks.sort((a, b) => b.logLikelihood - a.logLikelihood);

  // Excesses of 0 send the likelihood to infinity as the scale vanishes, and can swallow the peak.
  const hasZeros = runs.some((run) => run[run.length - 1] === 0);
  if (hasZeros && best.logLikelihood < profile(0).logLikelihood) {
    const zeros = runs.reduce((sum, run) => sum + run.filter((y) => y === 0).length, 0);
    throw tiedAtThreshold(zeros, count);
  }
  const logLikelihood = count * (best.logLikelihood - Math.log(unit) + Math.log(shrink));
  const scale = (best.scale * unit) / shrink;
  return { gamma: best.gamma, scale, logLikelihood, count, profile, peaks };
}

/** Scans the slope for every change from rising to falling. */
function interiorPeaks(profile: Profile, count: number, smallest: number): ProfilePoint[] {
  // A peak further down cannot beat the uniform law, and there is none further up.
  const lowest = -2 * Math.log(count) - 1;
  const highest = Math.min(HIGHEST_V, -Math.log(smallest) + 10);
  const peaks: ProfilePoint[] = [];
  let left = profile(lowest);
  while (left.v < highest) {
    const right = profile(Math.min(highest, left.v + (Math.abs(left.v) < 6 ? 0.5 : 1)));
    if (left.slope > 0 && right.slope <= 0) {
      peaks.push(
        profile(findRoot((v) => profile(v).slope, left.v, right.v, { absoluteTolerance: 1e-14 })),
      );
    }
    left = right;
  }
  return peaks;
}

/** The least ratio of two positive excesses at which the peak still has a finite θ. */
const LEAST_RATIO = 1e-305;

function scaledExcesses(tails: readonly Float64Array[]): {
  runs: Runs;
  unit: number;
  shrink: number;
} {
  const widest = (factor: number) =>
    Math.max(...tails.map((values) => factor * values[0] - factor * values[values.length - 1]));
  // The difference of two finite values can overflow; that of their halves cannot.
  const shrink = widest(1) < Infinity ? 1 : 0.5;
  const unit = widest(shrink);
  if (unit === 0) {
    const count = tails.length * (tails[0].length - 1);
    throw tiedAtThreshold(count, count);
  }
  const runs = tails.map((values) => {
    const run = new Float64Array(values.length - 1);
    const threshold = shrink * values[run.length];
    for (let i = 0; i < run.length; i++) {
      const excess = shrink * values[i] - threshold;
      run[i] = excess / unit;
      if (excess !== 0 && !(run[i] >= LEAST_RATIO)) throw tooWide(excess / shrink, unit / shrink);
    }
    return run;
  });
  return { runs, unit, shrink };
}

function tiedAtThreshold(zeros: number, count: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `${zeros} of the ${count} most extreme values equal the threshold, so the generalized Pareto ` +
      'likelihood has no maximum. Unrounded data avoid this.',
    { advice: [{ option: 'k', text: 'Choose k so that the threshold is not tied.' }] },
  );
}

function tooWide(excess: number, largest: number): ParetianError {
  return new ParetianError(
    'limit-exceeded',
    `The excesses over the threshold include ${excess} and ${largest}, but a generalized Pareto ` +
      'fit can span only 305 powers of ten. Look for a code for missing values.',
    { advice: [{ option: 'k', text: 'Try a smaller k.' }] },
  );
}
