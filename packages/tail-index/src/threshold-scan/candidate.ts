import { ParetianError } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics';
import { fitGpd, type GpdFit } from '../gpd-fit/fit.js';
import { regionEdge } from '../gpd-fit/limits.js';
import { checkTailFit, type TailFault } from './checks.js';

/** A generalized Pareto fit above one threshold, with what its checks found. */
export interface ThresholdCandidate {
  /** How many values lie in the tail. */
  readonly k: number;
  /** Where the tail starts, measured from the center. */
  readonly threshold: number;
  /** The extreme value index. */
  readonly gamma: number;
  /** The scale of the excesses. */
  readonly scale: number;
  /** Of gamma, where excesses are censored, binned or truncated. */
  readonly standardError?: number;
  /** For such data: Kaplan and Meier's probability of the tail, which stands for k/n. */
  readonly tailProbability?: number;
  /** The check that it fails, if any. With `'drift'`, gamma is another at a higher threshold. */
  readonly fault?: TailFault | 'drift';
  /** Points on the edge of the likelihood region. A figure's range over them is its profile interval. */
  region(confidence: number): { gamma: number; scale: number }[];
}

/** The 5% points of Anderson and Darling's statistic, by gamma (Choulakian and Stephens 2001). */
const CRITICAL_VALUES = [
  [-0.5, 1.321],
  [-0.4, 1.221],
  [-0.2, 1.074],
  [0, 0.974],
  [0.2, 0.903],
  [0.5, 0.83],
  [0.9, 0.771],
];

export function criticalValueAt(gamma: number): number {
  const next = CRITICAL_VALUES.findIndex(([shape]) => shape > gamma);
  if (next <= 0) return CRITICAL_VALUES[next === 0 ? 0 : CRITICAL_VALUES.length - 1][1];
  const [[from, start], [to, end]] = [CRITICAL_VALUES[next - 1], CRITICAL_VALUES[next]];
  return start + ((end - start) * (gamma - from)) / (to - from);
}

/**
 * The fit to descending values that end with the threshold; nothing if they have none.
 *
 * @param setAside How many larger values were left out of the fit, and still count in the tail.
 */
export function candidateOf(
  values: Float64Array,
  setAside: number,
): ThresholdCandidate | undefined {
  const fit = fitIfAny(values);
  if (!fit) return undefined;
  const { gamma, scale, count } = fit;
  const threshold = values[count];
  // Below -1/2 the fit ends at or just past the largest excess, where the true end lies a step further.
  const unseen = gamma < -0.5 ? 1 / (count + 1) : 0;
  const shares = values
    .subarray(0, count)
    .map((value) => unseen + (1 - unseen) * Math.exp(-hazardOf(fit, value - threshold)));
  return {
    k: count + setAside,
    threshold,
    gamma,
    scale,
    fault: checkTailFit(shares, { criticalValue: criticalValueAt(gamma) }),
    region: (confidence) => regionEdge(fit, normalCriticalValue(confidence)),
  };
}

/** Minus the logarithm of the share of excesses beyond this one. */
export function hazardOf({ gamma, scale }: Pick<GpdFit, 'gamma' | 'scale'>, excess: number) {
  const scaled = excess / scale;
  return gamma === 0 ? scaled : Math.log1p(Math.max(-1, gamma * scaled)) / gamma;
}

function fitIfAny(values: Float64Array): GpdFit | undefined {
  try {
    return fitGpd([values]);
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}
