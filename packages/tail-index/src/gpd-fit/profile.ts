import { excessMeans, sumPowers, type Runs } from './excess-means.js';

/** The best gamma and scale at one θ = gamma/scale, in units of the largest excess. */
export interface ProfilePoint {
  /** ln(1 + θ), which runs over the whole line. */
  readonly v: number;
  readonly gamma: number;
  readonly scale: number;
  /** Per excess. */
  readonly logLikelihood: number;
  /** The derivative of `logLikelihood` in v. */
  readonly slope: number;
}

/** Grimshaw's reduction of the likelihood to one variable. It ignores the limit gamma ≥ -1. */
export type Profile = (v: number) => ProfilePoint;

/** The greatest v at which θ is finite. */
export const HIGHEST_V = 709;

/** Closer to the exponential law than this, the slope cancels and is taken from its series. */
const NEAR_EXPONENTIAL = 1e-3;

export function createProfile(runs: Runs): Profile {
  const meansAt = excessMeans(runs);
  let moments: number[] | undefined;
  return (v) => {
    const theta = Math.expm1(v);
    if (Math.abs(theta) < NEAR_EXPONENTIAL) return bySeries((moments ??= momentsOf(runs)), v);
    const { meanLog: gamma, meanShare } = meansAt(v);
    const slope = (1 - meanShare - meanShare / gamma) * (Math.exp(v) / theta);
    return pointAt(v, gamma, gamma / theta, slope);
  };
}

function pointAt(v: number, gamma: number, scale: number, slope: number): ProfilePoint {
  return { v, gamma, scale, logLikelihood: -Math.log(scale) - 1 - gamma, slope };
}

function momentsOf(runs: Runs): number[] {
  const total = runs.reduce((sum, run) => sum + run.length, 0);
  return runs
    .map((run) => sumPowers(run, 0, 1))
    .reduce((sums, more) => sums.map((sum, i) => sum + more[i]))
    .map((sum) => sum / total);
}

function bySeries(moments: readonly number[], v: number): ProfilePoint {
  const theta = Math.expm1(v);
  let scale = 0;
  let scaleSlope = 0;
  for (let power = moments.length; power > 0; power--) {
    scaleSlope = -theta * scaleSlope - scale;
    scale = -theta * scale + moments[power - 1] / power;
  }
  const gammaSlope = scale + theta * scaleSlope;
  return pointAt(v, theta * scale, scale, -(scaleSlope / scale + gammaSlope) * (1 + theta));
}
